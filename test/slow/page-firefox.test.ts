// Playwright drives only its own build of Firefox, so this walk uses Puppeteer.
import assert from "node:assert/strict";
import { test } from "node:test";
import { launch } from "puppeteer-core";
import { FIREFOX_PATH } from "../../scripts/browser.js";
import { nextFrames, pageWith, picture, SLOW_HAND, soon } from "../support/page.js";

const textOf = (page, selector) => page.$eval(selector, (element) => element.value || element.textContent);
const says = (page, selector, text) => soon(async () => assert.match(await textOf(page, selector), text));
const button = (page, name) => page.locator(`::-p-xpath(//button[. = "${name}" or @aria-label = "${name}"])`);

async function press(page, ...names) {
  for (const name of names) {
    await button(page, name).click();
    await nextFrames(page);
  }
}

const skip = !FIREFOX_PATH && !process.env.CI && "needs Firefox on PATH or in FIREFOX";

test("the main walk in Firefox: the lesson, the workshop, a reload and a fresh start", { skip }, async (t) => {
  const browser = await launch({ browser: "firefox", executablePath: FIREFOX_PATH, timeout: 120_000 });
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 720 });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.evaluateOnNewDocument(SLOW_HAND);
  await page.goto(pageWith());
  await says(page, "#lesson", /The beam misses the pillar/);
  await page.keyboard.press("PageDown");
  await soon(async () => assert.ok(await page.$eval("#lesson", (lesson) => lesson.scrollTop > 0)));

  await press(page, "Ladder", "Next rung: 16 pts");
  await button(page, "Hint 1 of 3").click({ count: 2 });
  await press(page, "Hint 2 of 3", "Hint 3 of 3", "Show");
  await says(page, ":focus", /The idea/);
  await press(page, "Step by step", "Show", "Next");
  await says(page, ".count", /^2\//);
  await press(page, "Find my mistake");
  await page.type("#printed", "0");
  await press(page, "Next");
  await says(page, "form", /Room 2/);

  await press(page, "Workshop", "To the end");
  await says(page, "#caption", /Total cost: 5/);
  await press(page, "Try");
  const dark = await picture(page);
  await press(page, "Pillar 1, cost 100");
  await says(page, "#caption", /is lit. Your cost: 100/);
  assert.notEqual(await picture(page), dark);
  await press(page, "Understand");
  assert.equal((await page.$$(".edge.on-path")).length, 2);
  await press(page, "Edit", "Add a pillar");
  await page.reload();
  await says(page, "#text", /^4 0 0 2 7/);
  await says(page, "#own-rooms", /Your rooms \(1\)/);

  await press(page, "Saved work", "Put aside and start again");
  await says(page, "#header [aria-pressed=true]", /Task/);
  await press(page, "Workshop");
  await says(page, "#text", /^3 0 0 2 7/);
  assert.deepEqual(errors, []);
});
