import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

function firstOnPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** The browser for the tests and the benchmark: $CHROMIUM, or the first one on PATH. */
export const BROWSER_PATH: string | undefined =
  process.env.CHROMIUM ?? firstOnPath("chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe");
export const FIREFOX_PATH: string | undefined = process.env.FIREFOX ?? firstOnPath("firefox-esr", "firefox");

export function launchBrowser(): Promise<Browser> {
  if (!BROWSER_PATH) throw new Error("Chromium is not on PATH; install it or set CHROMIUM to its path.");
  return chromium.launch({ executablePath: BROWSER_PATH, args: ["--disable-gpu", "--disable-quic"] });
}
