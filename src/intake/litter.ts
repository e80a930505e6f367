// What systems and tools leave behind. Beginners do save their sources in venv and .vscode, so those are looked into.
const SYSTEM =
  /^(__MACOSX|\._.*|\.DS_Store|\.Trash.*|\.Spotlight-V100|\.fseventsd|\.directory|Thumbs\.db|desktop\.ini|\$RECYCLE\.BIN|System Volume Information|~\$.*|\.~lock\..*|.*:Zone\.Identifier)$/i;
const TOOLS =
  /^(\.git(ignore|attributes|keep)?|\.vs|\.idea|\.cph|\.ipynb_checkpoints|__pycache__|node_modules|site-packages|pyvenv\.cfg|CMakeFiles|CMakeLists\.txt|Makefile(\.win)?|.*\.dSYM|\..*\.swp)$/i;
const IN_PYTHON_ENVIRONMENT = /^\.?venv\/(bin|Scripts|lib|lib64|include|share)$/i;

export function isLitter(name: string, folderName: string = ""): boolean {
  return SYSTEM.test(name) || TOOLS.test(name) || IN_PYTHON_ENVIRONMENT.test(`${folderName}/${name}`);
}
