// Files start in the order of their names, and this one takes longest.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, test } from "node:test";
import { unzipSync } from "fflate";
import { zipOf } from "../support/class.js";
import { filary, scratchFolder } from "../support/command.js";
import { JUDGE_CASES, judgeCase } from "../support/judge-rules.js";
import { soon } from "../support/page.js";
import { EXAMPLE } from "../support/rooms.js";
import {
  DRIVE_C,
  filaryOnWindows,
  installForWindows,
  MINGW,
  NEEDS_WINE,
  UNPACKED,
  windowsPath,
  wine,
} from "../support/wine.js";

const MODEL = readFileSync("programs/fil.cpp", "utf8");
const cpp = (body, globals = "") =>
  `#include <cassert>\n#include <cstdio>\n#include <cstdlib>\n${globals}\nint main() { ${body} }\n`;

describe("the Windows build", NEEDS_WINE, () => {
  installForWindows();

  function folderWith(files) {
    const folder = join(scratchFolder(), "zażółć gęślą");
    for (const [name, text] of Object.entries({ "t/1.in": EXAMPLE, "t/1.out": "5\n", ...files })) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    return folder;
  }

  const ONE_TEST = ["--tests", "t", "--lang", "en", "--no-diagnosis"];
  const grade = (name, text, words = [], options = {}) =>
    filaryOnWindows(["grade", name, ...ONE_TEST, ...words], { cwd: folderWith({ [name]: text }), ...options });

  function assertGraded({ status, stdout, stderr }, expectedStatus, pattern = /./) {
    assert.equal(status, expectedStatus, stdout + stderr);
    assert.match(stdout + stderr, pattern);
  }

  test("it solves, and draws what Linux draws", () => {
    const cwd = folderWith({ "pokój.in": EXAMPLE.replaceAll("\n", "\r\n") });
    assert.equal(filaryOnWindows(["pokój.in"], { cwd }).stdout, "5\n");
    assert.equal(filaryOnWindows([], { input: EXAMPLE }).stdout, "5\n");
    for (const name of ["jaźń.png", "jaźń.svg"])
      assertGraded(filaryOnWindows(["draw", "pokój.in", "-o", name, "--lang", "en"], { cwd }), 0, /^/);
    assert.equal(readFileSync(join(cwd, "jaźń.png"), "latin1").slice(1, 4), "PNG");
    filary(["draw", "pokój.in", "-o", "linux.svg"], "", { cwd });
    assert.equal(readFileSync(join(cwd, "jaźń.svg"), "utf8"), readFileSync(join(cwd, "linux.svg"), "utf8"));
  });

  test("view hands the page to the program for .html files, under any folder's name", async () => {
    const cwd = folderWith({ "browser.js": 'require("fs").writeFileSync(__dirname + "/opened", process.argv[2]);' });
    const browser = `"${windowsPath(join(process.env.WINDOWS_TOOLS, "node/node.exe"))}" "${windowsPath(join(cwd, "browser.js"))}" "%1"`;
    for (const [key, value] of [
      ["HKCR\\.html", "mock"],
      ["HKCR\\mock\\shell\\open\\command", browser],
    ])
      assert.equal(wine(["reg", "add", key, "/ve", "/d", value, "/f"]).status, 0);
    const temporary = join(cwd, "Łoś,$a&b");
    mkdirSync(temporary);
    const variables = { TEMP: windowsPath(temporary), BROWSER: "" };
    const { stdout, stderr } = filaryOnWindows(["view", "t/1.in"], { cwd, variables });
    assert.deepEqual([stdout.startsWith(variables.TEMP), stderr], [true, ""]);
    await soon(() => assert.equal(readFileSync(join(cwd, "opened"), "utf8"), stdout.trim()));
  });

  test("the model gets 100 among Polish names, and nothing is left behind", () => {
    const text = `#include "nagłówek.h"\n${MODEL}`;
    const cwd = folderWith({ "jaźń.cpp": text, "nagłówek.h": "#include <cstdio>\n" });
    const temporary = join(cwd, "tymczasowy łoś");
    mkdirSync(temporary);
    const variables = { TEMP: windowsPath(temporary), TMP: windowsPath(temporary) };
    const { stdout, stderr } = filaryOnWindows(["grade", "jaźń.cpp", "--json"], { cwd, variables });
    assert.equal(JSON.parse(stdout || stderr).score, 100);
    assert.deepEqual(readdirSync(temporary), []);
  });

  test("a class of C++ and Python is graded into a report", () => {
    const right = `#include <bits/stdc++.h>\n${cpp('puts("5");')}`;
    const pupils = Object.fromEntries([1, 2, 3, 4, 5, 6].map((k) => [`klasa/uczeń ${k}/main.cpp`, right]));
    const cwd = folderWith({
      ...pupils,
      "klasa/a.py": "import heapq, pomoc\nheapq.heappush\nprint(pomoc.A)",
      "klasa/pomoc.py": "A = 5\nif __name__ == '__main__': print(A)",
      "klasa/heapq.py": "print(5)",
    });
    assertGraded(filaryOnWindows(["grade", "klasa", ...ONE_TEST, "-o", "raport.html"], { cwd }), 0);
    assert.match(readFileSync(join(cwd, "raport.html"), "utf8"), /uczeń 6/);
  });

  test("the judge's rules hold here too, and the missing protection is named once", () => {
    const cwd = folderWith(Object.fromEntries(JUDGE_CASES.map(([body], index) => [`k/${index}.cpp`, judgeCase(body)])));
    const { stdout, stderr } = filaryOnWindows(["grade", "k", ...ONE_TEST, "--json"], { cwd });
    const results = stdout.trim().split("\n").map(JSON.parse);
    assert.deepEqual(
      results.map(({ tests, error }, index) => [JUDGE_CASES[index][0], error ?? tests[0].verdict]),
      JUDGE_CASES,
    );
    assert.equal(stderr.match(/can still: read your files/g).length, 1);
  });

  describe("the launcher", () => {
    // No program here gets as far as a diagnosis, which other tests cover.
    const BROKEN = "int main() { return 0 }\n";
    const launch = (cwd, line, input = "") => {
      writeFileSync(join(cwd, "drop.cmd"), `@"%LAUNCHER%" ${line}\r\n`);
      return wine(["cmd", "/c", "drop.cmd"], {
        cwd,
        input,
        variables: { LAUNCHER: windowsPath(join(UNPACKED, "Ocen.cmd")), BROWSER: "none" },
      });
    };

    test("the zip shows the lesson, a read-me and one launcher", () =>
      assert.deepEqual(readdirSync(UNPACKED), ["Lekcja.html", "Ocen.cmd", "Przeczytaj.txt", "program"]));

    test("a download becomes a report, marks and feedback, and an older result stays", () => {
      const pupil = "Żaneta Kość_17_assignsubmission_file";
      const cwd = folderWith({
        "7a & b!.zip": zipOf({ [`${pupil}/fil.cpp`]: BROKEN }),
        "7a & b! - wyniki/raport.html": "older",
      });
      assertGraded(launch(cwd, '"7a & b!.zip"'), 1, /Żaneta Kość.*błąd kompilacji/);
      const read = (name) => readFileSync(join(cwd, "7a & b! - wyniki 2", name));
      assert.match(String(read("raport.html")), /Raport klasy/);
      assert.match(String(read("oceny.csv")), /^\ufeffUczeń;1;.*\nŻaneta Kość;0;/);
      assert.match(Object.keys(unzipSync(read("dla uczniow.zip"))).join(), new RegExp(`^${pupil}_ocena.html$`));
      assert.equal(readFileSync(join(cwd, "7a & b! - wyniki/raport.html"), "utf8"), "older");
    });

    test("a double click asks for a file, and an error waits for a key", () => {
      const cwd = folderWith({ "100%PATH% ż.cpp": BROKEN });
      assertGraded(launch(cwd, "", '"100%PATH% ż.cpp"\r\n'), 1, /Przeciągnij.*brakuje średnika/s);
      assert.deepEqual(readdirSync(join(cwd, "100%PATH% ż - wyniki")), ["raport.html"]);
      assertGraded(launch(cwd, "nic.cpp"), 2, /any key.*nie ma takiego pliku/s);
    });
  });

  test("hunt finds a room and names the mistake", () => {
    const cwd = folderWith({ "zły.cpp": MODEL.replace('%lld\\n", paid', '%d\\n", (int) paid') });
    const { status, stdout, stderr } = filaryOnWindows(["hunt", "zły.cpp", "--json", "--budget", "60"], { cwd });
    assert.equal(status, 1, stderr);
    assert.deepEqual(
      JSON.parse(stdout).diagnosis.map(({ code }) => code),
      ["overflow"],
    );
  });

  test("a slip in C++ or Python gets its line", () => {
    const python = readFileSync("bench/diagnosis/programs/flood.py", "utf8").replace("abs(x - xf)", "abs(x - yf)");
    const cwd = folderWith({
      "k/a.cpp": `#include <bits/stdc++.h>\n${MODEL.replace("low > reach", "low >= reach")}`,
      "k/b.py": python,
    });
    const { stdout } = filaryOnWindows(["grade", "k", "--subtask", "3", "--time-limit", "3", "--json"], { cwd });
    const repairs = stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).diagnosis[0].repair);
    assert.deepEqual(
      repairs.map((repair) => repair?.score),
      [12, 12],
    );
    assert.match(repairs.map(({ edits }) => edits[0].text).join(), /low > reach.*x - xf/);
  });

  test("faults get their lines without sanitizers", () => {
    const reading = 'int n;\nscanf("%d", &n);\n';
    const cwd = folderWith({
      "k/a.cpp": cpp(`${reading}tab[n + 9] = 1;\nprintf("%d", tab[0] + 7);`, "int tab[5];"),
      "k/b.cpp": cpp(`${reading}int sum;\nprintf("%d", sum + n);`),
      "k/c.cpp": cpp(`${reading}assert(n < 0);`),
      "k/d.py": "v = [1]\nprint(v[2])\n",
    });
    // One program on one room gets its diagnosis, with no search for a repair.
    const found = readdirSync(join(cwd, "k")).map(
      (name) =>
        JSON.parse(filaryOnWindows(["grade", `k/${name}`, "--tests", "t/1.in", "--json"], { cwd }).stdout).diagnosis[0],
    );
    assert.deepEqual(
      found.map(({ code, line }) => `${code} ${line}`),
      ["out-of-bounds 7", "uninitialised 8", "exception 7", "exception 2"],
    );
    assert.match(found[3].message, /len\(v\) = 1/);
  });

  test("time is CPU time, and only a sleeper is asked whether it waits", () => {
    const busy = grade("a.cpp", cpp("for (volatile int i = 0; ; ) i = 1;"));
    assertGraded(busy, 1, /time limit/);
    assert.doesNotMatch(busy.stdout, /waiting/);
    assertGraded(grade("a.py", "import time\ntime.sleep(1.5)\nprint(5)"), 0);
    assertGraded(grade("a.py", "import time\ntime.sleep(1000)"), 1, /waiting/);
  });

  test("memory is limited, declared or used, and the stack may have all of it", () => {
    assertGraded(grade("a.cpp", cpp('a[1] = 1; puts("5");', "volatile char a[300 << 20];")), 1, /memory limit/);
    const endless =
      "for (;;) for (volatile char *p = new char[1 << 20], *end = p + (1 << 20); p < end; p += 999) *p = 1;";
    assertGraded(grade("a.cpp", cpp(endless), ["--time-limit", "20"]), 1, /memory limit/);
    assertGraded(
      grade("a.py", "a = []\nwhile True: a.append(b'x' * 999999)", ["--time-limit", "20"]),
      1,
      /memory limit/,
    );
    const deep = "int f(int n) { volatile char pad[300]; pad[0] = 0; return n ? f(n - 1) + pad[0] : 5; }";
    assertGraded(grade("a.cpp", cpp('printf("%d", f(200000));', deep)), 0);
  });

  test("crashes are named in words", () => {
    assertGraded(grade("a.cpp", cpp("*(volatile int*)8 = 1;")), 1, /memory that is not its own/);
    assertGraded(grade("a.cpp", cpp("volatile int a = 7, zero = 0; return a / zero;")), 1, /divided by zero/);
    assertGraded(grade("a.cpp", cpp("assert(2 < 1);")), 1, /aborted/);
  });

  test("the score is the Linux judge's: long has 64 bits, and conio.h does not exist", () => {
    const wide = cpp('long a = 5L << 40; printf("%ld", a >> 40);');
    assertGraded(grade("a.cpp", wide), 0, /long long/);
    assertGraded(grade("a.cpp", cpp('puts("5");', "#include <conio.h>")), 1, /conio\.h/);
    assertGraded(grade("a.cpp", cpp('puts("5");', "#ifdef _WIN32\n#include <conio.h>\n#endif")), 0);
  });

  test("an old compiler's refusal of newer C++ is no score, but a plain slip is", () => {
    assertGraded(grade("a.cpp", cpp('int p[2] = {5, 0}; auto [a, b] = p; printf("%d", a);')), 2, /too old/);
    assertGraded(grade("a.cpp", cpp('puts("5")')), 1, /expected/);
  });

  test("compilers are found in the editors' folders, and their absence is no score", () => {
    const right = cpp('puts("5");');
    assertGraded(grade("a.cpp", right, [], { path: [] }), 2, /Code::Blocks/);
    assertGraded(grade("a.py", "print(5)", [], { path: [] }), 2, /python\.org/);
    for (const place of ["Program Files/CodeBlocks/MinGW", "Program Files (x86)/Dev-Cpp/MinGW64", "msys64/ucrt64"]) {
      const folder = join(DRIVE_C, place);
      mkdirSync(dirname(folder), { recursive: true });
      symlinkSync(MINGW, folder);
      assertGraded(grade("a.cpp", right, [], { path: [] }), 0);
      rmSync(folder);
    }
  });

  test("--run works with and without cmd.exe; a mistyped command or a missing DLL is no score", () => {
    assertGraded(grade("100% a&b.py", "print(5)", ["--run", "python"]), 0);
    assertGraded(grade("100% a&b.py", "print(5)", ["--run", "cd . && python"]), 0);
    assertGraded(grade("a.py", "print(5)", ["--run", "pyton"]), 2, /no such command: pyton/);
    const plain = scratchFolder();
    writeFileSync(join(plain, "a.cpp"), "#include <iostream>\nint main() { std::cout << 5; }");
    assert.equal(wine([join(MINGW, "bin/g++.exe"), "a.cpp"], { cwd: plain }).status, 0);
    const cwd = folderWith({});
    cpSync(join(plain, "a.exe"), join(cwd, "a.exe"));
    assertGraded(filaryOnWindows(["grade", "a.exe", ...ONE_TEST], { cwd }), 0);
    assertGraded(filaryOnWindows(["grade", "a.exe", ...ONE_TEST], { cwd, path: [] }), 2, /DLL/);
  });
});
