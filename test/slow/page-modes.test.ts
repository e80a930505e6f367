import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { formatRoom } from "../../src/input/format.js";
import { generate } from "../../src/task/generate.js";
import { filary, scratchFile } from "../support/command.js";
import {
  drag,
  holds,
  nextFrames,
  picture,
  pointerAt,
  press,
  says,
  spot,
  touch,
  workshopTest,
} from "../support/page.js";
import { EXAMPLE } from "../support/rooms.js";

workshopTest("watch: step, scrub, play and pause", async (page) => {
  await says(page, "#caption", /source shines/);
  await press(page, "Next step");
  await says(page, "#caption", /hits pillar 1/);
  await page.fill("#scrubber", "3");
  await says(page, "#figure", /^3$/);
  await press(page, "Play");
  await page.locator(".steps button", { hasText: "Upgrade pillar 3" }).waitFor();
  await press(page, "Pause");
  await says(page, "#play", /Play/);
  await press(page, "To the end");
  await says(page, "#caption", /Total cost: 5/);
});

workshopTest("try: clicks spread the light, and the best stays hidden until asked for", async (page) => {
  await press(page, "Try");
  const dark = await picture(page);
  await page.mouse.click(...(await spot(page, 4, 0)));
  await says(page, "#caption", /is lit. Your cost: 100/);
  assert.notEqual(await picture(page), dark);
  assert.doesNotMatch(await page.innerText("body"), /costs 5/);
  await press(page, "Compare with the best");
  await says(page, "#comparison", /costs 5, which is 95 less/);
  await press(page, "Use the best plan");
  await says(page, "#comparison", /best possible/);
});

workshopTest("edit: the answer follows a drag, which is one step of undo", async (page) => {
  await press(page, "Edit");
  await drag(page, await spot(page, 2, 7), await spot(page, 2.9, 3.2), () => says(page, "#figure", /^0$/));
  await holds(page, EXAMPLE.replace("2 7", "3 3"));
  await page.keyboard.press("Control+z");
  await holds(page, EXAMPLE);
  await press(page, "Redo");
  await holds(page, EXAMPLE.replace("2 7", "3 3"));
});

workshopTest("edit: move, resize, type, nudge, delete and add, then reload", async (page) => {
  await press(page, "Edit");
  await drag(page, await spot(page, 10, 2), await spot(page, 9, 3));
  const [[x, y], [further]] = [await spot(page, 9, 3), await spot(page, 11, 3)];
  await drag(page, [x + 30, y], [further + 30, y]);
  await page.fill("[name=C]", "-4");
  await says(page, "#side .error", /C of pillar 2 is out of range/);
  await page.fill("[name=C]", "44");
  await page.focus("#picture");
  await page.keyboard.press("ArrowUp");
  await holds(page, EXAMPLE.replace("10 2 0 3", "9 4 2 44"));
  await page.keyboard.press("Delete");
  await page.mouse.dblclick(...(await spot(page, 0, 5)));
  const edited = await page.inputValue("#text");
  assert.match(edited, /^3 0 0 2 7\n5 1 3 100\n11 6 1 2\n0 5 \d 1\n$/);
  await page.reload();
  await holds(page, edited);
});

workshopTest("understand: pointing at the picture or the graph marks the other", async (page) => {
  await press(page, "Understand", "Show");
  assert.deepEqual([await page.locator(".node").count(), await page.locator(".edge.on-path").count()], [4, 2]);
  await says(page, "#legend", /horizontal band/);
  const plain = await picture(page);
  await page.locator(".node", { hasText: "V2" }).hover();
  await says(page, "#caption", /V2: x from 10 to 12, 2 pillars/);
  assert.notEqual(await picture(page), plain);
  await page.mouse.move(...(await spot(page, 0, 6)));
  assert.deepEqual(await page.locator(".node.pointed").allTextContents(), ["H2F"]);
});

workshopTest("text, files and the gallery; errors are the command's, as text", async (page) => {
  const broken = "1 0 0 2 7\n1 2 3 <b>4</b>\n";
  await page.fill("#text", broken);
  assert.equal(`filary: ${await page.textContent("#text-error")}\n`, filary([], broken).stderr);
  await page.reload();
  await holds(page, broken);
  await page.fill("#text", "1;0;0;2;7\n2;0;0;9");
  await press(page, "Edit");
  await says(page, "#figure", /^9$/);
  await page.setInputFiles("[type=file]", scratchFile("wide.in", Buffer.from(`\ufeff${EXAMPLE}`, "utf16le")));
  await page.locator("#figure", { hasText: "5" }).waitFor();
  await page.evaluate(`{
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["1 2 3"], "short.in"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }`);
  await page.locator("#notice", { hasText: "first line needs 5 numbers" }).waitFor();
  await page.evaluate(`{
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "0 1 2 3 4");
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }`);
  await holds(page, "0 1 2 3 4\n");
  await page.selectOption("#gallery", "fil2");
  await press(page, "Show");
  await says(page, "#figure", /^19$/);
});

workshopTest("downloads", async (page) => {
  const downloaded = async (name) =>
    readFileSync(await (await Promise.all([page.waitForEvent("download"), press(page, name)]))[0].path());
  assert.equal((await downloaded("Download input")).toString(), EXAMPLE);
  assert.equal((await downloaded("Download image")).toString("latin1", 1, 4), "PNG");
});

workshopTest("a link opens its room elsewhere, yields to later edits, and tells when it is damaged", async (page) => {
  await page.selectOption("#gallery", "fil0c");
  await press(page, "Share a link");
  const other = await page.context().newPage();
  await other.goto(page.url());
  await holds(other, "1 1 1 2 2\n3 3 0 0\n");
  await other.fill("#text", "0 1 2 3 4\n");
  await other.reload();
  await holds(other, "0 1 2 3 4\n");
  await other.goto(page.url().slice(0, -3));
  await other.locator("#notice", { hasText: "damaged" }).waitFor();
  await holds(other, "0 1 2 3 4\n");
});

const large = formatRoom(generate("scattered", 100_000, 1));
workshopTest(
  "100,000 pillars: from 10^9 down to single units, and an edit survives a reload",
  async (page) => {
    const width = async () => (await pointerAt(page, [700, 400]))[0] - (await pointerAt(page, [200, 400]))[0];
    assert.ok((await width()) > 1e9);
    await page.mouse.wheel(0, -1000);
    await nextFrames(page);
    assert.ok((await width()) < 1e9);
    for (let presses = 0; presses < 26; presses++) await page.keyboard.press("+");
    assert.ok((await width()) < 20);
    const [x] = await pointerAt(page, [400, 400]);
    await page.keyboard.press("ArrowRight");
    assert.ok((await pointerAt(page, [400, 400]))[0] > x);
    await press(page, "Edit");
    await page.fill("[name=Xs]", "7");
    await page.reload();
    assert.match(await page.inputValue("#text"), /^100000 7 /);
    await press(page, "Share a link");
    await says(page, "#notice", /too large for a link/);
  },
  { room: large },
);

workshopTest(
  "a Polish phone, dark, with reduced motion: it fits, taps and pinches",
  async (page) => {
    for (const mode of ["Obejrzyj", "Zmień", "Zrozum", "Spróbuj"]) {
      await press(page, mode);
      assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 360);
    }
    assert.equal(await page.evaluate("getComputedStyle(document.documentElement).backgroundColor"), "rgb(17, 21, 31)");
    await page.touchscreen.tap(...(await spot(page, 10, 2)));
    await says(page, "#caption", /Twój koszt: 3/);

    const [x, y] = await spot(page, 5, 1);
    await touch(
      page,
      ...[20, 100].map((apart) => [
        [x - apart, y],
        [x + apart, y],
      ]),
    );
    assert.deepEqual(await pointerAt(page, await spot(page, 10, 1)), [6, 1]);
    await says(page, "#caption", /Twój koszt: 3/);

    await press(page, "Obejrzyj");
    await press(page, "Następny krok");
    assert.equal(await picture(page), await picture(page));
    await press(page, "English");
    await says(page, "#caption", /hits pillar 1/);
  },
  {
    viewport: { width: 360, height: 740 },
    locale: "pl-PL",
    colorScheme: "dark",
    reducedMotion: "reduce",
    hasTouch: true,
  },
);
