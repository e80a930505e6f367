import type { RoomFault } from "../core/errors.js";
import { HEADER_FIELDS, PILLAR_FIELDS } from "../core/fields.js";
import { integerIn } from "./cells.js";
import { badCell, type InputLine, wrongLength } from "./faults.js";

/**
 * Splits lines into cells. A tab ends a cell, as in a spreadsheet, unless the file shows that its tabs are padding.
 * A line that is valid only with padding is read that way. Its fault is kept, and reported if no other line shows padding.
 */
export class Separators {
  tabsArePadding = false;
  #fault: RoomFault | undefined;
  /** The first fault in a line with a space inside a cell, which short rows do not excuse. */
  #spacedCellFault: RoomFault | undefined;
  /** A spreadsheet fills every row to five cells. So with a row of four, a doubled tab is padding. */
  #hasShortRow: boolean | undefined;
  #firstLineHasFault = false;
  #usesCommas = false;

  /** What is wrong with the file unless its tabs are padding. */
  get fault(): RoomFault | undefined {
    if (this.tabsArePadding) return undefined;
    return this.#hasShortRow ? this.#spacedCellFault : this.#fault;
  }

  get needsSampleRow(): boolean {
    return this.#hasShortRow === undefined;
  }

  /** Only the first pillar's line without a doubled tab is examined, since the fast scanner may read the rest. */
  sampleRow(line: string): void {
    if (this.needsSampleRow && !/\t *\t/.test(line.trim()))
      this.#hasShortRow = line.split("\t").length === PILLAR_FIELDS;
  }

  /** Whether the line has the same cells however its tabs are understood. */
  hasPlainSeparators(line: string): boolean {
    return this.tabsArePadding || !line.includes("\t") || !/ |\t\t/.test(line);
  }

  /** The cells of a normalised line that starts with `field`, without the empty ones at its ends. */
  split(line: string, field: number, place: InputLine): string[] {
    const hasCommas = isCommaSeparated(line);
    if (field === 0) this.#usesCommas = hasCommas && !/^[+-]?\d+,\d+$/.test(line);
    // A spreadsheet that was given whole lines keeps each of them in one cell.
    const content = line.replace(/(?<![ \t,;])[ \t,;]+$/, "").replace(/^"([^",;]*)"$/, "$1");
    if (content.includes(";")) return trimCells(content.split(";"));
    // Unless the first line uses commas, a lone "2,5" is a fraction and only a whole pillar is a row of cells.
    const mayBeRow = this.#usesCommas || line.split(",", PILLAR_FIELDS).length === PILLAR_FIELDS;
    if (hasCommas && mayBeRow && content.includes(",")) return trimCells(splitAtCommas(content));
    const words = trimCells(content.split(/[ \t]+/));
    return this.tabsArePadding || !content.includes("\t") ? words : this.#splitAtTabs(content, words, field, place);
  }

  #splitAtTabs(line: string, words: string[], field: number, place: InputLine): string[] {
    const cells = trimCells(line.split("\t"));
    const emptyRuns = cells.filter((cell, index) => cell === "" && cells[index - 1] !== "").length;
    const mixesBlanks = cells.some((cell) => cell.includes(" ") && Number.isNaN(integerIn(cell)));
    // One missing value is likely. Two in a line, or one in the first line and one below, are more likely padding.
    if (mixesBlanks || emptyRuns > 1 || (emptyRuns > 0 && this.#firstLineHasFault)) {
      this.tabsArePadding = true;
      return words;
    }
    const wanted = field === 0 ? HEADER_FIELDS : PILLAR_FIELDS;
    if (words.length !== wanted || (emptyRuns === 0 && cells.length === wanted)) return cells;
    this.#firstLineHasFault ||= field === 0;
    const fault =
      emptyRuns > 0
        ? { ...badCell(field + cells.indexOf(""), ""), line: place.line }
        : wrongLength(field, cells.length, place);
    this.#fault ??= fault;
    if (cells.some((cell) => cell.includes(" "))) this.#spacedCellFault ??= fault;
    return words;
  }
}

/** Whether commas separate the cells of this line, unlike the decimal comma in "5 -9 2,5 100". */
function isCommaSeparated(line: string): boolean {
  return line.includes(",") && !line.includes(";") && !/[^ \t,][ \t]+[^ \t,]/.test(line.replace(/"[^"]*"/g, "q"));
}

function splitAtCommas(line: string): string[] {
  if (!line.includes('"')) return line.split(",");
  return (`${line},`.match(/(?:[ \t]*"[^"]*"[ \t]*|[^,]*),/g) ?? []).map((cell) => cell.slice(0, -1));
}

function trimCells(rawCells: string[]): string[] {
  const cells = rawCells.map((cell) =>
    cell
      .trim()
      .replace(/^"([^"]*)"$/, "$1")
      .trim(),
  );
  const first = cells.findIndex((cell) => cell !== "");
  return first < 0 ? [] : cells.slice(first, cells.findLastIndex((cell) => cell !== "") + 1);
}
