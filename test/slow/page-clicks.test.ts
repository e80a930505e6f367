// A double click does one thing, a spoiler shows only what it asked about, and the keys follow.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { formatRoom } from "../../src/input/format.js";
import { parseRoom } from "../../src/input/parse.js";
import { generate } from "../../src/task/generate.js";
import { roomToFragment } from "../../src/web/link.js";
import { climb } from "../support/lesson-page.js";
import { isInSight, nextFrames, PHONE, pageTest, press, says, soon, workshopTest } from "../support/page.js";

const FIL2 = readFileSync("examples/fil2.in", "utf8");

// Adding to `timeSkipped` puts a pause between two clicks without waiting for it.
const SKIPPING_TIME = `{
  window.timeSkipped = 0;
  const { get } = Object.getOwnPropertyDescriptor(Event.prototype, "timeStamp");
  Object.defineProperty(Event.prototype, "timeStamp", { get() { return timeSkipped + get.call(this); } });
}`;

async function middleOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** The events carry their own times, so a busy machine cannot turn a double tap into two. */
async function doubleTap(page, [x, y]) {
  const session = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  for (const [index, type] of ["touchStart", "touchEnd", "touchStart", "touchEnd"].entries()) {
    const touchPoints = type === "touchStart" ? [{ x, y }] : [];
    await session.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: start + 0.07 * index });
    await nextFrames(page);
  }
}

for (const [name, twice, options] of [
  ["click", (page, at) => page.mouse.dblclick(...at), {}],
  ["tap", doubleTap, PHONE],
]) {
  pageTest(
    `a double ${name} opens one hint, applies no plan and gives one answer`,
    async (page) => {
      const button = (label) => page.getByRole("button", { name: label, exact: true }).first();
      const double = async (label) => {
        await page.evaluate("window.timeSkipped += 1000");
        await twice(page, await middleOf(button(label)));
        await nextFrames(page);
      };
      await button("Ladder").press("Enter");
      for (const count of [1, 2, 3]) {
        await double(`Hint ${count} of 3`);
        assert.equal(await page.locator(".hints > li").count(), count);
      }
      assert.doesNotMatch(await page.innerText("#lesson"), /Why it is right/);
      await button("Open in Try").press("Enter");
      await double("Compare with the best");
      await says(page, "#side", /Use the best plan/);
      assert.equal(await page.locator("#side [aria-pressed=true]").count(), 0);
      await double("Use the best plan");
      await says(page, "#comparison", /best possible/);
      await button("Find my mistake").press("Enter");
      await double("Nothing: it crashed or hung");
      assert.equal(await page.locator(".earlier li").count(), 1);
    },
    { ...options, realTime: true, script: SKIPPING_TIME },
  );
}

workshopTest("a button that stays as it is takes both clicks", async (page) => {
  await page.getByRole("button", { name: "Next step" }).dblclick();
  assert.equal(await page.inputValue("#scrubber"), "2");
});

pageTest("agreeing to the idea uncovers no answer, wherever the room comes from", async (page, openTab) => {
  await press(page, "Step by step", "Show");
  for (const [room, rung] of [
    ["fil2", 11],
    ["rung", 100],
  ]) {
    await page.selectOption("#lesson select", room);
    await says(page, ".spoiler", new RegExp(`which rung ${rung} asks about`));
  }
  await press(page, "Ladder");
  await climb(page, 100);
  await press(page, "Show", "Hint 1 of 3", "Hint 2 of 3", "Hint 3 of 3");
  assert.doesNotMatch(await page.innerText("#lesson"), /2 \+ 3 \+ 1 \+ 4/);
  const linked = await openTab(page.url() + roomToFragment(parseRoom(FIL2)));
  for (const mode of ["Watch", "Edit", "Understand"]) {
    await press(linked, mode);
    await says(linked, ".spoiler", /which rung 11 asks about/);
    assert.doesNotMatch(await linked.textContent("#headline"), /19/);
  }
});

pageTest("the keys scroll the lesson, and an opened spoiler takes the focus", async (page) => {
  const scrolls = async (key) => {
    await page.$eval("#lesson", (lesson) => lesson.scrollTo(0, 0));
    await nextFrames(page);
    await page.$eval("#lesson", (lesson) => {
      window.stoppedAt = 0;
      lesson.onscrollend = () => Object.assign(window, { stoppedAt: lesson.scrollTop });
    });
    await page.keyboard.press(key);
    await soon(async () => assert.ok((await page.evaluate("stoppedAt")) > 0, key));
  };
  for (const key of ["PageDown", "ArrowDown", "Space"]) await scrolls(key);
  await press(page, "Light or dark");
  await scrolls("PageDown");
  await press(page, "Ladder", "Hint 1 of 3", "Hint 2 of 3", "Hint 3 of 3", "Show");
  await says(page, ":focus", /^The idea$/);
  await page.keyboard.press("Tab");
  await says(page, ":focus", /^Show$/);
  await page.keyboard.press("Enter");
  await says(page, ":focus", /#include/);
  await scrolls("Space");
});

workshopTest(
  "a chosen band shows all of its edges",
  async (page) => {
    await press(page, "Understand", "Show");
    assert.ok((await page.locator(".more").count()) > 0);
    for (const name of await page.locator(".node:not(.line) rect + text").allTextContents()) {
      const node = page.locator(".node", { has: page.getByText(name, { exact: true }) });
      await node.click();
      await soon(async () => assert.equal(await node.locator(".more").count(), 0, name));
    }
  },
  { room: formatRoom(generate("scattered", 1000, 1)) },
);

workshopTest(
  "a click on a pillar's label upgrades it",
  async (page) => {
    await press(page, "Try");
    await nextFrames(page);
    await page.click("#picture", { position: await page.evaluate("window.lastLabel") });
    await says(page, "#figure", /^100$/);
  },
  {
    script: `{
      const { fillText } = CanvasRenderingContext2D.prototype;
      CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
        if (text === "C=100") window.lastLabel = { x: x + 30, y: y - 4 };
        fillText.call(this, text, x, y);
      };
    }`,
  },
);

workshopTest(
  "on a very low screen Play is whole, and the notice of a damaged link goes with Back",
  async (page) => {
    assert.ok(await isInSight(page, "#play"));
    assert.ok(await page.$eval("#play", (button) => button.scrollWidth <= button.clientWidth));
    await page.goto(`${page.url()}#v1.3_0.00000000`);
    await says(page, "#notice", /uszkodzony/);
    await page.goBack();
    await soon(async () => assert.equal(await page.locator("#notice").count(), 0));
  },
  { viewport: { width: 568, height: 270 }, locale: "pl-PL" },
);

workshopTest("a held Enter presses a changing button once, and the last step keeps the focus", async (page) => {
  const hold = async (name, times) => {
    await page.getByRole("button", { name, exact: true }).focus();
    for (let repeat = 0; repeat < times; repeat++) await page.keyboard.down("Enter");
    await page.keyboard.up("Enter");
  };
  await press(page, "Try");
  await hold("Compare with the best", 3);
  await says(page, "#comparison", /best plan costs 5/);
  await says(page, "#figure", /^0$/);
  await press(page, "Step by step", "Show");
  await hold("Next", 20);
  await says(page, ".count", /^17\/17$/);
  await says(page, "button:focus", /^Next$/);
});

workshopTest(
  "a long path is drawn from end to end, with its middle marked",
  async (page) => {
    await press(page, "Understand", "Show");
    await says(page, "#remarks", /dotted line/);
    const [skipped] = /(?<=Its edges: )\d+/.exec(await page.textContent("#remarks"));
    assert.equal((await page.locator("line.on-path").count()) + Number(skipped), 1000);
    assert.equal(await page.locator(".gap").count(), 1);
  },
  { room: formatRoom(generate("chain", 1000, 1)) },
);
