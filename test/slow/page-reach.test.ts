// Everything can be seen and reached, on any screen and from the keyboard.
import assert from "node:assert/strict";
import { parseRoom } from "../../src/input/parse.js";
import {
  drag,
  holds,
  isInSight,
  nextFrames,
  PHONE,
  PHONE_ON_ITS_SIDE,
  paste,
  picture,
  pointerAt,
  press,
  says,
  soon,
  spot,
  workshopTest,
} from "../support/page.js";
import { EXAMPLE } from "../support/rooms.js";

const LAPTOP = { viewport: { width: 1366, height: 625 } };
const PART_NAMES = ["Zadanie", "Drabinka", "Krok po kroku", "Znajdź mój błąd", "Pracownia"];

for (const screen of [PHONE, PHONE_ON_ITS_SIDE, LAPTOP]) {
  const { width, height } = screen.viewport;
  workshopTest(
    `at ${width} × ${height} the room is large, nothing covers the cost, and messages are in sight`,
    async (page) => {
      const inSight = (selector) => soon(async () => assert.ok(await isInSight(page, selector), selector));
      for (const name of [...PART_NAMES, "Obejrzyj", "Zrozum", "Zmień", "Spróbuj"]) {
        await press(page, name);
        const spill = await page.locator("main").evaluate((main) => main.scrollWidth - main.clientWidth);
        assert.equal(spill, 0, name);
      }
      const box = await page.locator("#picture").boundingBox();
      assert.ok(Math.min(box.width, box.height) >= 280, JSON.stringify(box));
      await press(page, "Porównaj z najlepszym");
      await inSight("#comparison");
      await press(page, "Udostępnij link");
      await inSight("#notice");
      await press(page, "Zmień");
      await page.fill("[name=Yf]", "1O0");
      await inSight("#side .error:not(:empty)");
      await page.fill("#text", "1 2 3");
      for (const selector of ["#text-error", "#figure", "#caption", "#picture", "#tools"]) await inSight(selector);
    },
    { ...screen, locale: "pl-PL" },
  );
}

for (const [width, height] of [
  [320, 568],
  [1024, 600],
])
  workshopTest(
    `at ${width} × ${height} the quiz's doubt is in sight, and a second Enter does not dismiss it`,
    async (page) => {
      await press(page, "Znajdź mój błąd");
      await page.fill("#printed", "7w");
      for (const _ of [1, 2]) await page.keyboard.press("Enter");
      for (const selector of ["#printed", "form [role=alert]", "form [role=alert] + button"])
        await soon(async () => assert.ok(await isInSight(page, selector), selector));
      await press(page, "Tak, dokładnie to");
      await says(page, ".earlier", /Pokój 1: 7w/);
    },
    { viewport: { width, height }, locale: "pl-PL" },
  );

workshopTest(
  "the picture stays in place while a drag changes the caption",
  async (page) => {
    await press(page, "Edit");
    const before = await page.locator("#picture").boundingBox();
    await drag(page, await spot(page, 2, 7), await spot(page, 0, 8), async () => {
      await says(page, "#caption", /cannot be lit/);
      assert.deepEqual(await page.locator("#picture").boundingBox(), before);
    });
    await holds(page, EXAMPLE.replace("2 7", "0 8"));
  },
  PHONE,
);

workshopTest("Undo fits the view to the room that comes back, and zoom closes in on the selection", async (page) => {
  await press(page, "Edit");
  const before = await picture(page);
  for (const change of [() => paste(page, "1 0 0 9000 9000\n500 500 9 1\n"), () => page.fill("[name=Xf]", "9000")]) {
    await change();
    assert.notEqual(await picture(page), before);
    await press(page, "Undo");
    assert.equal(await picture(page), before);
  }
  await page.mouse.click(...(await spot(page, 11, 6)));
  await press(page, "Zoom in", "Zoom in");
  const { x, y, width, height } = await page.locator("#picture").boundingBox();
  assert.deepEqual(await pointerAt(page, [x + width / 2, y + height / 2]), [11, 6]);
});

workshopTest("after a pick from the gallery, by mouse or by keys, Page Down is the next step", async (page) => {
  await page.focus("#gallery");
  for (const pick of [() => page.keyboard.press("ArrowDown"), () => page.selectOption("#gallery", "fil0a")]) {
    await pick();
    await nextFrames(page);
    const text = await page.inputValue("#text");
    await page.keyboard.press("PageDown");
    await says(page, "#caption", /hits pillar/);
    await holds(page, text);
  }
});

workshopTest("a new room is empty, and new pillars stand apart", async (page) => {
  await press(page, "New room");
  await holds(page, "0 0 0 24 16\n");
  await press(page, ...Array(6).fill("Add a pillar"));
  const { x, y } = parseRoom(await page.inputValue("#text"));
  assert.equal(new Set(Array.from(x, (_, index) => `${x[index]} ${y[index]}`)).size, 6);
});

workshopTest(
  "long numbers have digit groups, and a value box reads them back",
  async (page) => {
    await press(page, "Edit");
    await says(page, "#headline", /cost: 123\s456\s789 .*123\s456\s789$/);
    assert.match(await page.inputValue("[name=Yf]"), /^70\s000$/);
    await page.focus("[name=Yf]");
    await page.keyboard.press("End");
    await page.keyboard.type("1");
    await holds(page, "1 0 0 2 700001\n2 0 0 123456789\n");
    await says(page, "#legend", /the light's way.*line through the target/);
  },
  { room: "1 0 0 2 70000\n2 0 0 123456789\n" },
);

workshopTest(
  "the mode is marked where, as in Firefox 115, ARIA has no properties",
  async (page) => {
    await press(page, "Try");
    assert.deepEqual(await page.locator("[aria-pressed=true]").allTextContents(), ["Workshop", "Try"]);
  },
  { script: "for (const name in Element.prototype) if (/^(aria|role$)/.test(name)) delete Element.prototype[name];" },
);
