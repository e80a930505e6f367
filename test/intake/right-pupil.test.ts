// Nobody is joined to a classmate, and nobody is split, whatever the layout and whatever was handed in.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { doubtsAbout, readingOf } from "../../src/cli/grade/reading.js";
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
  "folders beside archives": (pupil, file) => `${namesake(pupil)}${pupil.index % 2 ? ".zip" : ""}/${file}`,
  logins: ({ index }, file) => `uczen${index}/${file}`,
};
const OWN_FILES = { Gradescope: "submission_metadata.yml", nbgrader: "gradebook.db", SIO2: "INDEX" };
/** One pupil's files, in an inner archive if their paths name one. */
function packed(files) {
  const archive = /^.*\.zip/.exec(files[0][0])?.[0];
  return archive ? [[archive, zipOf(files.map(([path, text]) => [path.slice(archive.length + 1), text]))]] : files;
}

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
      const found = await handIns(scratchFile("a.zip", zipOf([...pupils.flatMap(packed), ...extra])));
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

test("small groups of files named by surname are read as people, whatever one of them hands in", () => {
  const groups = fc.array(fc.integer({ min: 2, max: 9 }), { minLength: 3, maxLength: 4 });
  const ending = fc.constantFrom(".py", "/fil.py");
  const holds = async (sizes, ending, stray) => {
    const paths = sizes.flatMap((size, group) =>
      [..."bcdfghklm".slice(0, size)].map(
        (letter) => `${["gr1", "wtorek", "B", "7a_inf"][group]}/${letter}owak${ending}`,
      ),
    );
    const all = [...paths, ...stray.map((stem) => `gr1/${stem}.py`)];
    const found = await pupilsIn(all);
    assert.deepEqual(
      found.map(({ files }) => files.length),
      all.map(() => 1),
    );
  };
  const stray = fc.subarray(["main", "fil2", "Jan Kos"]);
  return fc.assert(fc.asyncProperty(groups, ending, stray, holds), { seed: 27, numRuns: 20 });
});

test("a guess is told with the level that gives the other reading, and a folder's name settles it", async () => {
  const read = async (paths, pupilLevel?: number) => {
    const pupils = await handIns(scratchFile("a.zip", zipOf(filesOf(paths))), { pupilLevel });
    const doubts = doubtsAbout(pupils).map(({ en }) => en.replace(/.*read as (\w+).*--pupil-level/, "$1"));
    return [pupils.map(({ name }) => name).join(), ...doubts];
  };
  const inside = (folder) => [`${folder}/kos.py`, `${folder}/lis.py`];
  const [groups, pupils] = [
    ["b/sum.py", "b/żak.py"],
    ["b/fil.py", "c/fil.py"],
  ];
  assert.deepEqual(await read([...inside("a"), ...groups]), ["kos,lis,sum,żak", "several 1: a, b."]);
  assert.deepEqual(await read([...inside("a/x"), ...groups]), ["kos,lis,sum,żak", "several 1: a, b."]);
  assert.deepEqual(await read([...inside("a"), ...groups], 1), ["a,b"]);
  assert.deepEqual(await read([...inside("Jan Kot"), ...inside("7b")]), ["Jan Kot,kos,lis", "one 2: Jan Kot."]);
  assert.deepEqual(await read([...inside("a"), ...pupils]), ["a,b,c", "one 2: a."]);
  assert.deepEqual(await read([...inside("a"), "b/sum.py"]), ["b,kos,lis", "several 1: a."]);
  for (const name of ["group 1", "Grupa Środowa"])
    assert.deepEqual(await read([...inside(name), ...pupils]), ["b,c,kos,lis"]);
  assert.deepEqual(await read(["a/kos.py", "a/main.py", ...inside("7a"), "7b/sum.py"]), ["a,kos,lis,sum", "one 2: a."]);
  assert.deepEqual(await read(["a/a_1.py", "a/a_2.py", "b/fil.py", "b/gen.py"]), ["a,b", "one 2: a."]);
  const folder = folderOf(filesOf([...inside("a"), ...groups]));
  assert.equal((await handIns([join(folder, "a"), join(folder, "b")], { pupilLevel: 0 })).length, 2);
});

test("the reading names each platform once, with its folders", async () => {
  const pupils = await pupilsIn(["7a/Jan Kos - fil.py", "7a/fil - Ola Lis.py", "7b/Ula Sum - a.py", "żak.py"]);
  assert.equal(
    readingOf(pupils).en,
    "Read as a download from Google Classroom: 7a (2 pupils), 7b (1 pupil). Read by the names of folders and files: a.zip (1 pupil).",
  );
});

test("works that bear one bare name are different pupils', and no two names differ only in case", async () => {
  const paths = ["Jan Kos/a.py", "Jan Kos - b.py", "lis.js", "lis.py", "Sum/a.py", "sum/a.py", "żak.py", "żak.pdf"];
  assert.deepEqual(
    (await pupilsIn(paths)).map(({ name }) => name),
    ["Jan Kos", "Jan Kos (folder)", "lis (js)", "lis (py)", "sum", "Sum [2]", "żak"],
  );
});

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
