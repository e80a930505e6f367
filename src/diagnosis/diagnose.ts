// From failed runs to their causes: the table of detectors, and the choice among them.

import { both } from "../core/wording.js";
import { parseRoom } from "../input/parse.js";
import { detectLooseComparison } from "../mistakes/comparator.js";
import { detectEmpty } from "../mistakes/empty.js";
import { findEncoding } from "../mistakes/encoding.js";
import { detectExitCode } from "../mistakes/exit-code.js";
import { detectExtraOutput } from "../mistakes/extra-output.js";
import { detectDocument, fileType } from "../mistakes/file-type.js";
import { detectForbiddenCall } from "../mistakes/forbidden-call.js";
import { detectKeepsRunning } from "../mistakes/keeps-running.js";
import { detectDeclaredMemory, detectGrowingMemory, detectLargeFrame } from "../mistakes/memory.js";
import { detectMinusOne } from "../mistakes/minus-one.js";
import { detectMissingReturn } from "../mistakes/missing-return.js";
import { detectNegative } from "../mistakes/negative.js";
import { detectNoOutput } from "../mistakes/no-output.js";
import { detectCostlierPlans, detectRoundedOrder, detectWrongOrder } from "../mistakes/not-cheapest.js";
import { detectNumberFormat } from "../mistakes/number-format.js";
import { detectWrongConstantAnswer, findWrongOpenTest } from "../mistakes/open-test.js";
import { detectLargeCoordinates, detectOverflow, detectReportedOverflow } from "../mistakes/overflow.js";
import { detectOpenTestsOnly, detectPartial, detectReadyAnswers } from "../mistakes/partial.js";
import { detectPlainQueue } from "../mistakes/plain-queue.js";
import { detectQuadratic, detectWorstCase } from "../mistakes/quadratic.js";
import { detectFileUse } from "../mistakes/reads-file.js";
import { detectFullStack } from "../mistakes/recursion.js";
import { detectSlow } from "../mistakes/slow.js";
import { detectSlowReading } from "../mistakes/slow-reading.js";
import { detectStaleEntries } from "../mistakes/stale-entries.js";
import { detectUninitialised } from "../mistakes/uninitialised.js";
import { findWindowsModule } from "../mistakes/windows-only.js";
import type { Limits, Program, Source } from "../run/runner.js";
import { type Grade, passedIn } from "../scoring/score.js";
import { type Subtask, WHOLE_TASK } from "../task/subtasks.js";
import { BASIC_ROOMS, findAim, forSmallRooms, isForLargeRooms } from "./aim.js";
import { failuresOf, type Known } from "./failures.js";
import { detectFault, detectLastWords } from "./faults.js";
import type { Finding } from "./finding.js";
import { bareFailure, detectFirstFailure } from "./first-failure.js";
import { type Detector, type Observations, observe } from "./observations.js";
import { detectByPrediction, detectByTrait } from "./rules.js";
import { OutOfTime, Subject } from "./subject.js";
import { isRight } from "./trial.js";

/** The first detector with a finding decides. Those that need no other build come first, as they are cheaper. */
const DETECTORS: Detector[] = [
  // The file, the input and the output.
  detectEmpty,
  detectDocument,
  detectFileUse,
  detectForbiddenCall,
  detectKeepsRunning,
  detectReadyAnswers,
  detectExtraOutput,
  detectLastWords,
  detectNoOutput,
  detectNumberFormat,
  detectExitCode,
  detectDeclaredMemory,
  // Answers.
  detectByPrediction,
  detectOverflow,
  // Time.
  detectSlowReading,
  detectWrongOrder,
  detectStaleEntries,
  detectPlainQueue,
  detectQuadratic,
  detectSlow,
  detectWorstCase,
  // Faults at one place.
  detectLooseComparison,
  detectLargeFrame,
  detectMissingReturn,
  detectUninitialised,
  detectFault,
  detectFullStack,
  detectGrowingMemory,
  detectReportedOverflow,
  // Weaker evidence, which a fault could imitate.
  detectOpenTestsOnly,
  detectWrongConstantAnswer,
  detectNegative,
  detectLargeCoordinates,
  detectMinusOne,
  detectByTrait,
  detectCostlierPlans,
  detectRoundedOrder,
  detectFirstFailure,
  detectPartial,
];

export interface Diagnosis {
  /** The main cause first. Empty for a right program. */
  findings: Finding[];
  /** Absent if no test failed. */
  seen?: Observations;
}

/** It rejects if the machine fails. */
export async function diagnose(program: Program, grade: Grade, limits: Limits): Promise<Diagnosis> {
  const failures = failuresOf(grade);
  if (failures.length === 0) return { findings: findRefusals(program.source) };
  const asked = grade.subtasks.length === 1 ? grade.subtasks[0].subtask : WHOLE_TASK;
  const areOwn = grade.tests.every(({ test }) => "group" in test);
  const passed = areOwn ? passedIn(grade) : [];
  const score = areOwn && grade.subtasks.length > 1 ? grade.score : undefined;
  return diagnoseFailures(new Subject(program, limits), { asked, failures, passed, score });
}

export async function diagnoseFailures(subject: Subject, known: Known): Promise<Diagnosis> {
  let seen: Observations | undefined;
  const findings: Finding[] = [];
  try {
    seen = await observe(subject, known);
    for await (const finding of choose(seen)) findings.push(finding);
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  if (findings.length === 0) {
    const [{ input, outcome }] = known.failures;
    findings.push(
      bareFailure({ input: input(), pillars: parseRoom(input()).count, outcome }, [], { message: OUT_OF_TIME }),
    );
  }
  const all = [...findings, ...findRefusals(subject.program.source)];
  return { findings: all.some(({ code }) => code === fileType.code) ? findings : all, seen };
}

const OUT_OF_TIME = both(
  "Your program is too slow for us to look further. It fails on this room.",
  "Twój program jest za wolny, żeby szukać dalej. Zawodzi w tym pokoju.",
);

/** If a finding comes with a workaround, the detectors run again with it, to find further mistakes. */
async function* choose(seen: Observations, used: Detector[] = []): AsyncIterable<Finding> {
  const { subject, known } = seen;
  const openTest = subject.isAdapted ? undefined : await findWrongOpenTest(seen);
  if (openTest) yield openTest;
  const detectors = openTest && (await seen.ignoresLight()) ? [detectOpenTestsOnly] : DETECTORS;
  for (const detect of detectors.filter((each) => !used.includes(each))) {
    const detection = await detect(seen);
    if (!detection) continue;
    const { findings, workaround } =
      "findings" in detection ? detection : { findings: [detection], workaround: undefined };
    yield* findings;
    if (workaround)
      yield* choose(await observe(subject.with(workaround), { ...known, score: undefined }), [...used, detect]);
    return;
  }
}

/** Problems of the file that the real judge would refuse, although the program works here. */
export function findRefusals(source: Source | undefined): Finding[] {
  return [...findEncoding(source), ...findWindowsModule(source)];
}

/** The subtask that a program was written for, within the one that was asked. */
export async function aimOf(subject: Subject, asked: Subtask): Promise<Subtask> {
  try {
    const answers = (await subject.tryAll(BASIC_ROOMS)).filter(isRight).map(({ answer }) => answer);
    if (new Set(answers).size < 2) return asked;
    const widest = await findAim(subject, asked);
    const smaller = forSmallRooms(widest);
    return smaller && !(await isForLargeRooms(subject, widest)) ? smaller : widest;
  } catch (error) {
    if (error instanceof OutOfTime) return asked;
    throw error;
  }
}
