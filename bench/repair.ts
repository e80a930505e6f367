// Runs the repair's engine on other people's programs for other tasks. docs/repair.md has the method.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { type Case, CompileError, type Program } from "../src/languages/language.js";
import { openFile } from "../src/languages/open.js";
import { editedLines, type LineEdit, lineEdits, linesOf } from "../src/repair/lines.js";
import { isEditable, Search, type Tests } from "../src/repair/search.js";
import { eachInTurn, under, warmUp } from "../src/run/queue.js";
import { type Execution, limitsFor } from "../src/run/runner.js";
import { machine, median } from "./measure.js";

// The collection was checked with -O2 and a usual stack. This flag comes after our own -O3.
process.env.CFLAGS = "-O2";
const LIMITS = { ...limitsFor(2, 512), stack: 8 };
const MOST_SECONDS = 50;
// A mutant counts as looping once it has taken this many seconds more than it should.
const LEAST_SECONDS = 0.01;
// An edit may lengthen a loop. A forked mutant saves the start of a process.
const [SLACK, START_MILLISECONDS] = [2, 2];
const MOST_PROOFS = 40;

type Test = Omit<Case, "seconds">;
type Runs = Map<Test, Execution>;

const wordsOf = (text: string): string => text.trim().split(/\s+/).join(" ");
const passes = ({ expected }: Test, run: Execution | undefined): boolean =>
  run?.exitCode === 0 && !run.stoppedFor && wordsOf(run.stdout) === expected;

/** The shortest first. */
function testsIn(folder: string): Test[] {
  const read = (name: string): string => readFileSync(join(folder, name), "utf8");
  return readdirSync(folder)
    .filter((name) => name.endsWith(".in"))
    .map((name) => ({ input: read(name), expected: wordsOf(read(name.replace(/in$/, "out"))), allowsBlankLine: true }))
    .sort((a, b) => a.input.length - b.input.length);
}

async function runUntil(
  program: Program,
  tests: Test[],
  isLast: (test: Test, run: Execution) => boolean,
): Promise<Runs> {
  const runs: Runs = new Map();
  let isOver = false;
  await eachInTurn(tests, async (test) => {
    if (isOver) return;
    const run = await program.run({ input: test.input, limits: LIMITS });
    runs.set(test, run);
    isOver ||= isLast(test, run);
  });
  return runs;
}

function forSearch(tests: Test[], runs: Runs, slowdown: number): Tests {
  const ended = [...runs.values()].filter(({ stoppedFor }) => !stoppedFor).map(({ milliseconds }) => milliseconds);
  const caseOf = (test: Test): Case => {
    const run = runs.get(test);
    // A run that crashed or hung does not tell how long a right one takes.
    const milliseconds = run?.exitCode === 0 && !run.stoppedFor ? run.milliseconds : Math.max(10, ...ended);
    return {
      ...test,
      seconds: Math.min(
        LIMITS.time,
        LEAST_SECONDS + (SLACK * slowdown * Math.max(0, milliseconds - START_MILLISECONDS)) / 1000,
      ),
    };
  };
  // After a run that had to be stopped, the others were not made.
  const fails = (test: Test): boolean => runs.has(test) && !passes(test, runs.get(test));
  const [failing, passing] = [tests.filter(fails).map(caseOf), tests.filter((test) => !fails(test)).map(caseOf)];
  failing.sort((a, b) => a.seconds - b.seconds);
  return { target: failing[0], failing, passing };
}

/** The edits with which the program passes all its tests, or none. */
async function repair(folder: string): Promise<LineEdit[]> {
  const submission = await openFile(join(folder, "wrong.c"), { megabytes: LIMITS.memory });
  const program = await submission.build({ isDynamic: true });
  if (!isEditable(program)) return [];
  const tests = testsIn(join(folder, "tests"));
  const runs = await runUntil(program, tests, (_, { stoppedFor }) => stoppedFor !== undefined);
  const cases = forSearch(tests, runs, program.mutants.slowdown);
  if (cases.failing.length === 0) return [];
  const [search, lines] = [new Search(program, LIMITS, cases), linesOf(program.source.text)];
  let order = tests.toSorted((a, b) => Number(passes(a, runs.get(a))) - Number(passes(b, runs.get(b))));
  let proofs = 0;
  for await (const fixes of search.chunks())
    for await (const edit of fixes) {
      if (++proofs > MOST_PROOFS) return [];
      const changed = editedLines(lines, edit);
      const edited = await program.withText(changed.join("\n")).catch(unlessCompileError);
      if (!edited) continue;
      const again = await runUntil(edited, order, (test, run) => !passes(test, run));
      const [failed] = [...again].find(([test, run]) => !passes(test, run)) ?? [];
      if (!failed) return lineEdits(lines, changed);
      order = [failed, ...order.filter((test) => test !== failed)];
    }
  return [];
}

function unlessCompileError(error: unknown): undefined {
  if (error instanceof CompileError) return undefined;
  throw error;
}

/** The lines of `wrong` that are not in `fixed`, and those on either side of a line that only `fixed` has. */
function changedLines(wrong: string, fixed: string): number[] {
  const [a, b] = [wrong, fixed].map((text) => linesOf(text).map((line) => line.replace(/[ \t\r]+/g, " ").trim()));
  const common = Array.from({ length: a.length + 1 }, () => new Array<number>(b.length + 1).fill(0));
  for (let i = a.length - 1; i >= 0; i--)
    for (let j = b.length - 1; j >= 0; j--)
      common[i][j] = a[i] === b[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
  const changed: number[] = [];
  for (let [i, j] = [0, 0]; i < a.length || j < b.length; ) {
    if (a[i] === b[j]) [i, j] = [i + 1, j + 1];
    else if (j === b.length || (i < a.length && common[i + 1][j] >= common[i][j + 1])) {
      if (a[i++] !== "") changed.push(i);
    } else if (b[j++] !== "" && changed.at(-1) !== i) changed.push(i + 0.5);
  }
  return changed;
}

const { values, positionals } = parseArgs({ options: { json: { type: "boolean" } }, allowPositionals: true });
// npm runs a script in the package's folder.
const root = resolve(process.env.INIT_CWD ?? "", positionals[0] ?? "");
const folders = (positionals.length === 1 && existsSync(root) ? ["", ...readdirSync(root).sort()] : [])
  .map((name) => join(root, name))
  .filter((folder) => existsSync(join(folder, "wrong.c")));
if (folders.length === 0) {
  console.error("usage: npm run bench:repair -- FOLDER [--json], where each folder in FOLDER has wrong.c and tests/");
  process.exit(2);
}

warmUp();
const results: { folder: string; edits: LineEdit[]; seconds: number }[] = [];
for (const folder of folders) {
  const [start, signal] = [performance.now(), AbortSignal.timeout(MOST_SECONDS * 1000)];
  const edits = await under({ signal }, () => repair(folder)).catch((error): LineEdit[] => {
    if (!signal.aborted) console.error(`${basename(folder)}: ${error.message}`);
    return [];
  });
  const seconds = Math.round((performance.now() - start) / 10) / 100;
  results.push({ folder, edits, seconds });
  const line = JSON.stringify({
    program: basename(folder),
    edits: edits.map(({ line, text }) => ({ line, text })),
    seconds,
  });
  if (values.json) console.log(line);
  else console.error(line);
}

if (!values.json) {
  const share = ({ length }: unknown[], all: unknown[]): string =>
    `${length} of ${all.length} (${Math.round((100 * length) / all.length)}%)`;
  const known = results.filter(({ folder }) => existsSync(join(folder, "fixed.c")));
  const atLine = known.filter(({ folder, edits }) => {
    const [wrong, fixed] = ["wrong.c", "fixed.c"].map((name) => readFileSync(join(folder, name), "utf8"));
    return changedLines(wrong, fixed).some((at) => edits.some(({ line }) => Math.abs(line - at) <= 1));
  });
  const times = results.map(({ seconds }) => seconds);
  console.log(machine());
  console.log(
    `Repaired: ${share(
      results.filter(({ edits }) => edits.length > 0),
      results,
    )}`,
  );
  if (known.length > 0) console.log(`At a line that the author changed, or next to one: ${share(atLine, known)}`);
  console.log(`Seconds: median ${median(times)}, worst ${Math.max(...times)}`);
}
