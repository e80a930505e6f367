// Progress and commands to copy.
import { isatty } from "node:tty";
import { printable } from "../core/wording.js";
import { STDERR } from "./descriptors.js";
import { printToStderr } from "./output.js";

/** Rewrites one line at a terminal, and prints nothing elsewhere. */
export function showProgress(text: string): void {
  if (isatty(STDERR)) printToStderr(`\r\x1b[K${printable(text).slice(0, (process.stderr.columns || 80) - 1)}`);
}

export async function withProgress<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } finally {
    showProgress("");
  }
}

/** One word of a command that the user can paste: for PowerShell on Windows, and for sh elsewhere. */
export function quoted(word: string, platform: string = process.platform): string {
  const isWindows = platform === "win32";
  const text = printable(word);
  if ((isWindows ? /^[\p{L}\w.:/\\~-]+$/u : /^[\p{L}\w.:/-]+$/u).test(text)) return text;
  // Double quotes also suit cmd, but PowerShell expands some characters within them.
  if (isWindows) return /[$`"“”„%]/.test(text) ? `'${text.replace(/['‘’‚‛]/g, "$&$&")}'` : `"${text}"`;
  return `'${text.replaceAll("'", "'\\''")}'`;
}

export function quotedPath(path: string): string {
  return quoted(path.startsWith("-") ? `./${path}` : path);
}
