// Moodle's grading worksheet, as it was downloaded or as Excel has saved it again.
import Papa from "papaparse";
import { UserError } from "../core/errors.js";
import { both, excerpt, type Wording } from "../core/wording.js";
import { decode } from "../input/decoder.js";
import { readStart } from "./kinds.js";
import { MEGABYTE } from "./limits.js";

export interface Worksheet {
  headings: string[];
  rows: Row[];
  markColumn: number;
  maximum: number;
  /** Moodle reads a decimal comma only in a language that has one. */
  decimalSign: string;
}

export interface Row {
  cells: string[];
  id: string;
  /** Absent under anonymous grading. */
  name?: string;
  /** Present in a group assignment. */
  group?: string;
}

const LARGEST = 16 * MEGABYTE;
const HEADINGS = {
  id: /^(identifier|identyfikator)$/i,
  name: /^(full name|pełna nazwa|imię i nazwisko)$/i,
  group: /^(group|grupa)$/i,
  mark: /^(grade|ocena|stopień)$/i,
  maximum: /^(maximum grade|maksymalna ocena)$/i,
  scale: /^(scale|skala)$/i,
  // We do not read it, but Moodle takes no sheet without it.
  modified: /.\((grade|ocena)\)$/i,
};
const NOT_A_WORKSHEET = both(
  "this is not Moodle's grading worksheet. In the assignment, in Polish or English, choose “Download grading worksheet”, and use that .csv file",
  "to nie jest arkusz ocen z Moodle. W zadaniu, po polsku albo po angielsku, wybierz „Pobierz arkusz ocen” i użyj tego pliku .csv",
);
const NO_POINTS = both(
  "this assignment is not graded in points; in its settings in Moodle, change the type of grade to points",
  "to zadanie nie jest oceniane w punktach; w jego ustawieniach w Moodle zmień typ oceny na punkty",
);

export function readWorksheet(file: string): Worksheet {
  const bytes = readStart(file, LARGEST);
  const text = bytes.length < LARGEST ? decode(bytes).text.replace(/\r\n?/g, "\n") : "";
  const [headings = [], ...lines] = tableIn(text) ?? tableIn(withoutExcelCells(text)) ?? [];
  const [id, name, group, markColumn, most, scale, modified] = Object.values(HEADINGS).map((pattern) =>
    headings.findIndex((heading) => pattern.test(heading)),
  );
  if (Math.min(id, markColumn, modified, Math.max(most, scale)) < 0) throw new UserError(NOT_A_WORKSHEET);
  const maximumIn = (cells: string[] = []): number => Number(cells[most]?.replace(",", ".") || Number.NaN);
  const maximum = maximumIn(lines[0]);
  if (most < 0 || maximum === 0) throw new UserError(NO_POINTS);
  const ids = new Set<string>();
  const rows = lines.map((line, index): Row => {
    const number = /^\D+(\d+)$/.exec(line[id] ?? "")?.[1];
    if (!number || ids.has(number) || line.length > headings.length || maximumIn(line) !== maximum)
      throw new UserError(damaged(index + 2, line));
    ids.add(number);
    // Excel leaves out the empty cells at the end of some rows.
    const cells = headings.map((_, column) => line[column] ?? "");
    return { cells, id: number, name: cells[name], group: cells[group] };
  });
  return { headings, rows, markColumn, maximum, decimalSign: /^grade$/i.test(headings[markColumn]) ? "." : "," };
}

export function isWorksheet(file: string): boolean {
  try {
    return /\.csv$/i.test(file) && readWorksheet(file).rows.length > 0;
  } catch {
    return false;
  }
}

function tableIn(text: string): string[][] | undefined {
  const { data, errors } = Papa.parse<string[]>(text, { skipEmptyLines: "greedy" });
  if (!data[0]?.some((heading) => HEADINGS.id.test(heading))) return undefined;
  if (errors.some(({ code }) => code === "MissingQuotes"))
    throw new UserError(damaged(data.length, data[data.length - 1]));
  return data;
}

/** A Polish Excel splits lines at semicolons, not at commas, and then saves each whole line as a cell. */
function withoutExcelCells(text: string): string {
  const lines = Papa.parse<string[]>(text, { delimiter: ";" }).data;
  return lines.map((cells) => cells.join(";").replace(/;+$/, "")).join("\n");
}

function damaged(row: number, cells: string[]): Wording {
  const shown = excerpt(cells.join(","));
  return both(
    `row ${row} (${shown}) is not as Moodle wrote it; download the worksheet again`,
    `wiersz ${row} (${shown}) nie jest taki, jak zapisał go Moodle; pobierz arkusz ocen jeszcze raz`,
  );
}
