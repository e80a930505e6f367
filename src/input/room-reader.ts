import { RoomError, type RoomFault } from "../core/errors.js";
import { fieldCount, HEADER_FIELDS, isInRange, outOfRange, PILLAR_FIELDS } from "../core/fields.js";
import { blankRoom, type Point, type Room } from "../core/room.js";
import {
  commentStart,
  integerIn,
  isBlank,
  isCodeFence,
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
  gapTooLong,
  type InputLine,
  richText,
  tooFewPillars,
  wordTooLong,
  wrongHeaderLength,
} from "./faults.js";
import { Layout } from "./layout.js";
import { LineSplitter, MAX_PART_LENGTH } from "./lines.js";
import { Separators } from "./separators.js";

// With more characters than this between two numbers, the input is another kind of file, or has no end. The limit on
// blanks allows for a spreadsheet's million empty rows.
const MAX_TEXT_GAP = 1 << 16;
const MAX_BLANK_GAP = 1 << 25;
// The control characters that no text contains; Escape may colour a title, and Ctrl-Z ends a file.
const BINARY = /[^\t-\r\cZ -\uffff]/;

type MakeRoom = (count: number, source: Point, target: Point) => Room;

/** Reads a room from text that arrives in pieces. It keeps the room and one line, and throws RoomError. */
export class RoomReader {
  readonly #lines = new LineSplitter({
    part: (text, endsLine) => this.#readPart(text, endsLine),
    emptyLines: (count, length) => {
      this.#skipBlank(length);
      this.#line += count;
    },
    wordTooLong: (text) => {
      this.#checkIsText(text);
      throw new RoomError(wordTooLong(MAX_PART_LENGTH, this.#placeOf(text)));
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
  #textGap = 0;
  #blankGap = 0;
  #gapStart = 1;

  constructor(makeRoom: MakeRoom = blankRoom) {
    this.#makeRoom = makeRoom;
  }

  get isComplete(): boolean {
    return this.#fieldsRead === this.#fieldsWanted;
  }

  /** The index of the next pillar, if the reader is between two pillars and the fast scanner may continue. */
  get nextPillar(): number | undefined {
    const index = (this.#fieldsRead - HEADER_FIELDS) / PILLAR_FIELDS;
    const mayHandOver = this.tabsArePadding || !this.#separators.needsSampleRow;
    return this.#room && Number.isInteger(index) && !this.isComplete && mayHandOver ? index : undefined;
  }

  get tabsArePadding(): boolean {
    return this.#separators.tabsArePadding;
  }

  push(text: string): void {
    this.#lines.push(text);
  }

  /** Takes the sample row from the first pillars, if the fast scanner has read them. */
  sampleScanned(text: string): void {
    this.#separators.sampleRow(text.split(/[\r\n]/).find((line) => !isBlank(line)) ?? "");
  }

  /** Call it after a line end, when the fast scanner has read `lines` more lines, up to pillar number `pillars`. */
  skipTo(pillars: number, lines: number): void {
    if (lines === 0) return;
    this.#layout.addPillarLines((fieldCount(pillars) - this.#fieldsRead) / PILLAR_FIELDS);
    this.#fieldsRead = fieldCount(pillars);
    this.#line += lines;
    this.#textGap = this.#blankGap = 0;
    this.#lines.restart();
  }

  finish(): Room {
    this.#lines.finish();
    const { first, title } = this.#layout;
    if (!first) throw new RoomError(emptyInput(title));
    if (!this.#room) throw this.#error(wrongHeaderLength(this.#fieldsRead, first, title));
    if (!this.isComplete) throw this.#error(tooFewPillars(this.#room.count, this.#fieldsRead));
    const fault = this.#separators.fault ?? this.#layout.fault;
    if (fault) throw new RoomError(fault);
    return this.#room;
  }

  #readPart(part: string, endsLine: boolean): void {
    const plain = !this.#isInComment && this.#separators.hasPlainSeparators(part) ? plainIntegers(part) : null;
    const cells = plain ? undefined : this.#cellsOf(part);
    const values = plain ?? cells?.map(integerIn) ?? [];
    if (cells) this.#checkAreIntegers(cells, values);
    if (values.length === 0) this.#skipBlank(part.length + 1);
    else this.#textGap = this.#blankGap = 0;
    if (values.length > 0 && this.#room) this.#separators.sampleRow(part);
    if (this.#numbersInLine === 0) {
      this.#lineStart = part;
      this.#firstInLine = values[0];
    }
    this.#numbersInLine += values.length;
    if (endsLine && this.#numbersInLine > 0) this.#checkLayout();
    for (let cell = 0; cell < values.length; cell++) {
      if (this.isComplete || !isInRange(this.#fieldsRead, values[cell])) {
        const rest = (cells ?? part.trim().split(/\s+/)).slice(cell);
        if (this.isComplete) throw this.#extraInputError(rest);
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

  /** None for a blank line, a title, a heading or a comment. */
  #cellsOf(part: string): string[] {
    if (isBlank(part)) return [];
    this.#checkIsText(part);
    const whole = normalised(part);
    const comment = this.#isInComment ? 0 : commentStart(whole);
    this.#isInComment = comment >= 0;
    const line = comment < 0 ? whole : whole.slice(0, comment).trim();
    const isAboveRoom = this.#fieldsRead === 0;
    const isText = isAboveRoom
      ? isTitle(line)
      : this.#fieldsRead === HEADER_FIELDS && !this.isComplete && isHeading(line);
    if (!isText && !isBlank(line) && !isCodeFence(line))
      return this.#separators.split(line, this.#fieldsRead, this.#placeOf(part));
    if (isAboveRoom && !isCodeFence(line)) this.#layout.title = this.#placeOf(part);
    this.#textGap += whole.length;
    if (this.#textGap > MAX_TEXT_GAP)
      throw new RoomError(isAboveRoom ? emptyInput(this.#placeOf(part)) : gapTooLong(this.#gapStart));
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
    if (field >= this.#fieldsWanted) throw this.#extraInputError(cells.slice(this.#fieldsWanted - this.#fieldsRead));
    throw new RoomError(this.#separators.fault ?? { ...badCell(field, cells[index]), line: this.#line });
  }

  #skipBlank(length: number): void {
    if (this.#blankGap === 0) this.#gapStart = this.#line;
    this.#blankGap += length;
    if (this.#blankGap > MAX_BLANK_GAP) throw new RoomError(gapTooLong(this.#gapStart));
  }

  #checkLayout(): void {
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

  #placeOf(text: string): InputLine {
    return { line: this.#line, text };
  }

  #extraInputError(cells: string[]): RoomError {
    return this.#error(afterLastPillar(this.#room?.count ?? 0, cells, this.#line));
  }

  /** An empty cell or a wrong line shifts the numbers after it, so it is reported instead of a later fault. */
  #error(fault: RoomFault): RoomError {
    return new RoomError(this.#separators.fault ?? this.#layout.fault ?? fault);
  }
}
