// Starting Python takes a hundred times as long as a small room, so one process runs many mutants in turn.

import { chunksOf } from "../../core/chunks.js";
import { once } from "../../core/memoize.js";
import { type Limits, limitsFor } from "../../run/runner.js";
import type { Case, Mutants, Mutation, Program, Source } from "../language.js";
import { spliced } from "../syntax.js";

// A thread interrupts a mutant that is out of time. If a mutant ends the whole process, the caller skips it.
const DRIVER = `import _thread, io, json, os, sys, threading, time
job = json.loads(sys.stdin.read())
results = os.dup(1)
deadline = None
def watch():
    while True:
        time.sleep(0.01)
        if (deadline or float("inf")) < time.process_time():
            _thread.interrupt_main()
_thread.start_new_thread(watch, ())
def passes(code, index, case):
    global deadline
    room = os.open("room%d" % index, os.O_RDONLY)
    if room != 0:
        os.dup2(room, 0)
        os.close(room)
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

const MUTANTS_PER_PROCESS = 20;
// A process that runs this many time limits is stopped, and another goes on from the next mutant.
const LIMITS_PER_PROCESS = 5;

/** `withText` gives a program with the pupil's modules. */
export function pythonMutants({ text }: Source, withText: (text: string) => Promise<Program>): Mutants {
  const driver = once(() => withText(DRIVER));
  const missesOf = async (mutations: Mutation[], cases: Case[], most: number, limits: Limits): Promise<number[]> => {
    if (mutations.length === 0) return [];
    const texts = mutations.map(({ splices }) => spliced(text, splices));
    const { stdout } = await (await driver()).run({
      input: JSON.stringify({ texts, most, cases: cases.map(({ expected, seconds }) => ({ expected, seconds })) }),
      files: Object.fromEntries(cases.map(({ input }, index) => [`room${index}`, input])),
      limits: limitsFor(LIMITS_PER_PROCESS * limits.time, limits.memory),
    });
    const done = (stdout.match(/\d+/g) ?? []).slice(0, mutations.length).map(Number);
    return done.length === mutations.length
      ? done
      : [...done, Infinity, ...(await missesOf(mutations.slice(done.length + 1), cases, most, limits))];
  };
  return {
    slowdown: 1,
    batches: (mutations) => [mutations],
    build: async (_, limits, isForLargeInput) => async (mutations, cases, most) => {
      const isSlow = isForLargeInput && cases.some(({ seconds }) => seconds >= limits.time);
      const groups = chunksOf(mutations, isSlow ? 2 : MUTANTS_PER_PROCESS);
      return (await Promise.all(groups.map((group) => missesOf(group, cases, most, limits)))).flat();
    },
  };
}
