// A traceback gives the line but no values, so the program is run once more with a hook that prints them.

import type { Runner, RunRequest } from "../../run/runner.js";

// Python imports sitecustomize by itself. The hook prints Python syntax, which needs no translation.
const HOOK = `import linecache, re, sys, threading
def tell(kind, error, trace):
    while trace:
        if trace.tb_frame.f_code.co_filename == sys.argv[0]:
            frame, line = trace.tb_frame, trace.tb_lineno
        trace = trace.tb_next
    scope = {**frame.f_globals, **frame.f_locals}
    text = linecache.getline(sys.argv[0], line).split("#")[0]
    told = []
    for name in dict.fromkeys(re.findall(r"(?<![\\w.])\\w+", text)):
        value = scope.get(name, tell)
        if isinstance(value, (list, tuple, dict, set)):
            told.append("len(%s) = %d" % (name, len(value)))
        elif value is None or isinstance(value, (int, float, str)):
            told.append("%s = %.24r" % (name, value))
    print("\\nvalues at %d: %s" % (line, ", ".join(told[:6])), file=sys.stderr)
sys.excepthook = tell
threading.excepthook = lambda fault: tell(*fault[:3])
`;

export async function pythonValues(run: Runner, line: number, request: RunRequest): Promise<string | undefined> {
  const { stderr } = await run({ ...request, files: { "sitecustomize.py": HOOK }, environment: { PYTHONPATH: "." } });
  return new RegExp(`^values at ${line}: (.+?)\\r?$`, "m").exec(stderr)?.[1];
}
