// A question on the ladder and the same room in Try show one choice of pillars.
import { effect, untracked } from "@preact/signals";
import { isRevealed } from "../spoiler.js";
import { clicks, type Work, work } from "../work.js";
import { isBestPlan, questionWith } from "./progress.js";

export function sharePlanWithTry(): void {
  let previous: Work | undefined;
  effect(() => {
    const [before, { room, upgrades }] = [previous, work.value];
    previous = work.value;
    const asked = questionWith(room);
    if (!asked || asked.question.wanted) return;
    const { chosen, isSolved } = asked.answer.value;
    if (chosen.length === upgrades.size && chosen.every((number) => upgrades.has(number))) return;
    // The side that has just changed wins. On opening the room, the ladder does, unless nothing is chosen there.
    const isTryNewer = before?.room === room ? before.upgrades !== upgrades : chosen.length === 0;
    untracked(() => {
      const isFound = isBestPlan(asked.question, upgrades) && !isRevealed(asked.topic);
      if (isTryNewer) asked.answer.value = { chosen: [...upgrades], isSolved: isSolved || isFound };
      else clicks.change(new Set(chosen));
    });
  });
}
