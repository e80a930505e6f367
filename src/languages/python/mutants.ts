// Mutants of a Python program, which one interpreter runs in turn.

import { drivenSieve } from "../driven-sieve.js";
import type { Case, Mutants, Mutation, Program, Source } from "../language.js";
import { spliced } from "../syntax.js";

// A thread interrupts a mutant that is out of time. A pause changes no answer, so none is made.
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
            exec(code, {"__name__": "__main__"})
        except SystemExit as ending:
            if ending.code:
                return False
        for thread in threading.enumerate():
            if thread is not threading.main_thread() and not thread.daemon:
                thread.join()
    finally:
        deadline = None
    stream.flush()
    return output.getvalue().lstrip(b" \\t").rstrip() == case["expected"].encode()
for text in job["texts"]:
    misses, code = 0, None
    for index, case in enumerate(job["cases"]):
        try:
            code = code or compile(text, "program.py", "exec")
            misses += not passes(code, index, case)
        except BaseException:
            misses += 1
        if misses > job["most"]:
            break
    os.write(results, b"%d " % misses)
`;

/** `withText` gives a program with the pupil's modules. */
export function pythonMutants({ text }: Source, withText: (text: string) => Promise<Program>): Mutants {
  const order = (mutations: Mutation[], cases: Case[], most: number): string =>
    JSON.stringify({
      texts: mutations.map(({ splices }) => spliced(text, splices)),
      cases: cases.map(({ expected, seconds }) => ({ expected, seconds })),
      most,
    });
  return {
    slowdown: 1,
    batches: (mutations) => [mutations],
    build: async (_, limits) => drivenSieve((await withText(DRIVER)).run, order, limits),
  };
}
