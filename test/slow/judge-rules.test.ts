import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { folderOf } from "../support/class.js";
import { filary, needs, run, scratchFile, withoutPath } from "../support/command.js";
import { JUDGE_CASES, judgeCase } from "../support/judge-rules.js";
import { EXAMPLE } from "../support/rooms.js";

const ONE_TEST = ["--tests", scratchFile("1.in", EXAMPLE)];
const MODEL = readFileSync("programs/fil.cpp", "utf8");
const graded = (...words) =>
  filary(["grade", ...words, "--json"])
    .stdout.trim()
    .split("\n")
    .map(JSON.parse);

describe("the real judge's rules", needs("Linux", "g++", "python3"), () => {
  test("processes, threads and standard streams get the verdicts of sio2jail", () => {
    const folder = folderOf(Object.fromEntries(JUDGE_CASES.map(([body], index) => [`${index}.cpp`, judgeCase(body)])));
    assert.deepEqual(
      graded(folder, ...ONE_TEST, "--no-diagnosis").map(({ tests }, index) => [
        JUDGE_CASES[index][0],
        tests[0].verdict,
      ]),
      JUDGE_CASES,
    );
  });

  test("the diagnosis gives the line that was reached, and the points without the calls", () => {
    const text = `#include <cstdlib>\n${MODEL}`.replace(
      /int main\(\) \{/,
      '$&\nif (!stdin) system("cls");\nsystem("pause");',
    );
    const [{ score, diagnosis }] = graded(scratchFile("a.cpp", text), "--subtask", "3");
    const line = text.split("\n").indexOf('system("pause");') + 1;
    assert.deepEqual([score, diagnosis.length], [0, 1]);
    assert.deepEqual([diagnosis[0].code, diagnosis[0].line, diagnosis[0].repair.score], ["forbidden-call", line, 12]);
  });

  test("a thread gets its line and its points too", () => {
    const text = `#include <thread>\n${MODEL.replace("int main", "int solve").replace(/\}\s*$/, "return 0; }\n")}int main() { std::thread(solve).join(); }`;
    const [{ code, line, message }] = graded(scratchFile("a.cpp", text), "--subtask", "3")[0].diagnosis;
    assert.deepEqual([code, line], ["forbidden-call", text.split("\n").length]);
    assert.match(message, /starts a thread.*would earn 12 points/);
  });

  test("Python keeps its score, with a note", () => {
    const folder = folderOf({
      "a.py": "import threading\nthreading.Thread(target=lambda: print(5)).start()\n",
      "b.py": 'import os\nprint(5)\nos.system("pause")\n',
      "c.py": "import mmap\nkept = mmap.mmap(-1, 400 << 20)\nprint(5)\n",
      "d.py": "import threading, subprocess\nprint(5)\n",
    });
    const results = graded(folder, ...ONE_TEST, "--time-limit", "30");
    assert.deepEqual(
      results.map(({ score, notes }) => [score > 0, notes.map((note) => /starts a thread|reserves/.exec(note)?.[0])]),
      [
        [true, ["starts a thread"]],
        [true, ["starts a thread"]],
        [true, ["reserves"]],
        [true, []],
      ],
    );
  });

  test("an empty line first, a long source and a large executable earn nothing, and are named", () => {
    const folder = folderOf({
      "a.cpp": MODEL.replace(/int main\(\) \{/, '$& puts("");'),
      "b.py": `print(5)\n# ${"x".repeat(102_400)}\n`,
      "c.cpp": '#include <cstdio>\nint d[3000000] = {1};\nint main() { printf("%d", 5 + d[getchar()]); }\n',
    });
    const results = graded(folder, ...ONE_TEST);
    assert.deepEqual(
      results.map(({ score, diagnosis }) => [score, /empty line|100 KiB|10 MiB/.exec(diagnosis[0].message)?.[0]]),
      [
        [0, "empty line"],
        [0, "100 KiB"],
        [0, "10 MiB"],
      ],
    );
  });
});

describe("--count", needs("Linux", "g++", "valgrind"), () => {
  // Three instructions to a round, and so 0.15 s at the judge, however long they take here.
  const looping = (rounds) =>
    scratchFile(
      "a.cpp",
      `#include <cstdio>\nint main() { for (int i = ${rounds}; i > 0; i--) asm volatile("nop"); puts("5"); }`,
    );
  const counted = (limit) => graded(looping(1e8), ...ONE_TEST, "--count", "--time-limit", limit, "--no-diagnosis")[0];

  test("the count decides, and gives the points in a teacher's contest", () => {
    const [roomy, tight, short] = ["1", "0.2", "0.14"].map(counted);
    assert.ok(Math.abs(roomy.tests[0].instructions - 3e8) < 1e6, JSON.stringify(roomy));
    assert.deepEqual([roomy.score, roomy.contestScore, roomy.subtasks[4].milliseconds], [20, 20, 150]);
    // At three quarters of the limit: 1 + floor(13 / 2) and 1 + floor(5 / 2).
    assert.deepEqual([tight.score, tight.contestScore], [20, 10]);
    assert.deepEqual([short.score, short.tests[0].verdict], [0, "TL"]);
  });

  test("without valgrind the processor counts, or else the lack of a counter is said", () => {
    const words = ["grade", scratchFile("a.js", "console.log(5)"), ...ONE_TEST, "--count", "--json"];
    const { status, stdout, stderr } = filary(words, "", withoutPath);
    // 298 is perf_event_open on x86-64, and 241 on Arm. It is asked for this process's instructions outside the kernel.
    const call = `syscall(${process.arch === "x64" ? 298 : 241}, struct.pack("IIQ24xQ16x", 0, 64, 1, 0x60), 0, -1, -1, 0)`;
    const hasCounter =
      run("python3", ["-c", `import ctypes, struct; exit(ctypes.CDLL(None).${call} < 0)`]).status === 0;
    if (hasCounter) assert.ok(JSON.parse(stdout).tests[0].instructions > 1e6);
    else assert.deepEqual([status, /valgrind.*neither/.test(stderr)], [2, true]);
  });
});
