import assert from "node:assert/strict";
import { describeRoom } from "../../src/core/room.js";
import { formatRoom } from "../../src/input/format.js";
import { parseRoom } from "../../src/input/parse.js";
import { plainAnswer } from "../../src/lesson/plain-solver.js";
import { generate, SHAPE_NAMES } from "../../src/task/generate.js";
import { climb, downloadBy, drawing } from "../support/lesson-page.js";
import { PHONE, PHONE_ON_ITS_SIDE, pageTest, pageWith, press, says } from "../support/page.js";
import { EXAMPLE } from "../support/rooms.js";
import { SLIPS } from "../support/slips.js";

/** Types what `program` prints for each room, until the quiz ends. */
async function answerAs(page, program, first = 1) {
  await page.waitForSelector("#printed");
  for (let number = first; await page.isVisible("#printed"); number++) {
    await page.fill("#printed", String(program(describeRoom(parseRoom(await page.textContent("form pre"))))));
    await page.keyboard.press("Enter");
    const next = `.finding, form b:text-matches(" ${number + 1}$")`;
    await page.waitForSelector(`${next}, form [role=alert]`);
    if (await page.isVisible("form [role=alert]")) await press(page, "Yes, exactly that");
    await page.waitForSelector(next);
  }
  return page.getAttribute(".finding", "data-code");
}

pageTest(
  "the step-through follows any small room to its answer, and refuses a large one",
  async (page, openTab) => {
    await press(page, "Step by step", "Show");
    await page.selectOption("select", "workshop");
    await says(page, ".intervals", /1: \[-2, 4\]2: \[2, 2\]3: \[5, 7\]/);
    const first = await drawing(page, "canvas");
    await press(page, "Next");
    await says(page, ".listing .current", /band = \{/);
    await page.keyboard.press("PageDown");
    await says(page, ".listing .current", /Math\.max/);
    assert.notEqual(await drawing(page, "canvas"), first);
    await page.fill("input[type=range]", "12");
    await says(page, ".queue", /V2: 3V1: 100/);
    await page.keyboard.press("End");
    await says(page, ".caption", /the answer is the price of that band: 5\./);

    const large = await openTab(pageWith(formatRoom(generate(SHAPE_NAMES[0], 31, 1))));
    await press(large, "Step by step");
    await large.selectOption("select", "workshop");
    await says(large, ".caption", /has 31 pillars, and at most 30/);
  },
  { room: EXAMPLE },
);

pageTest("find my mistake names one with its two rooms, and what is typed stays text", async (page) => {
  await press(page, "Find my mistake");
  assert.equal(await answerAs(page, SLIPS.touching), "touching");
  await says(page, ".evidence", /✗ Your program: -?\d.*✓ Your program: \d/s);
  await press(page, "Take back the last answer");
  await says(page, "form", /Room \d/);
  await press(page, "Answer from the start");
  assert.equal(await answerAs(page, () => "<img src=x> 12"), "extra-output");
  await says(page, ".evidence", /<img src=x> 12/);
  await press(page, "Answer from the start", "Nothing: it crashed or hung");
  await says(page, "form", /the same room again/);
  await press(page, "Nothing: it crashed or hung");
  await says(page, ".finding", /gives no answer/);
});

pageTest(
  "find my mistake doubts a slip in copying, lists earlier answers, and says what the program does",
  async (page, openTab) => {
    await press(page, "Find my mistake");
    for (const [typed, doubt] of [
      ["12PS C:\\Users\\x>", /Room 1.*Check what you typed/s],
      ["Program przestał działać", /Room 1.*If the program crashed/s],
    ]) {
      await page.fill("#printed", typed);
      for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down("Enter");
      await page.keyboard.up("Enter");
      await says(page, "form", doubt);
    }
    await page.fill("#printed", "12");
    await page.keyboard.press("Enter");
    await says(page, "form", /Room 2/);
    const later = await openTab();
    await press(later, "Find my mistake");
    await says(later, ".earlier", /Room 1: 12.*changed the program/s);
    await press(page, "Answer from the start");
    assert.equal(await answerAs(page, (room) => Math.min(plainAnswer(room), 1)), "unknown");
    await says(page, ".finding", /prints too low a cost/);
  },
);

pageTest("answers that an earlier version of the page stored still count", async (page) => {
  const replies = [
    { room: "2 1 4 16 8\n8 8 1 7\n8 4 1 5\n", printed: "12" },
    { room: "1 1 4 9 4\n5 9 0 3\n", printed: "-1" },
  ];
  await page.evaluate(
    (kept) => {
      for (const area of [localStorage, sessionStorage]) area.setItem("magiczne-filary.quiz.v1", kept);
    },
    JSON.stringify({ scope: "all", points: 11, replies }),
  );
  await page.reload();
  await press(page, "Find my mistake");
  await says(page, "#lesson", /Room 3.*Room 1: 12.*Room 2: -1/s);
  assert.equal(await answerAs(page, SLIPS["source-line"], 3), "source-line");
});

pageTest("a right program is offered the largest tests of its rung, with their answers", async (page) => {
  await press(page, "Ladder");
  await climb(page, 17);
  await press(page, "Show");
  await press(page.locator("#lesson"), "Find my mistake");
  assert.equal(await answerAs(page, plainAnswer), "all-right");
  await says(page, "#lesson", /cannot show at all/);
  const input = await downloadBy(page, page.locator(".large-tests li button").first());
  const output = await downloadBy(page, page.getByRole("button", { name: ".out" }));
  const room = describeRoom(parseRoom(input.text));
  assert.match(input.name, /^fil4[a-z]+\.in$/);
  assert.equal(room.pillars.length, 100_000);
  assert.deepEqual(output, { name: input.name.replace(".in", ".out"), text: `${plainAnswer(room)}\n` });
});

for (const [name, screen] of Object.entries({ "a phone": PHONE, "a phone on its side": PHONE_ON_ITS_SIDE })) {
  pageTest(
    `on ${name}, in Polish, nothing is wider than the screen and each step is in sight`,
    async (page) => {
      const overflow = (selector, side) =>
        page.$eval(selector, (box, length) => box[`scroll${length}`] - box[`client${length}`], side);
      assert.equal(await overflow("#lesson", "Width"), 0);
      await press(page, "Drabinka");
      await climb(page, 37);
      await press(page, "Pokaż", "Podpowiedź 1 z 3", "Podpowiedź 2 z 3", "Podpowiedź 3 z 3", "Pokaż", "Pokaż");
      await says(page, "#lesson", /najniższa znana cena wiązki/);
      assert.equal(await overflow("#lesson", "Width"), 0);
      const { text } = await downloadBy(page, page.getByRole("button", { name: "Pobierz" }));
      assert.match(text, /najnizsza znana cena wiazki/);

      await press(page, "Krok po kroku", "Pokaż");
      await page.selectOption("#lesson select", "rung");
      await press(page, "Pokaż");
      for (const step of ["1", "4", "17", "21", "37"]) {
        await page.fill("input[type=range]", step);
        await says(page, ".count", new RegExp(`^${step}/`));
        const boxes = ["#lesson", ".caption"].map((selector) => overflow(selector, "Height"));
        assert.deepEqual(await Promise.all([...boxes, overflow(".listing", "Width")]), [0, 0, 0], step);
      }
    },
    { ...screen, locale: "pl-PL" },
  );
}
