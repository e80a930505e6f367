import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { STATEMENT_ROOMS } from "../../src/core/examples.js";
import { formatRoom } from "../../src/input/format.js";
import { packRoom } from "../../src/input/packed.js";
import { generate } from "../../src/judge/generate.js";
import { ENVIRONMENT, filary, scratchFile, scratchFolder } from "../support/command.js";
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

test("the README's animation is what draw makes today", () => {
  const frames = (gif) => gif.toString("latin1").split("\x21\xf9\x04").length - 1;
  const fresh = drawn("a.gif", EXAMPLE);
  assert.equal(frames(fresh), 28);
  assert.equal(frames(readFileSync("docs/example.gif")), frames(fresh));
});

test("a failure leaves an existing file as it was, and nothing beside it", () => {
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

test("view prints the page's path, also where no browser starts", () => {
  const env = { ...ENVIRONMENT, BROWSER: join(scratchFolder(), "absent") };
  const { status, stdout, stderr } = filary(["view", "examples/fil2.in"], "", { env });
  assert.equal(status, 0);
  assert.match(stderr, /open that file yourself/);
  assert.ok(readFileSync(stdout.trim(), "utf8").includes(packRoom(STATEMENT_ROOMS.fil2)));
});

test("view without a room shows an example, but never in place of a broken one", () => {
  assert.match(filary(["view", "--no-open"]).stderr, /shows an example/);
  assert.equal(filary(["view", "--no-open"], "1 2").status, 2);
});
