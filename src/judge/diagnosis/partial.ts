// A program that is right within a restriction of the scoring table, and was not written for more.
import { both, inEach, type Wording } from "../../core/wording.js";
import { SUBTASKS, type Subtask } from "../subtasks.js";
import { type Finding, findingOf, type Particulars } from "./finding.js";
import { isRight, type Subject } from "./subject.js";

function subtaskNumbered(id: number): Subtask {
  return SUBTASKS[id - 1];
}

const NEXT = [3, 5, 6, 7, 8].map(subtaskNumbered);

const HINTS: Record<number, Wording> = {
  3: both("Start by following the light from pillar to pillar.", "Zacznij od śledzenia światła od filaru do filaru."),
  5: both(
    "There the upgrades have costs, and the cheapest way counts.",
    "Tam ulepszenia kosztują i liczy się najtańsza droga.",
  ),
  6: both(
    "There the rooms are large, so you can neither compare every pair of pillars nor keep a cell for every coordinate.",
    "Tam pokoje są duże, więc nie da się porównać każdej pary filarów ani mieć komórki na każdą współrzędną.",
  ),
  7: both("There the rooms are large and the pillars have radii.", "Tam pokoje są duże, a filary mają promienie."),
  8: both("There the rooms are large and the upgrades have costs.", "Tam pokoje są duże, a ulepszenia kosztują."),
};

/** `passed` holds the numbers of the subtasks that already score. */
export function partialFinding(aim: Subtask, passed: number[]): Finding {
  const next =
    NEXT.find(({ id }) => id > aim.id && !(aim.id === 4 && id === 5) && !passed.includes(id)) ?? NEXT[NEXT.length - 1];
  const points = [aim.id, ...aim.includes].reduce((sum, id) => sum + subtaskNumbered(id).points, 0);
  const fact = both(
    `It passes every test of subtask ${aim.id} (${aim.restriction.en}), which earns ${points} points.`,
    `Przechodzi wszystkie testy podzadania ${aim.id} (${aim.restriction.pl}), co daje ${points} pkt.`,
  );
  return findingOf("partial", { facts: [fact], ...aimFor(next) });
}

/** Undefined if the program passes neither. */
export async function openTestsFinding(subject: Subject): Promise<Finding | undefined> {
  const trials = await subject.tryAll(SUBTASKS.flatMap(({ onlyRoom }) => onlyRoom ?? []));
  const passed = SUBTASKS.filter((_, index) => trials[index] && isRight(trials[index]));
  if (passed.length === 0) return undefined;
  const points = passed.reduce((sum, subtask) => sum + subtask.points, 0);
  const names = passed.map(({ id }) => `fil${id}.in`).join(", ");
  const fact = both(
    `It does not follow the light, but gives the answer to ${names}, which earns ${points} points.`,
    `Nie śledzi światła, ale podaje odpowiedź dla ${names}, co daje ${points} pkt.`,
  );
  return findingOf("partial", { facts: [fact], ...aimFor(NEXT[0]) });
}

function aimFor(next: Subtask): Particulars {
  const step = both(
    `Aim next for subtask ${next.id} (${next.restriction.en}).`,
    `Następny cel to podzadanie ${next.id} (${next.restriction.pl}).`,
  );
  return { advice: inEach((language) => `${step[language]} ${HINTS[next.id][language]}`), nextSubtask: next.id };
}
