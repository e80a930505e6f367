// A random walk of pupils through the page, against a model that knows only which rooms have been made.
import assert from "node:assert/strict";
import { parseRoom } from "../../src/input/parse.js";
import { Random } from "../../src/task/random.js";
import { roomToFragment } from "../../src/web/link.js";

const MOST_TABS = 3;
// Edits and undo come often, so that each other step meets rooms with a past.
const STEPS = `edit edit edit edit undo undo redo paste typeOver link link damagedLink share newRoom gallery lesson
  back back back forward forward reload openListed openListed remove openTab closeTab reset bringBack`.split(/\s+/);

/**
 * `computer.openTab()` gives a tab with a method for each step, `text()` for the open room and `profile()`.
 * `computer.settle()` waits for every tab, and `computer.rooms()` gives "PROFILE TEXT" for every room that can be opened; `checksEvery` is in steps.
 */
export async function walk(computer, { seed, length, checksEvery }) {
  const random = new Random(seed);
  const made = new Set();
  const done = [];
  const tabs = [await computer.openTab()];
  // Edits that a tab has made, each of which its undo and redo may take either way.
  const edited = new Map();

  for (let count = 1; count <= length; count++) {
    const [tab, step] = [random.pick(tabs), random.pick(STEPS)];
    const shown = async () => `${await tab.profile()} ${await tab.text()}`;
    const before = await shown();
    // Rooms are alike on purpose, and links repeat: a guess about "the same room" would go wrong here.
    const text = `2 0 0 9 9\n1 0 1 5\n1 9 1 ${step === "link" ? random.between(1, 3) : count + 3}\n`;
    const fragment = roomToFragment(parseRoom(text));
    done.push(`${tabs.indexOf(tab)}:${step}`);

    if (step === "openTab") {
      if (tabs.length < MOST_TABS) tabs.push(await computer.openTab());
    } else if (step === "closeTab") {
      if (tabs.length > 1 && (await tab.close())) tabs.splice(tabs.indexOf(tab), 1);
    } else if (step === "remove") {
      if (await tab.remove()) made.delete(before);
    } else {
      if (step === "link") await tab.link(fragment);
      else if (step === "damagedLink") await tab.link(fragment.slice(0, -3));
      else await tab[step]({ text, number: count });
      const after = await shown();
      const pairs = edited.get(tab) ?? new Set();
      edited.set(tab, pairs);
      if (step === "edit") {
        assert.notEqual(after, before, done.join(" "));
        pairs.add(before + after);
      }
      const isUndone = step === "undo" && pairs.has(after + before);
      const isRedone = (step === "edit" || step === "redo") && pairs.has(before + after);
      if (isUndone || isRedone) made.delete(before);
      if (step === "edit" || ((step === "paste" || step === "typeOver") && after.endsWith(text))) made.add(after);
    }

    await computer.settle();
    if (count % checksEvery > 0) continue;
    const kept = await computer.rooms();
    assert.deepEqual(
      [...made].filter((room) => !kept.includes(room)),
      [],
      `seed ${seed}: ${done.join(" ")}`,
    );
  }
  return made.size;
}
