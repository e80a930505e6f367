import { both, type Language, printable } from "../core/wording.js";
import { repairOf } from "./repair.js";
import {
  type Entry,
  firstFailure,
  INCOMPLETE,
  NOT_GRADED,
  nameFindings,
  type Report,
  reasonFor,
  UNTESTED,
} from "./report.js";

const LAST_COLUMNS = both(
  "Total|First failure|Diagnosis|Pupil|Maximum|After the fix",
  "Razem|Pierwszy błąd|Diagnoza|Uczeń|Maksimum|Po poprawce",
);

/** A row for each file. One that was not graded has empty cells, which a spreadsheet does not take for 0. */
export function csvLines({ pupils, blank, isIncomplete }: Report, language: Language): string[] {
  const row = (entry: Entry, pupil: string): string[] => {
    const { path, marks, findings } = entry;
    return [
      path,
      ...(marks ?? blank).subtasks.map(({ points, verdict }) =>
        !marks ? "" : verdict === "untested" ? UNTESTED[language] : String(points),
      ),
      String(marks?.score ?? ""),
      marks
        ? firstFailure(entry)[language]
        : `${NOT_GRADED[language]}: ${reasonFor(entry)?.[language].replace(/\s*\n\s*/g, " ")}`,
      (isIncomplete && findings.length === 0 && marks?.score !== blank.maxScore ? INCOMPLETE : nameFindings(findings))[
        language
      ],
      pupil,
      String(blank.maxScore),
      String(repairOf(entry)?.score ?? ""),
    ];
  };
  const rows = [
    ["Program", ...blank.subtasks.map(({ id }) => String(id)), ...LAST_COLUMNS[language].split("|")],
    ...pupils.flatMap(({ name, entries }) => entries.map((entry) => row(entry, name))),
  ];
  // A Polish spreadsheet expects semicolons, and Excel reads UTF-8 only after a byte order mark.
  const lines = rows.map((cells) => cells.map(csvCell).join(language === "pl" ? ";" : ","));
  return lines.some((line) => /[^ -~]/.test(line)) ? lines.with(0, `\ufeff${lines[0]}`) : lines;
}

function csvCell(text: string): string {
  // Also after a separator, since a spreadsheet that expects the other one splits the cell there.
  const inert = printable(text).replace(/(^|[,;])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
