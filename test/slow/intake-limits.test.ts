// Whatever one pupil hands in, and however it reaches us, the classmates are graded.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, renameSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { assertLines, handIns, linesOf, PY } from "../intake/support.js";
import { folderOf, TAR_END, tarEntry, tarOf, zipOf } from "../support/class.js";
import { needs, scratchFile, scratchFolder } from "../support/command.js";

const [FIRST, LAST] = [
  ["prace/Anna A/fil.py", PY],
  ["prace/Zofia Z.zip", zipOf({ "fil.py": PY })],
];
const OWN = "prace/Marek M";
const TOO_MANY = /^Marek M: .* \(too many files/;
const TOO_LARGE = /^Marek M: .* \(too large to unpack/;

const many = (count, nameOf, contents = "") => Array.from({ length: count }, (_, index) => [nameOf(index), contents]);
const inClass = (files) => [FIRST, ...files.map(([path, ...rest]) => [`${OWN}${path}`, ...rest]), LAST];
const inFolder = (files) => inClass(files.map(([path, ...rest]) => [`/${path}`, ...rest]));
const onDisk = (files) => folderOf(Object.fromEntries(files));
const zipped = (files) => scratchFile("class.zip", zipOf(files));
const tarred = (files) => scratchFile("class.tgz", gzipSync(tarOf(files)));

/** The class, with the pupil as an archive inside it and on disk. */
const withArchive = (archive) => [zipped, onDisk].map((pack) => pack(inClass([[".zip", archive]])));
const inArchives = (files) => [zipped(inFolder(files)), tarred(inFolder(files)), ...withArchive(zipOf(files))];

/** Gzip streams may follow one another, so a huge tgz is one small stream many times over. */
const repeated = (bytes, times) => Buffer.concat(Array(times).fill(gzipSync(bytes)));
const tgzOf = (...streams) => Buffer.concat([...streams, gzipSync(TAR_END)]);
const classTgz = (stream) =>
  scratchFile("class.tgz", tgzOf(gzipSync(tarEntry(...FIRST)), stream, gzipSync(tarEntry(...LAST))));

/** Also checks that next to nothing of the pupil's was written. */
async function assertOwnLines(paths, expected) {
  for (const path of paths) {
    const root = scratchFolder();
    let folders = 0;
    const pupils = await handIns(path, {}, () => mkdirSync(join(root, String(folders++)), { recursive: true }));
    assertLines(linesOf(pupils), ["Anna A: fil.py", ...expected, "Zofia Z: fil.py"]);
    for (const { location, fault } of pupils.flatMap(({ files }) => files))
      if (!fault) assert.equal(readFileSync(location, "utf8"), PY);
    const written = readdirSync(root, { recursive: true }).map((name) => statSync(join(root, name)).size);
    assert.ok(written.length < 100 && Math.max(...written) < 2 ** 23);
  }
}

test("19,991 files", async () => {
  const files = many(19_991, (index) => `${index}.txt`);
  await assertOwnLines([...inArchives(files), onDisk(inFolder(files))], [TOO_MANY]);
});

test("a folder past the limit is listed, and the source beside it is graded", () =>
  assertOwnLines(inArchives([["fil.py", PY], ...many(2001, (index) => `testy/${index}.in`)]), [
    "Marek M: fil.py",
    /^Marek M: testy \(too many files/,
  ]));

test("too many programs, whether or not they look like a class", async () => {
  for (const files of [many(1500, (index) => `${index % 30}/a${index}.py`), many(101, (index) => `v${index}`, PY)])
    assertLines(linesOf(await handIns(zipped(inFolder(files)))), [
      "Anna A: fil.py",
      /^Marek M: .* \(too many programs/,
      "Zofia Z: fil.py",
    ]);
  await assert.rejects(handIns(zipped(many(1001, (index) => `a${index}.py`))), /too many programs/);
});

test("21,000 entries under .git count for nothing", async () => {
  const files = [...many(21_000, (index) => `.git/objects/${index}`), ["fil.py", PY]];
  await assertOwnLines([...inArchives(files), onDisk(inFolder(files))], ["Marek M: fil.py"]);
});

test("a name too long for the disk, in letters, in bytes or as a whole path", async () => {
  for (const name of [
    `${"a".repeat(300)}/${"b".repeat(5000)}`,
    `${"😀".repeat(64)}/a`,
    `${"語".repeat(64)}/`.repeat(28),
  ])
    await assertOwnLines(inArchives([[`${name}.py`, PY]]), [/^Marek M: [^(]*\.py$/]);
  await assertOwnLines(inArchives([[`${"a/".repeat(40)}fil.py`, PY]]), [/^Marek M: .*more than 32 deep/]);
});

test("a path on disk that is too long to open", needs("Linux"), async () => {
  const name = "a".repeat(250);
  const [folder, rest] = [onDisk(inFolder([[`${name}/`.repeat(10), ""]])), folderOf({ [`${name}/`.repeat(10)]: "" })];
  const joint = join(folder, OWN, `${name}/`.repeat(10), "rest");
  renameSync(rest, joint);
  // Nothing could remove it as it stands.
  await assertOwnLines([folder], [/^Marek M: .*path is too long/]).finally(() => renameSync(joint, rest));
});

test("a zip whose 16-bit count of entries has overflowed", () =>
  assertOwnLines([zipped(inFolder([...many(2 ** 16, () => ".git/a"), ["fil.py", PY]]))], ["Marek M: fil.py"]));

test("a tgz with more entries than the whole budget allows", async () => {
  const crowd = (folder) => repeated(Buffer.concat(Array(10_000).fill(tarEntry(`${folder}a`, ""))), 26);
  await assertOwnLines([...withArchive(tgzOf(crowd("a/"))), classTgz(crowd(`${OWN}/`))], [TOO_MANY]);
});

test("many folders, each past the limit", () =>
  assertOwnLines([tarred(inFolder(many(90_000, (index) => `${Math.floor(index / 3000)}/${index}`)))], [TOO_MANY]));

test("one member of 500 MB", async () => {
  const size = 500 << 20;
  const huge = (path) => Buffer.concat([gzipSync(tarEntry(path, "", { size })), repeated(Buffer.alloc(1 << 20), 500)]);
  const inZips = ["a.cpp", "a.zip"].map((name) => zipped(inFolder([[name, "x", { size }]])));
  await assertOwnLines([...inZips, withArchive(tgzOf(huge("a.cpp")))[0], classTgz(huge(`${OWN}/a.cpp`))], [TOO_LARGE]);
});

test("archives that would use up the whole budget leave some to the classmates", async () => {
  const bomb = gzipSync(tarOf(many(20_001, String)));
  const pupils = await handIns(zipped(inFolder(many(30, (index) => `v${index}.tgz`, bomb))));
  const lines = linesOf(pupils);
  assert.deepEqual([pupils.length, lines[0], lines.at(-1)], [3, "Anna A: fil.py", "Zofia Z: fil.py"]);
  assert.match(lines.at(-2), /too large to look through/);
});
