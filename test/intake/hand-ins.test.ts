import assert from "node:assert/strict";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { expandPatterns } from "../../src/intake/patterns.js";
import { languageOf } from "../../src/languages/recognise.js";
import { folderOf, zipOf } from "../support/class.js";
import { needs, scratchFile } from "../support/command.js";
import { assertLayout, assertLines, CPP, FOREIGN_EXECUTABLE, handIns, linesOf, PY } from "./support.js";

test("a language is known by the name, and by the text where the name leaves a doubt", () => {
  const C = "#include <stdlib.h>\nint main() { int *a = malloc(4); }";
  for (const [name, text, language] of [
    ["a.c++", "", "C++"],
    ["A.CPP", "", "C++"],
    ["a.cpp.txt", "", "C++"],
    ["a.py.TXT", "", "Python"],
    ["a.C", CPP, "C++"],
    ["A.C", C, "C"],
    ["a.c", CPP, "C"],
    ["fil", `\ufeff${CPP}`, "C++"],
    ["v1.2/fil", C, "C"],
    ["uczen.pierwszy", "import sys\r\nx = 1\r\n", "Python"],
    ["fil.txt", "a, b = map(int, input().split())", "Python"],
    ["fil", 'const fs = require("fs");', "JavaScript"],
    ["fil", "#!/usr/bin/env python3\n", "Python"],
    ["fil", "#!/usr/bin/env pypy3\nimport sys", undefined],
    ["fil", "import java.util.*;\n", undefined],
    ["notes.txt", "I did not manage to print(it) or #include <it>.", undefined],
    ["a.md", CPP, undefined],
    ["a.pas.txt", "", undefined],
  ])
    assert.equal(languageOf(name, text), language, `${name}: ${text}`);
});

test("a project's side files pass in silence, and its parts are named", () =>
  assertLayout(
    {
      "uczen1/fil.cbp": "",
      "uczen1/fil.depend": "",
      "uczen1/fil.layout": "",
      "uczen1/main.cpp": CPP,
      "uczen1/graf.cpp": "int graf;",
      "uczen1/graf.h": "",
      "uczen1/bin/Debug/fil.exe": FOREIGN_EXECUTABLE,
      "uczen1/obj/Debug/main.o": "",
      "uczen2/.idea/misc.xml": "",
      "uczen2/venv/Lib/site-packages/pip/main.py": PY,
      "uczen2/venv/Scripts/activate_this.py": PY,
      "uczen2/venv/fil.py": `import pasma\n${PY}`,
      "uczen2/venv/pasma.py": "def scal(): pass",
      "uczen3/bin/Debug/fil.exe": FOREIGN_EXECUTABLE,
      "uczen4/fil.java": "",
      "__MACOSX/uczen1/._main.cpp": "",
      ".vscode/tasks.json": "",
      "Thumbs.db": "",
    },
    [
      "uczen1: graf.cpp (a part of main.cpp, not a program of its own)",
      "uczen1: main.cpp",
      "uczen2: venv/fil.py",
      "uczen2: venv/pasma.py (a part of venv/fil.py, not a program of its own)",
      /^uczen3: bin\/Debug\/fil.exe \(an executable/,
      "uczen4: fil.java (Java is not a language that we run)",
    ],
  ));

test("a loose header is no pupil, but a classmate's queue.py and a source without main are", () =>
  assertLayout(
    {
      "pasma.h": "",
      "queue.py": "print(1)",
      "uczen1.cpp": `#include "pasma.h"\n${CPP}`,
      "uczen2.py": `import queue\n${PY}`,
      "uczen3.cpp": "int mian() {}",
      "uczen4.ccp": CPP,
    },
    ["queue: queue.py", "uczen1: uczen1.cpp", "uczen2: uczen2.py", "uczen3: uczen3.cpp", "uczen4.ccp: uczen4.ccp"],
  ));

test("a short surname is no ending, and a task's number is no name", () =>
  assertLayout(
    { "a.kot": CPP, "a.lis.txt": "print(input().split())", "a.rak.jl": "print(5)", "uczen1 - Zadanie 3 - fil.py": PY },
    ["a.kot: a.kot", "a.lis: a.lis.txt", /^a.rak.jl: a.rak.jl \(no program/, "uczen1: uczen1 - Zadanie 3 - fil.py"],
  ));

test("wrappers and class folders are looked through, and a pupil's own folder is not", async () => {
  await assertLayout({ "a/b/uczen1/fil.py": PY, "a/b/uczen2/fil.py": PY }, ["uczen1: fil.py", "uczen2: fil.py"]);
  await assertLayout({ "uczen1/fil.py": PY }, ["uczen1: fil.py"]);
  await assertLayout({ "uczen1/v1.py": PY, "uczen1/v2.py": PY }, ["uczen1: v1.py", "uczen1: v2.py"]);
  await assertLayout({ "uczen1/main.cpp": CPP, "uczen1/a.cbp": "", "uczen1/a.h": "" }, ["uczen1: main.cpp"]);
  await assertLayout({ "Abgegeben/uczen1/A/Version 1/a.py": PY, "inne/a.py": PY }, [
    "inne: a.py",
    "uczen1: A/Version 1/a.py",
  ]);
  await assertLayout({ "7a/uczen1.py": PY, "7b/uczen1.py": PY, "7b/uczen2.py": PY }, [
    "uczen1 (7a): uczen1.py",
    "uczen1 (7b): uczen1.py",
    "uczen2: uczen2.py",
  ]);
  const folder = folderOf({ "uczen (1)/a.py": PY, "uczen (1)/fil.py": PY, "uczen (2).py": PY, "Thumbs.db": "" });
  const expected = ["uczen (1): a.py", "uczen (1): fil.py", "uczen (2): uczen (2).py"];
  for (const pattern of ["*", "UCZEN (*"])
    assert.deepEqual(linesOf(await handIns(expandPatterns([join(folder, pattern)]))), expected);
});

test("--run takes what may be a program, but no document", async () => {
  const folder = folderOf({ "uczen1.rb": "", "uczen2.xyz": "1", "uczen3.pdf": "" });
  assertLines(linesOf(await handIns(folder, { hasCommand: true })), [
    "uczen1: uczen1.rb",
    "uczen2.xyz: uczen2.xyz",
    /uczen3.pdf \(a document/,
  ]);
});

test(
  "links that lead nowhere or in a circle are named, and a name in a code page is read",
  needs("Linux"),
  async () => {
    const folder = folderOf({ "uczen1/fil.py": PY });
    symlinkSync(folder, join(folder, "uczen1", "loop"));
    symlinkSync("absent", join(folder, "uczen2.py"));
    writeFileSync(Buffer.from(`${folder}/ucze\xe4.py`, "latin1"), PY);
    const pupils = await handIns(folder);
    assertLines(linesOf(pupils), ["uczen1: fil.py", /loop \(a link/, /uczen2.py \(ENOENT/, "uczeń: uczeń.py"]);
    assert.equal(readFileSync(pupils[2].files[0].location, "utf8"), PY);
  },
);

test("whatever the layout, every source and every document is accounted for once", async () => {
  const folder = fc.constantFrom(
    "uczen1",
    "Uczen1",
    "7a",
    "bin",
    "main",
    "Submitted files",
    "a_1_assignsubmission_file",
    "con",
  );
  const file = fc.constantFrom(
    "main.cpp",
    "MAIN.cpp",
    "a.cpp",
    "a.docx",
    "1:a:fil.cpp",
    "a_2_assignsubmission_file_a.cpp",
    "b",
  );
  const paths = fc.uniqueArray(
    fc.tuple(fc.array(folder, { maxLength: 3 }), file).map((parts) => parts.flat().join("/")),
    { minLength: 1 },
  );
  const holds = async (list) => {
    const zip = scratchFile("a.zip", zipOf(list.map((path) => [path, `${CPP}// ${path}`])));
    const files = (await handIns(zip)).flatMap((pupil) => pupil.files);
    assert.deepEqual(files.map(({ path }) => path.slice(zip.length + 1)).sort(), list.toSorted());
    for (const { path, location } of files)
      assert.equal(readFileSync(location, "utf8"), `${CPP}// ${path.slice(zip.length + 1)}`);
  };
  await fc.assert(fc.asyncProperty(paths, holds), { seed: 11, numRuns: 150 });
});

test("a folder of several people is a group, and one pupil's attempts stay together", () =>
  assertLayout(
    {
      "prace/poprawa/Uczeń Drugi.py": PY,
      "prace/poprawa/Uczeń Trzeci/Makefile/fil.py": PY,
      "prace/Uczeń Pierwszy/Druga Próba.py": PY,
      "prace/Uczeń Pierwszy/Trzecia Próba.py": PY,
    },
    [
      "Uczeń Drugi: Uczeń Drugi.py",
      "Uczeń Pierwszy: Druga Próba.py",
      "Uczeń Pierwszy: Trzecia Próba.py",
      "Uczeń Trzeci: Makefile/fil.py",
    ],
  ));

test("a copy's mark and a task's title are no part of a pupil's name", async () => {
  const files = { "fil - Kopia.py": PY, "Zadanie Domowe - Uczeń Drugi.py": PY, "Uczeń Trzeci - Nowy - fil.py": PY };
  const names = (await handIns(folderOf(files))).map(({ name }) => name);
  assert.deepEqual(names, ["fil - Kopia.py", "Uczeń Drugi", "Uczeń Trzeci - Nowy"]);
});

test("the second source of a project is no pupil", async () => {
  const project = { "main.cpp": `#include "pasma.h"\n${CPP}`, "pasma.cpp": "int f() {}", "pasma.h": "" };
  const lines = (name) => [`${name}: main.cpp`, `${name}: pasma.cpp (a part of main.cpp, not a program of its own)`];
  const folder = folderOf(project);
  assert.deepEqual(linesOf(await handIns(folder)), lines(basename(folder)));
  await assertLayout({ ...project, "uczen.py": PY }, [...lines("main.cpp"), "uczen: uczen.py"]);
});

test("a file's home holds it and nothing of a classmate's, and a loose file has none", async () => {
  const files = {
    "a/src/fil.py": PY,
    "a/b.zip": zipOf({ "x/b.py": PY }),
    "b_1_assignsubmission_file_c.py": PY,
    "b_1_assignsubmission_file_d.py": PY,
    "c.py": PY,
  };
  for (const path of [folderOf(files), scratchFile("a.zip", zipOf(files))]) {
    const homes = (await handIns(path))
      .flatMap((pupil) => pupil.files)
      .map(({ home, location }) => home && relative(home, location).replaceAll(sep, "/"));
    assert.deepEqual(homes, ["x/b.py", "src/fil.py", "c.py", "d.py", undefined]);
  }
});

test("a file named inside an archive has its header beside it", async () => {
  const zip = scratchFile("a.zip", zipOf({ "a/fil.cpp": CPP, "a/pasma.h": "// 1" }));
  const [{ files }] = await handIns(`${zip}/a/fil.cpp`);
  assert.equal(readFileSync(join(dirname(files[0].location), "pasma.h"), "utf8"), "// 1");
});

test("an editor's leftovers and a Python environment of any name pass in silence", () =>
  assertLayout(
    {
      "uczen1/fil.py": PY,
      "uczen1/tempCodeRunnerFile.py": PY,
      "uczen1/.history/fil_1.py": PY,
      "uczen1/moje/pyvenv.cfg": "",
      "uczen1/moje/Scripts/activate_this.py": PY,
      "uczen2/tempCodeRunnerFile.py": PY,
      "uczen3/Scripts/fil.py": PY,
    },
    ["uczen1: fil.py", "uczen2: tempCodeRunnerFile.py", "uczen3: Scripts/fil.py"],
  ));

test("namesakes get as much of their path as tells them apart", () =>
  assertLayout({ "2025/7a/Ola M.py": PY, "2025/7a/Ula M.py": PY, "2026/7a/Ola M.py": PY }, [
    "Ola M (2025/7a): Ola M.py",
    "Ola M (2026/7a): Ola M.py",
    "Ula M: Ula M.py",
  ]));

test("the pupils' level overrules every guess, and a file above it is still graded", async () => {
  const files = { "x/ab/Jan Kos.py": PY, "x/ab/Ola Lis.py": PY, "y/cd/fil.py": PY, "z.py": PY };
  const at = (pupilLevel, lines) => assertLayout(files, [...lines, "z: z.py"], { pupilLevel });
  await at(1, ["x: ab/Jan Kos.py", "x: ab/Ola Lis.py", "y: cd/fil.py"]);
  await at(2, ["ab: Jan Kos.py", "ab: Ola Lis.py", "cd: fil.py"]);
  await assert.rejects(at(4, []), /nothing at that level; the deepest is 3/);
});

test("at the pupils' level a platform's names still count", async () => {
  await assertLayout({ a_1_assignsubmission_file_x: PY }, ["a: x"], { pupilLevel: 1 });
  const teams = { "Submitted files/a/F/x.py": PY, "Working files/a/F/x.py": PY };
  await assertLayout(teams, ["a: F/x.py", "a: F/x.py [superseded]"], { pupilLevel: 2 });
  await assertLayout(teams, ["Submitted files: a/F/x.py", "Working files: a/F/x.py"], { pupilLevel: 1 });
});
