import "../support/lesson.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { SOLUTIONS } from "../../src/mistakes/solutions.js";
import { filary } from "../support/command.js";

const page = readFileSync("dist/page.html", "utf8");

test("the page is one file under 1 MB, and may fetch nothing", () => {
  assert.ok(Buffer.byteLength(page) < 1e6);
  assert.match(page, /Content-Security-Policy" content="default-src 'none'/);
});

// The build lowers syntax for the oldest browsers, but adds no missing method or CSS feature.
test("it uses nothing known to be absent from the oldest browsers", () => {
  const methods = /\.(toSorted|toReversed|toSpliced|with|groupBy|fromAsync|withResolvers|union|showPopover)\(/g;
  const styles = /:has\(|color-mix\(|light-dark\(|text-wrap:|subgrid|@scope|\d(r?lh)\b(?=[;}])/g;
  assert.deepEqual([page.match(methods), page.match(/<style>.*?<\/style>/s)[0].match(styles)], [null, null]);
});

/** Letters and digits alone, so that no way of quoting or escaping hides a text. */
const bare = (text) => text.replace(/\\(u\w{4}|x\w\w|n)|[^a-z\d]/gi, "");
const linesOf = (texts) => texts.flatMap((text) => text.split("\n").map(bare)).filter(({ length }) => length > 20);

test("the page for homework holds the hints, and no line of an answer, of an idea or of a solution", () => {
  const [whole, homework] = [page, filary(["view", "--no-solutions", "-o", "-"]).stdout].map(bare);
  const parts = Object.values(LADDER_HTML).flatMap(({ en, pl }) => [...en, ...pl]);
  const prose = (...markers) => linesOf(parts.filter(({ marker }) => markers.includes(marker)).map(({ body }) => body));
  const { "starter.cpp": cpp, "starter.py": python, ...programs } = LESSON_PROGRAMS;
  const kept = [...prose("hint", "question"), ...linesOf([cpp, python])];
  assert.deepEqual(
    kept.filter((line) => !homework.includes(line)),
    [],
  );

  const screens = ["Beams that touch form a band", "The graph of bands", "the answer is the price of that band"].map(
    bare,
  );
  const secrets = [
    ...prose("answer", "idea", "why"),
    ...linesOf([...Object.values(programs), PLAIN_SOLVER_SOURCE]),
    ...screens,
  ];
  assert.deepEqual(
    secrets.filter((line) => !whole.includes(line)),
    [],
  );
  const samples = linesOf(SOLUTIONS.flatMap(({ about, changes }) => [about, ...changes.flat()]));
  const isLeaked = (line) => homework.includes(line) && !kept.some((other) => other.includes(line));
  assert.deepEqual([...secrets, ...samples].filter(isLeaked), []);
});
