// Whatever replaces a pupil's work leaves a way back.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { climb, mark } from "../support/lesson-page.js";
import {
  holds,
  isInSight,
  nextFrames,
  PHONE,
  pageTest,
  pageWith,
  paste,
  press,
  says,
  soon,
  type,
  workshopTest,
} from "../support/page.js";
import { EXAMPLE } from "../support/rooms.js";

const [A, B] = ["2 0 0 2 7\n2 0 0 9\n4 4 1 1\n", "1 1 1 3 7\n3 1 0 8\n"];
const FIL2 = readFileSync("examples/fil2.in", "utf8");

const pressed = (page, within) => page.locator(`${within} .pillar-buttons [aria-pressed=true] b`).allTextContents();
const hasChosen = (page, numbers, within = "#side") =>
  soon(async () => assert.deepEqual(await pressed(page, within), numbers));
const names = (page) => page.locator("#own-rooms input").evaluateAll((inputs) => inputs.map(({ value }) => value));

async function answer(page, ...answers) {
  for (const printed of answers) {
    await page.fill("#printed", printed);
    await page.keyboard.press("Enter");
  }
}

workshopTest(
  "a pasted room, one typed over it and a new one are all kept, each with a name and a preview",
  async (page) => {
    await paste(page, A);
    await type(page, "#text", B);
    await press(page, "New room", "Add a pillar");
    await page.reload();
    await page.click("#own-rooms summary");
    await soon(async () => assert.deepEqual(await names(page), ["Room 3", "Room 2", "Room 1"]));
    const previews = await page.locator("#own-rooms canvas").evaluateAll((all) => all.map((each) => each.toDataURL()));
    assert.equal(new Set(previews).size, 3);
    await page.locator("#own-rooms input").last().fill("<b>żółw</b>");
    await page.reload();
    await page.click("#own-rooms summary");
    for (const [name, text] of [
      ["<b>żółw</b>", A],
      ["Room 2", B],
    ]) {
      await press(page, `Open: ${name}`);
      await holds(page, text);
    }
  },
);

workshopTest("unfinished text is listed as such, and becomes its room", async (page) => {
  await type(page, "#text", "1 1 1 3 7\n3 1");
  await page.click("#own-rooms summary");
  await says(page, "#own-rooms li", /unfinished text/);
  await page.focus("#text");
  await page.keyboard.type(" 0 8");
  await says(page, "#own-rooms li", /1 pillar,/);
  assert.deepEqual(await names(page), ["Room 1"]);
});

workshopTest("a listed room stays under the pointer when it is opened, finished or not", async (page) => {
  await press(page, "Try");
  for (const text of [FIL2, B]) await paste(page, text);
  await page.fill("#text", "1 1 1 3 7\n3 1");
  await page.click("#own-rooms summary");
  for (const number of [1, 3, 2, 3]) {
    const button = page.getByRole("button", { name: `Open: Room ${number}` });
    await button.hover();
    const { y } = await button.boundingBox();
    await button.click();
    await nextFrames(page);
    assert.ok(Math.abs((await button.boundingBox()).y - y) <= 1, `room ${number}`);
  }
});

pageTest("each kind of work is listed when it is put aside, down to an unsent answer", async (page) => {
  const putAside = async () => {
    await press(page, "Saved work");
    await says(page, "dialog", /^Whose work is this\?.*Not yours\? Do not sign it/);
    await press(page, "Put aside and start again");
    await says(page, "#header [aria-pressed=true]", /Task/);
  };
  await press(page, "Find my mistake");
  await page.fill("#printed", "55");
  await putAside();
  await press(page, "Ladder", "Hint 1 of 3", "Hint 2 of 3");
  await mark(page, "[data-name=fil1]", [1]);
  await putAside();
  await press(page, "Workshop", "Try", "Pillar 2, cost 3");
  await putAside();
  await press(page, "Saved work");
  await page.waitForSelector("#put-aside p");
  assert.deepEqual(
    (await page.locator("#put-aside p").allTextContents()).map((text) => text.split(" Last worked on: ")[0]),
    ["Examples with upgrades: 1.", "Questions tried: 1. Hints: 2.", "Answers in Find my mistake: 1."],
  );
});

pageTest("answers that were taken back can be brought back", async (page) => {
  await press(page, "Find my mistake");
  await answer(page, "12", "59");
  await press(page, "Take back the last answer", "Take back the last answer", "Bring back: 12, 59");
  await says(page, ".earlier", /Room 1: 12.*Room 2: 59/s);
});

workshopTest("a deleted room can be brought back, also after a reload", async (page) => {
  await paste(page, A);
  await page.click("#own-rooms summary");
  await press(page, "Delete: Room 1");
  await says(page, "summary:focus", /Deleted rooms/);
  await page.reload();
  await holds(page, EXAMPLE);
  assert.equal(await page.locator("#own-rooms").count(), 0);
  await page.click("#deleted-rooms summary");
  await press(page, "Bring back: Room 1");
  await says(page, "summary:focus", /Your rooms/);
  await page.click("#own-rooms summary");
  await press(page, "Open: Room 1");
  await holds(page, A);
});

workshopTest(
  "upgrades outlast another room and a discarded typo, whose warning is in sight",
  async (page) => {
    await press(page, "Try");
    await page.selectOption("#gallery", "fil0b");
    await mark(page, "#side", [2]);
    await page.selectOption("#gallery", "fil2");
    await mark(page, "#side", [7]);
    await page.fill("#text", "1 2 3 x");
    assert.ok(await isInSight(page, "#stale"));
    await press(page, "Discard the text");
    await hasChosen(page, ["7"]);
    await page.selectOption("#gallery", "fil0b");
    await hasChosen(page, ["2"]);
    assert.equal(await page.locator("#own-rooms").count(), 0);
  },
  PHONE,
);

pageTest("the ladder and Try show one choice, and the shown best plan ticks no rung", async (page) => {
  const fil2 = "[data-name=fil2]";
  await press(page, "Ladder");
  await mark(page, fil2, [7]);
  await press(page.locator(fil2), "Open in Try");
  await hasChosen(page, ["7"]);
  await mark(page, "#side", [2]);
  await press(page, "Ladder");
  await hasChosen(page, ["2", "7"], fil2);
  for (const name of ["fil1", "fil2"]) {
    await press(page.locator(`[data-name=${name}]`), "Open in Try");
    await press(page, "Compare with the best", "Use the best plan", "Ladder");
  }
  await says(page, `${fil2} output`, /best possible/);
  await mark(page, fil2, [1, 1]);
  await mark(page, "[data-name=fil1]", [1, 1]);
  assert.doesNotMatch(await page.textContent(".rungs"), /✓/);
});

pageTest("a replaced quiz comes back, and a reload keeps an unsent answer and the step", async (page) => {
  await press(page, "Find my mistake");
  await answer(page, "12");
  await page.fill("#printed", "10");
  await page.reload();
  assert.equal(await page.inputValue("#printed"), "10");
  await press(page, "Ladder");
  await climb(page, 16);
  await press(page.locator("#lesson"), "Find my mistake");
  await says(page, "form", /Room 1/);
  await press(page, "Bring back: 12");
  await says(page, "#lesson", /Room 2.*Room 1: 12/s);
  await press(page, "Step by step", "Show", "Next", "Next");
  await page.reload();
  await says(page, ".count", /^3\//);
});

pageTest("Start again clears every tab for the next pupil, and the work can be brought back", async (page, openTab) => {
  await press(page, "Ladder", "Hint 1 of 3", "Step by step", "Show", "Workshop");
  await paste(page, A);
  const other = await openTab();
  await press(other, "Ladder");
  await press(page, "Saved work", "Put aside and start again");
  for (const tab of [page, other]) await says(tab, "#header [aria-pressed=true]", /Task/);
  await press(page, "Step by step");
  await says(page, "#lesson", /gives away/);
  await press(page, "Workshop");
  await holds(page, EXAMPLE);
  assert.equal(await page.locator("#own-rooms").count(), 0);
  await press(page, "Saved work", /^Bring back: No name, \w/);
  await says(page, "#header [aria-pressed=true]", /Task/);
  await press(page, "Ladder");
  await says(page, "#lesson", /Hint 2 of 3/);
  await press(page, "Workshop");
  await holds(page, A);
});

pageTest(
  "with storage blocked, the page says so, and puts nothing aside",
  async (page) => {
    await press(page, "Ladder");
    await says(page, "#unsaved", /will be lost/);
    await press(page, "Saved work", "Put aside and start again");
    await says(page, "dialog", /nothing can be put aside/);
  },
  { script: 'Storage.prototype.setItem = () => { throw new Error("blocked"); }' },
);

async function restore(page, commit) {
  const recorded = JSON.parse(readFileSync(`test/web/storage-${commit}.json`, "utf8"));
  await page.evaluate((entries) => [localStorage.clear(), void Object.assign(localStorage, entries)], recorded);
  await page.close();
}

pageTest("what the page of commit e769280 stored opens whole", async (first, openTab) => {
  await restore(first, "e769280");
  const page = await openTab();
  await press(page, "Find my mistake");
  await says(page, "#lesson", /Room 1: 12.*put aside.*7/s);
  assert.equal(await page.inputValue("#printed"), "34");
  await press(page, "Workshop", "Try");
  await holds(page, `${B}4 x`);
  await page.selectOption("#gallery", "fil0b");
  await hasChosen(page, ["2"]);
  // Of the three pupils before, one only looked at a rung.
  await press(page, "Saved work");
  await says(page, "#put-aside", /^Answers in Find my mistake: 1. Last[^R]*Rungs: 16✓[^R]*Rooms: 1. Last[^:]*:[^R]*$/);
  await press(page.locator("#put-aside li").first(), /^Bring back/);
  await says(page, "#header [aria-pressed=true]", /Task/);
  await press(page, "Find my mistake");
  await says(page, ".earlier", /Room 1: 12/);
  await press(page, "Saved work");
  await press(page.locator("#put-aside li").last(), /^Bring back/);
  await says(page, "#header [aria-pressed=true]", /Task/);
  await press(page, "Workshop", "Try");
  await holds(page, A);
  await hasChosen(page, ["1"]);
  await page.click("#own-rooms summary");
  await page.click("#deleted-rooms summary");
  await press(page, "Bring back: Room 1", "Open: Room 1");
  await holds(page, B);
  assert.deepEqual(await names(page), ["Żółw", "Room 1"]);
});

pageTest("what the page of commit e56587b stored opens whole", async (page, openTab) => {
  await restore(page, "e56587b");
  const later = await openTab();
  assert.equal(await later.evaluate("document.documentElement.style.colorScheme"), "dark");
  await press(later, "Drabinka");
  await says(later, ".rungs [aria-pressed=true]", /16✓/);
  await says(later, "#lesson", /Dobrze!.*BFS po filarach.*popleft/s);
  await press(later, "English", "Step by step");
  await says(later, ".caption", /First the horizontal bands/);
  await press(later, "Find my mistake");
  await says(later, ".earlier", /Room 1: 0/);
  await press(later, "Workshop", "Try");
  await holds(later, `${B}4 x`);
  await later.click("#own-rooms summary");
  await says(later, "#own-rooms", /\(2\)/);
  await later.locator("#own-rooms li", { hasText: "2 pillars" }).locator(".preview").click();
  await holds(later, A);
  await hasChosen(later, ["1"]);
  await later.selectOption("#gallery", "fil2");
  await holds(later, FIL2);
  await hasChosen(later, ["7"]);
  const withRoom = await openTab(pageWith(EXAMPLE));
  await press(withRoom, "Try");
  await hasChosen(withRoom, ["2"]);
});
