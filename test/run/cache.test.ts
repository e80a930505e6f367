import assert from "node:assert/strict";
import { readdirSync, readFileSync, rmSync, statSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, test } from "node:test";
import { CachedFile, recall, remember } from "../../src/run/cache.js";
import { scratchFile, scratchFolder } from "../support/command.js";

let folder = "";
beforeEach(() => {
  folder = scratchFolder();
  process.env.FILARY_CACHE = folder;
});

test("an entry is found by its whole key", () => {
  const long = "żółć ".repeat(400_000);
  remember(["a", 1], long);
  assert.deepEqual([recall(["a", 1]) === long, recall(["a", 2])], [true, undefined]);
});

test("a damaged entry is not used, and can be written again", () => {
  for (const damage of [(bytes) => bytes.subarray(0, -1), (bytes) => bytes.fill(55, 44, 45), () => ""]) {
    remember(["a"], "0123456789");
    const file = join(folder, readdirSync(folder)[0]);
    assert.equal(recall(["a"]), "0123456789");
    writeFileSync(file, damage(readFileSync(file)));
    assert.equal(recall(["a"]), undefined);
  }
});

test("a cache that cannot be written is only empty", () => {
  process.env.FILARY_CACHE = join(scratchFile("file", ""), "cache");
  remember(["a"], "1");
  assert.equal(recall(["a"]), undefined);
});

test("past its size or a month the entries that were used longest ago go, and no file of anyone else", () => {
  for (const key of ["large", "old"]) remember([key], "1");
  const [large, old] = readdirSync(folder).map((name) => join(folder, name));
  truncateSync(large, 2 ** 30);
  utimesSync(large, Date.now() / 1000 - 60, Date.now() / 1000 - 60);
  writeFileSync(join(folder, "notes.txt"), "mine");
  for (const file of [old, join(folder, "notes.txt")]) utimesSync(file, 1, 1);
  remember(["new"], "2");
  assert.deepEqual(
    [readdirSync(folder).length, recall(["new"]), readFileSync(join(folder, "notes.txt"), "utf8")],
    [2, "2", "mine"],
  );
});

test("a file is used in place, and one that is damaged or vanishes, before or during its use, is made again", async () => {
  let writes = 0;
  const write = async (made) => writeFileSync(join(made, "a"), "right") ?? ++writes;
  const use = (meanwhile = () => {}) =>
    new CachedFile(["a"], "a", write).use(async (made) => {
      const path = join(made.folder, "a");
      if (path.startsWith(folder)) meanwhile(path);
      return { path, text: readFileSync(path, "utf8") };
    });
  const [first, second] = [await use(), await use()];
  assert.deepEqual([second, writes, first.path.startsWith(folder)], [first, 1, true]);
  const damage = (path) => {
    const { atime, mtime } = statSync(path);
    writeFileSync(path, "wrong");
    utimesSync(path, atime, mtime);
  };
  for (const harm of [damage, () => rmSync(folder, { recursive: true })]) {
    harm((await use()).path);
    assert.equal((await use()).text, "right");
    assert.equal((await use(harm)).text, "right");
  }
});
