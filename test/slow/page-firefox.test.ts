import assert from "node:assert/strict";
import { test } from "node:test";
import { FIREFOX_PATH, launchFirefox } from "../../scripts/browser.js";
import { drag, holds, pageWith, picture, press, SLOW_HAND, says, spot } from "../support/page.js";
import { EXAMPLE } from "../support/rooms.js";

const skip = !FIREFOX_PATH && !process.env.CI && "needs Firefox on PATH or in FIREFOX";

test("the main walk in Firefox: the lesson, the workshop, a reload and a fresh start", { skip }, async (t) => {
  const browser = await launchFirefox();
  t.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.addInitScript(SLOW_HAND);
  await page.goto(pageWith());
  await says(page, "#lesson", /The beam misses the pillar/);
  await page.keyboard.press("PageDown");
  await page.waitForFunction(() => document.getElementById("lesson").scrollTop > 0);

  await press(page, "Ladder", "Next rung: 16 pts");
  await page.getByRole("button", { name: "Hint 1 of 3" }).dblclick();
  await press(page, "Hint 2 of 3", "Hint 3 of 3", "Show");
  await says(page, ":focus", /The idea/);
  await press(page, "Step by step", "Show", "Next");
  await says(page, ".count", /^2\//);
  await press(page, "Find my mistake");
  await page.fill("#printed", "0");
  await press(page, "Next");
  await says(page, "form", /Room 2/);

  await press(page, "Workshop", "To the end");
  await says(page, "#caption", /Total cost: 5/);
  await press(page, "Try");
  const dark = await picture(page);
  await page.mouse.click(...(await spot(page, 4, 0)));
  await says(page, "#caption", /is lit. Your cost: 100/);
  assert.notEqual(await picture(page), dark);
  await press(page, "Understand");
  assert.equal(await page.locator(".edge.on-path").count(), 2);
  await press(page, "Edit");
  await drag(page, await spot(page, 2, 7), await spot(page, 3, 3));
  await page.reload();
  await holds(page, EXAMPLE.replace("2 7", "3 3"));
  await says(page, "#own-rooms", /Your rooms \(1\)/);

  await press(page, "Start again", "Put aside and start again");
  await says(page, "#header [aria-pressed=true]", /Task/);
  await press(page, "Workshop");
  await holds(page, EXAMPLE);
  assert.deepEqual(errors, []);
});
