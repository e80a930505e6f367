// Printing a report and saving it.

import { basename } from "node:path";
import { both, type Language, printable, type Wording } from "../../core/wording.js";
import { safeName } from "../../intake/names.js";
import { classText } from "../../report/class-text.js";
import { csvLines } from "../../report/csv.js";
import { describeFix } from "../../report/diagnosis.js";
import { examplesJson, jsonLines } from "../../report/json.js";
import { programText, roomsText } from "../../report/program-text.js";
import { repairOf } from "../../report/repair.js";
import type { Marks, Report } from "../../report/report.js";
import type { TestCase } from "../../task/test-set.js";
import { reportFailure } from "../failure.js";
import { isStandardOutput, keepInTemporaryFolder } from "../files.js";
import { print, printLines, printToStderr } from "../output.js";
import { nextForClass, nextForProgram } from "./next-command.js";
import type { GradeOptions } from "./options.js";
import { type Output, saveOutput } from "./outputs.js";

const REPORT_SAVED = both("The report is in", "Raport jest w pliku");
const SAVED: Record<Output["format"], Wording> = {
  html: REPORT_SAVED,
  json: REPORT_SAVED,
  csv: both("The marks are in", "Oceny są w pliku"),
  zip: both("The pupils' pages are in", "Strony dla uczniów są w pliku"),
};

export interface ShowOptions {
  names: string[];
  isClass: boolean;
  /** Show each room with its answers instead of the table of subtasks. */
  showsRooms: boolean;
  /** The notes already printed with the score. */
  shownNotes: Wording[];
  tests: TestCase[];
  options: GradeOptions;
  outputs: Output[];
  language: Language;
}

function isStandardOutputFree(outputs: Output[]): boolean {
  return !outputs.some(({ file }) => isStandardOutput(file));
}

/** Whether standard output is for a person, and not for another program. */
export function printsText({ json, csv }: GradeOptions, outputs: Output[]): boolean {
  return !json && !csv && isStandardOutputFree(outputs);
}

export async function showReport(report: Report, showOptions: ShowOptions): Promise<void> {
  const { isClass, tests, options, outputs, language } = showOptions;
  const { marks } = report.pupils[0].entries[0];
  if (!isClass && marks && !options.examples) saveInputs(marks, tests);
  // Print first, so that the results are not lost if a file cannot be written.
  if (isStandardOutputFree(outputs)) printLines(screenLines(report, showOptions));
  const isText = printsText(options, outputs);
  if (!isText) warnOfFaults(report, language);
  for (const [index, output] of outputs.entries()) {
    try {
      const name = await saveOutput(output, report, isClass, options, language);
      if (isText) print(`${index === 0 ? "\n" : ""}${SAVED[output.format][language]} ${printable(name)}`);
    } catch (error) {
      reportFailure(error, language);
    }
  }
}

function screenLines(report: Report, showOptions: ShowOptions): string[] {
  const { names, isClass, showsRooms, shownNotes, tests, options, language } = showOptions;
  const [entry] = report.pupils[0].entries;
  if (options.json) return options.examples ? [examplesJson(entry)] : jsonLines(report);
  if (options.csv) return csvLines(report, language, options.perPupil);
  if (isClass || !entry.marks)
    return [...classText(report, options.showFix === true, language), ...nextForClass(names, options, language)];
  const unshown = { ...entry, notes: entry.notes.filter((note) => !shownNotes.includes(note)) };
  const showsFix = options.showFix && !showsRooms && !entry.problem && entry.marks.score < entry.marks.maxScore;
  const lines = showsRooms
    ? roomsText(
        entry,
        tests.map((test) => test.load().input),
        report.limits,
        language,
      )
    : programText(unshown, entry.marks, report.limits, language);
  return [
    ...lines,
    ...(showsFix ? describeFix(repairOf(entry), language) : []),
    ...(options.isLaunched ? [] : nextForProgram(entry, names[0], options, language)),
  ];
}

/** Exit code 2 always comes with a message, also when standard output goes to another program. */
function warnOfFaults({ pupils }: Report, language: Language): void {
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
