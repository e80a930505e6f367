import "../support/judge-python.js";
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readdirSync, readFileSync, statSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { folderOf } from "../support/class.js";
import { ENVIRONMENT, FILARY, filary, needs, scratchFile, scratchFolder } from "../support/command.js";

const read = (file) => readFileSync(file, "utf8");
const MODEL = read("programs/fil.cpp");
const TOUCHING = MODEL.replace("low > reach", "low >= reach");
const lineOf = (text, part) => text.slice(0, text.indexOf(part)).split("\n").length;
const graded = (file, ...words) => JSON.parse(filary(["grade", file, "--json", ...words]).stdout);

/** Applies the repair as a user of the JSON would, and checks its score and that the file was left alone. */
function provedRepair(name, text, ...words) {
  const file = scratchFile(name, text);
  const { diagnosis } = graded(file, ...words);
  const { repair } = diagnosis[0];
  assert.ok(repair, JSON.stringify(diagnosis));
  assert.equal(read(file), text);
  const lines = text.split(/\r?\n/);
  for (const { line, text: changed } of repair.edits) lines[line - 1] = changed;
  assert.equal(graded(scratchFile(name, lines.join("\n")), "--no-diagnosis", ...words).score, repair.score);
  return { score: repair.score, lines: repair.edits.map(({ line }) => line) };
}

describe("the line of a slip", needs("g++", "python3"), () => {
  test("in C++ with Windows line ends, a macro and the standard header", () => {
    const text = `#include <bits/stdc++.h>\n#define ALL(v) v.begin(), v.end()\n${MODEL}`
      .replace("intervals.begin(), intervals.end()", "ALL(intervals)")
      .replace("mergeIntoBands(y,", "mergeIntoBands(x,")
      .replaceAll("\n", "\r\n");
    assert.deepEqual(provedRepair("a.cpp", text), { score: 100, lines: [lineOf(text, "row = ")] });
  });

  test("in Python, for the subtask that it aims at", () => {
    const text = read("bench/diagnosis/programs/flood.py").replace("abs(x - xf)", "abs(x - yf)");
    assert.deepEqual(provedRepair("a.py", text, "--time-limit", "3"), { score: 16, lines: [lineOf(text, "x - yf")] });
  });

  test("in a program that a slip makes print 0 everywhere, and in one for the open tests alone", () => {
    const blind = read("programs/lines.cpp").replace(
      "puts(lit == groupOf(ROW, targetY)",
      "puts(lit == groupOf(ROW, sourceY)",
    );
    assert.deepEqual(provedRepair("a.cpp", blind), { score: 39, lines: [lineOf(blind, "puts(")] });
    const recital =
      '#include <cstdio>\nint main() {\n  int n;\n  scanf("%d", &n);\n  if (n = 5) puts("0");\n  else puts("19");\n}\n';
    assert.deepEqual(provedRepair("a.cpp", recital), { score: 11, lines: [5] });
  });

  test("a search through every set of upgrades aims at the open tests", () => {
    const text = read("bench/pupils/repair/c09.cpp");
    assert.deepEqual(provedRepair("a.cpp", text), { score: 11, lines: [15] });
  });

  test("two slips take two edits", () => {
    const text = TOUCHING.replace('"%lld\\n", paid', '"%d\\n", paid');
    assert.deepEqual(provedRepair("a.cpp", text), {
      score: 100,
      lines: [lineOf(text, ">= reach"), lineOf(text, '%d\\n", paid')],
    });
  });

  test("an edit that is right on small rooms alone is no repair", () => {
    // Without its flag this search corrects itself, and is right but far too slow. No edit of ours can turn its heap.
    const text = MODEL.replace(/priority_queue<.*heap;/, "HEAP heap;\n    vector<bool> done(bandCount);")
      .replace("int main", "#define HEAP priority_queue<Entry>\nint main")
      .replace("if (paid > best[band]) continue;", "if (done[band]) continue;\n        done[band] = true;")
      .replace(/if \(band == row\[target\][^}]*\}/, "")
      .replace(
        'printf("-1\\n");',
        'Cost a = min(best[row[target]], best[column[target]]);\n    printf("%lld", a == UNREACHED ? -1 : a);',
      );
    const [{ code, repair }] = graded(scratchFile("a.cpp", text)).diagnosis;
    assert.deepEqual([code, repair], ["not-cheapest", undefined]);
  });

  test("a right partial solution gets none", () => {
    const [{ code, repair }] = graded("programs/lesson/37.cpp").diagnosis;
    assert.deepEqual([code, repair], ["partial", undefined]);
  });

  test("the pupil is shown the line, and the change only on request", () => {
    const file = scratchFile("a.cpp", TOUCHING);
    const [plain, asked] = [[], ["--show-fix"]].map(
      (flag) => filary(["grade", file, "--subtask", "3", ...flag]).stdout,
    );
    assert.match(
      plain,
      /Total: 0\/12.*Diagnosis.*With one change in line \d+, your program earns 12 points.*> \d+ \|.*low >= reach.*--show-fix/s,
    );
    assert.doesNotMatch(plain, /low > reach/);
    assert.match(asked, /- \d+ \|.*low >= reach.*\n +\+ \d+ \|.*low > reach/);
  });

  test("the teacher sees the change and its points beside the score, and the pupil's page does not", () => {
    const cwd = folderOf({ "k/a.cpp": TOUCHING, "k/b.cpp": MODEL });
    const { stdout } = filary(["grade", "k", "--subtask", "3", "--csv", "-o", "k.html"], "", { cwd });
    assert.match(stdout, /,After the fix\n.*a\.cpp,0,0,.*,12,12\n.*b\.cpp,12,12,.*,12,\n$/);
    const [teacher, ...pupils] = read(join(cwd, "k.html")).split("<article");
    assert.match(teacher, /0 points now, 12 after the fix.*low &#62; reach/s);
    assert.match(pupils[0], /With one change in line/);
    assert.doesNotMatch(pupils[0], /low &#62; reach/);
  });
});

describe("the cache", needs("g++"), () => {
  const words = (file) => ["grade", file, "--subtask", "4", "--json", "--no-diagnosis"];
  const withCache = (folder) => ({ env: { ...ENVIRONMENT, FILARY_CACHE: folder } });

  test("two graders at once, damage and a folder that cannot be made leave the score as it is", async () => {
    const [file, cache] = [scratchFile("a.cpp", `#include <bits/stdc++.h>\n${MODEL}`), scratchFolder()];
    const both = [1, 2].map(() =>
      once(spawn(process.execPath, [FILARY, ...words(file)], { ...withCache(cache), stdio: "ignore" }), "exit"),
    );
    assert.deepEqual(
      (await Promise.all(both)).map(([status]) => status),
      [0, 0],
    );
    const entries = readdirSync(cache).map((name) => join(cache, name));
    assert.ok(entries.some((entry) => statSync(entry).size > 2e7) && entries.length > 5);
    for (const entry of entries) {
      const descriptor = openSync(entry, "r+");
      writeSync(descriptor, "7777", statSync(entry).size >> 1);
      closeSync(descriptor);
    }
    for (const folder of [cache, join(file, "cache")])
      assert.equal(filary(words(file), "", withCache(folder)).status, 0);
  });

  test("the test that a file failed last time runs first", () => {
    const file = scratchFile(
      "a.cpp",
      MODEL.replace("    // The source and", "    if (n == 100000) return 1;\n    // The source and"),
    );
    const options = withCache(scratchFolder());
    const testsRun = () =>
      JSON.parse(filary(words(file), "", options).stdout).tests.filter(({ verdict }) => verdict !== "skipped");
    const [first, second] = [testsRun(), testsRun()];
    assert.ok(first.length > 1);
    assert.deepEqual(
      second.map(({ name }) => name),
      [first.at(-1).name],
    );
    writeFileSync(file, MODEL);
    assert.equal(filary(words(file), "", options).status, 0);
  });
});
