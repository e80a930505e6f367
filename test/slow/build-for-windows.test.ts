// Files start in the order of their names, and this one takes longest.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, test } from "node:test";
import { unzipSync } from "fflate";
import { zipOf } from "../support/class.js";
import { filary, scratchFolder } from "../support/command.js";
import { JUDGE_CASES, judgeCase } from "../support/judge-rules.js";
import { LINUX_NAMES } from "../support/linux-names.js";
import { importMarks, importPages, worksheetOf } from "../support/moodle.js";
import { soon } from "../support/page.js";
import { eventually } from "../support/processes.js";
import { EXAMPLE } from "../support/rooms.js";
import {
  DRIVE_C,
  endWine,
  filaryOnWindows,
  installForWindows,
  MINGW,
  NEEDS_WINE,
  startWine,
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
  // Wine has no AppContainers.
  const TRUSTED = ["--no-sandbox"];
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

  // Wine on a busy computer is truly slower than the judge.
  const isAboutProgram = (note) => !note.startsWith("This computer is slower");

  /** Grades the programs as one class. What each one's JSON says must match its pattern. */
  function assertClass(programs, words = [], others = {}) {
    const files = programs.map(([text, , extension = "cpp"], index) => [`k/uczeń ${index + 10}/a.${extension}`, text]);
    const cwd = folderWith({ ...Object.fromEntries(files), ...others });
    const { stdout, stderr } = filaryOnWindows(
      ["grade", "k", ...ONE_TEST, ...TRUSTED, "--json", "-o", "r.html", ...words],
      {
        cwd,
      },
    );
    const results = stdout
      .trim()
      .split("\n")
      .map(JSON.parse)
      .filter(({ status }) => status !== "left-out");
    assert.equal(results.length, programs.length, stderr);
    for (const [index, { status, error, tests, notes }] of results.entries())
      assert.match(
        [tests[0]?.verdict ?? status, tests[0]?.detail, error, ...notes.filter(isAboutProgram)]
          .filter(Boolean)
          .join(" "),
        programs[index][1],
        programs[index][0],
      );
    assert.match(readFileSync(join(cwd, "r.html"), "utf8"), /uczeń 10/);
  }

  test("a class gets the verdicts of the Linux judge", () => {
    const deep = "int f(int n) { volatile char pad[300]; pad[0] = 0; return n ? f(n - 1) + pad[0] : 5; }";
    assertClass(
      [
        ["import heapq, pomoc\nheapq.heappush\nprint(pomoc.A)", /^OK .*several files/, "py"],
        ...JUDGE_CASES.map(([body, verdict]) => [judgeCase(body), new RegExp(`^${verdict}`)]),
        [`#include <bits/stdc++.h>\n${cpp('puts("5");')}`, /^OK$/],
        // Time is CPU time, and only a sleeper is asked whether it waits.
        [cpp("for (volatile int i = 0; ; ) i = 1;"), /^TL$/],
        ["import time\ntime.sleep(1.5)\nprint(5)", /^OK/, "py"],
        ["import time\ntime.sleep(1000)", /^TL .*waiting/, "py"],
        [cpp('a[1] = 1; puts("5");', "volatile char a[300 << 20];"), /^ML/],
        [cpp('printf("%d", f(200000));', deep), /^OK/],
        [cpp("*(volatile int*)8 = 1;"), /^RE .*memory that is not its own/],
        [cpp("volatile int a = 7, zero = 0; return a / zero;"), /^RE .*divided by zero/],
        [cpp("assert(2 < 1);"), /^RE .*aborted/],
        [cpp('long a = 5L << 40; printf("%ld", a >> 40);'), /^OK .*long long/],
        [cpp('puts("5");', "#include <conio.h>"), /^skipped .*conio\.h/s],
        [cpp('puts("5");', "#ifdef _WIN32\n#include <conio.h>\n#endif"), /^OK/],
        ...LINUX_NAMES.map(([text, extension]) => [text, /^OK/, extension]),
        ["import fcntl\nprint(5)", /^not-graded .*fcntl/, "py"],
        // An old compiler's refusal of newer C++ is no score, but a plain slip is.
        [cpp('int p[2] = {5, 0}; auto [a, b] = p; printf("%d", a);'), /^not-graded .*too old/],
        [cpp("std::tuple<int, int> t = {5, 0};", "#include <tuple>"), /^not-graded .*real judge has/],
        [cpp('dprintf(1, "5");'), /^not-graded .*dprintf/],
        [`${cpp("later();")}void later() {}`, /^skipped .*later/s],
        [cpp('puts("5")'), /^skipped .*expected/s],
      ],
      [],
      { "k/uczeń 10/pomoc.py": "A = 5" },
    );
  });

  test("where there is no container, a class is not run, and one program is run after a warning", () => {
    const cwd = folderWith({ "k/a.py": "print(5)", "k/b.py": "print(5)" });
    assertGraded(filaryOnWindows(["grade", "k", ...ONE_TEST], { cwd }), 2, /^filary: no program was run.*--no-sandbox/);
    assertGraded(filaryOnWindows(["grade", "k/a.py", ...ONE_TEST], { cwd }), 0, /can still: read your files/);
  });

  test("memory that grows without end is stopped", () => {
    const endless =
      "for (;;) for (volatile char *p = new char[1 << 20], *end = p + (1 << 20); p < end; p += 999) *p = 1;";
    const programs = [
      [cpp(endless), /^ML/],
      ["a = []\nwhile True: a.append(b'x' * 999999)", /^ML/, "py"],
    ];
    assertClass(programs, ["--time-limit", "20", "--memory-limit", "64"]);
  });

  describe("the launcher", () => {
    // No program here gets as far as a diagnosis, which other tests cover.
    const BROKEN = "int main() { return 0 }\n";
    const start = (how, cwd, line, input = "") => {
      writeFileSync(join(cwd, "drop.cmd"), `@"%LAUNCHER%" ${line}\r\n`);
      const variables = { LAUNCHER: windowsPath(join(UNPACKED, "Ocen.cmd")), BROWSER: "none" };
      return startWine(how, ["cmd", "/c", "drop.cmd"], { cwd, input, variables });
    };
    const launch = (...words) => start(spawnSync, ...words)();

    test("the zip shows the lesson, a read-me and one launcher", () =>
      assert.deepEqual(readdirSync(UNPACKED), ["Lekcja.html", "Ocen.cmd", "Przeczytaj.txt", "program"]));

    test("a download becomes a report, marks and feedback, and an older result stays", () => {
      const pupil = "Żaneta Kość_17_assignsubmission_file";
      const cwd = folderWith({
        "7a & b!.zip": zipOf({ [`${pupil}/fil.cpp`]: BROKEN }),
        "7a & b! - wyniki/raport.html": "older",
      });
      assertGraded(launch(cwd, '"7a & b!.zip"', "nie\r\n"), 2, /czytać twoje pliki.*TAK albo NIE.*Niczego nie/s);
      assertGraded(launch(cwd, '"7a & b!.zip"', "tak\r\n"), 1, /Żaneta Kość.*błąd kompilacji/);
      const read = (name) => readFileSync(join(cwd, "7a & b! - wyniki 2", name));
      assert.match(String(read("raport.html")), /Raport klasy/);
      assert.match(String(read("oceny.csv")), /^\ufeffUczeń;1;.*\nŻaneta Kość;0;/);
      assert.deepEqual(Object.keys(unzipSync(read("dla uczniow.zip"))), [`${pupil}_ocena.html`]);
      assert.equal(readFileSync(join(cwd, "7a & b! - wyniki/raport.html"), "utf8"), "older");
    });

    test("a download and its worksheet give a sheet and pages that Moodle takes", () => {
      const people = [17, 18].map((id) => ({ id, name: "Uczeń Żółty", mark: "3,00" }));
      const cwd = folderWith({
        "7a.zip": zipOf({
          "Uczeń Żółty_17_assignsubmission_file/żółw.cpp": BROKEN,
          "Uczeń Żółty_18_assignsubmission_file/opis.pdf": "",
        }),
        "Oceny 7a.csv": worksheetOf(people, "pl"),
      });
      assertGraded(launch(cwd, '"Oceny 7a.csv" 7a.zip', "tak\r\n"), 1);
      const read = (name) => readFileSync(join(cwd, "7a - wyniki", name));
      assert.deepEqual(importMarks(read("oceny.csv"), "pl"), { 17: 0, 18: 3 });
      const pages = importPages(read("dla uczniow.zip"));
      assert.deepEqual(Object.keys(pages), ["17", "18"]);
      assert.match(pages[17], /żółw\.cpp:1:\d+: error/);
      assert.doesNotMatch(pages[18], /żółw/);
    });

    test("a double click asks for a file, which is graded again at every save; an error waits for a key", async () => {
      const cwd = folderWith({ "100%PATH% ż.cpp": BROKEN });
      assertGraded(launch(cwd, "nic.cpp"), 2, /any key.*nie ma takiego pliku/s);
      const soFar = start(spawn, cwd, "", '"100%PATH% ż.cpp"\r\n');
      const report = () => readFileSync(join(cwd, "100%PATH% ż - wyniki", "raport.html"), "utf8");
      await eventually(() => soFar().stderr.includes("Zapisz plik"));
      assert.match(soFar().stdout + report(), /Przeciągnij.*brakuje średnika.*data-reloads-until.*brakuje średnika/s);
      writeFileSync(join(cwd, "100%PATH% ż.cpp"), "int main() { return wynik; }\n");
      await eventually(() => [soFar().stdout, report()].every((text) => text.includes("nazwy wynik")));
      endWine();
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
    const { stdout } = filaryOnWindows(["grade", "k", "--subtask", "3", ...TRUSTED, "--json"], { cwd });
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

  test("compilers are found in the editors' folders, and their absence is no score", () => {
    const right = cpp('puts("5");');
    assertGraded(grade("a.cpp", right, [], { path: [] }), 2, /Code::Blocks/);
    assertGraded(grade("a.py", "print(5)", [], { path: [] }), 2, /python\.org/);
    for (const place of ["Program Files (x86)/CodeBlocks/MinGW", "msys64/ucrt64"]) {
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
