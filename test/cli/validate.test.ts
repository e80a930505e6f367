import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parseStrictly } from "../../src/input/strict.js";
import { folderOf, zipOf } from "../support/class.js";
import { filary, scratchFile } from "../support/command.js";
import { NOT_EXACT } from "../support/not-exact.js";
import { EXAMPLE } from "../support/rooms.js";

const jsonLines = (text) => text.trim().split("\n").map(JSON.parse);

test("each departure from the exact format is named, with its line", () => {
  for (const [text, line, message] of NOT_EXACT)
    assert.throws(() => parseStrictly(Buffer.from(text)), { line, message }, JSON.stringify(text));
});

test("validate lists the subtasks of each file", () => {
  const { status, stdout } = filary([
    "validate",
    "--json",
    "examples/fil2.in",
    "examples/fil1.in",
    "examples/fil0c.in",
  ]);
  assert.equal(status, 0);
  assert.deepEqual(
    jsonLines(stdout).map(({ valid, subtasks }) => [valid, ...subtasks]),
    [
      [true, 2, 5, 8],
      [true, 1, 3, 4, 5, 6, 7, 8],
      [true, 3, 4, 5, 6, 7, 8],
    ],
  );
  assert.equal(filary(["validate"], "1 1001 0 0 0\n0 0 0 0\n").stdout, "valid; subtasks 3, 5, 6, 7, 8\n");
});

test("validate exits 1 for an invalid room and 2 for an unreadable file", () => {
  const invalid = filary([
    "validate",
    "--json",
    scratchFile("a.in", EXAMPLE.replace("10 2", "10  2")),
    "examples/fil1.in",
  ]);
  assert.equal(invalid.status, 1);
  assert.deepEqual(
    jsonLines(invalid.stdout).map(({ valid, error }) => [valid, error?.line]),
    [
      [false, 3],
      [true, undefined],
    ],
  );
  assert.equal(filary(["validate", "--subtask", "5"], EXAMPLE).status, 0);
  assert.match(filary(["validate", "--subtask", "7"], EXAMPLE).stdout, /outside subtask 7/);
  assert.equal(filary(["validate", "--subtask", "7"], EXAMPLE).status, 1);
  assert.equal(filary(["validate", "--subtask", "9"], EXAMPLE).status, 2);
  assert.equal(filary(["validate", "absent.in", "examples/fil1.in"]).status, 2);
});

test("validate finds the tests of a folder or an archive, and names what it leaves out", () => {
  const files = {
    "A.IN": EXAMPLE,
    "A.OUT": "5",
    "in2.txt": `${EXAMPLE}\n`,
    "3.out": "5",
    "gen.py": "",
    "._A.IN": "\0",
  };
  for (const path of [folderOf(files), scratchFile("tests.zip", zipOf(files))]) {
    const { status, stdout, stderr } = filary(["validate", path]);
    assert.equal(status, 1);
    assert.match(stdout, /^.*A\.IN: valid; subtasks 5, 8\n.*in2\.txt: invalid: line 5/);
    assert.match(stderr, /^.*3\.out: left out, an answer with no input\n.*gen\.py: left out, not a test\n$/);
  }
});

test("format prints any readable room exactly", () => {
  assert.equal(filary(["format"], "Room:\r\n3;-0;+0;02;7.0\r\n5 1 3 100 10 2 0 3\r11\t6 1 2").stdout, EXAMPLE);
});

test("-o writes what would be printed, and format may mend a file in place", () => {
  const file = scratchFile("room.in", Buffer.from(EXAMPLE, "utf16le"));
  for (const words of [["format", file], ["generate"], ["submission"]]) {
    const printed = filary(words).stdout;
    assert.deepEqual(filary([...words, "-o", file]), { status: 0, stdout: "", stderr: "" });
    assert.equal(readFileSync(file, "utf8"), printed);
  }
});
