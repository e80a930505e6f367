// All that the rooms of a few pillars can tell.
import { probeRooms } from "../mistakes/probe-rooms.js";
import type { Subtask } from "../subtasks.js";
import { scopeOf } from "./aim.js";
import { findByCure } from "./cures.js";
import { findFault } from "./faults.js";
import type { Finding } from "./finding.js";
import { findExtraOutput, findMissingMinusOne, findNumberFormat } from "./output.js";
import { findRuleMistakes } from "./rules.js";
import { isBroken, isRight, type Subject, type Trial } from "./subject.js";
import { narrowDown, patternsIn } from "./unknown.js";

export interface SmallRooms {
  findings: Finding[];
  /** Whether the findings account for every failure, so that larger rooms can tell more. */
  isUnderstood: boolean;
  /** The rooms that were answered rightly. */
  sound: Trial[];
}

export async function studySmallRooms(subject: Subject, aim: Subtask): Promise<SmallRooms> {
  const scope = scopeOf(aim);
  const findings: Finding[] = [];
  let trials = await subject.tryAll(probeRooms(scope));
  for (const find of [findExtraOutput, findNumberFormat, findMissingMinusOne]) {
    const finding = find(subject, trials);
    if (!finding) continue;
    findings.push(finding);
    trials = await subject.tryAll(probeRooms(scope));
  }
  const sound = trials.filter(isRight);
  const broken = trials.filter(isBroken);
  const ended = trials.filter((trial) => !isBroken(trial));
  const fault = broken.length > 0 ? await findFault(subject, broken) : undefined;
  // An exception leaves the other answers as they are; a stray write need not.
  const trustsRest = broken.length === 0 || (fault?.code === "exception" && ended.length > trials.length / 2);
  const failures = trials.filter((trial) => !isRight(trial));
  let rules = trustsRest ? await findRuleMistakes(subject, ended, scope) : undefined;
  const cured = !rules && broken.length === 0 && (await findByCure(subject, failures));
  if (cured) rules = [cured];
  if (rules && !fault) return { findings: [...findings, ...rules], isUnderstood: true, sound };

  const cause =
    fault ??
    (broken.length === 0 ? await findFault(subject, failures) : undefined) ??
    (await narrowDown(subject, failures[0], aim, patternsIn(trials)));
  return { findings: [...findings, cause, ...(rules ?? [])], isUnderstood: false, sound };
}
