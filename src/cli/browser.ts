// Puts a page where the user's browser can read it, and opens it there.
import { type ChildProcess, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, lstatSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { keepInTemporaryFolder, writeWhole } from "./files.js";

const SNAP_BROWSERS = ["firefox", "chromium", "brave", "opera", "vivaldi"];
const PAGE_NAME = /^filary-[\da-f]{12}\.html$/;
const KEPT_MILLISECONDS = 30 * 24 * 3600 * 1000;
// An opener that fails exits at once. One that still runs after this long is taken to be the browser itself.
const OPENER_TIMEOUT_MILLISECONDS = 1500;

function hasSnapBrowser(): boolean {
  const launchers = (process.env.PATH ?? "").split(delimiter).filter((folder) => /\/snap\/bin\/?$/.test(folder));
  const folders = [...launchers, join(homedir(), "snap")];
  return SNAP_BROWSERS.some((name) => folders.some((folder) => existsSync(join(folder, name))));
}

/** A snap can read neither the temporary folder nor dot folders. On Linux all users share the temporary folder. */
function pagesFolder(): string {
  if (process.platform !== "linux") return join(tmpdir(), "filary-pages");
  return hasSnapBrowser() ? join(homedir(), "filary-pages") : join(tmpdir(), `filary-pages-${process.getuid?.()}`);
}

/** Creates the folder and removes old pages. Returns false if the user does not own it or cannot write to it. */
function prepare(folder: string): boolean {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const status = lstatSync(folder);
    if (!status.isDirectory() || status.uid !== (process.getuid?.() ?? status.uid)) return false;
    for (const name of readdirSync(folder).filter((other) => PAGE_NAME.test(other))) {
      if (Date.now() - lstatSync(join(folder, name)).mtimeMs > KEPT_MILLISECONDS) rmSync(join(folder, name));
    }
    return true;
  } catch {
    return false;
  }
}

/** Returns the path. The same `subject` gets the same one, since Firefox keeps a page's stored work by its path. */
export function keepForBrowser(page: string, subject: string): string {
  const name = `filary-${createHash("sha256").update(subject).digest("hex").slice(0, 12)}.html`;
  const folder = pagesFolder();
  if (!prepare(folder)) return keepInTemporaryFolder(name, page);
  writeWhole(join(folder, name), page);
  return join(folder, name);
}

/**
 * Resolves to false where it is known that no browser started. The package `open` would not help: it does not report a
 * failed opener, and on Windows it gives a chosen browser the path unquoted.
 */
export function openInBrowser(file: string): Promise<boolean> {
  const [path, chosen] = [resolve(file), process.env.BROWSER];
  const options = { detached: true, stdio: "ignore" } as const;
  if (chosen || process.platform !== "win32")
    return waitForStart(spawn(chosen || (process.platform === "darwin" ? "open" : "xdg-open"), [path], options), true);
  // Explorer splits an unquoted path at a comma, and its exit code is 1 even when all is well.
  const explorer = join(process.env.SystemRoot ?? "C:\\Windows", "explorer.exe");
  return waitForStart(
    spawn(explorer, [`"${path}"`], { ...options, argv0: "explorer.exe", windowsVerbatimArguments: true }),
    false,
  );
}

function waitForStart(opener: ChildProcess, trustsExitCode: boolean): Promise<boolean> {
  return new Promise((settle) => {
    const timer = setTimeout(settle, OPENER_TIMEOUT_MILLISECONDS, true);
    const end = (hasStarted: boolean): void => {
      clearTimeout(timer);
      settle(hasStarted);
    };
    opener.on("error", () => end(false)).on("exit", (code) => end(code === 0 || !trustsExitCode));
    opener.unref();
  });
}
