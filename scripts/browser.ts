import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe"];

/** The browser for the tests and the benchmark: $CHROMIUM, or the first one on PATH. */
export const BROWSER_PATH: string | undefined =
  process.env.CHROMIUM ??
  NAMES.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name))).find((path) =>
    existsSync(path),
  );

export function launchBrowser(): Promise<Browser> {
  if (!BROWSER_PATH) throw new Error("Chromium is not on PATH; install it or set CHROMIUM to its path.");
  return chromium.launch({ executablePath: BROWSER_PATH, args: ["--disable-gpu", "--disable-quic"] });
}
