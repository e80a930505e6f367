// A question on the ladder and the same room in Try show one choice of pillars.

import { effect, untracked } from "@preact/signals";
import type { Work } from "../store/rooms.js";
import { clicks, work } from "../store/work.js";
import { choosePlan, questionWith } from "./progress.js";

export function sharePlanWithTry(): void {
  let previous: Work | undefined;
  effect(() => {
    const [before, { room, upgrades }] = [previous, work.value];
    previous = work.value;
    const asked = questionWith(room);
    if (!asked || asked.question.marks) return;
    const { chosen } = asked.answer.value;
    if (chosen.length === upgrades.size && chosen.every((number) => upgrades.has(number))) return;
    // The side that has just changed wins. On opening the room, the ladder does, unless nothing is chosen there.
    const isTryNewer = before?.room === room ? before.upgrades !== upgrades : chosen.length === 0;
    untracked(() => (isTryNewer ? choosePlan(asked, [...upgrades]) : clicks.change(new Set(chosen))));
  });
}
