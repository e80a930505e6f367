// Nobody is joined to a classmate, and nobody is split, whatever the layout and whatever was handed in.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { folderOf, zipOf } from "../support/class.js";
import { scratchFile } from "../support/command.js";
import { assertLayout, handIns, PY } from "./support.js";

const ORDINALS = ["Pierwszy", "Drugi", "Trzeci", "Czwarty", "Piąty", "Szósty"];
const named = ({ index }) => `Uczeń ${ORDINALS[index]}`;
// Every second pupil has the name of the one before.
const namesake = ({ index }) => named({ index: index - (index % 2) });
const marked = (pupil) => namesake(pupil) + (pupil.index % 2 ? " (2)" : "");
const flat = (file) => file.replaceAll("/", " ");

const LAYOUTS = {
  Moodle: (pupil, file) => `${namesake(pupil)}_${pupil.index}_assignsubmission_file/${file}`,
  "Moodle without folders": (pupil, file) => `${namesake(pupil)}_${pupil.index}_assignsubmission_file_${flat(file)}`,
  Teams: (pupil, file) => `Submitted files/${marked(pupil)}/Filary/Version 1/${file}`,
  Canvas: ({ index }, file, number) => `uczen${index >> 1}_${index}_${900 + number}_${flat(file)}`,
  SIO2: ({ index }, _, number) => `${100 * index + number}:uczen${index}:fil.py`,
  Gradescope: ({ index }, file) => `submission_${index}/${file}`,
  nbgrader: ({ index }, file) => `submitted/uczen${index}/filary/${file}`,
  Classroom: (pupil, file) => `${named(pupil)} - ${flat(file).toLowerCase()}`,
  folders: (pupil, file) => `${marked(pupil)}/${file}`,
  logins: ({ index }, file) => `uczen${index}/${file}`,
};
const OWN_FILES = { Gradescope: "submission_metadata.yml", nbgrader: "gradebook.db", SIO2: "INDEX" };

const numbered = fc.tuple(fc.constantFrom("fil", "zadanie ", "v", "main"), fc.nat(30)).map((parts) => parts.join(""));
const odd = fc.oneof(
  fc.stringMatching(/^[a-h]{1,4}$/),
  fc.constantFrom("Inny Sposób", "Nowy Pomysł", "7a/fil", "stare/a", "stare/b", "Wersja 2/fil", "1_stary_fil"),
);
const files = (stem, most) => fc.uniqueArray(stem, { minLength: 1, maxLength: most, size: "max" });
// One pupil hands in anything; the others any number of attempts, and a few files of other names.
const classes = fc.record({
  wrapper: fc.constantFrom("", "prace/", "2026/Kółko Informatyczne/"),
  first: files(fc.oneof(numbered, odd), 25),
  others: fc.array(
    fc.tuple(files(numbered, 12), fc.subarray(["dijkstra", "kolejka", "test"])).map((lists) => lists.flat()),
    { minLength: 3, maxLength: 5 },
  ),
});

for (const [layout, pathOf] of Object.entries(LAYOUTS))
  test(`${layout}: every pupil is found once, with their own files and no others`, () => {
    const holds = async ({ wrapper, first, others }) => {
      // Full names inside a login's folder are read as a group's pupils.
      const own = layout === "logins" ? first.map((stem) => stem.toLowerCase()) : first;
      const pupils = [own, ...others].map((stems, index) =>
        stems.map((stem, number) => [wrapper + pathOf({ index }, `${stem}.py`, number), `${PY}# ${index}`]),
      );
      const extra = layout in OWN_FILES ? [[wrapper + OWN_FILES[layout], ""]] : [];
      const found = await handIns(scratchFile("a.zip", zipOf([...pupils.flat(), ...extra])));
      assert.deepEqual(
        found.map(({ files }) => files.map(({ location }) => readFileSync(location, "utf8"))).sort(),
        pupils.map((written) => written.map(([, text]) => text)),
      );
      assert.equal(new Set(found.map(({ name }) => name)).size, pupils.length);
    };
    return fc.assert(fc.asyncProperty(classes, holds), { seed: 27, numRuns: 15 });
  });

const filesOf = (paths) => Object.fromEntries(paths.map((path) => [path, PY]));
const pupilsIn = (paths) => handIns(scratchFile("a.zip", zipOf(filesOf(paths))));

test("a copy's mark keeps loose files apart where it may be all that tells namesakes apart", () =>
  assertLayout(
    filesOf([
      ...["Uczeń A - fil.py", "Uczeń A - fil(1).py"],
      ...["Uczeń B - fil (1).py", "Uczeń B - brut.py"],
      ...["Uczeń C.py", "Uczeń C (2).js"],
      ...["zad1.py", "zad1.js"],
    ]),
    [
      "Uczeń A: Uczeń A - fil.py",
      "Uczeń A(1): Uczeń A - fil(1).py",
      "Uczeń B: Uczeń B - brut.py",
      "Uczeń B: Uczeń B - fil (1).py",
      "Uczeń C: Uczeń C.py",
      "Uczeń C (2): Uczeń C (2).js",
      "zad1.js: zad1.js",
      "zad1.py: zad1.py",
    ],
  ));

test("namesakes in two classes from Teams stay apart, and a file named in Moodle's way stays in Canvas", async () => {
  assert.equal((await pupilsIn(["7a", "7b"].map((name) => `${name}/Uczeń A/Filary/Version 1/a.py`))).length, 2);
  assert.equal((await pupilsIn(["a_1_900_x.py", "a_1_901_file_2.py", "b_2_902_x.py"])).length, 2);
});

test("a class beside a few late pupils is still a class, and a doubtful folder is pointed out", async () => {
  const late = ["Uczeń A.py", "Uczeń B.py", "Uczeń C.py"];
  const people = ORDINALS.map((_, index) => `Kółko Informatyczne/${named({ index })}.py`);
  const logins = [..."abcdefgh"].map((login) => `prace/${login}.py`);
  assert.equal((await pupilsIn([...people, ...late])).length, 9);
  assert.equal((await pupilsIn([...logins, ...late.slice(1)])).length, 10);
  const folder = folderOf(filesOf([..."abcd"].flatMap((login) => [`wtorek/${login}.py`, `piątek/${login}.py`])));
  assert.equal((await handIns(["wtorek", "piątek"].map((name) => join(folder, name)))).length, 8);
  const doubted = (await pupilsIn([...logins, ...late])).filter(({ origin }) => origin.mayBeSeveral);
  assert.deepEqual(
    doubted.map(({ name }) => name),
    ["prace"],
  );
});
