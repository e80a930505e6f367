import { existsSync, statSync } from "node:fs";

// What systems and tools leave behind. Beginners do save their sources in venv and .vscode, so those are looked into.
const SYSTEM =
  /^(__MACOSX|\._.*|\.DS_Store|\.Trash.*|\.Spotlight-V100|\.fseventsd|\.directory|Thumbs\.db|desktop\.ini|\$RECYCLE\.BIN|System Volume Information|~\$.*|\.~lock\..*|.*:Zone\.Identifier)$/i;
const TOOLS =
  /^(\.git|\.vs|\.idea|\.cph|\.ipynb_checkpoints|__pycache__|node_modules|site-packages|CMakeFiles|.*\.dSYM)$/i;
const TOOL_FILES = /^(\.git(ignore|attributes|keep)|pyvenv\.cfg|CMakeLists\.txt|Makefile(\.win)?|\..*\.swp)$/i;
const IN_PYTHON_ENVIRONMENT = /^\.?venv\/(bin|Scripts|lib|lib64|include|share)$/i;

export function isFolderAt(location: string): boolean {
  return existsSync(location) && statSync(location).isDirectory();
}

export function isLitter(name: string, folderName: string = "", isFolder: () => boolean = () => false): boolean {
  if (TOOL_FILES.test(name)) return !isFolder();
  return SYSTEM.test(name) || TOOLS.test(name) || IN_PYTHON_ENVIRONMENT.test(`${folderName}/${name}`);
}
