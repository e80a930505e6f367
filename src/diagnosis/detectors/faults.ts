// Faults at one place, found from the program's error output, the compiler's warnings and runs with checks.

import type { RoomDescription } from "../../core/room.js";
import { both, excerpt } from "../../core/wording.js";
import type { Fault, Warning } from "../../languages/language.js";
import { comparator } from "../../mistakes/comparator.js";
import { exception } from "../../mistakes/exception.js";
import { memory } from "../../mistakes/memory.js";
import { missingReturn } from "../../mistakes/missing-return.js";
import { outOfBounds } from "../../mistakes/out-of-bounds.js";
import { recursion } from "../../mistakes/recursion.js";
import { uninitialised } from "../../mistakes/uninitialised.js";
import { times } from "../../task/shapes/canvas.js";
import { findingOf } from "../finding.js";
import {
  behaviourIn,
  behaviourOf,
  differsUnoptimised,
  lastWords,
  SORTED_BY_INSERTION,
  tryChecked,
} from "../inspection.js";
import type { Detector, Found } from "../observations.js";
import { reportOf, sightingOf } from "../proof.js";
import type { Subject } from "../subject.js";
import { isBroken, type Trial } from "../trial.js";

const FAULTS = [comparator, missingReturn, uninitialised, recursion, memory, outOfBounds, exception];

async function findingFor(
  { code, line, fact, advice, failing }: Fault & { failing: Trial },
  subject: Subject,
): Promise<Found> {
  const { source, valuesAt } = subject.program;
  const mistake = FAULTS.find((each) => each.code === code) ?? exception;
  const values =
    mistake === exception && line && (await valuesAt?.(line, { input: failing.input, limits: subject.limits }));
  const shown = excerpt(values || "", 160);
  const moment = shown ? both(`At that moment ${shown}.`, `Wartości w tym momencie: ${shown}.`) : undefined;
  return findingOf(mistake, reportOf("checks", failing), { facts: [fact, moment], advice, source, line });
}

/** The error output gives the line, or the program cannot be built again to find it. */
export const detectLastWords: Detector = async ({ subject, failures }) => {
  const fault = (await failures()).trials.map((trial) => lastWords(subject, trial)).find(Boolean);
  return fault && (fault.line || !subject.program.rebuild) ? findingFor(fault, subject) : undefined;
};

export const detectFault: Detector = async ({ subject, inspection }) => {
  const { fault } = await inspection();
  return fault && findingFor(fault, subject);
};

function row(count: number, spacing: number): RoomDescription {
  const pillars = times(count, (index) => ({ x: 5 + spacing * index, y: 5 + spacing * index, radius: 0, cost: 0 }));
  return { source: { x: 1, y: 5 }, target: { x: 5, y: 2 }, pillars };
}

/** A sort leaves its array only with more than 16 equal elements, and the crash then looks like any other. */
export const detectLooseComparison: Detector = async ({ subject, failures }) => {
  const { source, hints, rebuild, symptomsOf } = subject.program;
  const hint = hints?.[comparator.code];
  const mayBeIt = (trial: Trial): boolean => isBroken(trial) || trial.pillars > SORTED_BY_INSERTION;
  if (!hint || !(await failures()).trials.some(mayBeIt)) return undefined;
  const [distinct, ...equal] = await subject.tryAll([row(300, 3), row(40, 0), row(300, 0)]);
  const failing = equal.find(isBroken);
  const build = failing && !isBroken(distinct) && (await rebuild?.("checked"));
  if (!build || !symptomsOf((await tryChecked(subject, failing, build)).execution).breaksSort) return undefined;
  return findingOf(comparator, reportOf("checks", failing), { source, line: hint()?.line });
};

/** Without run-time checks, the evidence is a warning together with different behaviour when unoptimised. */
export const detectMissingReturn: Detector = async ({ subject, inspection }) => {
  const { sample, warnings, fault } = await inspection();
  const ends = warnings.filter(({ about }) => about === "no-return");
  if (fault ? fault.code !== missingReturn.code : ends.length === 0 || !(await differsUnoptimised(subject, sample)))
    return undefined;
  const start = fault?.line;
  const end = start ? ends.find(({ line = 0 }) => line >= start) : (ends.find(({ isCertain }) => isCertain) ?? ends[0]);
  const line = end?.line ?? start;
  const fact =
    start === line || !start
      ? undefined
      : both(`That function starts in line ${start}.`, `Ta funkcja zaczyna się w wierszu ${start}.`);
  const { source } = subject.program;
  return findingOf(missingReturn, fault ? reportOf("checks", fault.failing) : reportOf("compiler", sample[0]), {
    facts: [fact],
    source,
    line,
    cites: start,
  });
};

/**
 * The evidence is that the answers depend on what fresh memory holds. Where the compiler cannot fill it, the evidence is
 * a certain warning, or an uncertain one together with different answers when unoptimised.
 */
export const detectUninitialised: Detector = async ({ subject, inspection }) => {
  const { source, hints, rebuild } = subject.program;
  const { sample, reruns, symptoms, warnings, fault } = await inspection();
  const aboutUnset = (all: Warning[] = []): Warning[] => all.filter(({ about }) => about === "unset");
  let suspects = aboutUnset(warnings);
  // An uninitialised value can also cause another fault, such as a wrong index.
  const seesFilling =
    symptoms.some(({ usesFilling }) => usesFilling) ||
    (fault ? fault.code === uninitialised.code : reruns.length > 0 && behaviourOf(reruns) !== behaviourOf(sample));
  if (suspects.length === 0 && !seesFilling) return undefined;

  const withMoreWarnings = async (): Promise<Warning[]> =>
    suspects.length > 0 ? suspects : aboutUnset((await rebuild?.("warnedMore"))?.warnings);
  const [zeroed, filled] = await Promise.all([rebuild?.("zeroed"), rebuild?.("filled")]);
  if (zeroed && filled) {
    const [clean, again, dirty] = await Promise.all(
      [zeroed, zeroed, filled].map((build) => behaviourIn(build, subject, sample)),
    );
    const isChanged = !fault && clean !== behaviourOf(sample);
    if (clean !== again || (clean === dirty && !isChanged)) return undefined;
    suspects = await withMoreWarnings();
    if (clean === dirty && suspects.length === 0) return undefined;
  } else {
    suspects = await withMoreWarnings();
    const isShown =
      suspects.some(({ isCertain }) => isCertain) ||
      (suspects.length > 0 && !fault && (await differsUnoptimised(subject, sample)));
    if (!isShown) return undefined;
  }
  const warning = suspects.find(({ isCertain }) => isCertain) ?? suspects[0];
  const line =
    warning?.line ??
    hints?.[uninitialised.code]?.()?.line ??
    (fault?.code === uninitialised.code ? fault.line : undefined);
  return findingOf(uninitialised, reportOf(zeroed ? "checks" : "compiler", sample[0]), {
    facts: [warning?.fact],
    source,
    line,
  });
};

/** The program was refused at the start or ended normally, so its memory is too large but does not grow without end. */
export const detectDeclaredMemory: Detector = async ({ subject, failures }) => {
  const [failing] = (await failures()).trials;
  if (failing?.outcome.verdict !== "ML" || failing.outcome.wasStopped || failing.outcome.crash) return undefined;
  return findingOf(memory, sightingOf(failing), subject.program.hints?.[memory.code]?.());
};

/** One large local array fills the stack as recursion does, but the trace of the crash is short. */
export const detectLargeFrame: Detector = async ({ subject, inspection }) => {
  const { source, hints } = subject.program;
  const { sample, warnings, fault } = await inspection();
  const [failing] = sample;
  const isWarnedOf = warnings.some(({ about }) => about === "large-frame") && failing?.outcome.crash;
  if (!failing || !isBroken(failing) || !(fault?.isShallow || isWarnedOf)) return undefined;
  return findingOf(memory, reportOf("checks", failing), { ...hints?.[memory.code]?.(), source, line: fault?.line });
};

export const detectGrowingMemory: Detector = async ({ failures }) => {
  const [failing] = (await failures()).trials;
  return failing?.outcome.verdict === "ML" ? findingOf(memory, sightingOf(failing)) : undefined;
};

/** The stack ran out, and no tool says where. */
export const detectFullStack: Detector = async ({ failures }) => {
  const [failing] = (await failures()).trials;
  return failing?.outcome.crash === "stack-overflow" ? findingOf(recursion, reportOf("judge", failing)) : undefined;
};
