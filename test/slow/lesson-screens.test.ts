import assert from "node:assert/strict";
import { RUNG_ROOMS } from "../../src/lesson/ladder.js";
import { fitRoom, toPixelX, toPixelY } from "../../src/picture/viewport.js";
import { climb, downloadBy, drawing, mark } from "../support/lesson-page.js";
import { pageTest, press, says, soon } from "../support/page.js";
import { EXAMPLE } from "../support/rooms.js";

const hides = async (page, text) => assert.doesNotMatch(await page.innerText("#lesson"), text);
const openHints = (page) => press(page, "Hint 1 of 3", "Hint 2 of 3", "Hint 3 of 3");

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

pageTest("each tab keeps its own rung and quiz, and a quiz not yet begun follows the rung", async (page, openTab) => {
  await press(page, "Ladder");
  const other = await openTab();
  await press(other, "Ladder");
  await page.click(".rungs [value='16']");
  await other.reload();
  await says(other, ".rungs [aria-pressed=true]", /11/);
  await press(page.getByRole("navigation", { name: "Parts of the page" }), "Find my mistake");
  assert.equal(await page.inputValue("[name=scope]:checked"), "radii");
  await page.check("[value=neither]");
  await page.reload();
  assert.equal(await page.inputValue("[name=scope]:checked"), "neither");
  await page.fill("#printed", "0");
  await press(page, "Next");
  await press(other.getByRole("navigation", { name: "Parts of the page" }), "Find my mistake");
  await other.check("[value=radii]");
  await page.reload();
  await says(page, "#lesson", /Room 2/);
  await press(page, "Answer from the start");
  await page.reload();
  await says(page, "#lesson", /Room 1/);
});
