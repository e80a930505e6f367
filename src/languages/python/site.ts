// The sitecustomize.py that every Python that we start runs first.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { once } from "../../core/memoize.js";
import { prepended } from "../../run/environment.js";
import { FORBIDDEN_MARK } from "../../run/runner.js";
import { IS_WINDOWS } from "../../run/tools.js";
import { scratchFolder } from "../../run/workspace.js";

// Python looks in a script's folder first, where a classmate's heapq.py may lie. This makes it look there last.
// On Windows it supplies Linux's names for the standard streams.
// With FILARY_WATCHES it also reports each new process or thread on standard error.
const SITE_CUSTOMIZE = `import os, sys
script = getattr(sys, "argv", [""])[0]
if os.path.isfile(script):
    folder = os.path.dirname(os.path.realpath(script))
    for spelling in (folder, os.path.dirname(script), os.path.dirname(os.path.abspath(script))):
        sys.path_importer_cache[spelling] = None
    sys.path.append(os.path.join(os.environ.get("FILARY_MODULES", folder), "."))
if os.name == "nt":
    import builtins, io
    builtins.open = lambda file, *more, **named: io.open({"/dev/stdin": 0, "/dev/stdout": 1}.get(file, file), *more, **named)
if "FILARY_WATCHES" in os.environ:
    def mark(name):
        os.write(2, b"\\n${FORBIDDEN_MARK} %s %s 0 0\\n" % (b"thread" if "thread" in name else b"process", name.encode()))
    def audit(event, _):
        if event.startswith(("_thread.start", "os.system", "os.fork", "os.exec", "os.spawn", "os.posix_spawn", "subprocess.")):
            mark(event)
    getattr(sys, "addaudithook", id)(audit)
    # Not every version audits this.
    import threading
    start = threading.Thread.start
    threading.Thread.start = lambda thread: mark("threading.start") or start(thread)
    # On the judge's Linux, "pause" and "cls" print nothing.
    if os.name == "nt":
        os.system = lambda _: mark("os.system") or 1
    # The sandbox hides /dev/shm, where named semaphores live, so multiprocessing gets unnamed ones.
    if sys.platform == "linux" and os.environ["FILARY_WATCHES"] == "multiprocessing":
        import _multiprocessing, ctypes, mmap
        class SemLock:
            SEM_VALUE_MAX, rebuild, kept = _multiprocessing.SemLock.SEM_VALUE_MAX, _multiprocessing.SemLock._rebuild, []
            def __new__(cls, kind, value, most, *_):
                cls.kept.append(mmap.mmap(-1, 64))
                address = ctypes.addressof(ctypes.c_char.from_buffer(cls.kept[-1]))
                ctypes.CDLL(None).sem_init(ctypes.c_void_p(address), 1, value)
                return cls.rebuild(address, kind, most, None)
        _multiprocessing.SemLock = SemLock
`;

// Linux's module, as far as programs use it: to ask for a larger stack.
const RESOURCE = `RLIMIT_STACK, RLIMIT_AS, RLIM_INFINITY = 3, 9, -1
getrlimit, setrlimit, error = lambda _: (-1, -1), lambda *_: None, OSError
`;

export const PYTHON_SETTINGS = {
  PYTHONUTF8: "1",
  PYTHONHASHSEED: "0",
  PYTHONDONTWRITEBYTECODE: "1",
  // NumPy's idle threads would be charged as CPU time.
  OPENBLAS_NUM_THREADS: "1",
};

/** The folder that holds it. */
export const pythonSiteFolder = once((): string => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "sitecustomize.py"), SITE_CUSTOMIZE);
  if (IS_WINDOWS) writeFileSync(join(folder, "resource.py"), RESOURCE);
  return folder;
});

/** For any command that may start Python. Watching for threads costs time, so it is on only if `text` may start one. */
export function pythonEnvironment(text: string = ""): Record<string, string> {
  const watched = /multiprocessing|ProcessPool/.test(text)
    ? "multiprocessing"
    : /thread|system|popen|fork|process|spawn/i.test(text) && "others";
  return {
    ...PYTHON_SETTINGS,
    ...prepended("PYTHONPATH", pythonSiteFolder()),
    ...(watched && { FILARY_WATCHES: watched }),
  };
}
