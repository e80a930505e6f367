import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parseRoom } from "../../src/index.js";
import { parsePieces } from "../../src/input/parse.js";
import { needs, SHARED } from "../support/command.js";
import { runFastPath } from "../support/kernel.js";

const HEAD = "1 0 0 2 7\n";
const BROKEN = [
  ["", "empty", null, /empty/],
  [" \n\n", "empty", null, /empty/],
  ["just words\n", "empty", 1, /no line of numbers/],
  ["PK\x03\x04\x00", "binary", 1, /binary/],
  ["5000001 0 0 0 0\n", "out-of-range", 1, /N is above the limit of 5000000/],
  ["-1 0 0 0 0\n", "out-of-range", 1, /N must be from 0/],
  ["0 0 2 7\n1 2 3 4\n", "line-length", 1, /first line needs 5 numbers.*is N.*missing/s],
  ["-4 0 2 7\n1 2 3 4\n", "line-length", 1, /first line needs 5 numbers/],
  ["1 0 0 2 7 7\n1 2 3 4\n", "line-length", 1, /it has 6/],
  ["1 O O 2 7\n1 2 3 4\n", "line-length", 2, /line 1 was read as a title/],
  ["1 0 0 2 7x\n1 2 3 4\n", "not-an-integer", 1, /7x is not an integer/],
  ["2 0 0 2 7\n1 2 3\n4 1 2 3 4\n", "line-length", 2, /a pillar needs 4 numbers, this line has 3/],
  [`${HEAD}1 2 3 1 000\n`, "line-length", 2, /thousands separators/],
  [`${HEAD}1 2 3-4\n`, "not-an-integer", 2, /3-4 is not an integer.*space missing/s],
  [`${HEAD}1 2 2,5\n`, "not-an-integer", 2, /R of pillar 1 must be an integer/],
  [`${HEAD}1;2;2,5;4\n`, "not-an-integer", 2, /R of pillar 1 must be an integer/],
  ["1\n0\n0\n2\n7\n1\n2\n2,5\n", "not-an-integer", 8, /must be an integer/],
  [`${HEAD}1,,2,3,4\n`, "not-an-integer", 2, /cell for Y of pillar 1 is empty/],
  [`${HEAD}1 2 3 1.000\n`, "not-an-integer", 2, /may mean 1 or 1000/],
  [`${HEAD}1,2,3,"1,000"\n`, "not-an-integer", 2, /may mean 1 or 1000/],
  [`${HEAD}1 2 3 1e9\n`, "not-an-integer", 2, /exponent/],
  [`${HEAD}1 2 3 0x10\n`, "not-an-integer", 2, /0x10/],
  [`${HEAD}1 2 3 1O0\n`, "not-an-integer", 2, /did you mean 100/],
  [`${HEAD}1 2 3 \x1b[2J\n`, "not-an-integer", 2, /^[^\p{Cc}]*\\x1b\[2J/u],
  [`${HEAD}1 2 3 ${"z".repeat(5000)}\n`, "not-an-integer", 2, /z… is not/],
  [`${HEAD}1 2 3 4294967300\n`, "out-of-range", 2, /C of pillar 1 is out of range/],
  [`${HEAD}1 2 3 18446744073709551620\n`, "out-of-range", 2, /18446744073709551620/],
  [`${HEAD}1 2 3 ${"9".repeat(400)}\n`, "out-of-range", 2, /C of pillar 1/],
  [`${HEAD}-1000000001 2 3 4\n`, "out-of-range", 2, /X of pillar 1/],
  [`${HEAD}1 2 -3 4\n`, "out-of-range", 2, /R of pillar 1 must be from 0 to 1000000000/],
  [`${HEAD}5\t0\t\t12\t1\n`, "not-an-integer", 2, /cell for R of pillar 1 is empty/],
  [`${HEAD}5\t0\t \t12 500\t\n`, "not-an-integer", 2, /cell for R of pillar 1 is empty/],
  ["1\t0\t\t2\t7\t1\n1\t2\t3\t4\t\t\n", "not-an-integer", 1, /cell for Ys is empty/],
  ["2\t0\t0\t2\t7\n1\t2\t3\t4\t\n5\t0\t\t12\t1\n", "not-an-integer", 3, /cell for R of pillar 2 is empty/],
  ["2\t0\t0\t2\t7\n1\t2\t3\t4\n5\t0\t\t12 500\n", "not-an-integer", 3, /cell for R of pillar 2 is empty/],
  [`${HEAD}5\t0\t12\u00a0500\t\n`, "line-length", 2, /this line has 3/],
  [`${HEAD}5\t0\t1\t#DIV/0!\n`, "not-an-integer", 2, /#DIV\/0! is not/],
  [`${HEAD}#N/A\t0\t1\t2\n`, "not-an-integer", 2, /#N\/A is not/],
  [`${HEAD}1 2 3 1#0\n`, "not-an-integer", 2, /1#0 is not/],
  [`${HEAD}\u00ad1 2 3 4\n`, "not-an-integer", 2, /invisible hyphen/],
  ["2 0 0 2\n5 1 3 100\n10 2 0 3\n5\n", "line-length", 1, /first line needs 5 numbers, it has 4/],
  ["2 0 0 2 7 9\n5 1 3 100\n10 2 0\n", "line-length", 1, /it has 6/],
  ["3\n0 0 2 7\n5 1 3\n10 2 0 3\n11 6 1 2\n5\n", "line-length", 3, /this line has 3/],
  ["2 0 0 9 3 <- N Xs Ys Xf Yf\n1 0 0 5\n1 3 0 2\n7\n", "not-an-integer", 1, /<- is not/],
  ["4 3 0 0 2 7\n5 5 1 3 100\n6 10 2 0 3\n7 11 6 1 2\n", "line-length", 1, /look numbered/],
  [`${HEAD}1 5 1 3 100\n`, "line-length", 2, /lines are numbered/],
  [",0,1,2,3,4\n0,1,0,0,2,7.0\n1,5,1,3,100,\n", "line-length", 1, /column numbers/],
  [`{\\rtf1\\ansi\n${HEAD}1 2 3 4`, "binary", 1, /RTF/],
  [`1 0 0 2 7 1 2 ${"0".repeat(70_000)}3`, "too-large", 1, /more than 65536 characters/],
  [HEAD, "too-few-pillars", null, /1 pillar announced, 0 found/],
  [`${HEAD}1 2 3 4\r\n1 2 3 4\r\n`, "too-many-pillars", 3, /more found/],
  [`${HEAD}1 2 3 4\n\n5\n`, "too-many-pillars", 4, /a number after the last pillar/],
  [`${HEAD}1 2 3 4\nOutput:\n`, "too-many-pillars", 3, /text after the last pillar/],
];

test("each kind of fault is named, with its line", () => {
  for (const [text, code, line, message] of BROKEN) {
    for (const read of [parseRoom, runFastPath])
      assert.throws(() => read(text), { name: "RoomError", code, line, message }, text.slice(0, 99));
  }
});

test("the error carries each fact on its own, and speaks Polish", () => {
  assert.throws(
    () => parseRoom(`${HEAD}1 2 3 1O0`),
    (error) => {
      assert.deepEqual(
        [error.reason, error.text, error.expected],
        ["1O0 is not an integer", "1O0", "C of pillar 1 must be from 0 to 1000000000"],
      );
      assert.match(error.hint, /100/);
      assert.match(error.messageIn("pl"), /^wiersz 2: 1O0 nie jest liczbą całkowitą/);
      return true;
    },
  );
});

function outcomeOf(file) {
  const bytes = readFileSync(file);
  try {
    return String(runFastPath(bytes).answer);
  } catch (error) {
    return error.message;
  }
}

test("the reference files", needs("../shared"), () => {
  const folder = join(SHARED, "inputs/refuse");
  const rows = readFileSync(join(folder, "causes.tsv"), "utf8").trim().split("\n").slice(1);
  assert.ok(rows.length > 10);
  for (const [name, line, cause] of rows.map((row) => row.split("\t"))) {
    const message = outcomeOf(join(folder, name));
    assert.equal(/^line (\d+)/.exec(message)?.[1] ?? "-", line, name);
    assert.ok(message.replace("R of pillar 1 must be an", "R must be an").includes(cause), `${name}: ${message}`);
  }
});

test("the reference files that are easy to misread", needs("../shared"), () => {
  const expected = {
    "tsv-empty-thousand.txt": /^line 2: the cell for R .* is empty/,
    "tsv-empty-note.txt": /^line 2: the cell for R .* is empty/,
    "comment-head-answer.txt": /^line 4: a number after the last pillar/,
    "short-head-answer.txt": /^line 1: the first line needs 5 numbers/,
    "tsv-nbsp.txt": /^5$/,
    "col-decimal.csv": /^5$/,
    "comment-hash.txt": /^5$/,
    "headings-pl.csv": /^5$/,
    "softhyphen.txt": /invisible hyphen/,
    "textedit.rtf": /RTF.*plain text/,
    "pandas.csv": /^line 1: .*column numbers/,
    "numbered.txt": /look numbered/,
  };
  for (const [name, outcome] of Object.entries(expected))
    assert.match(outcomeOf(join(SHARED, "inputs/more", name)), outcome, name);
});

test("a cut in a long line hides no empty cell", () => {
  for (const separator of [";", "\t", ","]) {
    for (let shift = 0; shift < 6; shift++) {
      const cells = ["9000", "0".repeat(1 + shift), ...Array(36_003).fill("1")].toSpliced(32_765, 0, "");
      assert.throws(() => parseRoom(cells.join(separator)), /is empty/, `${separator} ${shift}`);
    }
  }
});

test("input that goes on without a number is refused long before the limit on size", () => {
  for (const head of ["", `${HEAD}1 2 3 4\n`]) {
    for (const filler of [" ", ",\n", "# note\n", "```\n"]) {
      const piece = Buffer.from(filler.repeat(2 ** 16 / filler.length));
      const pieces = [Buffer.from(head), ...Array(600).fill(piece)];
      assert.throws(() => parsePieces(pieces), /without a number|no line of numbers/, head + filler);
    }
  }
});

test("line numbers stay right across a mass of blank lines", () => {
  for (const lineEnd of ["\n", "\r", "\r\n"])
    assert.throws(() => parseRoom(`1 0 0 2 7${lineEnd.repeat(200_000)}1 2 3 x`), { line: 200_001 });
});
