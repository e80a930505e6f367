import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { describe, test } from "node:test";
import { built } from "../../scripts/grade-solutions.js";
import { checkComputer } from "../../src/grading/computer.js";
import { openCommand } from "../../src/languages/command.js";
import { windowsHeaderError } from "../../src/languages/cpp/compile-errors.js";
import { mayNeedNewerStandard } from "../../src/languages/cpp/failed-build.js";
import { widenLong } from "../../src/languages/cpp/widen-long.js";
import { CompileError } from "../../src/languages/language.js";
import { openFile } from "../../src/languages/open.js";
import { parse } from "../../src/languages/parse.js";
import { commandLine, splitWords } from "../../src/run/command-line.js";
import { CONTEST_LIMITS } from "../../src/run/runner.js";
import { needs, scratchFile, scratchFolder } from "../support/command.js";

const commanded = (command, file) => openCommand(command, file).build();

const outputOf = async (program) => (await (await program).run({ input: "", limits: CONTEST_LIMITS })).stdout.trim();

function among(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return join(folder, Object.keys(files)[0]);
}

async function withVariables(variables, action) {
  const before = { ...process.env };
  Object.assign(process.env, variables);
  try {
    return await action();
  } finally {
    for (const name of Object.keys(variables)) delete process.env[name];
    Object.assign(process.env, before);
  }
}

const notGraded = (pattern) => (error) => !(error instanceof CompileError) && pattern.test(error.message);

describe("preparing a program", needs("Linux", "g++", "python3"), () => {
  const PRINTS_VALUE = '#include <stdio.h>\nint main() { printf("%d", (int)(VALUE)); }';

  test("C++ is strict C++20, optimised, without ONLINE_JUDGE", async () => {
    const value = "#if __OPTIMIZE__ && __STRICT_ANSI__ && !ONLINE_JUDGE\n#define VALUE __cplusplus\n#endif\n";
    assert.equal(await outputOf(built(scratchFile("a.cpp", value + PRINTS_VALUE))), "202002");
  });

  test("CXX, CXXFLAGS, CC and CFLAGS are honoured, with paths from the present folder", async () => {
    const header = among({ "with space/value.h": "#define VALUE 3" });
    for (const [name, variables, output] of [
      ["a.cpp", { CXX: "g++ -DVALUE=1" }, "1"],
      ["a.c", { CFLAGS: "-DVALUE='1 + 1'" }, "2"],
      ["a.cpp", { CXXFLAGS: `-I "${relative(".", dirname(header))}" -include value.h` }, "3"],
      ["a.c", { CC: "gcc -DVALUE=4" }, "4"],
    ])
      assert.equal(await withVariables(variables, () => outputOf(built(scratchFile(name, PRINTS_VALUE)))), output);
  });

  test("a compiler that is absent or does not work is no compile error", async () => {
    for (const [variables, cause] of [
      ...["g++-99", "false", "true"].map((CXX) => [{ CXX }, /does not work \(CXX=/]),
      [{ CXXFLAGS: "-fno-such" }, /-fno-such/],
      [{ PATH: scratchFolder() }, /Install/],
    ])
      await assert.rejects(
        withVariables(variables, () => checkComputer("C++")),
        notGraded(cause),
      );
    await assert.rejects(built(scratchFile("a.cpp", "int main() { return x; }")), CompileError);
  });

  test("a program's own headers work, also nested, namesakes and in a cycle", async () => {
    const file = among({
      "a.c": `#include "lib/żółw.h"\n#include "one.h"\n#define VALUE ONE + TWO\n${PRINTS_VALUE}`,
      "one.h": "#define ONE 1",
      "lib/żółw.h": '#pragma once\n#include "one.h"\n#include "stdlib.h"',
      "lib/one.h": '#include "żółw.h"\n#define TWO 2',
    });
    assert.equal(await outputOf(built(file)), "3");
  });

  test("a neighbour hides no standard module, and a program's own module is found", async () => {
    const file = among({
      "a.py": "import heapq, queue, mine\nprint(heapq.nsmallest(1, [mine.A])[0])",
      "heapq.py": "raise SystemExit",
      "queue.py": "print('neighbour')",
      "sitecustomize.py": "print('neighbour')",
      "mine.py": "A = 5",
    });
    for (const program of [built(file), commanded("python3", file), commanded(`python3 ${relative(".", file)}`)])
      assert.equal(await outputOf(program), "5");
  });

  test("the terminal's and the interpreters' settings do not reach the program", async () => {
    const variables = { FORCE_COLOR: "1", NODE_OPTIONS: "--require=./absent", PYTHONOPTIMIZE: "1" };
    await withVariables(variables, async () => {
      assert.equal(await outputOf(built(scratchFile("a.js", "console.log(5)"))), "5");
      assert.equal(await outputOf(built(scratchFile("a.py", "print(__debug__)"))), "True");
    });
  });

  test("UTF-16 and Windows-1250 are converted, and a declared encoding is respected", async () => {
    const python = 'print(ord("ł"))';
    const in1250 = (text) => Buffer.from(text.replace("ł", "\xb3"), "latin1");
    for (const [name, bytes, encoding] of [
      ["a.py", Buffer.from(`\ufeff${python}`, "utf16le"), "UTF-16"],
      ["a.py", Buffer.from(`# coding: cp1250\n${python}`, "utf16le").swap16(), "UTF-16"],
      ["a.py", in1250(python), "Windows-1250"],
      ["a.py", in1250(`# coding: cp1250\n${python}`), "UTF-8"],
      ["a.py", `\ufeff${python}`, "UTF-8"],
      ["a.c", Buffer.from(`\ufeff#define VALUE L'ł'\n${PRINTS_VALUE}`, "utf16le"), "UTF-16"],
    ]) {
      const program = await built(scratchFile(name, bytes));
      assert.deepEqual([await outputOf(program), program.source.encoding], ["322", encoding]);
    }
  });

  test("a second build gives warnings by line", async () => {
    const program = await built(scratchFile("a.c", "int main() {\n  int unset;\n  return unset;\n}"));
    const [{ about, line, fact }] = (await program.rebuild("warned")).warnings;
    assert.deepEqual([about, line, fact.en], ["unset", 2, "The variable is unset."]);
  });

  test("the key changes with all that a result depends on, and is absent where chance or other files may matter", async () => {
    const keyOf = async (files, variables = {}) => {
      const { key } = await withVariables(variables, () => openFile(among(files), { megabytes: 256 }));
      return key && JSON.stringify(key);
    };
    const [cpp, python] = [
      { "a.cpp": '#include "b.h"', "b.h": "" },
      { "a.py": "if 1: import os, b as c\n# It saves time.", "b.py": "import d", "d.py": "" },
    ];
    assert.deepEqual([await keyOf(cpp), await keyOf(python)], [await keyOf(cpp), await keyOf(python)]);
    const keys = [await keyOf(cpp), await keyOf(python)];
    keys.push(await keyOf({ ...cpp, "b.h": " " }), await keyOf({ ...python, "d.py": " " }));
    keys.push(await keyOf(cpp, { CXXFLAGS: "-DA" }), await keyOf(cpp, { CXX: "g++ -DB" }));
    assert.equal(new Set(keys.filter(Boolean)).size, 6);
    for (const files of [
      { ...cpp, "b.h": "int a = time(0);" },
      { "a.cpp": "std::random_device r;" },
      { "a.cpp": 'std::ifstream f("a");' },
      { ...python, "d.py": "import random" },
      { ...python, "b.py": "import time # A clock." },
      { "a.js": "Math.random()" },
    ])
      assert.equal(await keyOf(files), undefined, JSON.stringify(files));
    assert.equal(await keyOf(cpp, { CXXFLAGS: "-I." }), undefined);
  });
});

const sourceOf = async (text) => ({ name: "a.cpp", text, syntax: await parse(text, "cpp") });

test("long is widened as a type, a suffix, a format and a limit, and nothing else is", async () => {
  for (const [before, after] of [
    ["long a; unsigned long int b; vector<long> c;", "long long a; unsigned long long int b; vector<long long> c;"],
    ["#define int long\nlong a;", "#define int long long\nlong long a;"],
    ['scanf("%ld %5lu", 1L << 40, 7ul);', 'scanf("%lld %5llu", 1LL << 40, 7uLL);'],
    ["auto a = f(LONG_MAX, ULONG_MAX, stol(s), labs(x));", "auto a = f(LLONG_MAX, ULLONG_MAX, stoll(s), llabs(x));"],
  ])
    assert.equal(widenLong(before, await parse(before, "cpp")), after);
  const untouched = `long long a = 1LL; long double b = 1.5L; long int long c; int along, x1l, labs, stol; // long\n"long %lld %%ld" '"' LLONG_MAX`;
  assert.equal(widenLong(untouched, await parse(untouched, "cpp")), untouched);
});

test("only a Windows header that the judge would reach is refused", async () => {
  assert.deepEqual(windowsHeaderError(await sourceOf("\n#include <Windows.h>\n")).hint, {
    line: 2,
    isWindowsOnly: true,
  });
  for (const text of ["// #include <conio.h>", "/*\n#include <conio.h>*/", "#ifdef _WIN32\n#include <conio.h>\n#endif"])
    assert.equal(windowsHeaderError(await sourceOf(text)), undefined);
});

test("newer C++ is told from a slip", () => {
  const mayNeed = (line) => mayNeedNewerStandard("program.cpp:2:1: error: x", { text: `\n${line}` });
  for (const line of [
    "auto& [a, b] = p;",
    "ranges::sort(v);",
    "if (s.contains(1))",
    "pair p{1, 2};",
    "int n = ssize(v);",
  ])
    assert.ok(mayNeed(line), line);
  for (const line of ["int n = v.size()", "for (auto x : v) {", "vector<int> v(n)", "pair<int, int> p = q"])
    assert.ok(!mayNeed(line), line);
});

test("words survive splitting and a Windows command line", () => {
  assert.deepEqual(splitWords(` "C:\\a b\\g++" -DA='1 2'  x`), ["C:\\a b\\g++", "-DA=1 2", "x"]);
  assert.equal(commandLine(["C:\\a.exe", "a b\\", 'say \\"x"', ""]), 'C:\\a.exe "a b\\\\" "say \\\\\\"x\\"" ""');
});
