import { type Fault, RoomError } from "../core/errors.js";
import { fieldCount, HEADER_FIELDS, isInRange, outOfRange, PILLAR_FIELDS } from "../core/fields.js";
import { blankRoom, type Point, type Room } from "../core/room.js";
import {
  commentStart,
  integerIn,
  isCodeFence,
  isFiller,
  isHeading,
  isTitle,
  normalised,
  plainIntegers,
} from "./cells.js";
import {
  afterLastPillar,
  badCell,
  binaryInput,
  emptyInput,
  endlessGap,
  overlongWord,
  richText,
  type SourceLine,
  tooFewPillars,
  wrongHeaderLength,
} from "./faults.js";
import { Layout } from "./layout.js";
import { LineSplitter, LONGEST_PART } from "./lines.js";
import { Separators } from "./separators.js";

// With more than this between two numbers, the input is another kind of file, or has no end. The filler leaves room
// for a spreadsheet's million empty rows.
const MOST_PROSE = 1 << 16;
const MOST_FILLER = 1 << 25;
// The control characters that no text holds; Escape may colour a title, and Ctrl-Z ends a file.
const BINARY = /[^\t-\r\cZ -\uffff]/;

type MakeRoom = (count: number, source: Point, target: Point) => Room;

/** Reads a room from text that arrives in pieces. It keeps the room and one line, and throws RoomError. */
export class RoomReader {
  readonly #lines = new LineSplitter({
    part: (text, endsLine) => this.#readPart(text, endsLine),
    emptyLines: (count, length) => {
      this.#passFiller(length);
      this.#line += count;
    },
    overlongWord: (text) => {
      this.#checkIsText(text);
      throw new RoomError(overlongWord(LONGEST_PART, this.#placeOf(text)));
    },
  });
  readonly #separators = new Separators();
  readonly #layout = new Layout();
  readonly #makeRoom: MakeRoom;
  readonly #header: number[] = [];
  #room: Room | undefined;
  #columns: Int32Array[] = [];
  #fieldsRead = 0;
  #fieldsWanted = Number.POSITIVE_INFINITY;

  #line = 1;
  #lineStart = "";
  #firstInLine = 0;
  #numbersInLine = 0;
  #isInComment = false;
  #prose = 0;
  #filler = 0;
  #gapStart = 1;

  constructor(makeRoom: MakeRoom = blankRoom) {
    this.#makeRoom = makeRoom;
  }

  get isComplete(): boolean {
    return this.#fieldsRead === this.#fieldsWanted;
  }

  /** The index of the pillar that comes next, if a whole one does and a faster scanner may take it. */
  get nextPillar(): number | undefined {
    const index = (this.#fieldsRead - HEADER_FIELDS) / PILLAR_FIELDS;
    const mayHandOver = this.tabsPad || !this.#separators.needsRow;
    return this.#room && Number.isInteger(index) && !this.isComplete && mayHandOver ? index : undefined;
  }

  get tabsPad(): boolean {
    return this.#separators.tabsPad;
  }

  push(text: string): void {
    this.#lines.push(text);
  }

  /** Shows the start of what a faster scanner took before the reader had seen any pillar. */
  noteScanned(text: string): void {
    this.#separators.noteRow(text.split(/[\r\n]/).find((line) => !isFiller(line)) ?? "");
  }

  /** After a line end: a faster scanner has passed some lines, and the room now has so many pillars. */
  skipTo(pillars: number, lines: number): void {
    if (lines === 0) return;
    this.#layout.addPillarLines((fieldCount(pillars) - this.#fieldsRead) / PILLAR_FIELDS);
    this.#fieldsRead = fieldCount(pillars);
    this.#line += lines;
    this.#prose = this.#filler = 0;
    this.#lines.restart();
  }

  finish(): Room {
    this.#lines.finish();
    const { first, title } = this.#layout;
    if (!first) throw new RoomError(emptyInput(title));
    if (!this.#room) throw this.#error(wrongHeaderLength(this.#fieldsRead, first, title));
    if (!this.isComplete) throw this.#error(tooFewPillars(this.#room.count, this.#fieldsRead));
    const fault = this.#separators.doubt ?? this.#layout.fault;
    if (fault) throw new RoomError(fault);
    return this.#room;
  }

  #readPart(part: string, endsLine: boolean): void {
    const plain = !this.#isInComment && this.#separators.areMereBlanks(part) ? plainIntegers(part) : null;
    const cells = plain ? undefined : this.#cellsOf(part);
    const values = plain ?? cells?.map(integerIn) ?? [];
    if (cells) this.#checkAreIntegers(cells, values);
    if (values.length === 0) this.#passFiller(part.length + 1);
    else this.#prose = this.#filler = 0;
    if (values.length > 0 && this.#room) this.#separators.noteRow(part);
    if (this.#numbersInLine === 0) {
      this.#lineStart = part;
      this.#firstInLine = values[0];
    }
    this.#numbersInLine += values.length;
    if (endsLine && this.#numbersInLine > 0) this.#noteLine();
    for (let cell = 0; cell < values.length; cell++) {
      if (this.isComplete || !isInRange(this.#fieldsRead, values[cell])) {
        const rest = (cells ?? part.trim().split(/\s+/)).slice(cell);
        if (this.isComplete) throw this.#surplusError(rest);
        throw this.#error({ ...outOfRange(this.#fieldsRead, values[cell], rest[0]), line: this.#line });
      }
      this.#store(values[cell]);
    }
    if (endsLine) {
      this.#line++;
      this.#numbersInLine = 0;
      this.#isInComment = false;
    }
  }

  /** None for filler and prose. */
  #cellsOf(part: string): string[] {
    if (isFiller(part)) return [];
    this.#checkIsText(part);
    const whole = normalised(part);
    const comment = this.#isInComment ? 0 : commentStart(whole);
    this.#isInComment = comment >= 0;
    const line = comment < 0 ? whole : whole.slice(0, comment).trim();
    const isAbove = this.#fieldsRead === 0;
    const isProse = isAbove ? isTitle(line) : this.#fieldsRead === HEADER_FIELDS && !this.isComplete && isHeading(line);
    if (!isProse && !isFiller(line) && !isCodeFence(line))
      return this.#separators.split(line, this.#fieldsRead, this.#placeOf(part));
    if (isAbove && !isCodeFence(line)) this.#layout.title = this.#placeOf(part);
    this.#prose += whole.length;
    if (this.#prose > MOST_PROSE)
      throw new RoomError(isAbove ? emptyInput(this.#placeOf(part)) : endlessGap(this.#gapStart));
    return [];
  }

  #checkIsText(part: string): void {
    if (BINARY.test(part.replaceAll("\x1b", ""))) throw new RoomError(binaryInput(this.#placeOf(part)));
    if (this.#line === 1 && part.startsWith("{\\rtf")) throw new RoomError(richText(this.#placeOf(part)));
  }

  #checkAreIntegers(cells: string[], values: number[]): void {
    const index = values.findIndex(Number.isNaN);
    if (index < 0) return;
    const field = this.#fieldsRead + index;
    if (field >= this.#fieldsWanted) throw this.#surplusError(cells.slice(this.#fieldsWanted - this.#fieldsRead));
    throw new RoomError(this.#separators.doubt ?? { ...badCell(field, cells[index]), line: this.#line });
  }

  #passFiller(length: number): void {
    if (this.#filler === 0) this.#gapStart = this.#line;
    this.#filler += length;
    if (this.#filler > MOST_FILLER) throw new RoomError(endlessGap(this.#gapStart));
  }

  #noteLine(): void {
    const line = { line: this.#line, text: this.#lineStart, count: this.#numbersInLine, firstValue: this.#firstInLine };
    const fault = this.#layout.add(line, this.isComplete);
    if (fault) throw this.#error(fault);
  }

  #store(value: number): void {
    const pillarField = this.#fieldsRead++ - HEADER_FIELDS;
    if (pillarField >= 0) {
      this.#columns[pillarField & 3][pillarField >> 2] = value;
    } else if (this.#header.push(value) === HEADER_FIELDS) {
      const [count, sourceX, sourceY, targetX, targetY] = this.#header;
      // N may have been written as -0.
      const room = this.#makeRoom(Math.abs(count), { x: sourceX, y: sourceY }, { x: targetX, y: targetY });
      this.#room = room;
      this.#columns = [room.x, room.y, room.radius, room.cost];
      this.#fieldsWanted = fieldCount(room.count);
    }
  }

  #placeOf(text: string): SourceLine {
    return { line: this.#line, text };
  }

  #surplusError(cells: string[]): RoomError {
    return this.#error(afterLastPillar(this.#room?.count ?? 0, cells, this.#line));
  }

  /** An empty cell or a wrong line shifts the numbers after it, so it is the real cause of a fault among them. */
  #error(fault: Fault): RoomError {
    return new RoomError(this.#separators.doubt ?? this.#layout.fault ?? fault);
  }
}
