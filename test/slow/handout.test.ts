import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { solve } from "../../src/index.js";
import { generate } from "../../src/task/generate.js";
import { filary, scratchFolder } from "../support/command.js";
import { climb } from "../support/lesson-page.js";
import { PHONE, pageTest, press, says } from "../support/page.js";

function written(...words) {
  const file = join(scratchFolder(), "a.html");
  assert.equal(filary([...words, "-o", file]).status, 0);
  return pathToFileURL(file).href;
}

async function sheetsOf(page) {
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  assert.match(pdf, /MediaBox \[0 0 59[45]\S* 84[12]/);
  return pdf.match(/\/Type \/Page\b/g).length;
}

/** What the browser would lay out at the start of printing. */
const printed = (page) =>
  page.evaluate(`{
    dispatchEvent(new Event("beforeprint"));
    const corners = [...document.querySelectorAll(".printed-rung canvas")].map((canvas) =>
      canvas.getContext("2d").getImageData(0, 0, 1, 1).data.join(),
    );
    const text = document.querySelector(".print-only").textContent;
    dispatchEvent(new Event("afterprint"));
    ({ corners, text });
  }`);

pageTest("the statement takes two sheets, and a worksheet three and its key", async (_, openTab) => {
  assert.equal(await sheetsOf(await openTab(written("task", "--lang", "pl"))), 2);
  const worksheet = await openTab(written("task", "--worksheet", "--seed", "5", "--lang", "pl"));
  assert.equal(await sheetsOf(worksheet), 4);
  const { cost, upgrades } = solve(generate("puzzle", 12, 5));
  await says(worksheet, "section:last-child", new RegExp(`Pokój 6: koszt ${cost}Filary: ${upgrades.join(", ")} `));
});

pageTest(
  "the lesson prints whole and on white, also from a dark phone, with solutions only on request",
  async (page) => {
    assert.ok((await sheetsOf(page)) >= 3);
    await press(page, "Ladder");
    assert.equal(await sheetsOf(page), 7);
    const { corners, text } = await printed(page);
    assert.deepEqual(corners, Array(8).fill("255,255,255,255"));
    assert.match(text, /Rung for 100 pts.*toll road.*Andreas Martin/s);
    assert.doesNotMatch(text, /Why it is right|#include|19 in all/);
    await page.check("input[type=checkbox]");
    assert.equal((await printed(page)).text.match(/Why it is right.*?#include/gs).length, 7);
  },
  { ...PHONE, colorScheme: "dark" },
);

pageTest(
  "the page for homework opens a room in Try, and offers no idea even if one was revealed",
  async (page, openTab) => {
    await press(page, "Step by step", "Show");
    const homework = await openTab(written("draw", "examples/fil0a.in", "--unsolved"));
    await says(homework, "#modes [aria-pressed=true]", /Try/);
    await says(homework, "#page", /LadderFind my mistake.*WatchTryEdit(?!Understand)/s);
    await press(homework, "Watch");
    await says(homework, "#side", /gives away the answer/);
    await press(homework, "Ladder");
    await climb(homework, 100);
    await press(homework, "Show", "Hint 1 of 3", "Hint 2 of 3", "Hint 3 of 3");
    assert.doesNotMatch(await homework.innerText("#lesson"), /idea|step by step/i);
    await press(homework.locator("#lesson"), "Find my mistake");
    await says(homework, "form", /Room 1/);
  },
);
