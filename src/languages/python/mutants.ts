// Mutants of a Python program, which one interpreter runs in turn.

import { once } from "../../core/memoize.js";
import { chunksOf, drivenSieve, driverRequest } from "../driven-sieve.js";
import type { Case, Mutants, Mutation, Program, Sieve, Source } from "../language.js";
import { isStatement, nodesOf, type Syntax, spliced, withoutLoneCr } from "../syntax.js";

// A thread interrupts a mutant that is out of time. A pause changes no answer, so none is made.
// A traced run prints the lines that it reached, or none if the tracing itself may have cut it short.
const DRIVER = `import _thread, io, json, os, sys, threading, time
job = json.loads(sys.stdin.read())
results = os.dup(1)
deadline = None
sleep, time.sleep = time.sleep, lambda _: None
def watch():
    while True:
        sleep(0.01)
        if (deadline or float("inf")) < time.process_time():
            _thread.interrupt_main()
_thread.start_new_thread(watch, ())
def trace(frame, *_):
    if frame.f_code.co_filename == "<mutant>":
        lines.add(frame.f_lineno)
        return trace
def passes(code, index, case):
    global deadline
    given = os.open("case%d" % index, os.O_RDONLY)
    if given != 0:
        os.dup2(given, 0)
        os.close(given)
    output = io.BytesIO()
    sys.stdin = open(0, closefd=False)
    sys.stdout = stream = io.TextIOWrapper(output, encoding="utf-8")
    sys.stderr = io.StringIO()
    sys.setrecursionlimit(1000)
    try:
        deadline = time.process_time() + case["seconds"]
        try:
            sys.settrace(tracer)
            exec(code, {"__name__": "__main__"})
        except SystemExit as ending:
            if ending.code:
                return False
        for thread in threading.enumerate():
            if thread is not threading.main_thread() and not thread.daemon:
                thread.join()
    finally:
        deadline = None
        sys.settrace(None)
    stream.flush()
    printed = output.getvalue()
    starts_well = case.get("allowsBlankLine") or not printed.lstrip(b" \\t\\r").startswith(b"\\n")
    return starts_well and printed.split() == case["expected"].encode().split()
tracer = trace if job["traces"] else None
threading.settrace(tracer)
for text in job["texts"]:
    misses, code = 0, None
    for index, case in enumerate(job["cases"]):
        lines = set()
        try:
            code = code or compile(text, "<mutant>", "exec")
            misses += not passes(code, index, case)
        except BaseException as error:
            misses += 1
            if isinstance(error, (KeyboardInterrupt, RecursionError)):
                lines.clear()
        if tracer:
            os.write(results, b"%a" % list(lines))
        if misses > job["most"]:
            break
    os.write(results, b"%d " % misses)
`;

/** `withText` gives a program with the pupil's modules. */
export function pythonMutants({ text, syntax }: Source, withText: (text: string) => Promise<Program>): Mutants {
  const order = (mutations: Mutation[], cases: Case[], most: number, traces: boolean = false): string =>
    JSON.stringify({
      texts: mutations.map(({ splices }) => withoutLoneCr(spliced(text, splices))),
      cases: cases.map(({ input: _, ...rest }) => rest),
      most,
      traces,
    });
  const outside = (lines: number[]): Syntax[] =>
    nodesOf(syntax).filter((node) => {
      const last = node.line + node.text.split("\n").length - 1;
      // A global statement has no code to run.
      return isStatement(node) && node.type !== "global_statement" && lines.every((at) => at < node.line || at > last);
    });
  const driver = once(() => withText(DRIVER));
  const build: Mutants["build"] = async (_, limits) => {
    const { run } = await driver();
    const skipped: Sieve["skipped"] = async (cases) => {
      const { stdout } = await run(driverRequest(order([{ splices: [] }], cases, cases.length, true), cases, limits));
      const reached: number[][] = (stdout.match(/\[(\d+(, \d+)*)?\]/g) ?? []).map((list) => JSON.parse(list));
      const isWhole = reached.length === cases.length;
      return cases.map((_case, index) => new Set(isWhole && reached[index].length > 0 ? outside(reached[index]) : []));
    };
    return { misses: drivenSieve(run, order, limits), skipped };
  };
  return { slowdown: 1, buildCost: 0, batches: chunksOf, build };
}
