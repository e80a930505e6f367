// What a pupil made goes only when they delete it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { FakeComputer } from "../support/fake-browser.js";
import { walk } from "../support/walk.js";

const SEEDS = Number(process.env.WALKS ?? 6);
const A = "1 0 0 2 7\n2 0 0 9\n";

for (const [name, options] of Object.entries({
  "": {},
  ", with a storage that fills up": { quota: 4000 },
  ", in tabs that miss each other's changes": { isDeaf: true },
}))
  test(`after random steps every room that was made still opens${name}`, async () => {
    let made = 0;
    for (let seed = 1; seed <= SEEDS; seed++) {
      const computer = new FakeComputer(options);
      made += await walk(computer, { seed, length: 120, checksEvery: 10 });
    }
    assert.ok(made > 5 * SEEDS);
  });

test("no number of pupils pushes the first one out, and a look neither lists a profile nor stamps it", () => {
  const computer = new FakeComputer();
  const tab = computer.openTab();
  const startAgain = () => [tab.reset(), computer.settle()];
  for (let pupil = 0; pupil < 25; pupil++) {
    tab.paste({ text: A });
    startAgain();
    tab.gallery();
    startAgain();
  }
  const listed = () => JSON.stringify(tab.store.putAside.value);
  const before = listed();
  assert.equal(tab.store.putAside.value.length, 25);
  tab.bringBack({ number: 24 });
  computer.settle();
  assert.equal(tab.text(), A);
  tab.gallery();
  tab.openListed({ number: 0 });
  startAgain();
  assert.equal(listed(), before);
});

test("a room that does not fit blocks leaving, and is stored once another is deleted", () => {
  const computer = new FakeComputer();
  const tab = computer.openTab();
  tab.paste({ text: `50 0 0 1 1\n${"1 1 1 1\n".repeat(50)}` });
  const large = tab.store.roomId.value;
  computer.quota = Object.entries(computer.entries).flat().join("").length - 400;
  tab.reload();
  tab.paste({ text: A });
  tab.newRoom();
  assert.deepEqual([tab.text(), tab.reset(), tab.close()], [A, false, false]);
  tab.store.deleteRoom(large);
  assert.ok(tab.close());
  assert.deepEqual(computer.rooms(), [` ${A}`]);
});

test("a tab with an unsaved room stays when another puts the work aside, and follows once the room is stored", () => {
  const computer = new FakeComputer({ quota: 2000 });
  const [tab, other] = [computer.openTab(), computer.openTab()];
  const large = `90 0 0 1 1\n${"1 1 1 1\n".repeat(90)}`;
  tab.paste({ text: large });
  assert.ok(other.reset());
  computer.settle();
  assert.deepEqual([tab.text(), tab.profile()], [large, ""]);
  tab.store.editRoom(tab.store.parseRoom(A));
  computer.settle();
  assert.equal(tab.profile(), other.profile());
  assert.deepEqual(computer.rooms(), [` ${A}`]);
});
