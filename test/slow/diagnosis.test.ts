import "../support/judge-python.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { judgeCases } from "../../bench/diagnosis/judge-cases.js";
import { TUNED } from "../../bench/diagnosis/tuned.js";
import { describeRoom } from "../../src/core/room.js";
import { parseStrictly } from "../../src/input/strict.js";
import { parse } from "../../src/languages/parse.js";
import { SOLUTIONS, sourceOf } from "../../src/mistakes/solutions.js";
import { folderOf } from "../support/class.js";
import { FILARY, filary, needs, run, SHARED, scratchFile } from "../support/command.js";
import { assertDeserved, labelledPrograms } from "../support/labels.js";
import { oracleAnswer } from "../support/oracle.js";
import { renamed } from "../support/pretend.js";

// Whether a right program in Python makes the time limit depends on the machine.
const named = (findings) => findings.map(({ code }) => code).filter((code) => code !== "unknown" && code !== "slow");

test(
  "every shared program gets its points and its label, and one with a mistake in no list gets no name",
  needs("g++", "python3", "../shared"),
  async () => {
    const cases = labelledPrograms().map((program) => ({
      ...program,
      text: readFileSync(program.path, "utf8"),
      codes: program.code === "-" || program.code === "none" ? [] : [program.code],
    }));
    // These have no label, but the same mistakes as three solutions of the package.
    const likeOurs = {
      "22_next_20_neighbours.cpp": "nested",
      "27_max_heap.cpp": "not-cheapest",
      "30_float_heap_key.cpp": "not-cheapest",
    };
    for (const each of cases) each.codes.push(...[likeOurs[each.name] ?? []].flat());
    // Its label leaves out the pause, for which the real judge ends it.
    cases.find(({ name }) => name === "02_rec_prompt.cpp").codes.unshift("forbidden-call");
    const found = [];
    for await (const { attempt, score, findings } of judgeCases(cases)) {
      // solutions.test.ts scores those in Python, under a limit that does not depend on the machine.
      if (!attempt.name.endsWith(".py")) assertDeserved(attempt, score);
      found.push([attempt.name, named(findings)]);
    }
    assert.deepEqual(
      found,
      cases.map(({ name, codes }) => [name, codes]),
    );
  },
);

test("a fault at one place gets its line", needs("g++", "python3"), async () => {
  for await (const { attempt, findings } of judgeCases(TUNED.filter(({ lines }) => lines.length > 0))) {
    assert.deepEqual(named(findings), attempt.codes, attempt.name);
    assert.ok(attempt.lines.includes(findings[0].line), attempt.name);
  }
});

test("an infinity that does not fit its type is an overflow, at its line", needs("g++"), async () => {
  const model = readFileSync("programs/fil.cpp", "utf8");
  const line = model.slice(0, model.indexOf("UNREACHED =")).split("\n").length;
  const texts = [model.replaceAll("long long", "int").replace("%lld", "%d"), model.replace(/\d{19}LL/, "1 << 60")];
  for await (const { findings } of judgeCases(texts.map((text, index) => ({ name: `${index}.cpp`, text, codes: [] }))))
    assert.deepEqual(
      findings.map((finding) => [finding.code, finding.line]),
      [["overflow", line]],
    );
});

test("arrays for N ≤ 1000 that overflow without a crash are a partial solution's", needs("g++"), async () => {
  const text = `#include <cstdio>
#include <cstdlib>
int n, xs, ys, xf, yf, c;
struct { int x[1000], y[1000], r[1000], lit[1000], spare[200000]; } p;
bool near(long long a, long long b, long long r) { return llabs(a - b) <= r; }
bool light(int i) {
  p.lit[i] = 1;
  if (near(p.x[i], xf, p.r[i]) || near(p.y[i], yf, p.r[i])) return true;
  for (int j = 0; j < n && j < 1000; j++)
    if (!p.lit[j] && (near(p.x[i], p.x[j], p.r[i] + p.r[j]) || near(p.y[i], p.y[j], p.r[i] + p.r[j])) && light(j)) return true;
  return false;
}
int main() {
  scanf("%d%d%d%d%d", &n, &xs, &ys, &xf, &yf);
  for (int i = 0; i < n; i++) { int x, y, r; scanf("%d%d%d%d", &x, &y, &r, &c); p.x[i] = x; p.y[i] = y; p.r[i] = r; }
  bool lit = ys == yf;
  for (int i = 0; i < n && i < 1000 && !lit; i++) lit = !p.lit[i] && near(p.y[i], ys, p.r[i]) && light(i);
  puts(lit ? "0" : "-1");
}`;
  for await (const { findings } of judgeCases([{ name: "a.cpp", text, codes: [] }]))
    assert.deepEqual(named(findings), ["partial"]);
});

test("hunt gives a mistake in the rules its name and a true room of a few pillars", needs("g++"), () => {
  const cases = TUNED.filter(({ name }) =>
    /^(events-\d+-(touching|neighbours|not-cheapest)|union-\d+-(touching|nested)|scan-\d+-radius)\./.test(name),
  );
  assert.ok(cases.length >= 6);
  for (const { name, text, codes } of cases) {
    const { status, stdout } = filary(["hunt", scratchFile(name, text), "--json", "--budget", "60"]);
    const { room: input, expected, actual, flaky, diagnosis } = JSON.parse(stdout);
    const room = parseStrictly(Buffer.from(input));
    assert.deepEqual(
      [status, flaky, Number(expected), named(diagnosis)],
      [1, false, oracleAnswer(describeRoom(room)), codes],
      name,
    );
    assert.ok(actual !== expected && room.count <= 4 && !/\d{3}/.test(input), input);
  }
});

test("each solution of the package gets its own code, whatever its variables are called", needs("g++"), async () => {
  const cases = [];
  for (const solution of SOLUTIONS) {
    const text = sourceOf(solution, (name) => readFileSync(join("programs", name), "utf8"));
    const misleading = renamed({ text, syntax: await parse(text, "cpp") }, (name) =>
      name === "heap" ? "waiting" : "sorted_heap",
    );
    cases.push({ name: solution.file, text: misleading, codes: solution.mistake ? [solution.mistake.code] : [] });
  }
  const found = [];
  for await (const { attempt, findings } of judgeCases(cases))
    found.push([attempt.name, findings.map(({ code }) => code)]);
  assert.deepEqual(
    found,
    cases.map(({ name, codes }) => [name, codes]),
  );
});

test(
  "a name needs evidence that tells it from its neighbours, and no right program is blamed",
  needs("g++", "python3", "../shared"),
  async () => {
    const expected = {
      "closed-on-push.cpp": "not-cheapest",
      "visited-on-push.cpp": "not-cheapest",
      "position-for-index.cpp": "unknown",
      "three-slips.cpp": "unknown",
      "right-11.cpp": "partial",
      "right-16.py": "partial",
      "open-test-miscounted.py": "open-test,partial",
    };
    const cases = Object.keys(expected).map((name) => ({
      name,
      text: readFileSync(join(SHARED, "slips", name), "utf8"),
    }));
    const found = {};
    for await (const { attempt, findings } of judgeCases(cases))
      found[attempt.name] = findings.map(({ code }) => code).join();
    assert.deepEqual(found, expected);
  },
);

test(
  "what a program does after its answer, in a thread or under a false name is told as it is",
  needs("g++", "python3", "../shared"),
  () => {
    for (const [path, expected] of Object.entries({
      "press-enter/fil.py": /^keeps-running 40 .*right answer.*Enter/,
      "again-loop/fil.cpp": /^keeps-running 50 .*right answer.*without end/,
      "thread-exception/fil.py": /^exception 2[56] .*IndexError/,
      "debug-dump/fil.c": /^extra-output /,
      "wrong-extension/class/cpp-inside.c": /^compile-error .*in C\+\+.*\.cpp/,
      "wrong-extension/class/docx-inside.cpp": /^compile-error .*Word document/,
      "wrong-extension/class/rtf-inside.py": /^compile-error .*RTF/,
      "wrong-extension/class/notebook-inside.py": /^file-type .*notebook/,
    })) {
      const { diagnosis } = JSON.parse(
        filary(["grade", join(SHARED, "cases", path), "--subtask", "3", "--json"]).stdout,
      );
      assert.equal(diagnosis.length, 1, path);
      assert.match(`${diagnosis[0].code} ${diagnosis[0].line} ${diagnosis[0].message}`, expected);
    }
  },
);

test("a full stack is blamed on recursion only where a call repeats", needs("g++"), async () => {
  const texts = {
    recursion:
      "void g(int);\nvolatile int v;\nvoid f(int a) { g(a + 1); v = a; }\nvoid g(int a) { f(a); v = a; }\nint main() { f(1); }",
    memory: "void f() { }\nint main() {\n  volatile int t[99999999];\n  t[0] = 1;\n  f();\n}",
  };
  const cases = Object.entries(texts).map(([code, text]) => ({ name: `${code}.cpp`, text }));
  const found = [];
  for await (const { findings } of judgeCases(cases)) found.push(`${findings[0].code} ${findings[0].line}`);
  assert.match(found.join(), /^recursion [34],memory /);
});

test("a class that prints far too much is graded within a small heap", () => {
  const loud = 'process.stdout.write("1000000000000000000 ".repeat(500000));';
  const folder = folderOf(Object.fromEntries([1, 2, 3, 4, 5].map((pupil) => [`${pupil}.js`, loud])));
  const { stdout } = run(process.execPath, [
    "--max-old-space-size=150",
    FILARY,
    "grade",
    folder,
    "--subtask",
    "3",
    "--json",
  ]);
  assert.deepEqual(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).diagnosis[0].code),
    Array(5).fill("extra-output"),
  );
});
