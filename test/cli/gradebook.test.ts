// Marks and pages on their way back to Moodle.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import iconv from "iconv-lite";
import Papa from "papaparse";
import { readWorksheet } from "../../src/intake/worksheet.js";
import { folderOf, zipOf } from "../support/class.js";
import { filary, needs, scratchFile } from "../support/command.js";
import { importMarks, importPages, worksheetOf } from "../support/moodle.js";
import { EXAMPLE } from "../support/rooms.js";

const [RIGHT, WRONG] = ["console.log(5); // right", "console.log(1); // wrong"];
const PEOPLE = [
  { id: 3, name: "Uczeń Żwawy", comment: 'Dobrze; "prawie",\n\nale popraw' },
  { id: 4, name: "Uczeń Żwawy", mark: "9,00" },
  { id: 5, name: "Uczeń Trzeci", mark: "2,50" },
  { id: 6, name: "Uczeń Nieobecny", mark: "1,00" },
];

/** `works` are by the start of their folder's name. */
function grade(works, sheet, words = ["-o", "m.csv", "-o", "f.zip", "-o", "r.html"]) {
  const files = Object.entries(works).map(([start, text]) => [
    `${start}_assignsubmission_file/a.${text ? "js" : "pdf"}`,
    text,
  ]);
  const cwd = folderOf({ "k.zip": zipOf(files), "s.csv": sheet ?? "", "t.in": EXAMPLE });
  const gradebook = sheet === undefined ? [] : ["--gradebook", "s.csv"];
  const result = filary(["grade", "k.zip", "--tests", "t.in", "--no-diagnosis", ...gradebook, ...words], "", { cwd });
  return { ...result, has: (name) => existsSync(join(cwd, name)), read: (name) => readFileSync(join(cwd, name)) };
}

test("marks go by the participant's id, nothing else changes, and the differences are told to the teacher alone", () => {
  const sheet = worksheetOf(PEOPLE, "pl", "7.50");
  const works = { "Uczeń Żwawy_3": RIGHT, "Uczeń Żwawy_4": WRONG, "Uczeń Trzeci_5": "", "Uczeń Obcy_7": RIGHT };
  const { stdout, stderr, read } = grade(works, sheet);
  assert.deepEqual(importMarks(read("m.csv"), "pl"), { 3: 7.5, 4: 0, 5: 2.5, 6: 1 });
  const expected = Papa.parse(sheet).data;
  [expected[1][2], expected[2][2]] = ["7,50", "0,00"];
  assert.deepEqual(Papa.parse(String(read("m.csv"))).data, expected);
  for (const text of [stdout, String(read("r.html"))])
    assert.match(
      text,
      /from Moodle.*Not in the.*Obcy.*no work.*Nieobecny.*left as.*Trzeci.*another.*Żwawy \(4\) – 9,00/s,
    );
  const saved = /download="marks.csv" href="[^,]*,([^"]*)/.exec(String(read("r.html")))[1];
  assert.equal(decodeURIComponent(saved), String(read("m.csv")));
  assert.doesNotMatch(stderr, /diagnoses/);
  const pages = importPages(read("f.zip"));
  assert.deepEqual(
    Object.entries(pages).map(([id, page]) => `${id} ${page.match(/\/\/ (right|wrong)|Nieobecny/g)}`),
    ["3 // right", "4 // wrong", "5 null"],
  );
});

test("a part of the points is scaled, with a decimal point in English, also under anonymous grading", () => {
  const cwd = folderOf({
    "k/Participant_3_assignsubmission_file/a.js": "console.log(0);",
    "k/s.csv": worksheetOf([{ id: 3 }, { id: 4 }], "en", "6.00"),
    // The answer to the first is 0, and it alone is in subtasks 3, 6 and 7: 56 of the 76 points that have tests.
    "t/a.in": "1 0 0 9 0\n2000 0 0 0\n",
    "t/b.in": EXAMPLE,
  });
  const words = ["grade", "k", "--tests", "t", "--no-diagnosis", "--gradebook", "k/s.csv", "--csv"];
  const { stdout, stderr } = filary(words, "", { cwd });
  assert.deepEqual(importMarks(Buffer.from(stdout), "en"), { 3: 4.42 });
  assert.match(stderr, /^filary: In the worksheet, with no work found: 4\.$/m);
});

test("a group's number is never taken for a participant's, and its mark goes to each member", () => {
  const members = PEOPLE.map(({ id, name }, index) => ({ id, name, group: index < 2 ? "Ż: Żaby" : "Smocze_Jaja" }));
  const { stdout, read } = grade({ "Ż Żaby_5": RIGHT, "Smocze Jaja_3": WRONG }, worksheetOf(members, "en"));
  assert.deepEqual(importMarks(read("m.csv"), "en"), { 3: 10, 4: 10, 5: 0, 6: 0 });
  assert.deepEqual(importPages(read("f.zip")), {});
  assert.match(stdout, /Hand out these pages yourself.*Smocze Jaja/);
  assert.doesNotMatch(stdout, /before the pages|add the grading worksheet/);

  const older = grade({ "Ż Żaby-Uczeń Żwawy_3": RIGHT }, worksheetOf(members, "en"));
  assert.deepEqual(Object.keys(importPages(older.read("f.zip"))), ["3"]);
});

test("a number under another name gets no mark and no page, and the missing stand in order of surname", () => {
  const works = { "Uczeń Żwawy_3": RIGHT, "Smocze Jaja_4": RIGHT, "Inny-Uczeń Trzeci_5": RIGHT };
  const { stdout, read } = grade(works, worksheetOf(PEOPLE, "en"));
  assert.deepEqual(importMarks(read("m.csv"), "en"), { 3: 10, 4: 9, 5: 2, 6: 1 });
  assert.deepEqual(Object.keys(importPages(read("f.zip"))), ["3"]);
  assert.match(stdout, /same name and number, so given no mark there: Smocze Jaja, Inny-Uczeń Trzeci\./);
  assert.match(stdout, /no work found: Uczeń Nieobecny, Uczeń Trzeci, Uczeń Żwawy \(4\)\./);
});

test("anonymous work goes by its number, also where the sheet shows names", () => {
  const { read } = grade({ Uczestnik_3: RIGHT }, worksheetOf(PEOPLE.slice(0, 1), "pl"));
  assert.deepEqual([importMarks(read("m.csv"), "pl"), Object.keys(importPages(read("f.zip")))], [{ 3: 10 }, ["3"]]);
});

test("without the worksheet, names that may be groups' get no page that Moodle would take", () => {
  for (const [names, ids] of [
    [["Grupa 1_3", "Smocze Jaja_4", "Złote Orły_5"], []],
    [["Smocze Jaja_3", "Domyślna grupa"], []],
    [["Orły_3", "A_4"], []],
    [
      ["Uczeń_Pierwszy_3", "Uczeń Drugi_4", "login_5"],
      ["3", "4", "5"],
    ],
  ]) {
    const { stdout, read } = grade(Object.fromEntries(names.map((name) => [name, ""])), undefined, ["-o", "f.zip"]);
    assert.deepEqual(Object.keys(importPages(read("f.zip"))), ids);
    assert.match(stdout, ids.length > 0 ? /If this is a group assignment/ : /Hand out these pages yourself/);
  }
});

test("a worksheet among the programs is no pupil", () => {
  const [works, sheet] = [{ "Uczeń Żwawy_3": "" }, worksheetOf(PEOPLE, "en")];
  assert.match(grade(works, sheet, ["s.csv", "-o", "m.csv"]).stdout, /^1 pupil:/m);
  const { status, stderr } = filary(["grade", scratchFile("a.js", RIGHT), scratchFile("s.csv", sheet)]);
  assert.equal(status, 2);
  assert.match(stderr, /s\.csv: this is Moodle's grading worksheet.*--gradebook/);
});

test("the next command keeps the pupils' level, and a traceback names the pupil's file", needs("python3"), () => {
  const cwd = folderOf({ "k/a/żółw.py": "x = 1\nprint(x / 0)", "t.in": EXAMPLE });
  const run = (...words) => filary(["grade", "--tests", "t.in", ...words], "", { cwd }).stdout;
  assert.match(run("k", "--no-diagnosis", "--pupil-level", "1"), /filary grade k --pupil-level 1 /);
  for (const text of [run("k/a/żółw.py"), run("k/a/żółw.py", "--json")]) {
    assert.match(text, /żółw\.py\\?", line 2/);
    assert.doesNotMatch(text, /program\.py/);
  }
});

test("a sheet that Excel has saved again reads the same", () => {
  const sheet = worksheetOf(PEOPLE, "pl");
  const table = Papa.parse(sheet.trim()).data;
  const asCells = sheet
    .trim()
    .split("\n")
    .map((line) => [...line.split(";"), ""].slice(0, 2));
  for (const bytes of [
    iconv.encode(`${Papa.unparse(table, { delimiter: ";" }).replace(/;(?=\r|$)/g, "")}\r\n;;;;;\r\n`, "windows-1250"),
    Buffer.from(`\ufeff${Papa.unparse(table, { delimiter: "\t" })}`, "utf16le"),
    iconv.encode(Papa.unparse(asCells, { delimiter: ";" }), "windows-1250"),
  ])
    assert.deepEqual(readWorksheet(scratchFile("s.csv", bytes)), readWorksheet(scratchFile("s.csv", sheet)));
});

test("any other file is refused with its cause", () => {
  const sheet = worksheetOf(PEOPLE, "en");
  for (const [contents, cause] of [
    ["", /not Moodle's grading worksheet/],
    [zipOf({ "xl/workbook.xml": sheet }), /not Moodle's/],
    ["Pupil,1,Total\na,4,4\n", /not Moodle's/],
    [sheet.replace("Last modified (grade)", "Notes"), /not Moodle's/],
    [sheet.replace("Maximum grade", "Scale"), /not graded in points/],
    [worksheetOf(PEOPLE, "en", "0.00"), /not graded in points/],
    [sheet.replace("Participant 4", ""), /row 3 /],
    [sheet.replace("Participant 5", "Participant 4"), /row 4 /],
    [sheet.slice(0, sheet.lastIndexOf("0.00")), /row 5 /],
    [sheet.slice(0, sheet.indexOf("ale popraw")), /row 2 /],
  ])
    assert.throws(() => readWorksheet(scratchFile("s.csv", contents)), cause);
});

test("a sheet of another assignment, or one that would be overwritten or unused, stops the command at once", () => {
  const sheet = worksheetOf(PEOPLE, "en");
  for (const [works, words, cause] of [
    [{ "Uczeń Obcy_7": RIGHT }, ["-o", "m.csv"], /^filary: s\.csv: nobody in this worksheet/],
    [{ "Smocze Jaja_3": RIGHT }, ["-o", "m.csv"], /^filary: s\.csv: nobody in this worksheet/],
    [{ "Uczeń Żwawy_3": RIGHT }, ["-o", "s.csv"], /would replace the input/],
    [{ "Uczeń Żwawy_3": RIGHT }, [], /--gradebook needs --csv/],
  ]) {
    const { status, stdout, stderr, has, read } = grade(works, sheet, words);
    assert.deepEqual([status, stdout, has("m.csv"), String(read("s.csv"))], [2, "", false, sheet]);
    assert.match(stderr, cause);
  }
});
