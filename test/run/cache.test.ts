import assert from "node:assert/strict";
import { readdirSync, readFileSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, test } from "node:test";
import { readText, writeText } from "../../src/run/cache.js";
import { scratchFile, scratchFolder } from "../support/command.js";

let folder = "";
beforeEach(() => {
  folder = scratchFolder();
  process.env.FILARY_CACHE = folder;
});

test("an entry is found by its whole key", () => {
  const long = "żółć ".repeat(400_000);
  writeText(["a", 1], long);
  assert.deepEqual([readText(["a", 1]) === long, readText(["a", 2])], [true, undefined]);
});

test("a damaged entry is not used, and can be written again", () => {
  for (const damage of [(bytes) => bytes.subarray(0, -1), (bytes) => bytes.fill(0, 25, 26), () => ""]) {
    writeText(["a"], "0123456789");
    const file = join(folder, readdirSync(folder)[0]);
    assert.equal(readText(["a"]), "0123456789");
    writeFileSync(file, damage(readFileSync(file)));
    assert.equal(readText(["a"]), undefined);
  }
});

test("a cache that cannot be written is only empty", () => {
  process.env.FILARY_CACHE = join(scratchFile("file", ""), "cache");
  writeText(["a"], "1");
  assert.equal(readText(["a"]), undefined);
});

test("past its size the entries that were used longest ago go, and no file of anyone else", () => {
  writeText(["old"], "1");
  const old = join(folder, readdirSync(folder)[0]);
  truncateSync(old, 2 ** 30);
  writeFileSync(join(folder, "notes.txt"), "mine");
  for (const file of [old, join(folder, "notes.txt")]) utimesSync(file, 1, 1);
  writeText(["new"], "2");
  assert.deepEqual(
    [readdirSync(folder).length, readText(["new"]), readFileSync(join(folder, "notes.txt"), "utf8")],
    [2, "2", "mine"],
  );
});
