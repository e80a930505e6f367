import assert from "node:assert/strict";
import { test } from "node:test";
import { built } from "../../scripts/grade-solutions.js";
import { diagnoseCompileError } from "../../src/diagnosis/detectors/file.js";
import { needs, scratchFile } from "../support/command.js";

async function check(name, cases) {
  for (const [text, expected] of cases) {
    const error = await built(scratchFile(name, text)).catch((reason) => reason);
    const [{ code, line, advice }] = diagnoseCompileError(error);
    assert.match(`${code} ${line} ${advice.en}`, expected, error.message);
  }
}

test("common errors in C++ get their line and advice", needs("g++"), () =>
  check("a.cpp", [
    ["int main() {\n  int a = 1;\n  a++\n}", /^compile-error [34] A semicolon/],
    ["int main() {\n  if (1) {\n}", /^compile-error 3 The braces/],
    ["int main() {\n  cout << 1;\n}", /^compile-error 2 .*cout.*#include/],
    ["int main() {\n  return wynik;\n}", /^compile-error 2 .*wynik.*spelling/],
    ["#include <math.h>\nint y1;\nint main() {}", /^compile-error 2 The name y1 is taken/],
    ["int main() {\n  return 1 – 1;\n}", /^compile-error 2 .*looks ordinary/],
    ["int t[1e5];\nint main() {}", /^compile-error 1 .*whole constant/],
    ["#include <algorithm>\nint main() {\n  return std::max(0, 1LL);\n}", /^compile-error 3 Both arguments of max/],
    ["#include <algorithm>\nstruct F {} f[2];\nint main() {\n  std::sort(f, f + 2);\n}", /^compile-error 4 Sorting/],
    ["int Main() { return 0; }", /^compile-error undefined .*no function called main/],
    ["\n#include <conio.h>\nint main() {}", /^windows-only 2/],
    ['#ifndef ONLINE_JUDGE\n#include "debug.h"\n#endif\nint main() {}', /^compile-error 2 .*CXXFLAGS=-DONLINE_JUDGE/],
  ]),
);

test("common errors in Python get their line and advice", needs("python3"), () =>
  check("a.py", [
    ["n = 1\nprint n\n", /^compile-error 2 In Python 3/],
    ["n = 1\n  print(n)\n", /^compile-error 2 .*indentation/],
  ]),
);
