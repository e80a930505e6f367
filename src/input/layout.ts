import type { Fault } from "../core/errors.js";
import { HEADER_FIELDS, PILLAR_FIELDS } from "../core/fields.js";
import { columnNumbers, numberedLines, type SourceLine, wrongHeaderLength, wrongPillarLength } from "./faults.js";

export interface NumberLine extends SourceLine {
  count: number;
  firstValue: number;
}

/**
 * Watches how the numbers fall into lines. They may fall anyhow, but where most stand four to a line, a line of
 * another length shifts all that follow, even if a second slip makes the total right.
 */
export class Layout {
  first: NumberLine | undefined;
  /** The last line of text above the numbers. */
  title: SourceLine | undefined;
  #lines = 0;
  #numbers = 0;
  #numbersInFours = 0;
  /** The first line that ends inside a pillar. */
  #crooked: NumberLine | undefined;
  #looksNumbered = false;
  #hasColumnNumbers = false;

  /** Returns a fault that no later line could excuse. `isSurplus` says that the room was complete before this line. */
  add(line: NumberLine, isSurplus: boolean): Fault | undefined {
    const first = this.first ?? line;
    const start = this.#numbers;
    this.first = first;
    this.#numbers += line.count;
    if (line === first) {
      this.#looksNumbered = line.count === HEADER_FIELDS + 1;
    } else {
      this.#looksNumbered &&= line.count === PILLAR_FIELDS + 1 && line.firstValue === first.firstValue + this.#lines;
      if (line.count === PILLAR_FIELDS) this.#numbersInFours += PILLAR_FIELDS;
      if (this.#lines === 1) this.#hasColumnNumbers = line.count >= HEADER_FIELDS && countsColumns(first.text);
    }
    this.#lines++;
    if (isSurplus || this.#numbers < HEADER_FIELDS || (this.#numbers - HEADER_FIELDS) % PILLAR_FIELDS === 0)
      return undefined;
    this.#crooked ??= start < HEADER_FIELDS ? first : line;
    return first.count === HEADER_FIELDS ? this.#wrongLength(line) : undefined;
  }

  addPillarLines(count: number): void {
    this.#lines += count;
    this.#numbers += PILLAR_FIELDS * count;
    this.#numbersInFours += PILLAR_FIELDS * count;
    this.#looksNumbered = false;
  }

  /** What is wrong with the lines so far. Whatever else went wrong, this is the likelier cause. */
  get fault(): Fault | undefined {
    const first = this.first;
    if (!first) return undefined;
    if (this.#looksNumbered && this.#lines > 1) return numberedLines(first);
    if (this.#hasColumnNumbers && this.#lines === 2) return columnNumbers(first);
    const crooked = this.#numbers < HEADER_FIELDS && first.count > 1 ? first : this.#crooked;
    const isPillarToLine =
      this.#lines === 1 ? first.count <= 2 * PILLAR_FIELDS : 2 * this.#numbersInFours >= this.#numbers - first.count;
    return crooked && isPillarToLine ? this.#wrongLength(crooked) : undefined;
  }

  #wrongLength(line: NumberLine): Fault {
    return line === this.first
      ? wrongHeaderLength(line.count, line, this.title)
      : wrongPillarLength(line.count, line, this.#lines === 2 && line.firstValue === 1);
  }
}

/** As pandas and R head a table that has no names. */
function countsColumns(line: string): boolean {
  return /^\W*(0\W+1\W+2\W+3\W+4|1\W+2\W+3\W+4\W+5)\W*$/.test(line);
}
