import type { Fault } from "../core/errors.js";
import { HEADER_FIELDS, PILLAR_FIELDS } from "../core/fields.js";
import { integerIn } from "./cells.js";
import { badCell, type SourceLine, wrongLength } from "./faults.js";

/**
 * Parts lines into cells. A tab is the edge of a cell, as in a spreadsheet, unless the file shows that it only pads.
 * A line that is right only if tabs pad is read so, and is held against the file until another line shows that.
 */
export class Separators {
  tabsPad = false;
  #doubt: Fault | undefined;
  /** The first doubt that is more than a doubled tab. */
  #firmDoubt: Fault | undefined;
  /** Whether a pillar's row is shorter than the first line's five cells, which no spreadsheet's is. */
  #hasShortRow: boolean | undefined;
  #doubtsFirstLine = false;
  #usesCommas = false;

  /** What is wrong with the file if its tabs are edges of cells. */
  get doubt(): Fault | undefined {
    if (this.tabsPad) return undefined;
    return this.#hasShortRow ? this.#firmDoubt : this.#doubt;
  }

  get needsRow(): boolean {
    return this.#hasShortRow === undefined;
  }

  /** The first pillar's line with no doubled tab stands for them all, since a scanner may take the rest unseen. */
  noteRow(line: string): void {
    if (this.needsRow && !/\t *\t/.test(line.trim())) this.#hasShortRow = line.split("\t").length === PILLAR_FIELDS;
  }

  /** Whether every blank of the line merely separates, so that nothing is left to decide. */
  areMereBlanks(line: string): boolean {
    return this.tabsPad || !line.includes("\t") || !/ |\t\t/.test(line);
  }

  /** The cells of a normalised line that starts with `field`, less the empty ones at its ends. */
  split(line: string, field: number, place: SourceLine): string[] {
    const hasCommas = isCommaSeparated(line);
    if (field === 0) this.#usesCommas = hasCommas && !/^[+-]?\d+,\d+$/.test(line);
    // A spreadsheet that was given whole lines keeps each of them in one cell.
    const content = line.replace(/(?<![ \t,;])[ \t,;]+$/, "").replace(/^"([^",;]*)"$/, "$1");
    if (content.includes(";")) return tidied(content.split(";"));
    // Unless the first line uses commas, a lone "2,5" is a fraction and only a whole pillar is a row of cells.
    const mayBeRow = this.#usesCommas || line.split(",", PILLAR_FIELDS).length === PILLAR_FIELDS;
    if (hasCommas && mayBeRow && content.includes(",")) return tidied(splitAtCommas(content));
    const words = tidied(content.split(/[ \t]+/));
    return this.tabsPad || !content.includes("\t") ? words : this.#splitAtTabs(content, words, field, place);
  }

  #splitAtTabs(line: string, words: string[], field: number, place: SourceLine): string[] {
    const cells = tidied(line.split("\t"));
    const emptyRuns = cells.filter((cell, index) => cell === "" && cells[index - 1] !== "").length;
    const mixesBlanks = cells.some((cell) => cell.includes(" ") && Number.isNaN(integerIn(cell)));
    // One missing value is likely. Two in a line, or one in the first line and one below, are alignment.
    if (mixesBlanks || emptyRuns > 1 || (emptyRuns > 0 && this.#doubtsFirstLine)) {
      this.tabsPad = true;
      return words;
    }
    const wanted = field === 0 ? HEADER_FIELDS : PILLAR_FIELDS;
    if (words.length !== wanted || (emptyRuns === 0 && cells.length === wanted)) return cells;
    this.#doubtsFirstLine ||= field === 0;
    const doubt =
      emptyRuns > 0
        ? { ...badCell(field + cells.indexOf(""), ""), line: place.line }
        : wrongLength(field, cells.length, place);
    this.#doubt ??= doubt;
    if (cells.some((cell) => cell.includes(" "))) this.#firmDoubt ??= doubt;
    return words;
  }
}

/** Whether commas part the cells of this line, as opposed to the decimal comma of "5 -9 2,5 100". */
function isCommaSeparated(line: string): boolean {
  return line.includes(",") && !line.includes(";") && !/[^ \t,][ \t]+[^ \t,]/.test(line.replace(/"[^"]*"/g, "q"));
}

function splitAtCommas(line: string): string[] {
  if (!line.includes('"')) return line.split(",");
  return (`${line},`.match(/(?:[ \t]*"[^"]*"[ \t]*|[^,]*),/g) ?? []).map((cell) => cell.slice(0, -1));
}

function tidied(rawCells: string[]): string[] {
  const cells = rawCells.map((cell) =>
    cell
      .trim()
      .replace(/^"([^"]*)"$/, "$1")
      .trim(),
  );
  const first = cells.findIndex((cell) => cell !== "");
  return first < 0 ? [] : cells.slice(first, cells.findLastIndex((cell) => cell !== "") + 1);
}
