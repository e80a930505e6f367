// Printing a report and saving it.

import { statSync } from "node:fs";
import { basename } from "node:path";
import type { Wording } from "../../core/wording.js";
import { both, type Language, printable } from "../../core/wording.js";
import { safeName } from "../../intake/names.js";
import type { TestCase } from "../../judge/test-set.js";
import { classText } from "../../report/class-text.js";
import { csvLines } from "../../report/csv.js";
import { describeFix } from "../../report/diagnosis.js";
import { examplesJson, jsonLines } from "../../report/json.js";
import { programText, roomsText } from "../../report/program-text.js";
import { repairOf } from "../../report/repair.js";
import type { Marks, Report } from "../../report/report.js";
import { byExtension, isStandardOutput, keepInTemporaryFolder, writeWhole } from "../files.js";
import { print, printLines, printToStderr } from "../output.js";
import { nextForClass, nextForProgram } from "./next-command.js";
import type { GradeOptions } from "./options.js";

type Format = "csv" | "json" | "html";

export interface Asked {
  names: string[];
  isClass: boolean;
  /** Each room and its answers stand in place of the subtasks. */
  showsRooms: boolean;
  /** Those that were printed with the score. */
  shownNotes: Wording[];
  tests: TestCase[];
  options: GradeOptions;
  format: Format | undefined;
  language: Language;
}

/** The format of the file that -o names. */
export function formatOf({ output, json }: GradeOptions): Format | undefined {
  if (output === undefined) return undefined;
  if (json && isStandardOutput(output)) return "json";
  return byExtension<Format>(output, { ".csv": "csv", ".json": "json", ".html": "html", ".htm": "html" });
}

export async function showReport(report: Report, asked: Asked): Promise<void> {
  const { isClass, tests, options, format, language } = asked;
  const { json, csv, examples } = options;
  const output = options.output !== undefined && report.isIncomplete ? besideOlder(options.output) : options.output;
  const { marks } = report.pupils[0].entries[0];
  if (!isClass && marks && !examples) saveInputs(marks, tests);
  // The screen comes first, so that a file that cannot be written does not cost the results.
  const hasScreen = output === undefined || !isStandardOutput(output);
  if (hasScreen) printLines(screenLines(report, asked));
  if (json || csv || !hasScreen) warnOfFaults(report, language);
  if (output === undefined) return;
  if (format === "html") writeWhole(output, (await import("./html.js")).reportToHtml(report, isClass, language));
  else writeWhole(output, `${(format === "csv" ? csvLines(report, language) : jsonLines(report)).join("\n")}\n`);
  if (!json && !csv && hasScreen)
    print(`\n${both("The report is in", "Raport jest w pliku")[language]} ${printable(output)}`);
}

/** An incomplete report never replaces another. */
function besideOlder(file: string): string {
  const isTaken = statSync(file, { throwIfNoEntry: false })?.isFile() && !isStandardOutput(file);
  return isTaken ? besideOlder(file.replace(/(\.\w+)$/, "-incomplete$1")) : file;
}

function screenLines(report: Report, asked: Asked): string[] {
  const { names, isClass, showsRooms, shownNotes, tests, options, language } = asked;
  const [entry] = report.pupils[0].entries;
  if (options.json) return options.examples ? [examplesJson(entry)] : jsonLines(report);
  if (options.csv) return csvLines(report, language);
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
    ...nextForProgram(entry, names[0], options, language),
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
