import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { quoted } from "../../src/cli/terminal.js";
import { folderOf, zipOf } from "../support/class.js";
import { ENVIRONMENT, filary, needs, run, scratchFile, withoutPath } from "../support/command.js";
import { EXAMPLE } from "../support/rooms.js";

const zero = scratchFile("always zero.js", 'console.error("trace 1\\ntrace 2"); console.log(0);');
// Its answer is 0, and it belongs to subtasks 3, 5, 6, 7 and 8.
const FREE = "1 0 0 9 0\n2000 0 0 0\n";
const ONE_TEST = ["--tests", scratchFile("room.in", EXAMPLE)];

const grade = (...words) => filary(["grade", ...words, "--no-diagnosis"]);

test("a failure shows the room, both answers, standard error, the saved input and one next command", () => {
  const { status, stdout } = grade(zero, "--subtask", "5");
  assert.equal(status, 1);
  assert.match(stdout, /Total: 0\/14\nSkipped \d+ tests.*fil0a: wrong answer\n.* 3 0 0 2 7\n/s);
  assert.match(stdout, /expected: +5\n +actual: +0\n +stderr: +trace 1\n +trace 2\n/);
  assert.equal(readFileSync(/The input is in (.*)/.exec(stdout)[1], "utf8"), EXAMPLE);
  assert.deepEqual(stdout.match(/^ {2}filary \w+/gm), ["  filary view"]);
});

test("--json keeps the released keys, and --all skips nothing", () => {
  const tests = folderOf({ "a.in": EXAMPLE, "b.in": FREE, "c.in": FREE.replace("9", "8") });
  const [report, all] = [[], ["--all"]].map((flags) =>
    JSON.parse(grade(zero, "--tests", tests, "--subtask", "5", "--json", ...flags).stdout),
  );
  assert.deepEqual(Object.keys(report).slice(0, 5), ["program", "score", "maxScore", "subtasks", "tests"]);
  assert.equal(Object.keys(report.subtasks[0]).join(), "id,points,maxPoints,verdict,milliseconds,megabytes");
  const { milliseconds, megabytes, input, ...failed } = report.tests[0];
  const expected = { name: "a", subtasks: [5, 8], verdict: "WA", expected: "5", actual: "0" };
  assert.deepEqual(failed, { ...expected, stderr: "trace 1\ntrace 2\n" });
  assert.ok(milliseconds > 0 && megabytes > 0 && readFileSync(input, "utf8") === EXAMPLE);
  assert.deepEqual([report.program, report.diagnosis], [zero, []]);
  const verdicts = [report, all].map(({ tests }) => tests.map(({ verdict }) => verdict).join());
  assert.deepEqual(verdicts, ["WA,skipped,skipped", "WA,OK,OK"]);
});

test("--examples shows the input and both answers for the five rooms, and no score", () => {
  const { status, stdout } = filary(["grade", zero, "--examples", "--lang", "pl"]);
  assert.equal(status, 1);
  assert.deepEqual(stdout.match(/^fil\w+/gm), ["fil0a", "fil0b", "fil0c", "fil1", "fil2"]);
  assert.match(stdout, /^fil0a: zła odpowiedź\n {4}3 0 0 2 7\n.*?oczekiwano: +5\n +wypisano: +0\n/s);
  assert.match(stdout, /fil1: OK\n.*Zaliczone przykłady: 2 z 5\./s);
  assert.doesNotMatch(stdout, /Razem/);
});

test("--tests with one room shows both answers and no table, and for a time-out the time", () => {
  const { status, stdout } = grade(zero, ...ONE_TEST);
  assert.equal(status, 1);
  assert.match(stdout, /^room: wrong answer\n {4}3 0 0 2 7\n.*expected: +5\n +actual: +0\n/s);
  assert.doesNotMatch(stdout, /Subtask|Total/);
  const slow = grade(scratchFile("a.js", "for (;;);"), ...ONE_TEST, "--time-limit", "0.2").stdout;
  assert.match(slow, /^room: time limit\n.*time: +stopped at/s);
  assert.doesNotMatch(slow, /expected/);
});

test("--tests reads other people's names and answers, and names what it leaves out", () => {
  const files = {
    "1.in": FREE,
    "1.ans": "00\r\n\x1a",
    "1.out": "7",
    "2/FIL.INP": FREE,
    "2/FIL.OUT": Buffer.from("\ufeff0", "utf16le"),
    "in3.txt": FREE,
    "out3.txt": "0",
    "input/4.txt": FREE,
    "output/4.txt": "0",
    "5.in": FREE,
    "6.out": "0",
    "__MACOSX/._1.in": "\0",
  };
  const { status, stdout, stderr } = grade(zero, "--json", "--tests", scratchFile("t.zip", zipOf(files)));
  const { score, maxScore, subtasks, tests } = JSON.parse(stdout);
  assert.deepEqual([status, score, maxScore, tests.length], [0, 76, 76, 5]);
  assert.deepEqual(
    subtasks.flatMap(({ id, verdict }) => (verdict === "untested" ? id : [])),
    [1, 2, 4],
  );
  assert.deepEqual(stderr.replace(/^.*t\.zip/gm, "").split("\n"), [
    "/1.out: left out, the answer is taken from 1.ans",
    "/6.out: left out, an answer with no input",
    ": 1 test with no answer file; using our answers",
    "",
  ]);
});

test("a wrong answer file stops the grading, and each one is named", () => {
  const tests = folderOf({ "a.in": FREE, "a.out": "6", "b.in": FREE, "b.out": "0", "c.in": FREE, "c.out": "-1" });
  const { status, stdout, stderr } = filary(["grade", zero, "--tests", tests]);
  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, /Remove them.*\n.*a\.out says 6, but the answer is 0\n.*c\.out says -1, but the answer is 0\n$/);
});

test("a compile error scores nothing and quotes the compiler", needs("python3"), () => {
  const { status, stdout } = grade(scratchFile("a.py", "oops ="), "--subtask", "5");
  assert.equal(status, 1);
  assert.match(stdout, /compile error:.*"a\.py", line 1.*oops.*Total: 0\/14/s);
});

test("what is not graded has exit code 2, a reason and no score", needs("Linux"), () => {
  const source = scratchFile("a.cpp", "int main() {}");
  const cases = [
    [[], /name a program/],
    [["absent.cpp"], /absent\.cpp: no such file/],
    [[source, ...ONE_TEST, "--json"], /not graded: no C\+\+ compiler.*g\+\+/],
    [[scratchFile("a.pas", "")], /not graded: Pascal .* --run instantfpc/],
    [["--run", "absent-command", ...ONE_TEST], /cannot be started/],
    [[zero, "--time-limit", "0"], /Expected seconds/],
    [[zero, "-o", "report.pdf"], /must end in one of \.csv, \.json, \.html/],
    [[zero, "-o", join(zero, "report.csv")], /is a file, not a folder/],
    [[zero, "--tests", folderOf({ "notes.md": "" })], /notes\.md: left out.*no \.in file/s],
    [[zero, "--tests", folderOf({ "b.in": "1 2" })], /b\.in: line 1/],
    [[zero, "--tests", folderOf({ "b.in": FREE, "b.out": "0 0" })], /b\.out: an answer is one integer/],
    [[scratchFile("a.zip", "PK\x03\x04")], /a\.zip: the archive is damaged/],
  ];
  for (const [words, message] of cases) {
    const { status, stdout, stderr } = filary(["grade", ...words], "", withoutPath);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, message);
  }
});

test("a zip from Moodle gives every pupil a row, whatever was handed in and whatever the machine lacks", () => {
  const folder = (number) => `uczeń ${number}_10${number}_assignsubmission_file`;
  const cwd = folderOf({
    "class.zip": zipOf({
      [`${folder(1)}/a.js.txt`]: Buffer.from("\ufeffconsole.log(5);", "utf16le"),
      [`${folder(1)}/b.zip`]: zipOf({ "b.js": "(" }),
      [`${folder(2)}/fil.docx`]: "PK",
      [`${folder(3)}/fil.cpp`]: "int main() {}",
      [`${folder(4)}/.DS_Store`]: "",
    }),
  });
  const words = ["grade", "class.zip", ...ONE_TEST, "--no-diagnosis", "-o", "class.json"];
  const { status, stdout } = filary(words, "", { cwd, env: { ...ENVIRONMENT, CXX: "g++-99" } });
  assert.equal(status, 2);
  assert.deepEqual(stdout.replace(/ +/g, " ").split("\n").slice(0, 11), [
    "Read as a download from Moodle: class.zip (4 pupils).",
    "",
    "Pupil 1 2 3 4 5 6 7 8 Total Remarks",
    "uczeń 1: a.js.txt - - - - 14 - - 6 20/20",
    "uczeń 1: b.zip/b.js - - - - 0 - - 0 0/20 compile error",
    "uczeń 2 nothing to grade",
    "uczeń 3 not graded",
    "uczeń 4 nothing to grade",
    "",
    "4 pupils: 1 with full marks, 3 with no score.",
    "Untested subtasks: 1, 2, 3, 4, 6, 7. The maximum is 20.",
  ]);
  for (const reason of [/a document/, /CXX=g\+\+-99/, /no file was handed in/, /not saved as UTF-8/])
    assert.match(stdout, reason);
  const lines = readFileSync(join(cwd, "class.json"), "utf8").trim().split("\n").map(JSON.parse);
  assert.deepEqual(
    lines.map(({ program, score, status }) => [program, score, status]),
    [
      [`${folder(1)}/a.js.txt`, 20, "graded"],
      [`${folder(1)}/b.zip/b.js`, 0, "graded"],
      [`${folder(2)}/fil.docx`, null, "left-out"],
      [`${folder(3)}/fil.cpp`, null, "not-graded"],
      [folder(4), null, "left-out"],
    ],
  );
});

test("the CSV keeps the released columns, and no name in it is a formula", () => {
  const cwd = folderOf({ "=1+1.js": "console.log(5);", "@a,b.js": "console.log(0);", "c.docx": "" });
  const words = ["grade", "*", ...ONE_TEST, "--subtask", "5", "--no-diagnosis", "--csv"];
  const { status, stdout } = filary(words, "", { cwd });
  assert.equal(status, 1);
  assert.deepEqual(stdout.trim().split("\n"), [
    "Program,5,Total,First failure,Diagnosis,Pupil,Maximum,After the fix",
    `"'@a,b.js",0,0,wrong answer (room),,"'@a,b",14,`,
    "'=1+1.js,14,14,,,'=1+1,14,",
    'c.docx,,,"not graded: a document, not a source file",,c,14,',
  ]);
});

test("the command offered for a file in an archive grades it", needs("Linux"), () => {
  const cwd = folderOf({ "class.zip": zipOf({ "pupil 1/fil.sh": "echo 5", "pupil 2/fil.pdf": "" }) });
  const { status, stdout, stderr } = filary(["grade", "class.zip", ...ONE_TEST, "--csv"], "", { cwd });
  assert.equal(status, 2);
  assert.match(stderr, /fil\.pdf: a document/);
  assert.ok(stdout.includes("use filary grade 'class.zip/pupil 1/fil.sh' --run sh"));
  const again = filary(["grade", "class.zip/pupil 1/fil.sh", "--run", "sh", ...ONE_TEST], "", { cwd });
  assert.match(again.stdout, /^room: OK/);
});

test("a suggested command keeps a name as one word", needs("Linux"), () => {
  const name = `ż a'"$(b)\`c\`*`;
  assert.equal(run("sh", ["-c", `printf %s ${quoted(name)}`]).stdout, name);
  assert.deepEqual(
    ["C:\\a.cpp", "a b.cpp", "it's $5.cpp"].map((word) => quoted(word, "win32")),
    ["C:\\a.cpp", '"a b.cpp"', "'it''s $5.cpp'"],
  );
});
