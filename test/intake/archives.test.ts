import assert from "node:assert/strict";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { filesIn } from "../../src/intake/item.js";
import { Unusable } from "../../src/intake/limits.js";
import { decodeName } from "../../src/intake/names.js";
import { Opener } from "../../src/intake/opener.js";
import { unpack } from "../../src/intake/unpack.js";
import { folderOf, tarOf, zipOf } from "../support/class.js";
import { needs, run, scratchFile, scratchFolder } from "../support/command.js";

async function open(bytes, scratch = scratchFolder) {
  const root = await new Opener(scratch).open(scratchFile("a.zip", bytes));
  await unpack(filesIn(root));
  return root;
}

const contentsOf = (root) =>
  filesIn(root).map(({ name, location, fault }) => [name, fault?.message ?? readFileSync(location, "utf8")]);

test("names are read in UTF-8, in the DOS code page and in the Windows one", async () => {
  for (const name of ["zażółć gęślą jaźń", "ŻÓŁĆ", "Uczeń", "mąka", "Łąka", "ćma", "Świt", "źle", "pół"]) {
    for (const page of ["utf8", "cp852", "windows-1250"])
      assert.equal(decodeName(iconv.encode(name, page)), name, page);
    assert.equal(decodeName(Buffer.from(name.normalize("NFD"))), name);
  }
  const unicodePath = Buffer.concat([Buffer.of(0x75, 0x70, 10, 0, 1, 0, 0, 0, 0), Buffer.from("ż.py")]);
  const root = await open(
    zipOf([
      [iconv.encode("Uczeń\\łąka.py", "cp852"), "1"],
      ["_.py", "2", { extra: unicodePath }],
    ]),
  );
  assert.deepEqual(
    filesIn(root).map(({ path }) => path.slice(root.path.length)),
    ["/Uczeń/łąka.py", "/ż.py"],
  );
});

test("zips of other writers are read: stored, empty files, and zip64", needs("zip"), async () => {
  const stored = zipSync({ "a.py": Buffer.from("1"), b: { "c.py": Buffer.of() } }, { level: 0 });
  const folder = folderOf({ "a.py": "1", "b/c.py": "" });
  run("zip", ["-r", "-fz", "wide.zip", "a.py", "b"], { cwd: folder });
  for (const zip of [stored, readFileSync(join(folder, "wide.zip"))])
    assert.deepEqual(contentsOf(await open(zip)), [
      ["a.py", "1"],
      ["c.py", ""],
    ]);
});

test("every file lands inside the scratch folder, under a name of its own that Windows can hold", async () => {
  const names = [
    "../../a.py",
    "/a.py",
    "C:\\a.py",
    "..\\a.py",
    "A.PY",
    "a.py/b.py",
    "con.py",
    "NUL/x",
    "x:y.py",
    "x_y.py",
    "x. ",
    'a"<>|?*\n',
    "ż".repeat(300),
    ".",
  ];
  const outer = folderOf({ "x/y/": "" });
  const root = await open(zipOf(names.map((name) => [name, name])), () => join(outer, "x", "y"));
  const files = filesIn(root);
  assert.deepEqual(
    contentsOf(root)
      .map(([, text]) => text)
      .sort(),
    names.toSorted(),
  );
  assert.equal(new Set(files.map(({ path }) => path)).size, names.length);
  assert.equal(new Set(files.map(({ location }) => location.toLowerCase())).size, names.length);
  assert.deepEqual([readdirSync(outer), readdirSync(join(outer, "x"))], [["x"], ["y"]]);
  for (const part of files.flatMap(({ location }) => relative(outer, location).split(sep)))
    assert.doesNotMatch(part, /[<>:"|?*\\\n]|[. ]$|^(con|nul)(\.|$)|.{70}/i);
});

test("a file that cannot be had is named, and the others are kept", async () => {
  const root = await open(
    zipOf([
      ["1", "/etc", { mode: 0o120777 }],
      ["2", "x", { flags: 1 }],
      ["3", "x", { method: 14 }],
      ["4", "x", { crc: 1 }],
      ["5", "x".repeat(1e6), { size: 10 }],
      ["6.zip", "PK, but no archive"],
      ["7", "whole"],
    ]),
  );
  const expected = [/a link/, /password/, /unusual method/, /damaged/, /damaged/, /damaged/, /^whole$/];
  assert.equal(root.children.length, expected.length);
  for (const [index, [, text]] of contentsOf(root).entries()) assert.match(text, expected[index]);
});

test("a zip64 with an offset far past its end is damaged", needs("zip"), async () => {
  const folder = folderOf({ "a.py": "1" });
  run("zip", ["-fz", "wide.zip", "a.py"], { cwd: folder });
  const zip = readFileSync(join(folder, "wide.zip"));
  for (const last of [zip.indexOf("PK\x06\x07") + 15, zip.indexOf("PK\x06\x06") + 55])
    assert.match((await open(Buffer.from(zip).fill(0x7f, last, last + 1))).fault.message, /damaged/);
});

test("an archive past the limit with no folder to blame is refused, and nothing is written", async () => {
  const many = Array.from({ length: 20_001 }, (_, index) => [String(index), ""]);
  const deep = Array.from({ length: 700 }, (_, index) => [`${index}/${"a/".repeat(30)}b`, ""]);
  for (const [archive, message] of [
    [zipOf(many), /20000 in all/],
    [tarOf(deep), /20000 in all/],
    [tarOf([["a", "", { size: 2 ** 32 }]]), /too large to look through/],
  ])
    assert.match((await open(archive, () => assert.fail("wrote"))).fault.message, message);
});

test("tars are read in each format, with long names and links", needs("tar", "Linux"), async () => {
  const long = `${"a".repeat(90)}/${"ż".repeat(40)}.py`;
  const folder = folderOf({ [long]: "1", "Świątek.py": "2", "z.py": "x".repeat(600_000) });
  symlinkSync("z.py", join(folder, "link"));
  for (const flags of ["--format=gnu -z", "--format=pax -z", "--format=ustar"]) {
    const root = await open(run("tar", [...flags.split(" "), "-cf-", "."], { cwd: folder, encoding: "buffer" }).stdout);
    assert.deepEqual(
      filesIn(root).map(({ path }) => path.slice(root.path.length + 1)),
      [long, "link", "Świątek.py", "z.py"],
    );
    assert.match(
      contentsOf(root)
        .map(([, text]) => text)
        .join("|"),
      /^1\|a link.*\|2\|x{600000}$/,
    );
  }
});

test("one pupil's bomb or endless nesting costs the others nothing", async () => {
  const nested = (depth) => (depth === 0 ? zipOf({ "a.py": "1" }) : zipOf({ "a.zip": nested(depth - 1) }));
  const root = await open(
    zipOf({ "1.zip": zipOf([["a", "x", { size: 2 ** 31 }]]), "2.zip": nested(3), "3.zip": nested(2) }),
  );
  const [bomb, tooDeep, fine] = contentsOf(root).map(([, text]) => text);
  assert.match(`${bomb}|${tooDeep}|${fine}`, /^too large.*\|archives are nested more than 4 deep\|1$/);
});

test("an archive that is cut short or has a byte changed never gives wrong contents", async () => {
  const files = { "a.py": "print(1)\n".repeat(9), "b/c.py": "print(2)" };
  const holds = async (archive, place, byte, isCut) => {
    const at = place % archive.length;
    const root = await open(isCut ? archive.subarray(0, at) : Buffer.from(archive).fill(byte, at, at + 1));
    for (const { fault, location } of filesIn(root))
      assert.ok(
        fault ? fault instanceof Unusable : /^((print\(1\)\n){9}|print\(2\))$/.test(readFileSync(location, "utf8")),
        String(fault),
      );
  };
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(zipOf(files), gzipSync(tarOf(files))),
      fc.nat(999),
      fc.nat(255),
      fc.boolean(),
      holds,
    ),
    {
      seed: 11,
      numRuns: 400,
    },
  );
});
