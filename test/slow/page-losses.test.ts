// Ways in which work could be lost: some picked, and some at random.
import assert from "node:assert/strict";
import { formatRoom } from "../../src/input/format.js";
import { parseRoom } from "../../src/input/parse.js";
import { generate } from "../../src/task/generate.js";
import { roomToFragment } from "../../src/web/link.js";
import { climb, downloadBy, mark } from "../support/lesson-page.js";
import { holds, nextFrames, pageTest, paste, press, says, soon, workshopTest } from "../support/page.js";
import { EXAMPLE } from "../support/rooms.js";
import { walk } from "../support/walk.js";

const A = "2 0 0 9 9\n1 0 1 5\n1 9 1 10\n";
const LIKE_A = "5 0 0 9 9\n1 0 1 5\n4 4 1 1\n6 6 1 2\n8 8 2 3\n20 3 1 1\n";
const LINK = roomToFragment(parseRoom("1 1 1 3 7\n3 1 0 8\n"));

const PROFILE = 'JSON.parse(localStorage["magiczne-filary.profiles.v1"] ?? "{}").current ?? ""';

async function listed(page) {
  if (await page.isVisible("#own-rooms:not([open])")) await page.click("#own-rooms summary");
  if (await page.isVisible("#own-rooms")) await page.waitForSelector("#own-rooms .preview");
  return page.locator("#own-rooms .preview").all();
}

async function ownRooms(page) {
  const texts = [];
  for (const preview of await listed(page)) {
    await preview.click();
    texts.push(await page.inputValue("#text"));
  }
  return texts;
}

async function putIntoBox(page, text) {
  await page.focus("#text");
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
}

async function switchBy(page, button) {
  await Promise.all([page.waitForEvent("load"), button.click()]);
  await nextFrames(page);
}

async function startAgain(page) {
  await press(page, "Saved work");
  await switchBy(page, page.getByRole("button", { name: "Put aside and start again" }));
}

workshopTest("Back past a link, whole or cut short, leaves a room as it was last edited", async (page) => {
  const home = page.url();
  await press(page, "Edit");
  for (const link of [LINK, LINK.slice(0, -5)]) {
    await paste(page, link === LINK ? A : LIKE_A);
    await page.goto(home + link);
    await (await listed(page))[0].click();
    await press(page, "Add a pillar", "Add a pillar");
    const edited = await page.inputValue("#text");
    for (const move of ["goBack", "goForward", "goBack", "reload"]) await page[move]();
    await holds(page, edited);
  }
});

workshopTest("a like room, pasted or typed after clearing the box, is a new room, and so is a link", async (page) => {
  await paste(page, A);
  await putIntoBox(page, LIKE_A);
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Delete");
  await page.keyboard.type("0 0 0 9 9\n");
  await putIntoBox(page, `https://example.org/a.html${LINK}`);
  await holds(page, "1 1 1 3 7\n3 1 0 8\n");
  assert.deepEqual((await ownRooms(page)).slice(1), ["0 0 0 9 9\n", formatRoom(parseRoom(LIKE_A)), A]);
});

workshopTest("Ctrl-Z in a room's name leaves the room alone, and a reload keeps undo", async (page) => {
  await press(page, "Edit", "Add a pillar");
  const edited = await page.inputValue("#text");
  await listed(page);
  await page.click("#own-rooms input");
  await page.keyboard.type("x");
  await page.keyboard.press("Control+z");
  assert.deepEqual([await page.inputValue("#own-rooms input"), await page.inputValue("#text")], ["Room 1", edited]);
  await page.reload();
  await press(page, "Undo");
  await holds(page, EXAMPLE);
  await page.reload();
  await press(page, "Redo");
  await holds(page, edited);
});

workshopTest("large files are listed by name; one that does not fit is not left unasked", async (page) => {
  for (const seed of [1, 2, 3]) {
    const buffer = Buffer.from(formatRoom(generate("scattered", 100_000, seed)));
    await page.setInputFiles("input[type=file]", { name: `${seed}.in`, mimeType: "text/plain", buffer });
    await says(page, "#own-rooms summary", new RegExp(`\\(${seed}\\)`));
  }
  for (const leave of [() => page.goto(page.url() + LINK), () => press(page, "Undo"), () => press(page, "New room")]) {
    if (await page.isVisible("#notice")) await press(page.locator("#notice"), "Close");
    await leave();
    await says(page, "#notice", /no space/);
  }
  const { text } = await downloadBy(page, page.getByRole("button", { name: "Download this room" }));
  assert.equal(text, formatRoom(generate("scattered", 100_000, 3)));
  await listed(page);
  await press(page, "Delete: 1.in");
  await soon(async () => assert.equal(await page.locator("#unsaved").count(), 0));
  await page.reload();
  await listed(page);
  assert.deepEqual(await page.$$eval("#own-rooms input", (all) => all.map(({ value }) => value)), ["3.in", "2.in"]);
});

workshopTest(
  "a room pasted over the preview of a large one arrives once",
  async (page) => {
    await paste(page, formatRoom(generate("scattered", 2001, 1)));
    await page.evaluate((text) => navigator.clipboard.writeText(text), A);
    await page.press("#text", "Control+v");
    await holds(page, A);
    await says(page, "#own-rooms", /\(2\)/);
  },
  { permissions: ["clipboard-write", "clipboard-read"] },
);

pageTest("work put aside has its name and ticks, Back does not open it, and it goes when deleted", async (page) => {
  await press(page, "Ladder");
  await climb(page, 16);
  await mark(page, "#lesson", [2, 4, 6]);
  await press(page, "Check", "Workshop");
  await paste(page, A);
  await press(page, "Share a link", "Task", "Saved work");
  await page.fill("dialog input", "<b>Ż</b>");
  await page.keyboard.press("Escape");
  await startAgain(page);
  await page.goBack();
  await press(page, "Workshop");
  await holds(page, EXAMPLE);
  await press(page, "Saved work");
  await says(page, "#put-aside", /Rungs: 16✓. Questions tried: 1. Rooms: 1. Last worked on: \w/);
  assert.equal(await page.inputValue("#put-aside input"), "<b>Ż</b>");
  await press(page, /^Delete: <b>Ż/, /^Delete for good: <b>Ż/);
  await says(page, "#put-aside", /^$/);
});

/** The walk's steps, as a pupil takes them. */
function tabOf(page) {
  const inEdit = (step) => async (given) => {
    for (const name of ["Workshop", "Edit"])
      await page.getByRole("button", { name, exact: true }).dispatchEvent("click");
    return step(given);
  };
  const tap = (name) => inEdit(() => page.getByRole("button", { name, exact: true }).dispatchEvent("click"));
  const go = (way, edge) => async () => {
    if (await page.evaluate(`navigation.${edge}`)) await page[way]();
  };
  return {
    page,
    text: inEdit(() => page.inputValue("#text")),
    profile: () => page.evaluate(PROFILE),
    edit: tap("Add a pillar"),
    undo: tap("Undo"),
    redo: tap("Redo"),
    share: tap("Share a link"),
    newRoom: tap("New room"),
    lesson: tap("Ladder"),
    gallery: inEdit(() => page.selectOption("#gallery", "fil0b")),
    paste: ({ text }) => paste(page, text),
    typeOver: ({ text }) => putIntoBox(page, text),
    link: (fragment) => page.goto(page.url().replace(/#.*|$/, fragment)),
    async back() {
      // Reading the room adds a place to the history after each one of the lesson.
      for (const _ of [1, 2]) await go("goBack", "canGoBack")();
    },
    forward: go("goForward", "canGoForward"),
    reload: () => page.reload(),
    close: () => page.close().then(() => true),
    reset: () => startAgain(page),
    async openListed({ number }) {
      const previews = await listed(page);
      await previews[number % previews.length]?.click();
    },
    async remove() {
      await listed(page);
      const open = page.locator("#own-rooms li", { has: page.locator("[aria-current=true]") });
      return (await open.count()) > 0 && press(open, /^Delete: /).then(() => true);
    },
    /** Brings back the work that has waited longest. */
    async bringBack() {
      await press(page, "Saved work");
      const buttons = page.locator("#put-aside").getByRole("button", { name: "Bring back" });
      await nextFrames(page);
      const count = await buttons.count();
      await (count > 0 ? switchBy(page, buttons.last()) : page.keyboard.press("Escape"));
    },
  };
}

for (const seed of [1, 2, 3])
  pageTest(`after random walk ${seed} every room that was made still opens`, async (first, openTab) => {
    const [context, profiles] = [first.context(), new Set()];
    await first.close();
    const computer = {
      openTab: async () => tabOf(await openTab()),
      async settle() {
        for (const page of context.pages()) {
          await page.waitForFunction(`history.state?.profile === (${PROFILE}) && document.querySelector("#header")`);
          profiles.add(await tabOf(page).profile());
        }
      },
      async rooms() {
        const [tab, found] = [await this.openTab(), []];
        for (const page of context.pages()) if (page !== tab.page) await page.close();
        for (const current of profiles) {
          await tab.page.evaluate(
            (text) => localStorage.setItem("magiczne-filary.profiles.v1", text),
            JSON.stringify({ current }),
          );
          await tab.page.reload();
          await tab.text();
          found.push(...(await ownRooms(tab.page)).map((text) => `${current} ${text}`));
        }
        return found;
      },
    };
    assert.ok((await walk(computer, { seed, length: 50, checksEvery: 50 })) > 2);
  });
