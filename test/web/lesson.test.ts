import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describeRoom } from "../../src/core/room.js";
import { formatRoom } from "../../src/input/format.js";
import { parseRoom } from "../../src/input/parse.js";
import { generate, SHAPE_NAMES } from "../../src/judge/generate.js";
import { predict } from "../../src/judge/mistakes/predict.js";
import { RULE_MISTAKES } from "../../src/judge/mistakes/rule-mistakes.js";
import { RUNG_ROOMS } from "../../src/lesson/ladder.js";
import { plainAnswer } from "../../src/lesson/plain-solver.js";
import { fitRoom, toPixelX, toPixelY } from "../../src/picture/viewport.js";
import { nextFrames, PHONE, PHONE_ON_ITS_SIDE, pageTest, pageWith, press, says, soon } from "../support/page.js";
import { EXAMPLE } from "../support/rooms.js";

const hides = async (page, text) => assert.doesNotMatch(await page.innerText("#lesson"), text);
const climb = (page, points) => page.click(`.rungs [value="${points}"]`);
const openHints = (page) => press(page, "Hint 1 of 3", "Hint 2 of 3", "Hint 3 of 3");

async function mark(page, figure, numbers) {
  for (const number of numbers) await page.click(`${figure} .pillar-buttons > :nth-child(${number})`);
}

async function drawing(page, canvas) {
  await nextFrames(page);
  return page
    .locator(canvas)
    .first()
    .evaluate((element) => element.toDataURL());
}

async function downloadBy(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
}

/** Types what `program` prints for each room, until the quiz ends. */
async function answerAs(page, program) {
  await page.waitForSelector("#printed");
  for (let number = 1; await page.isVisible("#printed"); number++) {
    await page.fill("#printed", String(program(describeRoom(parseRoom(await page.textContent("form pre"))))));
    await page.keyboard.press("Enter");
    await page.waitForSelector(`.finding, form b:text-matches(" ${number + 1}$")`);
  }
  return page.getAttribute(".finding", "data-code");
}

pageTest(
  "the page opens on the statement, with live figures and examples to copy or watch",
  async (page) => {
    await says(page, "#lesson", /The beam misses the pillar/);
    const missed = await drawing(page, "canvas");
    await page.locator("input[type=range]").first().fill("3");
    await says(page, "#lesson", /touches a single point/);
    assert.notEqual(await drawing(page, "canvas"), missed);
    await mark(page, "figure", [1, 2]);
    await says(page, "figure:has(.pillar-buttons) figcaption", /is lit.*5/);

    const example = page.locator("[data-name=fil0a]");
    await press(example, "Copy");
    await soon(async () => assert.equal(await page.evaluate("navigator.clipboard.readText()"), EXAMPLE));
    await press(example, "Watch");
    await says(page, "#caption", /source shines/);
    await page.goBack();
    await soon(async () => assert.ok((await example.boundingBox()).y < 720, "the reader's place is kept"));
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

pageTest("the open tests are solved on the ladder or in Try, and only the cheapest plan counts", async (page) => {
  await press(page, "Ladder");
  await mark(page, "[data-name=fil2]", [7, 1]);
  await says(page, "[data-name=fil2] output", /20.*can be done for less/);
  await mark(page, "[data-name=fil2]", [7, 8, 5, 4]);
  await says(page, "[data-name=fil2] output", /19.*best possible/);
  await hides(page, /✓|19 in all/);
  await press(page.locator("[data-name=fil1]"), "Open in Try");
  await mark(page, "#page", [1, 2, 3, 4, 5]);
  await press(page, "Ladder");
  await says(page, "#lesson", /✓.*19 in all/s);
});

pageTest("a rung gives its question, hints, idea and program in turn, and is remembered", async (page, openTab) => {
  await press(page, "Ladder", "Next rung: 16 pts");
  const { touches } = RUNG_ROOMS;
  const { width, height } = await page.locator("canvas").boundingBox();
  const view = fitRoom(touches, { left: 0, top: 0, right: Math.round(width), bottom: Math.round(height) });
  await page.click("canvas", { position: { x: toPixelX(view, touches.x[1]), y: toPixelY(view, touches.y[1]) } });
  await press(page, "Check");
  await says(page, ".feedback", /some pillar is missing/);
  await mark(page, "figure", [3, 4, 6]);
  await press(page, "Check");
  await says(page, ".feedback", /another look at pillar 3/);
  await hides(page, /Touching is enough/);
  await mark(page, "figure", [3]);
  await press(page, "Check");
  await says(page, "#lesson", /Right!.*Touching is enough/s);

  await press(page, "Hint 1 of 3");
  await says(page, ".hints", /never does harm/);
  await hides(page, /When does one pillar|Show/);
  await press(page, "Hint 2 of 3", "Hint 3 of 3");
  await hides(page, /BFS over the pillars/);
  await press(page, "Show");
  await says(page, "#lesson", /BFS over the pillars.*Why it is right/s);
  await hides(page, /#include/);
  await press(page, "Show", "Python");
  const { name, text } = await downloadBy(page, page.getByRole("button", { name: "Download" }));
  assert.equal(name, "fil-16.py");
  assert.match(text, /waiting\.popleft/);

  const later = await openTab();
  await press(later, "Ladder");
  await says(later, "#lesson", /✓.*Right!.*BFS over the pillars.*popleft/s);
});

pageTest("whatever spoils asks first, and the last rung's idea opens the step-through", async (page) => {
  await press(page, "Step by step");
  await says(page, "#lesson", /gives away the idea/);
  await hides(page, /band/);
  await press(page, "Ladder");
  await climb(page, 100);
  await says(page, "#lesson", /from rungs 37 and 73/);
  await hides(page, /band/);
  await press(page, "Show");
  await openHints(page);
  await press(page, "Show", "See the algorithm step by step");
  await says(page, ".caption", /First the horizontal bands/);
});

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
  assert.equal(await answerAs(page, (room) => predict(room, RULE_MISTAKES.touching.variants[0])), "touching");
  await says(page, ".evidence", /✗ Your program: -?\d.*✓ Your program: \d/s);
  await press(page, "Take back the last answer");
  await says(page, "form", /Room \d/);
  await press(page, "Start again");
  assert.equal(await answerAs(page, () => "<img src=x> 12"), "extra-output");
  await says(page, ".evidence", /<img src=x> 12/);
  await press(page, "Start again", "Nothing: it crashed or hung");
  await says(page, ".finding", /cannot tell why/);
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
