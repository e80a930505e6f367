import assert from "node:assert/strict";
import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import iconv from "iconv-lite";
import { createRoom, parseRoom, RoomError } from "../../src/index.js";
import { decode } from "../../src/input/decoder.js";
import { formatRoom } from "../../src/input/format.js";
import { parsePieces } from "../../src/input/parse.js";
import { generate } from "../../src/task/generate.js";
import { needs, SHARED } from "../support/command.js";
import { runFastPath } from "../support/kernel.js";
import { EXAMPLE, forAll, rowsOf, smallRooms, textOf } from "../support/rooms.js";

const WINDOWS_1250 = { ś: "\x9c", ó: "\xf3", ł: "\xb3", "−": "\x96", "–": "\x96", "\u202f": "\xa0" };
const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  utf8Bom: (text) => Buffer.from(`\ufeff${text}`),
  utf16le: (text) => Buffer.from(text, "utf16le"),
  utf16leBom: (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  utf16be: (text) => Buffer.from(text, "utf16le").swap16(),
  utf16beBom: (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  windows1250: (text) => Buffer.from([...text].map((letter) => WINDOWS_1250[letter] ?? letter).join(""), "latin1"),
};

const forms = fc.record({
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r", "\n\n", " \r\r\n"),
  separator: fc.constantFrom(" ", "   ", "\t", "\u00a0", "\u202f", ",", ", ", ";", "; "),
  trailingCell: fc.boolean(),
  layout: fc.constantFrom("rows", "rows", "one line", "one per line"),
  minus: fc.constantFrom("-", "−", "–"),
  spelling: fc.constantFrom("#", "#", "#.0", "#.00", "00#", "+#"),
  title: fc.constantFrom(
    "",
    "Wejście dla testu fil0a:",
    "Pokój 3, próba 2",
    "N Xs Ys Xf Yf",
    "sep=;",
    "# 2022-08-05",
    "-----",
  ),
  fence: fc.boolean(),
  ending: fc.constantFrom("", "\n", "\r\n\x1a", "\n\n\n"),
});

function written(room, { encoding, lineEnd, separator, trailingCell, layout, minus, spelling, title, fence, ending }) {
  const spell = (value) => (value < 0 ? minus + spelling.replace("+", "") : spelling).replace("#", Math.abs(value));
  const rows = rowsOf(room).map((row) => row.map(spell));
  const laidOut = { rows, "one line": [rows.flat()], "one per line": rows.flat().map((cell) => [cell]) }[layout];
  const lines = laidOut.map((row) => row.join(separator) + (trailingCell ? separator : ""));
  return ENCODINGS[encoding]([title, ...(fence ? ["```text", ...lines, "```"] : lines)].join(lineEnd) + ending);
}

const inPieces = (bytes, length) =>
  Array.from({ length: Math.ceil(bytes.length / length) }, (_, k) => bytes.subarray(k * length, (k + 1) * length));

test("a room in any mix of ordinary forms reads back the same, however it is cut", () => {
  forAll(1200, smallRooms, forms, fc.integer({ min: 1, max: 70 }), (room, form, pieceLength) => {
    const bytes = written(room, form);
    assert.deepEqual(parseRoom(bytes), createRoom(room));
    assert.deepEqual(parsePieces(inPieces(bytes, pieceLength)), createRoom(room));
    assert.deepEqual(runFastPath(bytes, pieceLength).room, createRoom(room));
  });
});

test("further forms", () => {
  const expected = parseRoom("1 0 0 2 7\n5 -1 3 12000\n");
  const texts = [
    '"1","0","0","2","7"\n"5","-1","3","12000"\n',
    "1;0;0;2;7\n5;-1;3,0;12\u00a0000;\n",
    ";;;;;\n;1;0;0;2;7\n;5;-1;3;12000;\n",
    "N,Xs,Ys,Xf,Yf\n1,0,0,2,7\nX,Y,R,C,\n5,-1,3,12000,\n",
    '"1 0 0 2 7"\n"5 -1 3 12000"\n',
    "1 0 0 2 7;;\n5 -1 3 12000;;\n",
    "1\n0 0 2 7\n5 -1 3,00 12000",
    "1 0 0 2 7\n\ufeff5\u200b -1 3 12000\f\n",
    "1 0 0 2 7\n5,-1,3,12000\n",
    "1\t0\t0\t2\t7\n5\t-1\t3\t12\u00a0000\t\n",
    "1\t0\t0\t2\t7\n\t5\t -1 \t3,00\t 12 000 \n",
    "1\t\t0\t0\t2\t7\n5\t\t-1\t3\t12000\n",
    "1 0 0 2 7\n5\t\t-1\t\t3\t\t12000\n",
    "1 0\t0 2 7\n5\t-1\t\t3\t12000\n",
    "1,00\n0,00\n0,00\n2,00\n7,00\n5,00\n-1,00\n3,00\n12000,00\n",
    "# 9 9 9 9 9\n1 0 0 2 7 // N Xs Ys Xf Yf\n#1 2 3 4\n5 -1 3 12000 #drogi, 2 zł\n# 5\n",
    "N;Xs;Ys;Xf;Yf\n1;0;0;2;7\nFilary:\nX;Y;Promień;Koszt;\n5;-1;3;12000;\n",
    `1 0 0 2 7 # ${"1 2 ".repeat(16_380)}\n5 -1 3 12000`,
    `1;0;0;2;7\n5;-1;3;12000;\n${";;;;\r\n".repeat(2 ** 20)}`,
  ];
  for (const text of texts) {
    assert.deepEqual(parseRoom(text), expected, text.slice(0, 99));
    assert.deepEqual(runFastPath(text).room, expected, text.slice(0, 99));
  }
});

test("a text with a single Polish letter is decoded, and its encoding named", () => {
  const names = { utf8: "UTF-8", utf16le: "UTF-16", utf16be: "UTF-16", cp1250: "Windows-1250" };
  for (const text of [..."ąćęłńóśźżĄĆĘŁŃÓŚŹŻ"].flatMap((letter) => [`int n; // ${letter}`, `# ${letter}\nprint(5)\n`]))
    for (const [name, encoding] of Object.entries(names))
      for (const addBOM of [false, true])
        assert.deepEqual(decode(iconv.encode(text, name, { addBOM })), { text, encoding });
});

test("a code page is recognised where it first shows, however late", () => {
  const text = `20000 0 0 2 7\n${"5 1 3 1\n".repeat(19_999)}5 -1 3 12\n`;
  for (const page of ["cp1250", "cp1252", "cp852"]) {
    const bytes = iconv.encode(text.replace(" -1", "\u00a0-1"), page);
    assert.deepEqual([parseRoom(bytes), runFastPath(bytes).room], [parseRoom(text), parseRoom(text)], page);
  }
});

test("the reference files", needs("../shared"), () => {
  const folder = join(SHARED, "inputs/accept");
  for (const name of readdirSync(folder)) {
    assert.deepEqual(
      parseRoom(readFileSync(join(folder, name))),
      parseRoom(readFileSync(join(folder, "clean.in"))),
      name,
    );
    assert.equal(runFastPath(readFileSync(join(folder, name))).answer, 5, name);
  }
});

test("an oddity anywhere in several pieces of input changes nothing", () => {
  const room = generate("chain", 10_000, 3);
  const lines = formatRoom(room).split("\n");
  for (const at of [0, 1, 1700, 5432, 10_000]) {
    const text = lines.with(at, ` ${lines[at].replaceAll(" ", "\u00a0").replaceAll("-", "−")}\r`).join("\n");
    assert.equal(formatRoom(runFastPath(text).room), formatRoom(room));
    assert.throws(() => runFastPath(lines.with(at, `${lines[at]}x`).join("\n")), { line: at + 1 });
  }
  for (const separator of [" ", ",", ", ", ";", "\t", " \t", "\u00a0"]) {
    assert.deepEqual(parseRoom(Buffer.from(lines.join(" ").replaceAll(" ", separator))), room, separator);
  }
});

test("the kernel alone reads other line ends, blanks and separators", () => {
  const texts = [
    EXAMPLE.trimEnd(),
    `\ufeff${EXAMPLE}\r\n\n`,
    ...["\r\n", " \n", "\t\n \r\n"].map((lineEnd) => EXAMPLE.replaceAll("\n", lineEnd)),
    ...["\t", ",", ";", "   ", " \t ", " , "].map((separator) => EXAMPLE.replaceAll(" ", separator)),
    EXAMPLE.replace(/\d+/g, (number) => number.padStart(20)),
  ];
  for (const text of texts) {
    for (const pieceLength of [1, 7, 1000])
      assert.deepEqual(runFastPath(text, pieceLength), { room: parseRoom(EXAMPLE), answer: 5, stayedFast: true }, text);
  }
});

test("a doubled tab pads in any line, where the rows are too short to be a spreadsheet's", () => {
  const lines = EXAMPLE.replaceAll(" ", "\t").trimEnd().split("\n");
  for (const title of ["", "Room\n"]) {
    for (const [at, line] of lines.entries()) {
      const text = title + lines.with(at, line.replace("\t", "\t\t")).join("\n");
      assert.deepEqual([parseRoom(text), runFastPath(text).room], [parseRoom(EXAMPLE), parseRoom(EXAMPLE)], text);
    }
  }
});

const blanks = fc.constantFrom(" ", " ", "  ", "\t", "\t\t", " \t", " ".repeat(30));
const lineEnds = fc.constantFrom("\n", "\r\n", " \n", "\t\r\n\t", "\n\n", "\r", "\r\n \r\n");
const cycles = (arbitrary) => fc.array(arbitrary, { minLength: 1, maxLength: 5 });

/** Uses the gaps, and the line ends, in turn. */
function respaced(room, gaps, ends) {
  let [gap, end] = [0, 0];
  return textOf(room).replace(/[ \n]/g, (byte) =>
    byte === " " ? gaps[gap++ % gaps.length] : ends[end++ % ends.length],
  );
}

test("blanks may be mixed anyhow, once any line has both a space and a tab between numbers", () => {
  forAll(1000, smallRooms, cycles(blanks), cycles(lineEnds), (room, gaps, ends) => {
    const mixed = { ...room, pillars: [...room.pillars, { x: 77, y: 77, radius: 77, cost: 77 }] };
    const text = respaced(mixed, gaps, ends).replace(/77\s+77\s+77\s+77/, "77 77\t77 77");
    assert.deepEqual(parseRoom(text), createRoom(mixed));
    assert.deepEqual(runFastPath(text).room, createRoom(mixed));
  });
});

test("on damaged bytes the kernel and the tolerant reader agree, or throw the same typed error", () => {
  // Bytes that are only partly UTF-8 may be quoted in either encoding.
  const outcome = (bytes, read) => {
    try {
      return read();
    } catch (error) {
      assert.ok(error instanceof RoomError, error.stack);
      return isUtf8(Buffer.from(bytes)) ? error.message : [error.code, error.line];
    }
  };
  const anyByte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from("0123456789999- \t\t\n\r,;.+/#:")));
  const damages = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(anyByte, { maxLength: 3 })), { maxLength: 3 });
  const gaps = fc.oneof(cycles(blanks), fc.constantFrom([" "], ["\t"], [";"], [","], [", "], ["\t", "\t", " \t"]));
  const pieceLengths = fc.integer({ min: 1, max: 300 });
  forAll(4000, smallRooms, gaps, cycles(lineEnds), damages, pieceLengths, (room, gap, ends, edits, pieceLength) => {
    const bytes = [...Buffer.from(respaced(room, gap, ends))];
    for (const [at, removed, inserted] of edits) bytes.splice(at % (bytes.length + 1), removed, ...inserted);
    assert.deepEqual(
      outcome(bytes, () => runFastPath(bytes, pieceLength).room),
      outcome(bytes, () => parseRoom(Buffer.from(bytes))),
    );
  });
});

test("the scanner reads every length of number exactly", () => {
  const values = [0, 1e9, ...Array.from({ length: 9 }, (_, k) => Number("987654321".slice(k)))];
  const pillars = values.flatMap((a) => values.map((b) => ({ x: 0 - a, y: b, radius: b, cost: a })));
  const room = { source: { x: 0, y: 0 }, target: { x: 1, y: 1 }, pillars };
  for (const separator of [" ", "  ", ";"]) {
    const { room: found, stayedFast } = runFastPath(textOf(room).replaceAll(" ", separator));
    assert.deepEqual([found, stayedFast], [createRoom(room), true]);
  }
});
