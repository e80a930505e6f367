import { both, excerpt, inEach, type Wording } from "../core/wording.js";
import {
  type Crash,
  type Execution,
  INSTRUCTIONS_PER_SECOND,
  type Limits,
  type Runner,
  type RunRequest,
} from "./runner.js";

export const VERDICTS = {
  OK: both("OK", "OK"),
  WA: both("wrong answer", "zła odpowiedź"),
  TL: both("time limit", "przekroczony limit czasu"),
  ML: both("memory limit", "przekroczony limit pamięci"),
  RE: both("runtime error", "błąd wykonania"),
  OL: both("output limit", "przekroczony limit wyjścia"),
};
export type Verdict = keyof typeof VERDICTS;

export interface Outcome extends Pick<Execution, "allocatedMegabytes" | "instructions" | "forbidden"> {
  verdict: Verdict;
  expected: string;
  /** The output, shortened, with white space collapsed and control characters escaped. */
  actual: string;
  /** The start of the output and the end of standard error, as they were written: not yet safe to print. */
  stdout: string;
  stderr: string;
  milliseconds: number;
  megabytes: number | null;
  /** Whether it was stopped, so that its time and memory would have been greater. */
  wasStopped: boolean;
  crash?: Crash;
  /** How it crashed or why it was stopped. */
  detail?: Wording;
}

const CRASHES: Record<Crash, Wording> = {
  "memory-access": both("it used memory that is not its own", "program sięgnął do nie swojej pamięci"),
  "stack-overflow": both("it ran out of stack", "programowi zabrakło miejsca na stosie"),
  abort: both("it was aborted", "program przerwał działanie"),
  arithmetic: both("it divided by zero", "program dzielił przez zero"),
  "illegal-instruction": both("it reached an invalid instruction", "program trafił na niedozwoloną instrukcję"),
  killed: both("it was ended by a signal", "program został zakończony z zewnątrz"),
};
const KEPT_CHARACTERS = 2000;
// A slow program may run for twice the limit, to show how slow it is.
export const OVERRUN = 2;

// A time below this many limits may be noise: first when run beside other programs, then when run alone.
const DOUBTFUL_TIMES = [2, 1.2];

/** An exceeded limit takes precedence over a crash, and a crash over the answer. */
export function outcomeOf(execution: Execution, expected: string, limits: Limits): Outcome {
  const { stdout, stderr, exitCode, crash, milliseconds, megabytes, stoppedFor } = execution;
  const { allocatedMegabytes, forbidden } = execution;
  const answer = stdout.replace(/[ \t\r\n]+/g, " ").replace(/^ | $/g, "");
  const measured = {
    expected,
    actual: excerpt(answer),
    stdout: stdout.slice(0, KEPT_CHARACTERS),
    stderr: stderr.slice(-KEPT_CHARACTERS),
    milliseconds,
    megabytes,
    wasStopped: stoppedFor !== undefined,
    crash,
    allocatedMegabytes,
    forbidden,
  };
  if (stoppedFor === "wall") {
    const detail = both(
      `still running after ${limits.wall} s by the clock; is it waiting for something?`,
      `po ${limits.wall} s nadal działał; czy na coś czeka?`,
    );
    return { ...measured, verdict: "TL", detail };
  }
  if (stoppedFor === "memory" || (!stoppedFor && (megabytes ?? 0) > limits.memory))
    return { ...measured, verdict: "ML", detail: crash === "stack-overflow" ? CRASHES[crash] : undefined };
  if (stoppedFor === "output" && stdout.length < KEPT_CHARACTERS && stderr.length < KEPT_CHARACTERS)
    return {
      ...measured,
      verdict: "OL",
      detail: both("it wrote too much to files", "program zapisał za dużo w plikach"),
    };
  if (stoppedFor) return { ...measured, verdict: stoppedFor === "time" ? "TL" : "OL" };
  if (milliseconds > limits.time * 1000) return { ...measured, verdict: "TL" };
  if (exitCode !== 0) return { ...measured, verdict: "RE", detail: describeCrash(execution) };
  if (answer === expected && startsWithBlankLine(stdout)) return { ...measured, verdict: "WA", detail: BLANK_LINE };
  return { ...measured, verdict: answer === expected ? "OK" : "WA" };
}

/** The real judge's figure where the instructions were counted, and otherwise CPU time. */
export function timeOf({ instructions, milliseconds }: Outcome): number {
  return instructions ? Math.round((1000 * instructions) / INSTRUCTIONS_PER_SECOND) : milliseconds;
}

const BLANK_LINE = both("an empty line comes before the answer", "przed wynikiem jest pusty wiersz");

/** The judge compares line by line. */
export function startsWithBlankLine(stdout: string): boolean {
  return /^[ \t\r]*\n\s*\S/.test(stdout);
}

function describeCrash({ exitCode, crash, stderr, forbidden }: Execution): Wording {
  if (forbidden?.isFatal)
    return both(
      `the judge ends a program that calls ${forbidden.name}`,
      `sprawdzarka przerywa program, który wywołuje ${forbidden.name}`,
    );
  const lines = stderr.trim().split(/\r?\n/);
  const lastError = lines.findLast((line) => /error|exception|what\(\)/i.test(line)) ?? lines[lines.length - 1];
  const said = lastError && `: ${excerpt(lastError.trim(), 160)}`;
  const ending = crash ? CRASHES[crash] : both(`exit code ${exitCode}`, `kod wyjścia ${exitCode}`);
  return inEach((language) => ending[language] + said);
}

/**
 * Runs a program on one input. Other runs can only slow it down, so a time just over the limit is measured again,
 * alone.
 */
export async function judgeRun(run: Runner, request: RunRequest, expected: string): Promise<Outcome> {
  const { limits } = request;
  let outcome = outcomeOf(await run(request), expected, limits);
  for (const factor of DOUBTFUL_TIMES) {
    if (!isDoubtful(outcome, limits.time * 1000 * factor)) break;
    const again = outcomeOf(await run({ ...request, alone: true }), expected, limits);
    if (!isNearTheLimit(outcome)) return again;
    if (again.milliseconds < outcome.milliseconds) outcome = again;
  }
  return outcome;
}

/** Over the time limit, but it ended before it was stopped. */
export function isNearTheLimit({ verdict, wasStopped }: Outcome): boolean {
  return verdict === "TL" && !wasStopped;
}

/** A system that is short of memory may kill any process, and an antivirus may hold a new one for seconds. */
function isDoubtful(outcome: Outcome, clearlySlow: number): boolean {
  if (outcome.verdict === "RE") return outcome.crash === "killed";
  if (outcome.verdict === "TL" && outcome.detail) return true;
  return isNearTheLimit(outcome) && outcome.milliseconds < clearlySlow;
}
