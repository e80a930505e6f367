import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { quoted } from "../../src/cli/terminal.js";
import { filary, needs, run, scratchFile, scratchFolder, withoutPath } from "../support/command.js";
import { EXAMPLE } from "../support/rooms.js";

const zero = scratchFile("always zero.js", "console.log(0);");

function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

test("the submission earns 100", () => {
  const { status, stdout } = filary(["grade", scratchFile("fil.js", filary(["submission"]).stdout), "--json"]);
  const { score, subtasks, tests } = JSON.parse(stdout);
  assert.deepEqual([status, score, subtasks.map(({ points }) => points)], [0, 100, [4, 7, 12, 13, 14, 22, 22, 6]]);
  assert.ok(tests.length > 100 && tests.every(({ verdict }) => verdict === "OK"));
});

test("a failure shows both outputs, the saved input and what to try next", () => {
  const { status, stdout } = filary(["grade", zero]);
  assert.equal(status, 1);
  assert.match(stdout, /Total: 4\/100\nSkipped \d+ tests.*fil0a: wrong answer\n {2}expected: +5\n {2}actual: +0\n/s);
  assert.equal(readFileSync(/input: +(.*)/.exec(stdout)[1], "utf8"), EXAMPLE);
  assert.ok(stdout.includes(`filary hunt ${quoted(zero)} --subtask 3`));
  assert.match(filary(["grade", zero, "--lang", "pl"]).stdout, /zła odpowiedź.*Razem: 4\/100/s);
});

test("--subtask grades a part, and --all skips nothing", () => {
  assert.equal(filary(["grade", zero, "--subtask", "1"]).status, 0);
  const skipped = (...flags) =>
    JSON.parse(filary(["grade", zero, "--subtask", "3", "--json", ...flags]).stdout).tests.some(
      ({ verdict }) => verdict === "skipped",
    );
  assert.deepEqual([skipped(), skipped("--all")], [true, false]);
});

test("--tests places each test in subtasks by its content", () => {
  const files = { "a.in": EXAMPLE, "a.out": "5\r\n", "b.in": "1 0 0 9 0\n2000 0 0 0\n", "b.out": "0" };
  const { score, maxScore, tests } = JSON.parse(filary(["grade", zero, "--json", "--tests", folderOf(files)]).stdout);
  assert.deepEqual([score, maxScore, tests.map(({ subtasks }) => subtasks.join(""))], [56, 76, ["58", "35678"]]);
  assert.match(
    filary(["grade", zero, "--tests", folderOf({ ...files, "a.out": "6" })]).stderr,
    /a\.out says 6, but the answer is 5/,
  );
  for (const [broken, message] of [
    [{}, /no \.in file/],
    [{ "a.in": EXAMPLE }, /a\.out: no such file/],
    [{ ...files, "b.in": "1 2" }, /b\.in: line 1/],
  ]) {
    const { status, stderr } = filary(["grade", zero, "--tests", folderOf(broken)]);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});

test("a class gets a table, in which a broken program is one row and no name is a formula", () => {
  const cwd = folderOf({
    "=1+1.js": "console.log(19);",
    "@a,b.js": "console.log(0);",
    "broken.js": "(",
    "notes.txt": "",
  });
  const { status, stdout } = filary(["grade", ".", "--csv"], "", { cwd });
  assert.equal(status, 1);
  assert.deepEqual(stdout.trim().split("\n").sort(), [
    `"'@a,b.js",4,0,0,0,0,0,0,0,4,wrong answer (fil2a)`,
    "'=1+1.js,0,7,0,0,0,0,0,0,7,wrong answer (fil1a)",
    "Program,1,2,3,4,5,6,7,8,Total,First failure",
    "broken.js,0,0,0,0,0,0,0,0,0,compile error",
  ]);
  assert.match(
    filary(["grade", "*1.js", "broken.js"], "", { cwd }).stdout,
    /^Program .*Total.*\n=1\+1\.js .* 7 .*\nbroken\.js/,
  );
});

test("a compile error scores nothing and quotes the compiler", needs("g++", "python3"), () => {
  for (const [name, text] of [
    ["a.cpp", "int main() { oops; }"],
    ["a.py", "oops ="],
  ]) {
    const { status, stdout } = filary(["grade", scratchFile(name, text)]);
    assert.equal(status, 1);
    assert.match(stdout, /compile error:.*oops.*Total: 0\/100/s);
  }
});

test("what cannot be run at all is bad usage", needs("Linux"), () => {
  const cases = [
    [[], /name a program/],
    [["absent.cpp"], /absent\.cpp: no such file/],
    [[scratchFile("a.cpp", "")], /C\+\+ needs a compiler.*g\+\+/],
    [[scratchFile("a.pas", "")], /use --run/],
    [["--run", "absent-command"], /cannot be started/],
    [[zero, "--time-limit", "0"], /Expected seconds/],
  ];
  for (const [words, message] of cases) {
    const { status, stdout, stderr } = filary(["grade", ...words], "", withoutPath);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, message);
  }
});

test("a suggested command keeps a name as one word", needs("Linux"), () => {
  const name = `ż a'"$(b)\`c\`*`;
  assert.equal(run("sh", ["-c", `printf %s ${quoted(name)}`]).stdout, name);
  assert.deepEqual(
    ["C:\\a.cpp", "a b.cpp", "it's $5.cpp"].map((word) => quoted(word, "win32")),
    ["C:\\a.cpp", '"a b.cpp"', "'it''s $5.cpp'"],
  );
});
