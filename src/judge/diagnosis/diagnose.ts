// From failed runs to their causes. Each stage makes good what it finds, or ends the study.
import { both, inEach, type Wording } from "../../core/wording.js";
import { parseRoom } from "../../input/parse.js";
import { type Grade, gradeOne, isFailure } from "../grade.js";
import type { Scope } from "../mistakes/catalogue.js";
import type { Limits, Program } from "../runner.js";
import { type Subtask, WHOLE_TASK } from "../subtasks.js";
import { ownTests } from "../test-set.js";
import type { Outcome } from "../verdict.js";
import { findAim, followsLight, forSmallRooms, isForOpenTests, isForSmallRooms, PLAIN_ROOMS, scopeOf } from "./aim.js";
import { findFault, findLooseComparison } from "./faults.js";
import { findFileUse } from "./files.js";
import { type Evidence, type Finding, findingOf } from "./finding.js";
import { explainFailure, findBreakdownWhenLarge } from "./large-rooms.js";
import { findMagnitudeMistakes } from "./magnitude.js";
import { findExtraOutput, findNumberFormat } from "./output.js";
import { openTestsFinding, partialFinding } from "./partial.js";
import { studySmallRooms } from "./small-rooms.js";
import { findRefusals } from "./source-text.js";
import { isBroken, OutOfTime, Subject } from "./subject.js";
import { narrowDown, unknownFinding } from "./unknown.js";

export interface Failure {
  /** The subtasks to which the room belongs. */
  subtasks: number[];
  outcome: Outcome;
  input(): string;
}

/** What grading or hunting has shown. */
export interface Known {
  /** The user cares for nothing beyond this. */
  asked: Subtask;
  /** At least one. */
  failures: Failure[];
  /** The subtasks whose tests, our own, were all passed. */
  passed: number[];
}

const LEFT_OUT: Partial<Record<Scope, Wording>> = {
  radii: both(
    "It seems to leave out the costs, so we kept to rooms with C = 0.",
    "Wygląda na to, że program pomija koszty, więc sprawdzaliśmy pokoje z C = 0.",
  ),
  neither: both(
    "It seems to leave out radii and costs, so we kept to rooms with R = C = 0.",
    "Wygląda na to, że program pomija promienie i koszty, więc sprawdzaliśmy pokoje z R = C = 0.",
  ),
};

/** What is wrong with a graded program, the main cause first. Empty for a right one. It rejects if the machine fails. */
export async function diagnose(program: Program, grade: Grade, limits: Limits): Promise<Finding[]> {
  const failures = failuresOf(grade);
  if (failures.length === 0) return findRefusals(program.source);
  const asked = grade.subtasks.length === 1 ? grade.subtasks[0].subtask : WHOLE_TASK;
  const areOwn = grade.tests.every(({ test }) => "group" in test);
  const passed = grade.subtasks.flatMap(({ subtask, points }) => (areOwn && points > 0 ? subtask.id : []));
  return diagnoseFailures(new Subject(program, limits), { asked, failures, passed });
}

export async function diagnoseFailures(subject: Subject, known: Known): Promise<Finding[]> {
  const findings: Finding[] = [];
  try {
    for await (const finding of study(subject, known))
      if (finding && findings.every(({ code }) => code !== finding.code)) findings.push(finding);
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  if (findings.length === 0) findings.push(unknownFinding(evidenceOf(known.failures[0])));
  return [...findings, ...findRefusals(subject.program.source)];
}

/** The subtask that a program was written for, within the one that was asked. */
export async function aimOf(subject: Subject, asked: Subtask): Promise<Subtask> {
  try {
    if (!followsLight(await subject.tryAll(PLAIN_ROOMS))) return asked;
    const widest = await findAim(subject, asked);
    const smaller = forSmallRooms(widest);
    return smaller && (await isForSmallRooms(subject, widest)) ? smaller : widest;
  } catch (error) {
    if (error instanceof OutOfTime) return asked;
    throw error;
  }
}

function failuresOf({ tests }: Grade): Failure[] {
  return tests
    .filter(isFailure)
    .map(({ test, outcome }) => ({ subtasks: test.subtasks, outcome, input: () => test.load().input }));
}

function evidenceOf(failure: Failure): Evidence {
  const input = failure.input();
  return { input, pillars: parseRoom(input).count, outcome: failure.outcome };
}

async function* study(subject: Subject, known: Known): AsyncIterable<Finding | undefined> {
  const files = await findFileUse(subject, await subject.tryAll(PLAIN_ROOMS));
  yield files?.finding;
  if (files?.isFinal) return;
  if (subject.program.source?.text.trim() === "") return yield findingOf("empty");
  const plain = await subject.tryAll(PLAIN_ROOMS);
  if (plain.every(isBroken)) return yield (await findFault(subject, plain)) ?? unknownFinding(plain[0]);
  yield findExtraOutput(subject, plain);
  yield findNumberFormat(subject, plain);
  const recital = (await isForOpenTests(subject)) && (await openTestsFinding(subject));
  if (recital) return yield recital;

  const aim = await findAim(subject, known.asked);
  // The failures so far may lie beyond the aim.
  subject.fewestPillarsFailed = Number.POSITIVE_INFINITY;
  const isNarrowed = scopeOf(aim) !== scopeOf(known.asked) && followsLight(await subject.tryAll(PLAIN_ROOMS));
  let scope = isNarrowed ? LEFT_OUT[scopeOf(aim)] : undefined;
  for await (const finding of studyWithin(subject, known, aim)) {
    if (!finding) continue;
    const { code, message } = finding;
    const remark = code === "partial" ? undefined : scope;
    yield remark ? { ...finding, message: inEach((language) => `${message[language]} ${remark[language]}`) } : finding;
    scope = undefined;
  }
}

async function* studyWithin(subject: Subject, known: Known, aim: Subtask): AsyncIterable<Finding | undefined> {
  const small = await studySmallRooms(subject, aim);
  yield* small.findings;
  if (!small.isUnderstood) return;
  const sizeMistakes = await findMagnitudeMistakes(subject, small, aim);
  yield* sizeMistakes;
  const comparison = await findLooseComparison(subject);
  if (comparison) return yield comparison;
  if (sizeMistakes.some(({ code }) => code !== "overflow" && code !== "negative")) return;

  // A mistake that is known already explains wrong answers, and made the grader skip the large rooms.
  if (subject.isHelped || small.findings.length + sizeMistakes.length > 0)
    return yield await findBreakdownWhenLarge(subject, aim);
  yield* studyRest(subject, known, aim);
}

/** The program is right on every small room that was made for the diagnosis. */
async function* studyRest(subject: Subject, known: Known, widest: Subtask): AsyncIterable<Finding | undefined> {
  const within = ({ id }: Subtask): Failure[] => known.failures.filter(({ subtasks }) => subtasks.includes(id));
  const smaller = known.passed.includes(widest.id) ? undefined : forSmallRooms(widest);
  const aim = smaller && within(smaller).length === 0 && (await isForSmallRooms(subject, widest)) ? smaller : widest;
  let failures = within(aim);
  if (failures.length === 0 && !known.passed.includes(aim.id)) {
    const rules = { subtasks: [aim], limits: subject.limits, runsAll: false };
    failures = failuresOf(await gradeOne((request) => subject.run(request), ownTests(), rules));
  }
  if (failures.length === 0) return yield partialFinding(aim, known.passed);

  const verdicts = failures.map(({ outcome }) => outcome.verdict);
  const kinds = failures.filter((_, index) => verdicts.indexOf(verdicts[index]) === index);
  const unexplained: Evidence[] = [];
  for (const failure of kinds) {
    const evidence = evidenceOf(failure);
    const finding = await explainFailure(subject, evidence, aim);
    if (!finding) unexplained.push(evidence);
    yield finding;
    // A fault at one place can show under any verdict.
    if (finding?.line) return;
  }
  // A slow program can also be wrong, but a crash is seldom a matter of its own.
  const open = unexplained.find(({ outcome }) => unexplained.length === kinds.length || outcome.verdict === "WA");
  if (open) yield await narrowDown(subject, open, aim);
}
