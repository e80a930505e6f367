// Nothing that the user made is lost: to a closed tab, another tab, the history or the next edit.
import assert from "node:assert/strict";
import { parseRoom } from "../../src/input/parse.js";
import { roomToFragment } from "../../src/web/link.js";
import {
  drag,
  holds,
  PHONE,
  pageTest,
  pageWith,
  paste,
  press,
  says,
  soon,
  spot,
  touch,
  type,
  workshopTest,
} from "../support/page.js";
import { EXAMPLE } from "../support/rooms.js";

const [A, B] = ["1 0 0 2 7\n2 0 0 9\n", "1 0 0 3 7\n3 0 0 8\n"];
const UNFINISHED = "2 0 0 2 7\n1 1 1";
const withSource = (x) => EXAMPLE.replace("3 0", `3 ${x}`);

workshopTest("a closed tab keeps its room, its upgrades and its unfinished text", async (page, openTab) => {
  await page.fill("#text", A);
  await press(page, "Try", "Pillar 1, cost 9");
  await page.focus("#text");
  await page.keyboard.press("Control+End");
  await page.keyboard.type("4 x");
  await page.close();
  const next = await openTab();
  await holds(next, `${A}4 x`);
  await says(next, "#notice", /left here last time/);
  await press(next, "Try");
  await says(next, "#caption", /is lit. Your cost: 9/);
  await next.selectOption("#gallery", "given");
  await holds(next, EXAMPLE);
  await says(next, "#own-rooms", /Your rooms \(1\)/);
});

workshopTest("two tabs, and two pages, each keep their own room", async (first, openTab) => {
  await press(first, "Edit");
  await first.fill("[name=Xs]", "1");
  const [second, otherPage] = [await openTab(), await openTab(pageWith(A))];
  await holds(otherPage, A);
  await otherPage.fill("#text", B);
  await press(second, "Edit");
  await second.fill("[name=Xs]", "2");
  await first.fill("[name=Xs]", "3");
  for (const [page, text] of [
    [second, withSource(2)],
    [first, withSource(3)],
    [otherPage, B],
  ]) {
    await page.reload();
    await holds(page, text);
    await page.close();
  }
  const later = await openTab();
  await holds(later, withSource(3));
  await later.click("#own-rooms summary");
  await later.locator("#own-rooms li", { hasText: "3 pillars" }).locator(".preview[aria-current=false]").click();
  await holds(later, withSource(2));
});

workshopTest(
  "where the browser stores nothing, the page works, says so and asks before leaving",
  async (page) => {
    await page.click("#text");
    await page.fill("#text", A);
    await page.keyboard.type(" ");
    await page.keyboard.press("Backspace");
    await says(page, "#unsaved", /full or blocked/);
    // A busy browser closes a tab without waiting for its answer, but a page that leaves by itself always asks.
    const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss().then(() => dialog.type()));
    await page.evaluate("location.reload()");
    assert.equal(await asked, "beforeunload");
    await holds(page, A);
  },
  { script: 'Object.defineProperty(window, "localStorage", { get() { throw new Error("blocked"); } })' },
);

workshopTest("Back and Forward across links show each entry's room, also after a reload", async (page) => {
  const home = page.url();
  for (const text of [A, B]) {
    await page.goto(home + roomToFragment(parseRoom(text)));
    await holds(page, text);
  }
  for (const [move, text] of [
    ["goBack", A],
    ["goBack", EXAMPLE],
    ["goForward", A],
    ["reload", A],
    ["goForward", B],
    ["goBack", A],
    ["goBack", EXAMPLE],
  ]) {
    await page[move]();
    await holds(page, text);
  }
});

workshopTest("after Share and Undo, neither the address nor a reload has the undone edit", async (page) => {
  await press(page, "Edit");
  await page.fill("[name=Xs]", "1");
  await press(page, "Share a link");
  await soon(() => assert.match(page.url(), /#v1\.3_1_/));
  await press(page, "Undo");
  await soon(() => assert.doesNotMatch(page.url(), /#/));
  await page.reload();
  await holds(page, EXAMPLE);
});

pageTest("a link of release 1.0.0 opens the workshop of a page without a room", async (page, openTab) => {
  assert.equal(await page.locator("#lesson").count(), 1);
  await holds(await openTab(`${page.url()}#v1.3_0_0_2_7_5_1_3_100_10_2_0_3_11_6_1_2.e4c0b0e0`), EXAMPLE);
});

workshopTest("a drag is stored when it ends, even on another screen, and not at each move", async (page) => {
  const storage = () => page.evaluate("JSON.stringify(localStorage)");
  await press(page, "Task", "Workshop", "Edit");
  const before = await storage();
  await drag(page, await spot(page, 0, 0), await spot(page, 1, 0), async () => {
    await holds(page, withSource(1));
    assert.equal(await storage(), before);
    await page.goBack();
    await page.waitForSelector("#lesson");
  });
  await page.reload();
  await press(page, "Workshop");
  await holds(page, withSource(1));
});

workshopTest("unfinished text holds back a drag, Share and Download", async (page) => {
  await press(page, "Edit");
  await page.fill("#text", UNFINISHED);
  await drag(page, await spot(page, 10, 2), await spot(page, 3, 3));
  await says(page, "#notice", /has an error/);
  await page.click("#notice button");
  await holds(page, UNFINISHED);
  page.on("download", () => assert.fail("an earlier room was downloaded"));
  for (const name of ["Share a link", "Download input", "Download image"]) {
    await press(page, name);
    await says(page, "#notice", /has an error/);
    await page.click("#notice button");
  }
  assert.doesNotMatch(page.url(), /#/);
  await press(page, "Discard the text");
  await holds(page, EXAMPLE);
  await press(page, "Undo");
  await holds(page, UNFINISHED);
});

workshopTest("each pasted room is a step of undo, on the page and in the text box", async (page) => {
  const intoBox = async (text) => {
    await page.click("#text");
    await page.keyboard.press("Control+a");
    await page.keyboard.insertText(text);
  };
  for (const put of [(text) => paste(page, text), intoBox]) {
    for (const text of [A, B]) await put(text);
    for (const text of [B, A, EXAMPLE]) {
      await holds(page, text);
      await page.keyboard.press("Control+z");
    }
  }
});

workshopTest("Ctrl-Z undoes a click in Try, and goes on past a value box", async (page) => {
  await press(page, "Edit");
  await type(page, "[name=Xs]", "-12");
  await type(page, "[name=Xf]", "3");
  const edited = withSource(-12).replace("2 7", "3 7");
  await press(page, "Try", "Pillar 2, cost 3", "Pillar 3, cost 2");
  for (const cost of [3, 0, 0]) {
    await page.keyboard.press("Control+z");
    await says(page, "#figure", new RegExp(`^${cost}$`));
    await holds(page, edited);
  }
  await press(page, "Edit");
  await page.focus("[name=Xf]");
  for (const text of [withSource(-12), EXAMPLE]) {
    await page.keyboard.press("Control+z");
    await holds(page, text);
  }
});

workshopTest("a value that turns out wrong leaves none of its digits in the room", async (page) => {
  await press(page, "Edit");
  for (const [text, fault] of [
    ["2000000000", /out of range/],
    ["1O0", /not an integer|not a whole/],
    ["12.5", /./],
  ]) {
    await type(page, "[name=Xs]", text);
    await says(page, "#side .error:not(:empty)", fault);
    await holds(page, EXAMPLE);
    assert.ok(await page.getByRole("button", { name: "Undo" }).isDisabled());
  }
  await page.focus("#text");
  await page.keyboard.press("Control+End");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("000000000");
  await says(page, "#text-error", /out of range/);
  await says(page, "#figure", /^5$/);
});

workshopTest(
  "a pinch that starts on a pillar zooms and moves nothing",
  async (page) => {
    await press(page, "Edit");
    const [x, y] = await spot(page, 5, 1);
    const before = await page.locator("#picture").screenshot();
    const fingers = (apart) => [
      [x - apart, y],
      [x + apart, y],
    ];
    await touch(page, [[x, y]], [[x - 30, y]], fingers(30), fingers(50), fingers(90));
    await holds(page, EXAMPLE);
    assert.ok(!before.equals(await page.locator("#picture").screenshot()), "it did not zoom");
    assert.ok(await page.getByRole("button", { name: "Undo" }).isDisabled());
  },
  PHONE,
);
