import { constants } from "node:os";
import { UserError } from "../core/errors.js";
import { both, excerpt, type Wording } from "../core/wording.js";
import { execute, type Limits } from "./run/execute.js";
import type { Program } from "./run/program.js";

export const VERDICTS = {
  OK: both("OK", "OK"),
  WA: both("wrong answer", "zła odpowiedź"),
  TL: both("time limit", "limit czasu"),
  ML: both("memory limit", "limit pamięci"),
  RE: both("runtime error", "błąd wykonania"),
  OL: both("output limit", "limit wyjścia"),
};
export type Verdict = keyof typeof VERDICTS;

export interface Outcome {
  verdict: Verdict;
  expected: string;
  /** The output, shortened, with white space collapsed and control characters escaped. */
  actual: string;
  milliseconds: number;
  megabytes: number | null;
  /** Whether it was stopped, so that its time and memory would have been greater. */
  wasStopped: boolean;
  /** How it crashed or why it was stopped. */
  detail?: Wording;
}

const STOPPED = { time: "TL", wall: "TL", memory: "ML", output: "OL" } as const;
const SHELL_CANNOT_START = [126, 127];

/** Runs a program once. A limit outranks a crash, and a crash outranks the answer. */
export async function judgeRun(
  program: Program,
  inputFile: string,
  expected: string,
  limits: Limits,
  overrun: number,
): Promise<Outcome> {
  const { stdout, stderr, exitCode, milliseconds, megabytes, stoppedFor } = await execute(
    program,
    inputFile,
    limits,
    overrun,
  );
  const lastError = excerpt(
    stderr
      .split(/\r?\n/)
      .findLast((line) => /error|exception|what\(\)/i.test(line))
      ?.trim() ??
      stderr.trim().split("\n").at(-1) ??
      "",
    160,
  );
  if (SHELL_CANNOT_START.includes(exitCode) && lastError.startsWith("sh: ")) {
    throw new UserError(
      both(`the program cannot be started: ${lastError}`, `nie da się uruchomić programu: ${lastError}`),
    );
  }
  const answer = stdout.replace(/[ \t\r\n]+/g, " ").replace(/^ | $/g, "");
  const measured = { expected, actual: excerpt(answer), milliseconds, megabytes, wasStopped: stoppedFor !== undefined };
  if (stoppedFor === "wall") {
    const detail = both(
      `still running after ${limits.wall} s by the clock; is it waiting for something?`,
      `po ${limits.wall} s nadal działał; czy na coś czeka?`,
    );
    return { ...measured, verdict: "TL", detail };
  }
  if (stoppedFor) return { ...measured, verdict: STOPPED[stoppedFor] };
  if ((megabytes ?? 0) > limits.memory) return { ...measured, verdict: "ML" };
  if (milliseconds > limits.time * 1000) return { ...measured, verdict: "TL" };
  if (exitCode !== 0) return { ...measured, verdict: "RE", detail: describeCrash(exitCode, lastError) };
  return { ...measured, verdict: answer === expected ? "OK" : "WA" };
}

function describeCrash(exitCode: number, lastError: string): Wording {
  // A shell reports a signal as 128 plus its number.
  const signal = Object.entries(constants.signals).find(([, number]) => number === exitCode - 128)?.[0];
  const said = lastError && `: ${lastError}`;
  return signal
    ? both(`signal ${signal}${said}`, `sygnał ${signal}${said}`)
    : both(`exit code ${exitCode}${said}`, `kod wyjścia ${exitCode}${said}`);
}
