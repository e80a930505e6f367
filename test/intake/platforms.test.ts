import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { toTgz } from "../../src/sinol/archive.js";
import { folderOf, zipOf } from "../support/class.js";
import { scratchFile } from "../support/command.js";
import { assertLayout, CPP, FOREIGN_EXECUTABLE, handIns, linesOf, PY } from "./support.js";

test("Moodle, with a folder for each pupil", () =>
  assertLayout(
    {
      "Uczeń Pierwszy_11_assignsubmission_file_/fil.cpp": CPP,
      "Uczeń Pierwszy_11_assignsubmission_file_/opis.docx": "PK",
      "Uczeń Pierwszy_11_assignsubmission_onlinetext_/onlinetext.html": "<p>",
      "Uczeń Drugi_12_assignsubmission_file/projekt.zip": zipOf({ "fil/main.cpp": CPP, "fil/fil.cbp": "" }),
      "Uczeń Drugi_13_assignsubmission_file/fil.exe": FOREIGN_EXECUTABLE,
      "Uczeń Trzeci_14_assignsubmission_file/.DS_Store": "",
    },
    [
      "Uczeń Drugi (12): projekt.zip/fil/main.cpp",
      /^Uczeń Drugi \(13\): fil.exe \(an executable for .* the source file is needed/,
      "Uczeń Pierwszy: fil.cpp",
      /^Uczeń Pierwszy: opis.docx \(a document/,
      /^Uczeń Pierwszy: onlinetext.html \(pasted text/,
      "Uczeń Trzeci:  (no file was handed in)",
    ],
  ));

test("Moodle without folders gives a header its name back", async () => {
  const pupils = await handIns(
    folderOf({
      "uczen1_11_assignsubmission_file_fil.cpp": `#include "pasma.h"\n${CPP}`,
      "uczen1_11_assignsubmission_file_pasma.h": "// 1",
      uczen2_12_assignsubmission_file_fil: PY,
    }),
  );
  assert.deepEqual(linesOf(pupils), ["uczen1: fil.cpp", "uczen2: fil"]);
  assert.equal(readFileSync(join(dirname(pupils[0].files[0].location), "pasma.h"), "utf8"), "// 1");
});

test("Teams, with versions and working files", () =>
  assertLayout(
    {
      "Student Work/Submitted files/uczen1/Filary/Version 1/fil.cpp": CPP,
      "Student Work/Submitted files/uczen1/Filary/Version 2/fil.cpp": CPP,
      "Student Work/Submitted files/uczen2/Filary/Version 1/fil.py": PY,
      "Student Work/Working files/uczen2/Filary/fil.py": PY,
      "Student Work/Working files/uczen3/Filary/": "",
    },
    [
      "uczen1: Filary/Version 1/fil.cpp [superseded]",
      "uczen1: Filary/Version 2/fil.cpp",
      "uczen2: Filary/Version 1/fil.py",
      "uczen2: Filary/fil.py [superseded]",
      "uczen3:  (no file was handed in)",
    ],
  ));

test("Classroom, where files of one name are different pupils'", () =>
  assertLayout(
    {
      "Filary/main(1).cpp": CPP,
      "Filary/main.cpp": CPP,
      "Filary/main.py": PY,
      "Filary/Uczeń Pierwszy - fil.cpp": CPP,
      "Filary/fil - Uczeń Pierwszy.py": PY,
      "Filary/uczen5.cbp": "",
    },
    [
      "main.cpp: main.cpp",
      "main.py: main.py",
      "main(1).cpp: main(1).cpp",
      "uczen5: uczen5.cbp (part of a project, without its source file)",
      "Uczeń Pierwszy: fil - Uczeń Pierwszy.py",
      "Uczeń Pierwszy: Uczeń Pierwszy - fil.cpp",
    ],
  ));

test("SIO2, whose archive is a tgz with an index and other tasks", async () => {
  const files = {
    "kolko/INDEX": "submission_id,user_id,username\n",
    "kolko/7:uczen_1:fil.cpp": CPP,
    "kolko/12:uczen_1:fil.py": PY,
    "kolko/13:uczen2:sum.cpp": CPP,
  };
  const tgz = await toTgz(new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])));
  assert.deepEqual(linesOf(await handIns(scratchFile("kolko.tgz", tgz))), [
    "uczen_1: 7:uczen_1:fil.cpp [superseded]",
    "uczen_1: 12:uczen_1:fil.py",
    "uczen2: 13:uczen2:sum.cpp (sent for another task, sum)",
  ]);
});

test("a SIO2 index gives names, and the order of their surnames", () =>
  assertLayout(
    {
      "k/INDEX": "submission_id,username,first_name,last_name\r\n1,a,Uczeń,Trzeci\r\n2,b,Uczeń,Drugi\r\n3,c,NULL,\r\n",
      ...Object.fromEntries(["1_a", "2_b", "3_c"].map((start) => [`k/${start}_fil.py`, PY])),
    },
    ["c: 3_c_fil.py", "Uczeń Drugi (b): 2_b_fil.py", "Uczeń Trzeci (a): 1_a_fil.py"],
  ));

test("Moodle's pupils stand in order of surname, by the language's alphabet and class by class", async () => {
  const names = ["Z Lis", "A Lisek", "B Łan", "C D Mak", "E Ąb"];
  const download = (first) =>
    folderOf(
      Object.fromEntries(names.map((name, index) => [`${name}_${first + index}_assignsubmission_file/a.py`, PY])),
    );
  const order = async (paths, language) => (await handIns(paths, { language })).map(({ name }) => name[0]).join("");
  assert.equal(await order(download(1), "pl"), "EZABC");
  assert.equal(await order(download(1), "en"), "EBZAC");
  assert.equal(await order([download(1), download(11)], "pl"), "EZABCEZABC");
});

test("pasted code is graded as the text that the pupil saw", async () => {
  const code = 'if 0 < 1 & 1:\n  print("&lt;")';
  const [first, second] = ["if 0 &lt; 1 &amp; 1:", "&nbsp; print(&quot;&amp;lt;&#34;)"];
  for (const [name, page] of [
    [
      "a_1_assignsubmission_onlinetext/onlinetext.html",
      `<p>Oto kod</p><pre class="x"><code>${first}\r\n${second}</code></pre>`,
    ],
    [
      "a_1_assignsubmission_onlinetext_onlinetext.html",
      `<body><p dir="ltr"><b>${first}</b></p>\r\n<p>${second}</p></body>`,
    ],
    [
      "a_1_text.html",
      `<head>\n <title>F</title></head>\n<h1>F: A</h1>\n<div>\n  <p>${first}<br />\n${second}</p></div>`,
    ],
  ]) {
    const [{ name: pupil, files }] = await handIns(folderOf({ [name]: page, "b_2_link.html": "" }));
    assert.deepEqual(
      [pupil, files[0].language, readFileSync(files[0].location, "utf8").trimEnd()],
      ["a", "Python", code],
    );
  }
});

test("Teams: another assignment is listed, if ours is known by its name or by its files'", async () => {
  const files = (task, name) => ({
    [`Przesłane pliki/a/${task}/Wersja 9/${name}`]: PY,
    [`Przesłane pliki/a/${task}/Wersja 10/${name}`]: PY,
    [`Przesłane pliki/a/${task}/Wersja 11/opis.pdf`]: "",
    "Przesłane pliki/b/Profile/Wersja 1/a.py": PY,
  });
  const own = [/^a: .*9.* \[superseded]$/, /^a: .*10\/\w+\.py$/, /opis.pdf \(a document/];
  const other = "b: Profile/Wersja 1/a.py";
  await assertLayout(files("Magiczne filary", "a.py"), [...own, `${other} (sent for another task, Profile)`]);
  await assertLayout(files("Zadanie 3", "fil.py"), [...own, `${other} (sent for another task, Profile)`]);
  await assertLayout(files("Zadanie 3", "a.py"), [...own, other]);
});

test("a pupil's numbered attempts make no download of the class", () =>
  assertLayout(
    {
      "x/prace/Jan Kos/Wersja 1/fil.py": PY,
      "x/prace/Ola Lis/fil_1_100_a.py": PY,
      "x/prace/Ola Lis/fil_2_100_a.py": PY,
      "x/prace/Ula Sum/1_stary_fil.py": PY,
      "x/prace/Ula Sum/submitted/fil.py": PY,
    },
    [
      "Jan Kos: Wersja 1/fil.py",
      "Ola Lis: fil_1_100_a.py",
      "Ola Lis: fil_2_100_a.py",
      "Ula Sum: 1_stary_fil.py",
      "Ula Sum: submitted/fil.py",
    ],
  ));

test("SIO2, with any short name of a task, and as Windows unpacks it", async () => {
  const names = ["3:a:fil1.py", "4:a:z-1.py", "5:b:a_b.py"];
  const lines = linesOf(await handIns(scratchFile("a.zip", zipOf(names.map((name) => [name, PY])))));
  assert.deepEqual(lines, [
    "a: 3:a:fil1.py",
    "a: 4:a:z-1.py (sent for another task, z-1)",
    "b: 5:b:a_b.py (sent for another task, a_b)",
  ]);
  await assertLayout({ "k/INDEX": "", "k/3_a_b_fil.py": PY, "k/4_a_b_1a.py": PY }, [
    "a_b: 3_a_b_fil.py",
    "a_b: 4_a_b_1a.py (sent for another task, 1a)",
  ]);
});

test("Canvas, with late work, repeated names, namesakes and anonymous grading", async () => {
  const files = {
    "x/żakola_LATE_41_905_main-2.py": `import pomoc\n${PY}`,
    "x/żakola_LATE_41_906_pomoc-2.py": "A = 1",
    "x/kosjan_42_999_fil.py": PY,
    "x/kosjan_42_1000_fil-1.py": PY,
    "x/kosjan_43_907_a.zip": zipOf({ "fil.py": PY }),
    "x/LATE_anon_aB3x9_908_fil.py": PY,
  };
  await assertLayout(files, [
    "anon_aB3x9: fil.py",
    "kosjan (42): fil.py [superseded]",
    "kosjan (42): fil-1.py",
    "kosjan (43): fil.py",
    "żakola: main.py",
    "żakola: pomoc.py (a part of main.py, not a program of its own)",
  ]);
  const { home } = (await handIns(folderOf(files))).at(-1).files[0];
  assert.equal(readFileSync(join(home, "pomoc.py"), "utf8"), "A = 1");
});

test("Gradescope, whose metadata names pupils and groups", () =>
  assertLayout(
    {
      "export/submission_1/fil.py": PY,
      "export/submission_2/fil.py": PY,
      "export/submission_3/fil.py": PY,
      "export/submission_metadata.yml": [
        "---\nsubmission_1:\n  :submitters:\n  - :name: 'Ola D''Arc'\n    :sid: '1'\n  - :name: Jan Kos\n  :score: 0.0",
        "submission_2:\n  :submitters:\n  - :name: Łucja Lis\n  :history:\n  - :name: Nobody",
        "submission_3:\n  :submitters:\n  - :name: 'cut\n",
      ].join("\n"),
    },
    ["Ola D'Arc, Jan Kos: fil.py", "Łucja Lis: fil.py", "submission_3: fil.py"],
  ));

test("nbgrader, without the teacher's folders", () =>
  assertLayout(
    {
      "k/submitted/ab/fil/a.py": PY,
      "k/submitted/ab/sum/a.py": PY,
      "k/submitted/cd/fil/a.py": PY,
      "k/source/fil/a.py": PY,
      "k/autograded/ab/fil/a.py": PY,
    },
    ["ab: fil/a.py", "ab: sum/a.py (sent for another task, sum)", "cd: fil/a.py"],
  ));

test("each download has its own name for our task, and may lie deep among stray files", () =>
  assertLayout(
    {
      "7a/Submitted files/a/Filary/Version 1/x.py": PY,
      "7b/Submitted files/b/Zadanie 3/Version 1/x.py": PY,
      "x/y/c_1_assignsubmission_file/x.py": PY,
      "x/z.pdf": "",
    },
    ["a: Filary/Version 1/x.py", "b: Zadanie 3/Version 1/x.py", "c: x.py", /^z: z.pdf/],
  ));

test("a folder that only resembles a download leaves no program ungraded, and joins no pupils", async () => {
  await assertLayout({ "submitted/a/fil/x.py": PY, "submitted/b/projekt/x.py": PY }, [
    "a: fil/x.py",
    "b: projekt/x.py",
  ]);
  await assertLayout({ "a/fil/Wersja 1/x.py": PY, "b/z/Wersja 1/x.py": PY }, [
    "a: fil/Wersja 1/x.py",
    "b: z/Wersja 1/x.py",
  ]);
  assert.equal((await handIns(folderOf({ "zad_1_2026_a.py": PY, "zad_1_2026_b.py": PY }))).length, 2);
});
