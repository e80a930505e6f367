// The computer does not decide a score.
import "../support/judge-python.js";
import assert from "node:assert/strict";
import { chmodSync, readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { MODELS, runModel } from "../../src/grading/computer.js";
import { INSTRUCTIONS_PER_SECOND } from "../../src/run/runner.js";
import { folderOf } from "../support/class.js";
import { ENVIRONMENT, filary, needs, scratchFile } from "../support/command.js";
import { LINUX_NAMES } from "../support/linux-names.js";
import { EXAMPLE } from "../support/rooms.js";

const ONE_TEST = ["--tests", scratchFile("1.in", EXAMPLE), "--no-diagnosis"];
const RIGHT = "#include <bits/stdc++.h>\nint main() { std::cout << 5; }";

function resultsOf(files, variables = {}, words = ONE_TEST) {
  const options = { cwd: folderOf(files), env: { ...ENVIRONMENT, ...variables } };
  const { stdout, stderr } = filary(["grade", ...Object.keys(files), ...words, "--json"], "", options);
  assert.doesNotMatch(stderr, /can still/);
  return stdout.trim().split("\n").map(JSON.parse);
}
const verdictsOf = (...words) =>
  resultsOf(...words).map(({ status, tests, error }) => tests[0]?.verdict ?? `${status} ${error}`);

function compiler(lines) {
  const file = scratchFile("compiler", `#!/bin/sh\n${lines}\nexec g++ "$@"\n`);
  chmodSync(file, 0o755);
  return file;
}

describe("the tools", needs("Linux", "Landlock", "g++", "python3"), () => {
  test("a compiler without C++20 or static libraries is used as far as it goes", () => {
    const CXX = compiler(
      'for w; do case $w in -std=c++20|-static) echo "error: unrecognized $w" >&2; exit 1;; esac; done',
    );
    assert.deepEqual(verdictsOf({ "a.cpp": `${RIGHT}\nstatic_assert(__cplusplus == 201703);` }, { CXX }), ["OK"]);
  });

  test("a sanitizer in the user's flags rules out only static linking", () =>
    assert.deepEqual(
      verdictsOf({ "a.c": '#include <stdio.h>\nint main() { puts("5"); }' }, { CFLAGS: "-fsanitize=address" }),
      ["OK"],
    ));

  test("a bits/stdc++.h that does not compile gives way to ours", () => {
    const broken = folderOf({ "bits/stdc++.h": "#error no match for operator!=\n" });
    assert.deepEqual(verdictsOf({ "a.cpp": RIGHT }, { CXXFLAGS: `-isystem ${broken}` }), ["OK"]);
  });

  test("a compiler that cannot link C++ gives no 0, and the Python is still graded", () => {
    const [cpp, python] = verdictsOf({ "a.cpp": RIGHT, "b.py": "print(5)" }, { CXX: "gcc" });
    assert.match(`${python} ${cpp}`, /^OK not-graded .*cannot build our own solution/);
  });

  test("libc++ is given the GNU names, and what cannot be given is not graded", needs("clang++"), () => {
    const texts = [...LINUX_NAMES.filter(([, extension]) => extension === "cpp").map(([text]) => text)];
    texts.push(`#include <ext/pb_ds/assoc_container.hpp>\n${RIGHT}`, "int main() { return x; }");
    const files = Object.fromEntries(texts.map((text, index) => [`${"abcd"[index]}.cpp`, text]));
    assert.match(
      verdictsOf(files, { CXX: "clang++ -stdlib=libc++" }).join("|"),
      /^OK\|OK\|not-graded .*pb_ds.*\|skipped$/,
    );
  });
});

describe("the clock", needs("Linux", "g++", "python3", "valgrind"), () => {
  for (const [language, { milliseconds }] of Object.entries(MODELS))
    if (language !== "JavaScript")
      test(`the judge counts ${milliseconds} ms for our solution in ${language}`, async () => {
        const { instructions } = await runModel(language, {}, { counts: true });
        const share = (1000 * instructions) / INSTRUCTIONS_PER_SECOND / milliseconds;
        assert.ok(Math.abs(share - 1) < 0.1, `${share}`);
      });

  test("Python gets three times the limit of C++, and --time-limit is taken as it is", () => {
    const files = { "a.cpp": RIGHT, "b.py": "print(5)" };
    const limitsOf = (...words) => resultsOf(files, {}, [...ONE_TEST, ...words]).map(({ timeLimit }) => timeLimit);
    const [cpp, python] = limitsOf();
    assert.ok(cpp >= 1 && python >= 3, `${cpp} ${python}`);
    assert.deepEqual(limitsOf("--time-limit", "0.5"), [0.5, 0.5]);
  });

  test("a program like ours gets no word about time", () => {
    const [{ score, notes }] = resultsOf({ "a.c": readFileSync("programs/fil.c") }, {}, []);
    assert.deepEqual([score, notes.filter((note) => !/computer is slower/.test(note))], [100, []]);
  });
});
