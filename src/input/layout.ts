import type { RoomFault } from "../core/errors.js";
import { HEADER_FIELDS, PILLAR_FIELDS } from "../core/fields.js";
import { columnNumbers, type InputLine, linesLookNumbered, wrongHeaderLength, wrongPillarLength } from "./faults.js";

export interface NumberLine extends InputLine {
  count: number;
  firstValue: number;
}

/**
 * Checks how the numbers are split into lines. Any split is allowed, unless the first line has five numbers or half of
 * the numbers below it are in lines of four. Then a line that ends inside a pillar is a typo: it shifts all the later
 * numbers, even if a second typo makes their count right.
 */
export class Layout {
  first: NumberLine | undefined;
  /** The last line of text above the numbers. */
  title: InputLine | undefined;
  #lines = 0;
  #numbers = 0;
  #numbersInFours = 0;
  /** The first line that ends inside a pillar. */
  #misaligned: NumberLine | undefined;
  #looksNumbered = false;
  #hasColumnNumbers = false;

  /** Returns a fault only if it is certain already. `isExtra` says that the room was complete before this line. */
  add(line: NumberLine, isExtra: boolean): RoomFault | undefined {
    const first = this.first ?? line;
    const start = this.#numbers;
    this.first = first;
    this.#numbers += line.count;
    if (line === first) {
      this.#looksNumbered = line.count === HEADER_FIELDS + 1;
    } else {
      this.#looksNumbered &&= line.count === PILLAR_FIELDS + 1 && line.firstValue === first.firstValue + this.#lines;
      if (line.count === PILLAR_FIELDS) this.#numbersInFours += PILLAR_FIELDS;
      if (this.#lines === 1) this.#hasColumnNumbers = line.count >= HEADER_FIELDS && isColumnNumbers(first.text);
    }
    this.#lines++;
    if (isExtra || this.#numbers < HEADER_FIELDS || (this.#numbers - HEADER_FIELDS) % PILLAR_FIELDS === 0)
      return undefined;
    this.#misaligned ??= start < HEADER_FIELDS ? first : line;
    return first.count === HEADER_FIELDS ? this.#wrongLength(line) : undefined;
  }

  addPillarLines(count: number): void {
    this.#lines += count;
    this.#numbers += PILLAR_FIELDS * count;
    this.#numbersInFours += PILLAR_FIELDS * count;
    this.#looksNumbered = false;
  }

  /** What is wrong with the lines so far. If there is another fault too, this one probably caused it. */
  get fault(): RoomFault | undefined {
    const first = this.first;
    if (!first) return undefined;
    if (this.#looksNumbered && this.#lines > 1) return linesLookNumbered(first);
    if (this.#hasColumnNumbers && this.#lines === 2) return columnNumbers(first);
    const misaligned = this.#numbers < HEADER_FIELDS && first.count > 1 ? first : this.#misaligned;
    const hasOnePillarPerLine =
      this.#lines === 1 ? first.count <= 2 * PILLAR_FIELDS : 2 * this.#numbersInFours >= this.#numbers - first.count;
    return misaligned && hasOnePillarPerLine ? this.#wrongLength(misaligned) : undefined;
  }

  #wrongLength(line: NumberLine): RoomFault {
    return line === this.first
      ? wrongHeaderLength(line.count, line, this.title)
      : wrongPillarLength(line.count, line, this.#lines === 2 && line.firstValue === 1);
  }
}

/** The heading that pandas and R give to a table without column names. */
function isColumnNumbers(line: string): boolean {
  return /^\W*(0\W+1\W+2\W+3\W+4|1\W+2\W+3\W+4\W+5)\W*$/.test(line);
}
