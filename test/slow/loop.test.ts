// Editing, grading and looking, again and again; and a class that is stopped and goes on.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { describe, test } from "node:test";
import { folderOf } from "../support/class.js";
import { ENVIRONMENT, FILARY, filary, needs, run, scratchFile, scratchFolder } from "../support/command.js";
import { assertEnded, eventually } from "../support/processes.js";
import { EXAMPLE } from "../support/rooms.js";
import { MODEL, TOUCHING } from "../support/samples.js";

const read = (...path) => readFileSync(join(...path), "utf8");
const withCache = (folder) => ({ env: { ...ENVIRONMENT, FILARY_CACHE: folder } });

/** `screen` has each piece of standard output as it came. */
function started(words, options = {}) {
  const grader = spawn(process.execPath, [FILARY, "grade", ...words], { env: ENVIRONMENT, ...options });
  const [screen, errors] = [[], []];
  grader.stdout.on("data", (piece) => screen.push(String(piece)));
  grader.stderr.on("data", (piece) => errors.push(String(piece)));
  return { grader, screen, errors, status: once(grader, "close").then(([status]) => status) };
}

describe("one program", needs("Linux", "g++", "python3"), () => {
  test("the score, the diagnosis and the line come one by one; the change comes on request, with no new work", async () => {
    const cwd = folderOf({ "k/a.cpp": `${TOUCHING}// ${process.pid} ${Date.now()}`, "k/b.cpp": MODEL });
    const { screen, status } = started(["k/a.cpp", "--subtask", "3"], { cwd });
    assert.equal(await status, 1);
    const pieces = [
      /Total: 0\/12/,
      /Diagnosis: does not count a touch\n +It costs you subtask 3 \(12 points\)/,
      /With one change in line \d+, your program earns 12 points.*> \d+ \|/s,
    ];
    const [score, diagnosis, line] = pieces.map((piece) => screen.findIndex((text) => piece.test(text)));
    assert.ok(score >= 0 && score < diagnosis && diagnosis < line, screen.join("|"));
    assert.doesNotMatch(screen.join(""), /low > reach/);

    const asked = filary(["grade", "k/a.cpp", "--subtask", "3", "--show-fix"], "", { cwd }).stdout;
    assert.match(asked, /- \d+ \|.*low >= reach.*\n +\+ \d+ \|.*low > reach/);

    const { stdout } = filary(["grade", "k", "--subtask", "3", "--csv", "-o", "k.html"], "", { cwd });
    assert.match(stdout, /,After the fix\n.*a\.cpp,0,0,.*,12,12\n.*b\.cpp,12,12,.*,12,\n$/);
    const [teacher, ...pupils] = read(cwd, "k.html").split("<article");
    assert.match(teacher, /0 points now, 12 after the fix.*low &#62; reach/s);
    assert.match(pupils[0], /With one change in line/);
    assert.doesNotMatch(pupils[0], /low &#62; reach/);
    // Nothing can be built or run with no temporary folder, so this shows that nothing is.
    const env = { ...ENVIRONMENT, TMPDIR: join(cwd, "absent") };
    assert.equal(filary(["grade", "k", "--subtask", "3", "--csv"], "", { cwd, env }).stdout, stdout);
  });

  test("--watch grades again at every kind of save, of a module too, and drops the run in progress", async () => {
    const pidFile = join(scratchFolder(), "pid");
    const stuck = `import os, time\nopen("${pidFile}.new", "w").write(str(os.getpid())); os.rename("${pidFile}.new", "${pidFile}")\ntime.sleep(500)`;
    const cwd = folderOf({ "a.py": stuck, "own.py": "A = 4", "1.in": EXAMPLE });
    const words = ["a.py", "--watch", "--tests", "1.in", "--no-diagnosis", "--no-sandbox", "--wall-limit", "600"];
    const { grader, screen, status } = started(words, { cwd });
    const shows = (pattern) => eventually(() => pattern.test(screen.join("")));
    try {
      await eventually(() => existsSync(pidFile));
      writeFileSync(join(cwd, "a.py~"), "import own\nprint(own.A)");
      renameSync(join(cwd, "a.py~"), join(cwd, "a.py"));
      await shows(/^1: wrong answer.*actual: +4/s);
      await assertEnded(pidFile);
      writeFileSync(join(cwd, "own.py"), "A = 5");
      await shows(/1: OK/);
      writeFileSync(join(cwd, "a.py"), "print(");
      await shows(/compile error/);
    } finally {
      grader.kill("SIGINT");
    }
    assert.equal(await status, 130);
  });

  test("with 4 GB of address space the score stands, and what is missing is said", () => {
    const words = [process.execPath, FILARY, "grade", scratchFile("a.cpp", TOUCHING), "--subtask", "3"];
    const { status, stdout, stderr } = run("sh", ["-c", 'ulimit -v 4000000; exec "$@"', "sh", ...words]);
    assert.deepEqual([status, stderr], [1, ""]);
    assert.match(stdout, /Total: 0\/12.*ulimit -v.*Diagnosis: does not count a touch/s);
  });
});

describe("a class", needs("Linux", "python3"), () => {
  for (const [signal, exitCode] of [
    ["SIGINT", 130],
    ["SIGTERM", 143],
  ])
    test(`${signal} saves every finished pupil beside the older report, and the next run goes on from there`, async () => {
      const [log, gate] = [join(scratchFolder(), "log"), join(scratchFolder(), "gate")];
      // With a word such as open or time, its result would not be remembered.
      const logged = `import os\nos.mkdir("${log}" + str(len(os.listdir("${dirname(log)}"))))\nprint(5)`;
      const gated = `import os, time\nwhile not os.path.exists("${gate}"): time.sleep(0.02)\nprint(5)`;
      const cwd = folderOf({ "k/a.py": logged, "k/b.py": gated, "k.json": "older", "1.in": EXAMPLE });
      const words = ["k", "--tests", "1.in", "-o", "k.json", "--no-sandbox", "--wall-limit", "600"];
      const { grader, screen, errors, status } = started(words, { cwd });
      await eventually(() => errors.join("").includes("[1/2] a: 20/20"));
      grader.kill(signal);
      assert.equal(await status, exitCode);
      assert.match(screen.join(""), /Incomplete.*k-incomplete\.json/s);
      const saved = (name) =>
        read(cwd, name)
          .trim()
          .split("\n")
          .map(JSON.parse)
          .map(({ status, incomplete }) => [status, incomplete]);
      assert.deepEqual(saved("k-incomplete.json"), [
        ["graded", true],
        ["not-graded", true],
      ]);
      assert.equal(read(cwd, "k.json"), "older");

      writeFileSync(gate, "");
      const [runs, temporary] = [readdirSync(dirname(log)).length, scratchFolder()];
      // What a killed run leaves.
      mkdirSync(join(temporary, `filary-run-${grader.pid}-abcdef`));
      writeFileSync(join(cwd, `filary-${grader.pid}-0.part`), "");
      assert.equal(filary(["grade", ...words], "", { cwd, env: { ...ENVIRONMENT, TMPDIR: temporary } }).status, 0);
      assert.deepEqual(saved("k.json"), [
        ["graded", undefined],
        ["graded", undefined],
      ]);
      assert.deepEqual(
        [readdirSync(dirname(log)).length, readdirSync(temporary), readdirSync(cwd)],
        [runs, [], ["1.in", "k", "k.json"]],
      );
    });

  test("the files are written once all scores are in, and again with the diagnoses", async () => {
    const gate = join(scratchFolder(), "gate");
    const held = `const fs = require("fs"), isTest = fs.readFileSync(0, "utf8").startsWith("3 0 0 2 7");\nwhile (!isTest && !fs.existsSync("${gate}")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);\nnull.a;`;
    const cwd = folderOf({ "k/a.py": "print(5)", "k/b.js": held, "1.in": EXAMPLE, "old.csv": "older" });
    const { status } = started(
      ["k", "--tests", "1.in", "-o", "new.csv", "-o", "old.csv", "--no-sandbox", "--wall-limit", "600"],
      { cwd },
    );
    await eventually(() => existsSync(join(cwd, "old-incomplete.csv")));
    const early = [read(cwd, "new.csv"), read(cwd, "old.csv")];
    writeFileSync(gate, "");
    assert.equal(await status, 1);
    assert.match(early.join(), /a\.py,.*,20,.*\n.*b\.js,.*,0,runtime error.*Incomplete.*\n,older$/);
    assert.match(read(cwd, "new.csv"), /b\.js,.*stops with an error \(line 3\)/);
    assert.deepEqual(
      [read(cwd, "old.csv"), readdirSync(cwd)],
      [read(cwd, "new.csv"), ["1.in", "k", "new.csv", "old.csv"]],
    );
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
});

describe("the cache", needs("g++"), () => {
  const words = (file) => ["grade", file, "--subtask", "4", "--json", "--no-diagnosis"];
  const cache = scratchFolder();

  test("two graders at once, damage and a folder that cannot be made leave the score as it is", async () => {
    const file = scratchFile("a.cpp", `#include <bits/stdc++.h>\n${MODEL}`);
    assert.deepEqual(
      await Promise.all([1, 2].map(() => started(words(file).slice(1), withCache(cache)).status)),
      [0, 0],
    );
    const entries = readdirSync(cache, { recursive: true })
      .map((name) => join(cache, name))
      .filter((path) => statSync(path).isFile());
    assert.ok(entries.some((entry) => statSync(entry).size > 2e7) && entries.length > 5);
    // The lists of the large files stay whole, so that it is the files' own damage that must be noticed.
    for (const entry of entries.filter((path) => statSync(path).size > 1000)) {
      const descriptor = openSync(entry, "r+");
      writeSync(descriptor, "7 7 7", statSync(entry).size >> 1);
      closeSync(descriptor);
    }
    assert.equal(filary(words(file), "", withCache(cache)).status, 0);
    assert.equal(filary(words(scratchFile("a.cpp", MODEL)), "", withCache(join(file, "cache"))).status, 0);
  });

  test("the test that a file failed last time runs first", () => {
    const text = MODEL.replace("    // The source and", "    if (n == 100000) return 1;\n$&");
    const file = scratchFile("a.cpp", "");
    const testsRun = (edit) => {
      writeFileSync(file, text + edit);
      return JSON.parse(filary(words(file), "", withCache(cache)).stdout).tests.filter(
        ({ verdict }) => verdict !== "skipped",
      );
    };
    const [first, second] = [testsRun(""), testsRun("// Edited.")];
    assert.deepEqual([first.length > 1, second.map(({ name }) => name)], [true, [first.at(-1).name]]);
  });
});
