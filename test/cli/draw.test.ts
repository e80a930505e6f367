import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { formatRoom } from "../../src/input/format.js";
import { generate } from "../../src/task/generate.js";
import { FILARY, filary, needs, run, scratchFile, scratchFolder } from "../support/command.js";
import { EXAMPLE } from "../support/rooms.js";

function drawn(name, input, ...flags) {
  const file = join(scratchFolder(), name);
  assert.deepEqual(filary(["draw", "-o", file, ...flags], input), { status: 0, stdout: "", stderr: "" });
  return readFileSync(file);
}

test("each extension gives its format, under 10 MB for 100,000 pillars", () => {
  const large = formatRoom(generate("scattered", 100_000, 1));
  for (const [name, start] of Object.entries({
    "a.svg": "<svg",
    "a.PNG": "\x89PNG",
    "a.gif": "GIF89a",
    "a.html": "<!doctype html>",
  })) {
    const bytes = drawn(name, large);
    assert.equal(bytes.toString("latin1", 0, start.length), start);
    assert.ok(bytes.length < 10e6);
  }
});

test("text is drawn as outlines, Polish letters included", () => {
  const svg = drawn("a.svg", EXAMPLE, "--lang", "pl").toString();
  assert.doesNotMatch(svg, /<text|font-family/);
  assert.match(svg, /aria-label="Łączny koszt: 5/);
  for (const letter of "Łąźół") assert.match(svg, new RegExp(`<path id="r${letter.codePointAt(0)}" d="M[^"]{40,}"`));
});

test("an unsolved room has its prices, but no plan and no cost", () => {
  const [solved, unsolved] = [[], ["--unsolved"]].map((flags) => drawn("a.svg", EXAMPLE, ...flags).toString());
  for (const sign of [/Total cost/, /aria-label="5"[^>]*scale\(0.028/, /light's way/, /stroke="#9c1f7c"/])
    assert.deepEqual([sign.test(solved), sign.test(unsolved)], [true, false], String(sign));
  assert.match(unsolved, /aria-label="C=100"/);
});

test("the README's animation is what draw makes today", () => {
  const advice = "run: filary draw examples/fil0a.in -o docs/example.gif --lang en";
  assert.ok(drawn("a.gif", EXAMPLE).equals(readFileSync("docs/example.gif")), advice);
});

test("a write that fails half way leaves the old picture, and nothing beside it", needs("Linux"), () => {
  for (const name of ["old.svg", "old.png", "old.html"]) {
    const file = scratchFile(name, "old");
    const script = 'ulimit -f 4; "$0" "$1" draw examples/fil0a.in -o "$2"';
    assert.match(run("sh", ["-c", script, process.execPath, FILARY, file]).stderr, /the file would be larger/);
    assert.deepEqual([readFileSync(file, "utf8"), readdirSync(dirname(file))], ["old", [name]]);
  }
});

test("a bad room or a bad name is refused before anything is written", () => {
  const file = scratchFile("old.svg", EXAMPLE);
  assert.equal(filary(["draw", "-o", file], "1 2 3").status, 2);
  assert.match(filary(["draw", file, "-o", file]).stderr, /would replace the input/);
  assert.match(filary(["draw", "-o", `${file}.jpg`], EXAMPLE).stderr, /\.svg, \.png, \.gif, \.html/);
  assert.match(
    filary(["draw", "-o", join(dirname(file), "absent", "a.png")], EXAMPLE).stderr,
    /no such file or folder/,
  );
  assert.deepEqual([readFileSync(file, "utf8"), readdirSync(dirname(file))], [EXAMPLE, ["old.svg"]]);
});
