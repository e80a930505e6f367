// The grade command from end to end, with real compilers, the whole test set and the diagnosis.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { folderOf, zipOf } from "../support/class.js";
import { ENVIRONMENT, filary, needs, scratchFile, scratchFolder } from "../support/command.js";
import { pageTest } from "../support/page.js";

const CPP = readFileSync("programs/fil.cpp", "utf8");
const PYTHON = readFileSync("programs/lesson/100.py", "utf8");
// A program that reads nothing may print 0, which passes the first open test.
const FOR_ALWAYS_ZERO = 4;
const TESTS = ["--tests", "examples"];

function gradesOf(words, variables = {}) {
  const { status, stdout } = filary(["grade", ...words, "--json"], "", { env: { ...ENVIRONMENT, ...variables } });
  return { status, grades: stdout.trim().split("\n").map(JSON.parse) };
}

const inMain = (statement) => CPP.replace("int main() {\n", `$&${statement}\n`);
const FIRST_IN_MAIN = CPP.split("\n").indexOf("int main() {") + 2;

test("the submission earns 100, whatever FORCE_COLOR says", () => {
  const { status, grades } = gradesOf([scratchFile("fil.js", filary(["submission"]).stdout)], { FORCE_COLOR: "1" });
  const [{ score, subtasks, diagnosis }] = grades;
  assert.deepEqual([status, score, diagnosis], [0, 100, []]);
  assert.deepEqual(
    subtasks.map(({ points }) => points),
    [4, 7, 12, 13, 14, 22, 22, 6],
  );
});

describe("programs as pupils write them", needs("g++", "python3"), () => {
  test("every spelling of a source is graded, beside a classmate's heapq.py", () => {
    const right = { "A.CPP": CPP, "b.c++": CPP, "c.C": CPP, "d.PY": PYTHON, "e.cpp.txt": CPP, f: CPP, "g/fil": PYTHON };
    const folder = folderOf({ ...right, "heapq.py": "print(1)", "i.pas": "", "._A.CPP": "\0" });
    const { status, grades } = gradesOf([folder, ...TESTS, "--no-diagnosis"]);
    assert.deepEqual([status, grades.map(({ score }) => score)], [1, [...Object.keys(right).map(() => 100), 0, null]]);
  });

  test("a fault gets its cause, and its line where it has one", () => {
    const cases = [
      ["a.cpp", `#include <cassert>\n${inMain("assert(2 + 2 == 5);")}`, FIRST_IN_MAIN + 1, /2 \+ 2 == 5/],
      ["b.py", "numbers = []\nprint(numbers[1])\n", 2, /IndexError/],
      ["c.cpp", `int start() {}\n${inMain("start();")}`, 1, /return/],
      ["d.cpp", inMain('freopen("fil.in", "r", stdin);'), FIRST_IN_MAIN, /file/],
      ["e.cpp", `#ifndef ONLINE_JUDGE\n#include "local.h"\n#endif\n${CPP}`, 2, /-DONLINE_JUDGE/],
    ];
    const { grades } = gradesOf([folderOf(Object.fromEntries(cases)), ...TESTS]);
    for (const [index, [name, , line, message]] of cases.entries()) {
      const { score, notes, diagnosis } = grades[index];
      assert.deepEqual([name, notes, diagnosis.map((finding) => finding.line)], [name, [], [line]]);
      assert.ok(score <= FOR_ALWAYS_ZERO);
      assert.match(diagnosis[0].message, message);
    }
  });

  test("a freopen under ONLINE_JUDGE fails until that is defined, as the diagnosis says", () => {
    const file = scratchFile("a.cpp", inMain('#ifndef ONLINE_JUDGE\nfreopen("fil.in", "r", stdin);\n#endif'));
    const [plain] = gradesOf([file, ...TESTS]).grades;
    assert.ok(plain.score <= FOR_ALWAYS_ZERO);
    assert.match(plain.diagnosis[0].message, /-DONLINE_JUDGE/);
    assert.equal(gradesOf([file, ...TESTS], { CXXFLAGS: "-DONLINE_JUDGE" }).grades[0].score, 100);
  });

  pageTest("one command turns a download into a page for each pupil", async (_, openTab) => {
    const zip = zipOf({
      "uczeń 1_1_assignsubmission_file/fil.cpp": CPP.replace("low > reach", "low >= reach"),
      "uczeń 2_2_assignsubmission_file/fil.cpp": readFileSync("programs/lesson/37.cpp"),
      "uczeń 3_3_assignsubmission_file/fil.docx": "PK",
    });
    const report = join(scratchFolder(), "report.html");
    assert.equal(filary(["grade", scratchFile("class.zip", zip), "--lang", "pl", "-o", report]).status, 1);
    const page = await openTab(pathToFileURL(report).href);
    assert.deepEqual(await page.locator("article h1").allTextContents(), ["uczeń 1", "uczeń 2", "uczeń 3"]);
    assert.deepEqual(await page.locator("#mistakes a").allTextContents(), ["uczeń 1"]);
    assert.equal(await page.textContent("#pupil-2 .score"), "37/100");
    assert.ok(await page.locator("#pupil-1 img").evaluate((picture) => picture.naturalWidth > 0));
  });
});
