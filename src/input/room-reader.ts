import { type Fault, RoomError } from "../core/errors.js";
import { fieldCount, HEADER_FIELDS, isInRange, outOfRange, PILLAR_FIELDS } from "../core/fields.js";
import { blankRoom, type Room } from "../core/room.js";
import {
  integerIn,
  isCodeFence,
  isColumnHeading,
  isCommaSeparated,
  isTitle,
  normalised,
  plainIntegers,
  splitCells,
} from "./cells.js";
import {
  afterLastPillar,
  badCell,
  binaryInput,
  emptyInput,
  type SourceLine,
  tooFewPillars,
  wrongHeaderLength,
  wrongPillarLength,
} from "./faults.js";
import { LineSplitter } from "./lines.js";

// Longer prose than this is another kind of file, or has no end.
const MAX_TITLE_LENGTH = 1 << 16;
// The control characters that no text holds; Escape may colour a title, and Ctrl-Z ends a file.
const BINARY = /[^\t-\r\cZ -\uffff]/;

/** A clean first line and `pillarsRead` clean pillar lines, which a faster scanner has put into `room`. */
export interface CleanStart {
  room: Room;
  pillarsRead: number;
}

/** Reads a room from text that arrives in pieces. It keeps the room and one line, and throws RoomError. */
export class RoomReader {
  readonly #lines = new LineSplitter((part, lineEnds) => this.#readPart(part, lineEnds));
  readonly #header: number[] = [];
  #room: Room | undefined;
  #columns: Int32Array[] = [];
  #fieldsRead = 0;
  #fieldsWanted = Number.POSITIVE_INFINITY;

  #line = 1;
  #lineStart = "";
  #numbersInLine = 0;
  #firstLine: (SourceLine & { count: number }) | undefined;
  #laterLinesArePillars = true;
  #usesCommas = false;
  #lastTitle: SourceLine | undefined;
  #titleLength = 0;

  constructor(start?: CleanStart) {
    if (!start) return;
    this.#begin(start.room);
    this.#fieldsRead = fieldCount(start.pillarsRead);
    this.#line = start.pillarsRead + 2;
    this.#firstLine = { line: 1, text: "", count: HEADER_FIELDS };
  }

  get isComplete(): boolean {
    return this.#fieldsRead === this.#fieldsWanted;
  }

  push(text: string): void {
    this.#lines.push(text);
  }

  finish(): Room {
    this.#lines.finish();
    const first = this.#firstLine;
    if (!first) throw new RoomError(emptyInput(this.#lastTitle));
    if (!this.#room) throw new RoomError(wrongHeaderLength(this.#fieldsRead, first, this.#lastTitle));
    if (!this.isComplete) throw this.#countError(tooFewPillars(this.#room.count, this.#fieldsRead));
    return this.#room;
  }

  #readPart(part: string, lineEnds: number): void {
    if (this.#numbersInLine === 0) this.#lineStart = part;
    const values = plainIntegers(part) ?? this.#unusualIntegers(part);
    this.#numbersInLine += values.length;
    if (lineEnds > 0 && this.#numbersInLine > 0) this.#checkLineLength();
    for (let cell = 0; cell < values.length; cell++) {
      if (this.isComplete) {
        throw this.#countError(afterLastPillar(this.#room?.count ?? 0, this.#cellsOf(part).slice(cell), this.#line));
      }
      if (!isInRange(this.#fieldsRead, values[cell])) {
        const fault = { ...outOfRange(this.#fieldsRead, values[cell], this.#cellsOf(part)[cell]), line: this.#line };
        throw this.#countError(fault);
      }
      this.#store(values[cell]);
    }
    if (lineEnds > 0) {
      this.#line += lineEnds;
      this.#numbersInLine = 0;
    }
  }

  #unusualIntegers(part: string): number[] {
    const place = { line: this.#line, text: part };
    if (BINARY.test(part.replaceAll("\x1b", ""))) throw new RoomError(binaryInput(place));
    const line = normalised(part);
    if (this.#fieldsRead === 0) {
      if (isTitle(line)) {
        this.#titleLength += line.length;
        if (this.#titleLength > MAX_TITLE_LENGTH) throw new RoomError(emptyInput(place));
        if (!isCodeFence(line)) this.#lastTitle = place;
        return [];
      }
      if (/\d/.test(line)) this.#usesCommas = isCommaSeparated(line);
    }
    const cells = this.#cellsOf(part);
    if (isCodeFence(line) || (this.#fieldsRead === HEADER_FIELDS && isColumnHeading(cells))) return [];
    return cells.map((cell, index) => {
      const value = integerIn(cell);
      if (!Number.isNaN(value)) return value;
      const field = this.#fieldsRead + index;
      if (field < this.#fieldsWanted) throw new RoomError({ ...badCell(field, cell), line: this.#line });
      const surplus = cells.slice(this.#fieldsWanted - this.#fieldsRead);
      throw this.#countError(afterLastPillar(this.#room?.count ?? 0, surplus, this.#line));
    });
  }

  #cellsOf(part: string): string[] {
    const line = normalised(part);
    // Unless the first line uses commas, a lone "2,5" is a fraction and only a whole pillar is a row of cells.
    const mayBeRow = this.#usesCommas || line.split(",", PILLAR_FIELDS).length === PILLAR_FIELDS;
    return splitCells(line, mayBeRow && isCommaSeparated(line));
  }

  #checkLineLength(): void {
    const count = this.#numbersInLine;
    if (!this.#firstLine) {
      this.#firstLine = { line: this.#line, text: this.#lineStart, count };
    } else if (count % PILLAR_FIELDS !== 0) {
      this.#laterLinesArePillars = false;
      if (this.#firstLine.count === HEADER_FIELDS && !this.isComplete) {
        throw new RoomError(wrongPillarLength(count, { line: this.#line, text: this.#lineStart }));
      }
    }
  }

  #store(value: number): void {
    const pillarField = this.#fieldsRead++ - HEADER_FIELDS;
    if (pillarField >= 0) {
      this.#columns[pillarField & 3][pillarField >> 2] = value;
    } else if (this.#header.push(value) === HEADER_FIELDS) {
      const [count, sourceX, sourceY, targetX, targetY] = this.#header;
      // N may have been written as -0.
      this.#begin(blankRoom(Math.abs(count), { x: sourceX, y: sourceY }, { x: targetX, y: targetY }));
    }
  }

  #begin(room: Room): void {
    this.#room = room;
    this.#columns = [room.x, room.y, room.radius, room.cost];
    this.#fieldsWanted = fieldCount(room.count);
  }

  /** A short or long first line above ordinary pillar lines shifts every number, so it is the real cause. */
  #countError(fault: Fault): RoomError {
    const first = this.#firstLine;
    const isShifted = first && first.count % PILLAR_FIELDS !== 1 && first.count <= 8 && this.#laterLinesArePillars;
    return new RoomError(isShifted ? wrongHeaderLength(first.count, first, this.#lastTitle) : fault);
  }
}
