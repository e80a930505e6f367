import { both, type Language, printable } from "../core/wording.js";
import { repairOf } from "./repair.js";
import {
  type Entry,
  finalEntryOf,
  firstFailure,
  INCOMPLETE,
  NOT_GRADED,
  nameFindings,
  type Report,
  reasonFor,
  UNTESTED,
} from "./report.js";

const FILE_COLUMNS = both(
  "Program|Total|First failure|Diagnosis|Pupil|Maximum|After the fix",
  "Program|Razem|Pierwszy błąd|Diagnoza|Uczeń|Maksimum|Po poprawce",
);
const PUPIL_COLUMNS = both(
  "Pupil|Total|Maximum|Program|Remarks|After the fix",
  "Uczeń|Razem|Maksimum|Program|Uwagi|Po poprawce",
);

/** A row for each file, or for each pupil. A missing score is an empty cell, so that it does not count as 0. */
export function csvLines(
  { pupils, blank, isIncomplete }: Report,
  language: Language,
  isPerPupil: boolean = false,
): string[] {
  const row = (entry: Entry, pupil: string): string[] => {
    const { path, marks, findings } = entry;
    const points = (marks ?? blank).subtasks.map(({ points, verdict }) =>
      !marks ? "" : verdict === "untested" ? UNTESTED[language] : String(points),
    );
    const [total, most, fixed] = [marks?.score, blank.maxScore, repairOf(entry)?.score].map((score) =>
      String(score ?? ""),
    );
    const failure = marks
      ? firstFailure(entry)[language]
      : `${NOT_GRADED[language]}: ${reasonFor(entry)?.[language].replace(/\s*\n\s*/g, " ")}`;
    const mayLack = isIncomplete && findings.length === 0 && marks?.score !== blank.maxScore;
    const diagnosis = (mayLack ? INCOMPLETE : nameFindings(findings))[language];
    return isPerPupil
      ? [pupil, ...points, total, most, entry.name, diagnosis || failure, fixed]
      : [path, ...points, total, failure, diagnosis, pupil, most, fixed];
  };
  const [first, ...last] = (isPerPupil ? PUPIL_COLUMNS : FILE_COLUMNS)[language].split("|");
  const rows = [
    [first, ...blank.subtasks.map(({ id }) => String(id)), ...last],
    ...pupils.flatMap((pupil) =>
      (isPerPupil ? [finalEntryOf(pupil)] : pupil.entries).map((entry) => row(entry, pupil.name)),
    ),
  ];
  // A Polish spreadsheet expects semicolons, and Excel reads UTF-8 only after a byte order mark.
  const lines = rows.map((cells) => cells.map(csvCell).join(language === "pl" ? ";" : ","));
  return lines.some((line) => /[^ -~]/.test(line)) ? lines.with(0, `\ufeff${lines[0]}`) : lines;
}

function csvCell(text: string): string {
  // Escapes formulas, also after a comma or a semicolon: a spreadsheet with the other separator splits the cell there.
  const escaped = printable(text).replace(/(^|[,;])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(escaped) ? `"${escaped.replaceAll('"', '""')}"` : escaped;
}
