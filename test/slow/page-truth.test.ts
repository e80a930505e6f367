// What the page shows is true of the room on show.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { formatRoom } from "../../src/input/format.js";
import { parseRoom } from "../../src/input/parse.js";
import { LIGHT_THEME } from "../../src/picture/theme.js";
import { generate } from "../../src/task/generate.js";
import { nextFrames, PHONE, PHONE_ON_ITS_SIDE, paste, press, says, spotIn, workshopTest } from "../support/page.js";

const [FIL0B, FIL0C, FIL2] = ["fil0b", "fil0c", "fil2"].map((name) => readFileSync(`examples/${name}.in`, "utf8"));

async function colourAt(page, room, x, y) {
  const [left, top] = await spotIn(page, room, x, y);
  const channels = await page.locator("#picture").evaluate(
    (canvas, at) => {
      const box = canvas.getBoundingClientRect();
      return [...canvas.getContext("2d").getImageData(at.left - box.left, at.top - box.top, 1, 1).data];
    },
    { left, top },
  );
  return `#${Buffer.from(channels.slice(0, 3)).toString("hex")}`;
}

workshopTest(
  "in Watch a pillar is dark only while no beam crosses it",
  async (page) => {
    const { ink, darkPillar } = LIGHT_THEME;
    assert.deepEqual([await colourAt(page, FIL0B, 3, 1), await colourAt(page, FIL0B, 4, 3)], [ink, ink]);
    await paste(page, FIL2);
    await press(page, "Show");
    assert.deepEqual([await colourAt(page, FIL2, 8, 12), await colourAt(page, FIL2, 8, 7)], [darkPillar, darkPillar]);
    await press(page, "To the end");
    assert.deepEqual([await colourAt(page, FIL2, 8, 12), await colourAt(page, FIL2, 8, 7)], [ink, ink]);
  },
  { room: FIL0B },
);

workshopTest(
  "in Understand a band that no light fills is pale",
  async (page) => {
    await press(page, "Understand", "Show");
    const blueOf = async (y) => Number.parseInt((await colourAt(page, FIL2, -3.5, y)).slice(5), 16);
    const lit = await blueOf(7.5);
    await paste(page, FIL2.replace("10 1", "9 15"));
    assert.ok((await blueOf(7.5)) > lit + 30);
    await says(page, "#remarks", /pale bands/);
  },
  { room: FIL2 },
);

const RECORD_TEXTS = `{
  const { clearRect, fillText } = CanvasRenderingContext2D.prototype;
  Object.assign(CanvasRenderingContext2D.prototype, {
    clearRect(...area) { this.canvas.texts = []; clearRect.apply(this, area); },
    fillText(text, x, y) {
      this.canvas.texts.push({ text, left: x, right: x + this.measureText(text).width, y: y - 5 });
      fillText.call(this, text, x, y);
    },
  });
}`;

for (const screen of [PHONE, PHONE_ON_ITS_SIDE]) {
  workshopTest(
    `${screen.viewport.width} pixels wide, each price of fil2 is nearest to its own pillar`,
    async (page) => {
      const { x, y, cost } = parseRoom(FIL2);
      for (const buttons of [["Watch"], ["To the end"], ["Try"], ["Edit"], ["Understand", "Show"]]) {
        await press(page, ...buttons);
        const centres = await Promise.all(Array.from(x, (_, index) => spotIn(page, FIL2, x[index], y[index])));
        const box = await page.locator("#picture").boundingBox();
        const texts = await page.locator("#picture").evaluate((canvas) => canvas.texts);
        const labels = texts.flatMap(({ text, right }, index) => {
          if (!text.startsWith("C=")) return [];
          const name = texts[index - 1];
          const away = centres.map(([atX, atY]) =>
            Math.hypot(Math.max(box.x + name.left - atX, 0, atX - box.x - right), box.y + name.y - atY),
          );
          return `${name.text} ${text} at ${away.indexOf(Math.min(...away)) + 1}`;
        });
        assert.deepEqual(
          labels.sort(),
          Array.from(cost, (price, index) => `${index + 1} C=${price} at ${index + 1}`),
        );
      }
    },
    { ...screen, room: FIL2, script: RECORD_TEXTS },
  );
}

workshopTest(
  "the graph always has S and F, and says where pillars are merged",
  async (page) => {
    await press(page, "Understand", "Show");
    for (const [room, nodes, remark] of [
      [FIL0C, ["F", "H1", "S", "V1"], /S is in no band.*F is in no band/],
      ["1 0 0 5 0\n3 3 0 1\n", ["H1", "SF", "V1"], /on the source's own line/],
      ["0 0 0 5 0\n", ["SF"], /lit for free/],
      ["2 0 0 3 9\n3 0 1 7\n3 1 1 4\n", ["H1S", "V1F"], /Several pillars join these two bands/],
    ]) {
      await paste(page, room);
      await says(page, "#remarks", remark);
      assert.deepEqual((await page.locator(".node").allTextContents()).sort(), nodes);
    }
    assert.deepEqual(await page.locator(".price").allTextContents(), ["4*"]);
  },
  { room: FIL0C },
);

workshopTest(
  "among 1000 parallel pillars no prices overlap, and pointing at one picks its edge",
  async (page) => {
    await press(page, "Understand", "Show");
    await says(page, "#remarks", /Bands shown: 12 of 24/);
    const prices = await page.locator(".price").all();
    assert.ok(prices.length >= 6);
    const boxes = [];
    for (const price of prices) {
      const box = await price.boundingBox();
      const isApart = (other) =>
        Math.max(other.x - box.x - box.width, box.x - other.x - other.width) > -1.5 ||
        Math.max(other.y - box.y - box.height, box.y - other.y - other.height) > -1.5;
      assert.ok(boxes.every(isApart));
      boxes.push(box);
      await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
      await says(page, "#caption", new RegExp(`for ${(await price.textContent()).replace("*", "")}\\.`));
    }
  },
  { room: formatRoom(generate("parallel", 1000, 1)) },
);

workshopTest("messages and banners go with their room", async (page) => {
  const trap = await page.locator("#gallery optgroup:last-child option").first().getAttribute("value");
  for (const [message, cause] of [
    ["#notice", () => paste(page, "1 2 3")],
    ["#notice", () => press(page, "Share a link")],
    ["#note", () => page.selectOption("#gallery", trap)],
    ["#text-error:not(:empty)", () => page.fill("#text", "1 2")],
    ["#side .error:not(:empty)", () => page.fill("[name=Xs]", "x")],
  ]) {
    for (const change of [() => page.fill("#text", FIL0B), () => page.selectOption("#gallery", "fil0c")]) {
      await press(page, "Edit");
      await cause();
      await page.locator(message).waitFor();
      await change();
      await nextFrames(page);
      assert.equal(await page.locator(message).count(), 0, `${cause}, then ${change}`);
    }
  }
});

workshopTest(
  "a story without a plan counts the upgrades that it shows",
  async (page) => {
    await press(page, "Next step");
    await says(page, "#headline", /only 2 of the 3\.cost7$/);
    await press(page, "To the end");
    await says(page, "#headline", /answer-1$/);
  },
  { room: "3 0 0 50 50\n1 0 0 3\n1 5 0 4\n9 9 0 100\n" },
);
