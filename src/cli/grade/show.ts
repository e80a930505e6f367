// What `grade` prints: each result of one program as it comes, a line for each pupil of a class, and the end.

import { basename } from "node:path";
import { both, excerpt, type Language, printable } from "../../core/wording.js";
import type { Finding } from "../../diagnosis/finding.js";
import type { Marks } from "../../grading/assessment.js";
import type { GradingEvent } from "../../grading/pipeline.js";
import type { HandIn } from "../../intake/hand-ins.js";
import { safeName } from "../../intake/names.js";
import { classText } from "../../report/class-text.js";
import { csvLines } from "../../report/csv.js";
import { describeFix, endingText, repairsText } from "../../report/diagnosis.js";
import { examplesJson, jsonLines } from "../../report/json.js";
import { programText, roomsText, scoreText } from "../../report/program-text.js";
import { describeProgress } from "../../report/progress.js";
import { repairOf } from "../../report/repair.js";
import { type Entry, INCOMPLETE, NOT_GRADED, type Report } from "../../report/report.js";
import type { TestCase } from "../../task/test-set.js";
import { keepInTemporaryFolder } from "../files.js";
import { printLines, printToStderr } from "../output.js";
import { showProgress } from "../terminal.js";
import type { GradingJob } from "./job.js";
import { nextForClass, nextForProgram } from "./next-command.js";

const NO_FIX = both(
  "There is no change to show: we did not search for one in this program.",
  "Nie ma zmiany do pokazania: w tym programie jej nie szukaliśmy.",
);

type Screen = (event: GradingEvent, file: HandIn, entry: Entry) => void;

export function programScreen({ plan, showsRooms, options, outputs, language }: GradingJob): Screen {
  let [notesShown, repairsShown, isDiagnosed] = [0, 0, false];
  let first: Finding | undefined;
  return (event, _, entry) => {
    if (event.type === "progress") return showProgress(describeProgress(event)[language]);
    const { marks, problem, notes } = entry;
    if (marks && event.type === "diagnosed" && !options.examples) saveInputs(marks, plan.tests);
    if (!marks || showsRooms || !outputs.printsText) return;
    const newNotes = problem ? [] : notes.slice(notesShown);
    notesShown = notes.length;
    showProgress("");
    if (event.type === "scored") return printLines(problem ? [] : scoreText(marks, newNotes, language));
    const { findings } = entry;
    // A finding is done with once it, or a later one, has a repair.
    const done = event.type === "finished" ? findings.length : 1 + findings.findLastIndex(({ repair }) => repair);
    const lines = isDiagnosed
      ? [
          ...repairsText(findings.slice(repairsShown, done), findings, language),
          ...(event.type === "finished" ? endingText(entry, language) : []),
        ]
      : programText(entry, marks, language, first);
    [first, repairsShown] = [findings[0], done];
    isDiagnosed ||= event.type === "diagnosed";
    printLines([...newNotes.map((note) => note[language]), ...lines]);
  };
}

/** Standard output is left for the class's table. */
export function classScreen({ pupils, outputs, language }: GradingJob, total: number): Screen {
  const done = { scored: 0, diagnosed: 0, finished: 0 };
  return (event, file, entry) => {
    const pupil = pupils.find(({ files }) => files.includes(file));
    const who = excerpt(pupil?.files.length === 1 ? pupil.name : `${pupil?.name}: ${file.name}`);
    if (event.type === "progress") {
      const count = {
        building: done.scored,
        testing: done.scored,
        diagnosing: done.diagnosed,
        repairing: done.finished,
      };
      return showProgress(`[${count[event.stage]}/${total}] ${who}: ${describeProgress(event)[language]}`);
    }
    if (event.type === "found") return;
    done[event.type]++;
    if (event.type !== "scored" || !outputs.printsText) return;
    const { marks } = entry;
    showProgress("");
    printToStderr(
      `[${done.scored}/${total}] ${who}: ${marks ? `${marks.score}/${marks.maxScore}` : NOT_GRADED[language]}\n`,
    );
  };
}

export function showReport(report: Report, job: GradingJob): void {
  if (job.outputs.leavesStandardOutput) printLines(lastLines(report, job));
  if (!job.outputs.printsText) warnOfFaults(report, job.language);
}

function lastLines(report: Report, { names, isClass, showsRooms, plan, options, language }: GradingJob): string[] {
  const [entry] = report.pupils[0].entries;
  if (options.json) return options.examples ? [examplesJson(entry)] : jsonLines(report);
  if (options.csv) return report.worksheet ? [report.worksheet] : csvLines(report, language, options.perPupil);
  if (isClass)
    return [...classText(report, options.showFix === true, language), ...nextForClass(names, options, language)];
  if (report.isIncomplete) return ["", INCOMPLETE[language]];
  const inputs = (): string[] => plan.tests.map((test) => test.load().input);
  const repair = repairOf(entry);
  const lacksFix = !showsRooms && !entry.problem && !entry.search && entry.marks?.score !== report.blank.maxScore;
  return [
    ...(showsRooms ? roomsText(entry, inputs(), language) : []),
    ...(!options.showFix ? [] : repair ? describeFix(repair, language) : lacksFix ? ["", NO_FIX[language]] : []),
    ...(options.isLaunched ? [] : nextForProgram(entry, names[0], options, language)),
  ];
}

/** Exit code 2 always comes with a message, also when standard output goes to another program. */
function warnOfFaults({ pupils, warnings = [] }: Report, language: Language): void {
  for (const warning of warnings) printToStderr(`filary: ${warning[language]}\n`);
  const entries = pupils.flatMap((pupil) => pupil.entries);
  const isNoneGraded = entries.every(({ marks }) => !marks);
  for (const { status, path, problem } of entries)
    if (status === "not-graded" || isNoneGraded) printToStderr(`filary: ${printable(path)}: ${problem?.[language]}\n`);
}

function saveInputs(marks: Marks, tests: TestCase[]): void {
  for (const test of marks.tests.filter(({ name }) => marks.subtasks.some(({ failedTest }) => failedTest === name))) {
    const input = tests.find(({ name }) => name === test.name)?.load().input ?? "";
    test.savedAs = keepInTemporaryFolder(`${safeName(basename(test.name), new Set())}.in`, input);
  }
}
