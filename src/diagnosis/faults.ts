// Run-time faults, found from the program's error output, the compiler's warnings and runs with sanitizers.

import type { Wording } from "../core/wording.js";
import { comparator } from "../mistakes/comparator.js";
import { exception } from "../mistakes/exception.js";
import { memory } from "../mistakes/memory.js";
import { missingReturn } from "../mistakes/missing-return.js";
import type { Mistake } from "../mistakes/mistake.js";
import { outOfBounds } from "../mistakes/out-of-bounds.js";
import { recursion } from "../mistakes/recursion.js";
import { uninitialised } from "../mistakes/uninitialised.js";
import type { Source } from "../run/runner.js";
import { buildOf, checkedRequest } from "./builds.js";
import { type Finding, findingOf } from "./finding.js";
import type { Detector } from "./observations.js";
import { pythonValues } from "./python-values.js";
import type { Subject } from "./subject.js";
import { linesIn, readWarnings, type Warning } from "./tool-output.js";
import { isBroken, type Trial } from "./trial.js";

/** A run stops at its first fault, so at most one is reported. Specific symptoms come before general ones. */
const FAULTS = [comparator, missingReturn, uninitialised, recursion, memory, outOfBounds, exception];

const MOST_ROOMS_CHECKED = 4;
// Above this many pillars the thorough checks are too slow.
const THOROUGH_UP_TO = 2000;

export interface Fault {
  mistake: Mistake;
  /** What was printed about it. */
  report: string;
  line?: number;
  fact?: Wording;
  advice?: Wording;
  failing: Trial;
}

export interface Inspection {
  /** The failures that were run again with checks, and those runs. */
  sample: Trial[];
  reruns: Trial[];
  warnings: Warning[];
  fault?: Fault;
}

function readFault(output: string, failing: Trial, source: Source | undefined): Fault | undefined {
  const traceback = output.lastIndexOf("Traceback (most recent call last)");
  const report = output.slice(Math.max(0, traceback)).replaceAll("\r", "");
  for (const mistake of FAULTS) {
    for (const [pattern, explain] of mistake.signs ?? []) {
      const match = pattern.exec(report);
      if (!match) continue;
      const lines = linesIn(report, source);
      const count = (line: number): number => lines.filter((other) => other === line).length;
      // The stack runs out anywhere, but the call that fills it is the one that a trace repeats.
      if (mistake === recursion) lines.sort((a, b) => count(b) - count(a));
      else if (traceback >= 0) lines.reverse();
      else lines.unshift(...linesIn(report.slice(report.lastIndexOf("\n", match.index) + 1), source));
      return { mistake, report, line: lines[0], ...explain?.(match, source), failing };
    }
  }
  return undefined;
}

/** The fault in a run's own error output. An exception in a Python thread leaves exit code 0, but no answer. */
function lastWords(failing: Trial | undefined, source: Source | undefined): Fault | undefined {
  const hasDied = failing && (isBroken(failing) || failing.outcome.actual === "");
  return hasDied ? readFault(failing.execution.stderr, failing, source) : undefined;
}

/** `failures` are the smallest first. */
export async function inspect(subject: Subject, failures: Trial[]): Promise<Inspection> {
  const { program, limits } = subject;
  const { source } = program;
  const [first] = failures;
  if (!first) return { sample: [], reruns: [], warnings: [] };
  const step = Math.ceil(failures.length / MOST_ROOMS_CHECKED);
  const sample = failures.filter((_, index) => index % step === 0).slice(0, first.outcome.wasStopped ? 1 : undefined);
  const [warned, checked] = await Promise.all([
    buildOf(program, "warned"),
    buildOf(program, first.pillars <= THOROUGH_UP_TO ? "checked" : "checkedLightly"),
  ]);
  const reruns = checked
    ? await Promise.all(sample.map((trial) => subject.try(trial.room, checkedRequest(limits, trial), checked.run)))
    : [];
  const fault = reruns
    // Our own reporter, for MinGW, prints last on standard output.
    .map(({ execution: { stderr, stdout } }, index) =>
      readFault(`${stderr}\n${stdout.slice(-500)}`, sample[index], source),
    )
    // Checks enlarge every frame, so they can exhaust a stack that is enough without them.
    .find((each) => each && (each.mistake !== recursion || isBroken(each.failing)));
  return { sample, reruns, warnings: readWarnings(warned, source), fault: fault ?? lastWords(first, source) };
}

async function findingFor({ mistake, line, fact, advice, failing }: Fault, subject: Subject): Promise<Finding> {
  const { source } = subject.program;
  const hasValues = mistake === exception && line && source?.language === "Python";
  const values = hasValues ? await pythonValues(subject, failing, line) : undefined;
  return findingOf(mistake, { facts: [fact, values], advice, source, line, failing });
}

/** The error output gives the line, or the program cannot be built again to find it. */
export const detectLastWords: Detector = async ({ subject, failures }) => {
  const { source, rebuild } = subject.program;
  const fault = (await failures()).trials.map((trial) => lastWords(trial, source)).find(Boolean);
  return fault && (fault.line || !rebuild) ? findingFor(fault, subject) : undefined;
};

export const detectFault: Detector = async ({ subject, inspection }) => {
  const { fault } = await inspection();
  return fault && findingFor(fault, subject);
};
