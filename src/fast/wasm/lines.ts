// Three scanners of pillar lines, each more tolerant and slower than the last. Each fills the pillars from index
// `from` on and returns the next index. It stops before any line that it is not sure of, and leaves it to
// src/input/room-reader.ts. With `tabsArePadding`, a tab is like a space and does not end a cell.
// A zero byte must follow the text. They load, and ignore, up to 16 bytes before the text and 160 after it.
import { FlatRoom } from "../../core/solver/flat-room.js";
import { bitsBelow, bytesBelow, bytesEqual, lowestBit } from "./masks.js";
import { digitsOf, nine, storePillar, zeroDigit } from "./numbers.js";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const CRLF = 0x0a0d;
const SPACE = 0x20;
const COMMA = 0x2c;
const MINUS = 0x2d;
const SEMICOLON = 0x3b;
const UNSURE = -1;

/** The separator of the last gap. UNSURE if there was none, or two tabs that may enclose an empty cell. */
let gapKind = UNSURE;

/** Where the last scan stopped, which is just after a pillar's line, and how many lines it passed. */
export let scanStop: usize = 0;
export let linesScanned = 0;

/** Single spaces, and LF or CRLF. One mask shows all four numbers, so none waits for the one before. */
export function scanExactLines(room: FlatRoom, from: i32, start: usize): i32 {
  const firstVisible = i8x16.splat(0x21);
  let x = start;
  let pillar = from;
  for (; pillar < room.count; pillar++) {
    // Such a line has at most 47 bytes. Bit k is set where byte k cannot be part of a number.
    let gaps =
      (i8x16.bitmask(i8x16.lt_s(v128.load(x), firstVisible)) as u64) |
      ((i8x16.bitmask(i8x16.lt_s(v128.load(x, 16), firstVisible)) as u64) << 16) |
      ((i8x16.bitmask(i8x16.lt_s(v128.load(x, 32), firstVisible)) as u64) << 32);
    const xEnd = x + lowestBit(gaps);
    gaps &= gaps - 1;
    const yEnd = x + lowestBit(gaps);
    gaps &= gaps - 1;
    const radiusEnd = x + lowestBit(gaps);
    gaps &= gaps - 1;
    const costEnd = x + lowestBit(gaps);
    if (gaps === 0) break;
    let lineFeed = costEnd;
    if (byteAt(lineFeed) !== LINE_FEED) {
      if (load<u16>(lineFeed) !== CRLF) break;
      lineFeed++;
    }
    if (((byteAt(xEnd) ^ SPACE) | (byteAt(yEnd) ^ SPACE) | (byteAt(radiusEnd) ^ SPACE)) !== 0) break;
    if (!readNumbers(room, pillar, x, xEnd, xEnd + 1, yEnd, yEnd + 1, radiusEnd, radiusEnd + 1, costEnd)) break;
    x = lineFeed + 1;
  }
  scanStop = x;
  linesScanned = pillar - from;
  return pillar;
}

/** Any blanks and blank lines that leave a pillar within 64 bytes. With masks, their widths cost no branches. */
export function scanSpacedLines(room: FlatRoom, from: i32, start: usize, tabsArePadding: bool): i32 {
  let line = start;
  let lines = 0;
  let pillar = from;
  for (; pillar < room.count; pillar++) {
    const gaps = bytesBelow(line, 0x21);
    const tabs = bytesEqual(line, TAB as i8);
    const blanks = tabs | bytesEqual(line, SPACE as i8);
    // Bit k is set where a number starts or ends before byte k.
    let edges = ~gaps ^ (~gaps << 1);
    const x = lowestBit(edges);
    edges &= edges - 1;
    const xEnd = lowestBit(edges);
    edges &= edges - 1;
    const y = lowestBit(edges);
    edges &= edges - 1;
    const yEnd = lowestBit(edges);
    edges &= edges - 1;
    const radius = lowestBit(edges);
    edges &= edges - 1;
    const radiusEnd = lowestBit(edges);
    edges &= edges - 1;
    const cost = lowestBit(edges);
    edges &= edges - 1;
    const costEnd = lowestBit(edges);

    // The first byte after x that is neither in a number nor a blank must end the line, with no fifth number before it.
    const others = gaps & ~blanks;
    const end = x + lowestBit(others >>> x);
    if (end > 63 || end < costEnd || lowestBit(~blanks >>> costEnd) !== end - costEnd) break;
    const lineFeed = line + end + ((load<u16>(line + end) === CRLF) as usize);
    if (byteAt(lineFeed) !== LINE_FEED) break;
    const emptyLines = lineEndsAmong(line, others & bitsBelow(x));
    const cellEdges = tabsArePadding ? 0 : tabs & bitsBelow(cost) & ~bitsBelow(x);
    if (emptyLines < 0 || (cellEdges !== 0 && !hasOneInEachGap(cellEdges, y, radius))) break;
    if (
      !readNumbers(
        room,
        pillar,
        line + x,
        line + xEnd,
        line + y,
        line + yEnd,
        line + radius,
        line + radiusEnd,
        line + cost,
        line + costEnd,
      )
    )
      break;
    line = lineFeed + 1;
    lines += emptyLines + 1;
  }
  scanStop = line;
  linesScanned = lines;
  return pillar;
}

/** Blanks of any width, a lone CR, or commas or semicolons of one kind to a line. */
export function scanLooseLines(room: FlatRoom, from: i32, start: usize, tabsArePadding: bool): i32 {
  const tabWeight = tabsArePadding ? 0 : 1;
  let line = start;
  let lines = 0;
  let pillar = from;
  for (; pillar < room.count; pillar++) {
    let x = line;
    let lineEnds = 1;
    for (let byte = byteAt(x); byte <= SPACE; byte = byteAt(++x)) {
      if (byte === LINE_FEED || byte === RETURN) lineEnds += (load<u16>(x) !== CRLF) as i32;
      else if (byte !== SPACE && byte !== TAB) break;
    }
    const xEnd = numberEnd(x);
    const y = afterGap(xEnd, tabWeight);
    const separator = gapKind;
    const yEnd = numberEnd(y);
    const radius = afterGap(yEnd, tabWeight);
    if (gapKind !== separator) break;
    const radiusEnd = numberEnd(radius);
    const cost = afterGap(radiusEnd, tabWeight);
    if (gapKind !== separator || separator === UNSURE) break;
    const costEnd = numberEnd(cost);

    let end = costEnd;
    let byte = byteAt(end);
    if (byte !== LINE_FEED) {
      while (byte === SPACE || byte === TAB || byte === separator) byte = byteAt(++end);
      if (load<u16>(end) === CRLF) end++;
      // A return at the end of the text may be half of a line end.
      else if (byte !== LINE_FEED && (byte !== RETURN || byteAt(end + 1) === 0)) break;
    }
    if (!readNumbers(room, pillar, x, xEnd, y, yEnd, radius, radiusEnd, cost, costEnd)) break;
    line = end + 1;
    lines += lineEnds;
  }
  scanStop = line;
  linesScanned = lines;
  return pillar;
}

// @inline
function readNumbers(
  room: FlatRoom,
  pillar: i32,
  x: usize,
  xEnd: usize,
  y: usize,
  yEnd: usize,
  radius: usize,
  radiusEnd: usize,
  cost: usize,
  costEnd: usize,
): bool {
  const xMinus = (byteAt(x) === MINUS) as i32;
  const yMinus = (byteAt(y) === MINUS) as i32;
  const xDigits = x + xMinus;
  const yDigits = y + yMinus;
  // Each is a length minus one, so an empty number wraps to a huge value.
  if (((xEnd - xDigits - 1) | (yEnd - yDigits - 1) | (radiusEnd - radius - 1) | (costEnd - cost - 1)) > 15)
    return false;
  return storePillar(
    room,
    pillar,
    digitsOf(xDigits, xEnd),
    digitsOf(yDigits, yEnd),
    digitsOf(radius, radiusEnd),
    digitsOf(cost, costEnd),
    xMinus,
    yMinus,
  );
}

/** How many line ends the marked bytes make, or −1 if one of them is something else. */
// @inline
function lineEndsAmong(line: usize, marked: u64): i32 {
  let count = 0;
  for (let rest = marked; rest !== 0; rest &= rest - 1) {
    const at = line + lowestBit(rest);
    if (byteAt(at) === LINE_FEED) count++;
    else if (load<u16>(at) !== CRLF) return -1;
  }
  return count;
}

// @inline
function hasOneInEachGap(marks: u64, second: usize, third: usize): bool {
  return popcnt(marks) === 3 && popcnt(marks & bitsBelow(second)) === 1 && popcnt(marks & bitsBelow(third)) === 2;
}

// @inline
function byteAt(at: usize): i32 {
  return load<u8>(at);
}

/** The first byte after this one that is not a digit, or the 16th. */
// @inline
function numberEnd(at: usize): usize {
  return at + 1 + ctz(i8x16.bitmask(i8x16.gt_u(i8x16.sub(v128.load(at, 1), zeroDigit()), nine())) | (1 << 15));
}

/** Passes blanks around at most one comma or semicolon, and sets `gapKind`. */
// @inline
function afterGap(start: usize, tabWeight: i32): usize {
  let at = start;
  let tabs = 0;
  let byte = byteAt(at);
  for (; byte === SPACE || byte === TAB; byte = byteAt(++at)) tabs += byte === TAB ? tabWeight : 0;
  if (byte === COMMA || byte === SEMICOLON) {
    gapKind = byte;
    do byte = byteAt(++at);
    while (byte === SPACE || byte === TAB);
  } else {
    gapKind = at === start || tabs > 1 ? UNSURE : tabs === 1 ? TAB : SPACE;
  }
  return at;
}
