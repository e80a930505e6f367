import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { solve } from "../../src/index.js";
import { generate } from "../../src/task/generate.js";
import { filary, scratchFile, scratchFolder } from "../support/command.js";
import { climb, mark } from "../support/lesson-page.js";
import { PHONE, pageTest, paste, picture, press, says } from "../support/page.js";
import { EXAMPLE } from "../support/rooms.js";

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
    const corners = [...document.querySelectorAll(".print-only canvas")].map((canvas) =>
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
    assert.doesNotMatch(text.replaceAll("Click pillars to mark them.", ""), /click/i);
    await press(page, "Step by step", "Show");
    assert.equal(await sheetsOf(page), 2);
    await press(page, "Workshop", "Edit");
    assert.equal(await sheetsOf(page), 1);
    assert.deepEqual(await printed(page), { corners: ["255,255,255,255"], text: EXAMPLE });
    await page.emulateMedia({ media: "print" });
    assert.equal(await page.locator(":is(button, input, textarea, #picture):visible").count(), 0);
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
    await says(homework, "#side", /yours to solve/);
    await press(homework, "Ladder");
    await climb(homework, 100);
    await press(homework, "Show", "Hint 1 of 3", "Hint 2 of 3", "Hint 3 of 3");
    assert.doesNotMatch(await homework.innerText("#lesson"), /idea|step by step/i);
    await press(homework.locator("#lesson"), "Find my mistake");
    await says(homework, "form", /Room 1/);
  },
);

pageTest("homework shows no plan and no least cost in any mode, and still tells a right answer", async (_, openTab) => {
  const page = await openTab(written("view", "--no-solutions"));
  const fil2 = readFileSync("examples/fil2.in", "utf8");
  await press(page, "Workshop");
  for (const text of [fil2, `${fil2.replace("9", "10")}99 99 0 1\n`]) {
    await paste(page, text);
    await press(page, "Watch");
    const unsolved = await picture(page);
    for (const mode of ["Edit", "Watch", "Try"]) {
      await press(page, mode);
      await page.keyboard.press("PageDown");
      assert.doesNotMatch(await page.innerText("#workshop"), /\b19\b|best plan|Compare|Show/, mode);
      if (mode !== "Try")
        assert.deepEqual([await picture(page), await page.innerText("#figure")], [unsolved, "?"], mode);
    }
  }
  await mark(page, "#side", [8, 5, 4, 1, 2]);
  await says(page, "#comparison", /^It can be done for less.$/);
  await mark(page, "#side", [2]);
  await says(page, "#comparison", /best possible/);
  await page.selectOption("#gallery", "fil0a");
  await press(page, "Watch", "To the end");
  await says(page, "#caption", /Total cost: 5/);

  await press(page, "Ladder");
  await climb(page, 37);
  await press(page, "Show");
  await mark(page, "#lesson", [1, 4, 5]);
  await says(page, ".rungs [aria-pressed=true]", /37✓/);
  assert.doesNotMatch(await page.textContent("#lesson"), /Output|1 \+ 2 \+ 3/);
});

pageTest("homework accepts -1 once the pupil has shown it, and until then replies alike", async (_, openTab) => {
  for (const [target, verdict] of [
    ["20 20", /^Right!.*-1/],
    ["20 6", /^It can be done for less/],
  ]) {
    const room = scratchFile("room.in", `3 0 0 ${target}\n3 0 1 4\n3 6 1 5\n9 6 1 2\n`);
    const page = await openTab(written("view", room, "--no-solutions"));
    await press(page, "It cannot be done (-1)");
    await mark(page, "#side", [1, 3]);
    await says(page, "#comparison", /^Show it/);
    await mark(page, "#side", [2]);
    await says(page, "#comparison", verdict);
  }
});
