import { existsSync, statSync } from "node:fs";
import { languageOf } from "../languages/recognise.js";
import type { Item } from "./item.js";

// What systems and tools leave behind. Beginners do save their sources in venv and .vscode, so those are searched.
const SYSTEM =
  /^(__MACOSX|\._.*|\.DS_Store|\.Trash.*|\.Spotlight-V100|\.fseventsd|\.directory|Thumbs\.db|desktop\.ini|\$RECYCLE\.BIN|System Volume Information|~\$.*|\.~lock\..*|.*:Zone\.Identifier)$/i;
const TOOLS =
  /^(\.git|\.vs|\.idea|\.cph|\.history|\.ipynb_checkpoints|__pycache__|node_modules|site-packages|CMakeFiles|.*\.dSYM)$/i;
const TOOL_FILES = /^(\.git(ignore|attributes|keep)|CMakeLists\.txt|Makefile(\.win)?|\..*\.swp)$/i;
const IN_PYTHON_ENVIRONMENT = /^(bin|Scripts|lib|lib64|include|share|pyvenv\.cfg)$/i;
// Code Runner saves there the lines that were selected.
const SELECTION = /^tempCodeRunnerFile\./;

export function isFolderAt(location: string): boolean {
  return existsSync(location) && statSync(location).isDirectory();
}

export function isJunk(name: string, isFolder: () => boolean): boolean {
  if (TOOL_FILES.test(name)) return !isFolder();
  return SYSTEM.test(name) || TOOLS.test(name);
}

/** Drops the entries that are junk only in context: a Python environment, or a saved selection beside a source. */
export function withoutLeftovers(folderName: string, entries: Item[]): Item[] {
  const isEnvironment = /^\.?venv$/i.test(folderName) || entries.some(({ name }) => name === "pyvenv.cfg");
  const hasSource = entries.some(({ name }) => languageOf(name) && !SELECTION.test(name));
  return entries.filter(
    ({ name }) => !(isEnvironment && IN_PYTHON_ENVIRONMENT.test(name)) && !(hasSource && SELECTION.test(name)),
  );
}
