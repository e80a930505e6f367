// Drives the built page in Chromium, offline.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { BROWSER_PATH, launchBrowser } from "../../scripts/browser.js";
import { packRoom } from "../../src/input/packed.js";
import { parseRoom } from "../../src/input/parse.js";
import { fitRoom, toPixelX, toPixelY } from "../../src/picture/viewport.js";
import { scratchFile } from "./command.js";
import { EXAMPLE } from "./rooms.js";

export const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true };
export const PHONE_ON_ITS_SIDE = { viewport: { width: 844, height: 390 }, hasTouch: true };

// A script clicks faster than a hand, so the page would take its clicks for double ones. This sets them far apart.
export const SLOW_HAND = `{
  const { get } = Object.getOwnPropertyDescriptor(Event.prototype, "timeStamp");
  Object.defineProperty(Event.prototype, "timeStamp", { get() { return 1e6 * get.call(this); } });
}`;

let browser = null;
after(async () => (await browser)?.close());

/** The address of a copy of the page, with the room in this text, if any. */
export function pageWith(room) {
  const packed = room === undefined ? "" : packRoom(parseRoom(room));
  const html = readFileSync("dist/page.html", "utf8").replace('data-language="">', `$&${packed}`);
  return pathToFileURL(scratchFile("page.html", html)).href;
}

/**
 * Runs `use(page, openTab)` in a fresh profile, and fails on any error or request that a page makes.
 * `openTab(address?)` opens another tab. `realTime` leaves the time between clicks as it is.
 * Options other than these, `room` and `script` are Playwright's for a context.
 */
export function pageTest(name, use, { room, script, realTime, ...options } = {}) {
  test(name, { skip: !BROWSER_PATH && !process.env.CI && "needs Chromium on PATH or in CHROMIUM" }, async () => {
    browser ??= launchBrowser();
    const context = await (await browser).newContext({
      viewport: { width: 1280, height: 720 },
      offline: true,
      locale: "en-GB",
      reducedMotion: "reduce",
      ...options,
    });
    const problems = [];
    context.on("weberror", (error) => problems.push(error.error()));
    // A busy Chromium stops waiting for touch handlers, and logs that as an error.
    const isFault = (message) => message.type() === "error" && !message.text().includes("cancel a touchmove");
    context.on("console", (message) => isFault(message) && problems.push(message.text()));
    context.on("request", (request) => /^(file|data|blob):/.test(request.url()) || problems.push(request.url()));
    if (!realTime) await context.addInitScript(SLOW_HAND);
    if (script) await context.addInitScript(script);
    const home = pageWith(room);
    const openTab = async (address = home) => {
      const page = await context.newPage();
      await page.goto(address);
      await nextFrames(page);
      return page;
    };
    try {
      await use(await openTab(), openTab);
      assert.deepEqual(problems, []);
    } finally {
      await context.close();
    }
  });
}

export const workshopTest = (name, use, options) => pageTest(name, use, { room: EXAMPLE, ...options });

export const nextFrames = (page) =>
  page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");

/** Repeats an assertion until it holds, as the page may still be catching up. */
export async function soon(check) {
  for (const deadline = Date.now() + 15_000; ; await new Promise((done) => setTimeout(done, 25))) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export async function press(page, ...names) {
  for (const name of names) await page.getByRole("button", { name, exact: true }).click();
}

export async function type(page, selector, text) {
  await page.click(selector);
  await page.keyboard.press("Control+a");
  await page.keyboard.type(text);
}

export const says = (page, selector, text) => soon(async () => assert.match(await page.textContent(selector), text));
export const holds = (page, text) => soon(async () => assert.equal(await page.inputValue("#text"), text));

export async function picture(page) {
  await nextFrames(page);
  return page.evaluate('document.getElementById("picture").toDataURL()');
}

/** Where a point is on the screen while the workshop's view is fitted to the room in the text `room`. */
export async function spotIn(page, room, x, y) {
  await nextFrames(page);
  const box = await page.locator("#picture").boundingBox();
  const view = fitRoom(parseRoom(room), {
    left: 0,
    top: 0,
    right: Math.round(box.width),
    bottom: Math.round(box.height),
  });
  return [box.x + toPixelX(view, x), box.y + toPixelY(view, y)];
}

export const spot = (page, x, y) => spotIn(page, EXAMPLE, x, y);

/** Whether the whole element is in the window, with nothing over its middle. */
export function isInSight(page, selector) {
  return page.locator(selector).evaluate((element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const shown = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
    return left >= 0 && top >= 0 && right <= innerWidth + 1 && bottom <= innerHeight + 1 && element.contains(shown);
  });
}

export async function drag(page, from, to, whileHeld = async () => {}) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await whileHeld();
  await page.mouse.up();
}

/** The room's coordinates at a place on the screen, as the page reads them out. */
export async function pointerAt(page, [x, y]) {
  await page.mouse.move(x + 1, y);
  await page.mouse.move(x, y);
  return (await page.textContent("#pointer")).replaceAll("\u00a0", "").match(/-?\d+/g).map(Number);
}

export function paste(page, text) {
  return page.evaluate(`{
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", ${JSON.stringify(text)});
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }`);
}

/** Moves fingers through the given lists of points, then lifts them. */
export async function touch(page, ...moves) {
  const session = await page.context().newCDPSession(page);
  let down = 0;
  for (const points of moves) {
    const touchPoints = points.map(([x, y], id) => ({ x, y, id }));
    await session.send("Input.dispatchTouchEvent", {
      type: points.length > down ? "touchStart" : "touchMove",
      touchPoints,
    });
    down = points.length;
    await nextFrames(page);
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}
