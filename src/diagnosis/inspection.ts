// Failures run again with checks, and what the tools say of them.

import type { Build, Fault, Symptoms, Warning } from "../languages/language.js";
import { comparator } from "../mistakes/comparator.js";
import { recursion } from "../mistakes/recursion.js";
import type { Subject } from "./subject.js";
import { isBroken, type Trial } from "./trial.js";

const MOST_ROOMS_CHECKED = 4;
// Above this many pillars the thorough checks are too slow.
const THOROUGH_UP_TO = 2000;
export const SORTED_BY_INSERTION = 16;

export interface Inspection {
  /** The failures that were run again with checks, those runs, and what each showed. */
  sample: Trial[];
  reruns: Trial[];
  symptoms: Symptoms[];
  warnings: Warning[];
  fault?: Fault & { failing: Trial };
}

/** The fault in a run's own error output. An exception in a thread may leave exit code 0, but no answer. */
export function lastWords({ program }: Subject, failing: Trial): Inspection["fault"] {
  const hasDied = isBroken(failing) || failing.outcome.actual === "";
  const fault = hasDied ? program.symptomsOf(failing.execution).fault : undefined;
  return fault && { ...fault, failing };
}

/** Checks cost time and memory. */
export function tryChecked(subject: Subject, { room, pillars, outcome }: Trial, { run }: Build): Promise<Trial> {
  const { time, memory, wall } = subject.limits;
  // A crash can take long even on a small room, since the stack that it fills is larger too.
  const slowdown = pillars > 100 || outcome.crash ? 5 : 1;
  // The stack must run out well before the memory does, or the run is stopped before the checks report.
  const limits = { time: slowdown * time, memory: memory + 1024, stack: memory + 512, wall: slowdown * wall };
  return subject.try(room, { limits }, run);
}

/** Checks enlarge every frame, so they can exhaust a stack that is enough. A sort of few items survives a loose comparison. */
function mayBeHarmless({ code, failing }: Fault & { failing: Trial }): boolean {
  return code === recursion.code || (code === comparator.code && failing.pillars <= SORTED_BY_INSERTION);
}

/** `failures` are the smallest first. */
export async function inspect(subject: Subject, failures: Trial[]): Promise<Inspection> {
  const { rebuild, symptomsOf } = subject.program;
  const [first] = failures;
  if (!first) return { sample: [], reruns: [], symptoms: [], warnings: [] };
  const step = Math.ceil(failures.length / MOST_ROOMS_CHECKED);
  const sample = failures.filter((_, index) => index % step === 0).slice(0, first.outcome.wasStopped ? 1 : undefined);
  const [checked, warned] = await Promise.all([
    rebuild?.(first.pillars <= THOROUGH_UP_TO ? "checked" : "checkedLightly"),
    rebuild?.("warned"),
  ]);
  const reruns = checked ? await Promise.all(sample.map((trial) => tryChecked(subject, trial, checked))) : [];
  const symptoms = reruns.map(({ execution }) => symptomsOf(execution));
  const fault = symptoms
    .map((each, index) => each.fault && { ...each.fault, failing: sample[index] })
    .find((each) => each && (isBroken(each.failing) || !mayBeHarmless(each)));
  return { sample, reruns, symptoms, warnings: warned?.warnings ?? [], fault: fault ?? lastWords(subject, first) };
}

export function behaviourOf(trials: Trial[]): string {
  return trials.map((trial) => (isBroken(trial) ? "broken" : trial.outcome.actual)).join();
}

export async function behaviourIn({ run }: Build, subject: Subject, trials: Trial[]): Promise<string> {
  const { time, memory, wall } = subject.limits;
  const request = { limits: { time: 3 * time, memory, wall: 3 * wall } };
  return behaviourOf(await Promise.all(trials.map(({ room }) => subject.try(room, request, run))));
}

export async function differsUnoptimised(subject: Subject, trials: Trial[]): Promise<boolean> {
  const build = await subject.program.rebuild?.("unoptimised");
  return build !== undefined && (await behaviourIn(build, subject, trials)) !== behaviourOf(trials);
}
