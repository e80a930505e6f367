import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { both } from "../../src/core/wording.js";
import { findingOf } from "../../src/diagnosis/finding.js";
import { pairOf, reportOf } from "../../src/diagnosis/proof.js";
import { marksOf } from "../../src/grading/assessment.js";
import { outOfBounds } from "../../src/mistakes/out-of-bounds.js";
import { touching as touchingMistake } from "../../src/mistakes/touching.js";
import { htmlReport } from "../../src/report/html/document.js";
import { CONTEST_LIMITS as limits } from "../../src/run/runner.js";
import { outcomeOf } from "../../src/run/verdict.js";
import { gradeWith } from "../../src/scoring/score.js";
import { SUBTASKS } from "../../src/task/subtasks.js";
import { scratchFile } from "../support/command.js";
import { PHONE, pageTest } from "../support/page.js";
import { EXAMPLE } from "../support/rooms.js";

const MARKUP = `</pre></title><img src=x onerror="throw 1">&amp;`;
const KIT = {
  style: readFileSync("dist/report.css", "utf8"),
  script: readFileSync("dist/report.js", "utf8"),
  measure: (text) => 6 * text.length,
  toSvg: (_, __, width, height) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>`,
};

const blank = marksOf(gradeWith([], [{ name: "a", subtasks: [1, 2, 3, 4, 5, 6, 7, 8] }], { subtasks: SUBTASKS }));
const ran = (stdout) => ({
  input: EXAMPLE,
  pillars: 3,
  outcome: outcomeOf({ stdout, stderr: "", exitCode: 0, milliseconds: 1, megabytes: 1 }, "5", limits),
});
const graded = (name, score, ...findings) => ({
  path: name,
  name,
  status: "graded",
  marks: { ...blank, score },
  findings,
  failures: [],
  notes: [],
});
const twin = { ...ran("5"), input: EXAMPLE.replace("100", "99") };
const touching = findingOf(touchingMistake, pairOf(ran("100"), twin, {}), { subtasks: [5, 8] });
const source = { text: `int a[1];\na[1] = 0; // ${MARKUP}\nreturn 0;` };
const crash = findingOf(outOfBounds, reportOf("checks", ran(MARKUP)), { source, line: 2 });
const leftOut = { ...graded("b.docx"), status: "left-out", marks: undefined, problem: both("a document", "dokument") };
const pupils = [
  { name: "Łucja", entries: [graded("l.cpp", 46, touching, crash)] },
  { name: "Borys", entries: [leftOut] },
  { name: "Marta", sortKey: "A Marta", entries: [graded("old.cpp", 4, touching), graded("new.cpp", 100)] },
  { name: MARKUP, entries: [graded(MARKUP, 11, touching)] },
];

function reportTest(name, use, options) {
  const html = htmlReport({ limits, blank, pupils }, true, "en", KIT);
  const address = pathToFileURL(scratchFile("report.html", html)).href;
  pageTest(name, async (_, openTab) => use(await openTab(address), openTab), options);
}

const pagesOf = async (page) => (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g).length;

reportTest("the class table sorts, and the commonest mistake comes first with its pupils", async (page) => {
  const sortedBy = async (column) => {
    await page.getByRole("button", { name: column }).click();
    return page.locator("#class tr:first-child a").allTextContents();
  };
  assert.deepEqual(await sortedBy("Total"), ["Marta", "Łucja", MARKUP, "Borys"]);
  assert.deepEqual(await sortedBy("Total"), [MARKUP, "Łucja", "Marta", "Borys"]);
  assert.deepEqual(await sortedBy("Pupil"), [MARKUP, "Marta", "Borys", "Łucja"]);
  assert.deepEqual(await page.locator("#mistakes .count").allTextContents(), ["3 pupils", "1 pupil"]);
  assert.deepEqual(await page.locator("#mistakes div:first-child a").allTextContents(), ["Łucja", "Marta", MARKUP]);
  assert.match(await page.textContent("#mistakes .quote"), /^Go over merging intervals/);
  assert.match(await page.textContent("#unscored"), /b\.docx: a document/);
});

reportTest(
  "a pupil's page is saved with its evidence, as text, and with nothing of the class",
  async (page, openTab) => {
    const download = page.waitForEvent("download");
    await page.locator("#pupil-1").getByRole("button", { name: "Save this page" }).click();
    const html = readFileSync(await (await download).path(), "utf8");
    assert.equal((await download).suggestedFilename(), "Łucja.html");
    assert.doesNotMatch(html, /Borys|Marta|old\.cpp|b\.docx|pupil-\d/);
    const saved = await openTab(pathToFileURL(scratchFile("saved.html", html)).href);
    assert.equal(await saved.textContent(".source mark"), `2a[1] = 0; // ${MARKUP}`);
    assert.deepEqual(await saved.locator(".run mark").allTextContents(), ["100", "99"]);
    assert.ok((await saved.locator(".run.wrong").last().textContent()).includes(MARKUP));
    assert.match(await saved.locator(".run.wrong").first().textContent(), /3 0 0 2 7.*expected:\s*5\s*actual:\s*100/s);
    assert.deepEqual(await saved.locator("img").evaluateAll((all) => all.map((each) => each.naturalWidth > 0)), [
      true,
      true,
    ]);
  },
);

reportTest(
  "it fits a phone, and each pupil prints on a page of their own, with the class or alone",
  async (page) => {
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), PHONE.viewport.width);
    assert.equal(await pagesOf(page), 1 + pupils.length);
    await page.locator("#pupil-3").getByRole("button", { name: "Print this page" }).click();
    assert.equal(await page.title(), "Magiczne filary: Marta");
    await page.evaluate("dispatchEvent(new Event('afterprint'))");
    assert.equal(await pagesOf(page), 1);
    assert.ok(await page.locator("#pupil-3 .subtasks").count());
  },
  { ...PHONE, script: "window.print = () => {}" },
);
