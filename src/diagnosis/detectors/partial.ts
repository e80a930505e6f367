// A program that is right within a restriction, or only for the open tests.

import { both, sentences, type Wording } from "../../core/wording.js";
import { openTest } from "../../mistakes/open-test.js";
import { partial } from "../../mistakes/partial.js";
import { answerIn } from "../../mistakes/quirks/quirks.js";
import { SUBTASKS, type Subtask, WHOLE_TASK } from "../../task/subtasks.js";
import type { Known } from "../failures.js";
import { type Finding, findingOf, type Particulars } from "../finding.js";
import type { Detector, Observations } from "../observations.js";
import { isRight, type Trial } from "../trial.js";

const NEXT = [3, 5, 6, 7, 8].map((id) => SUBTASKS[id - 1]);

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

/** The program is right within a restriction of the scoring table, and was not written for more. */
export const detectPartial: Detector = async ({ subject, known, failures }) => {
  const { aim, trials, passedAgain } = await failures();
  if (trials.length > 0 || passedAgain || subject.isAdapted) return undefined;
  const next =
    NEXT.find(({ id }) => id > aim.id && !(aim.id === 4 && id === 5) && !known.passed.includes(id)) ?? WHOLE_TASK;
  const fact = both(
    `It passes every test of subtask ${aim.id} (${aim.restriction.en}).`,
    `Przechodzi wszystkie testy podzadania ${aim.id} (${aim.restriction.pl}).`,
  );
  return findingOf(partial, { facts: [fact, describeScore(known)], ...aimFor(next) });
};

/** An answer to an open test differs from the program's usual one, so it is hard-coded. */
export const detectReadyAnswers: Detector = async (seen) => {
  const [[first, second], [usual]] = [await seen.openTests(), seen.basics.slice(-2)];
  const isReady = isRight(second) || [first, second].some(({ outcome }) => outcome.actual !== usual.outcome.actual);
  return isReady ? detectOpenTestsOnly(seen) : undefined;
};

/** A program may print 0 on purpose or because of a slip. No run tells these apart, so the message fits both. */
export const detectOpenTestsOnly: Detector = async ({ known, ignoresLight, openTests }) => {
  if (!(await ignoresLight())) return undefined;
  const names = (await openTests()).flatMap((trial, index) => (isRight(trial) ? `fil${index + 1}.in` : []));
  if (names.length === 0) return undefined;
  const missed = ["fil1.in", "fil2.in"].find((name) => !names.includes(name));
  return findingOf(partial, {
    title: both("only the open tests", "tylko testy otwarte"),
    message: both(
      `Your program gives the right answer for ${names.join(" and ")}${missed ? `, but not for ${missed}` : ""}.`,
      `Twój program podaje dobry wynik dla ${names.join(" i ")}${missed ? `, ale dla ${missed} już nie` : ""}.`,
    ),
    facts: [
      describeScore(known),
      both(
        "In other rooms it prints the same whether light can reach the target or not.",
        "W innych pokojach wypisuje to samo bez względu na to, czy światło może dotrzeć do celu.",
      ),
    ],
    ...(missed
      ? {
          advice: sentences(
            both(
              `Run it on ${missed}, and compare what it prints with your own answer.`,
              `Uruchom go dla ${missed} i porównaj to, co wypisze, z własnym wynikiem.`,
            ),
            aimFor(NEXT[0]).advice,
          ),
        }
      : aimFor(NEXT[0])),
  });
};

function describeScore({ score }: Known): Wording | undefined {
  return score === undefined ? undefined : both(`In all it earns ${score} points.`, `Łącznie zdobywa ${score} pkt.`);
}

function aimFor(next: Subtask): Particulars {
  const step = both(
    `Aim next for subtask ${next.id} (${next.restriction.en}).`,
    `Następny cel to podzadanie ${next.id} (${next.restriction.pl}).`,
  );
  return { advice: sentences(step, HINTS[next.id]), nextSubtask: next.id };
}

const isCost = ({ outcome }: Trial): boolean => answerIn(outcome.actual) > 0;

/** The finding has no room, because its answer would give away a whole subtask. */
function findingFor(id: number, trial: Trial, { asked }: Known): Finding | undefined {
  if (isRight(trial) || ![asked.id, ...asked.includes].includes(id)) return undefined;
  const { actual } = trial.outcome;
  return findingOf(openTest, {
    facts: [both(`For fil${id}.in it prints ${actual}.`, `Dla fil${id}.in wypisuje ${actual}.`)],
  });
}

/** Finds a wrong hard-coded answer to an open test. It can accompany any other finding. */
export async function findWrongOpenTest({
  known,
  basics,
  ignoresLight,
  small,
  openTests,
}: Observations): Promise<Finding | undefined> {
  const [[first, second], [usual]] = [await openTests(), basics.slice(-2)];
  const isFixed = await ignoresLight();
  // A program that prints no cost for any other room has not computed this one.
  if (isCost(second) && !isRight(second) && !(isFixed ? [usual] : await small()).some(isCost))
    return findingFor(2, second, known);
  const isFirstReady = isFixed && isRight(second) && first.answer !== undefined && first.answer !== usual.answer;
  return isFirstReady ? findingFor(1, first, known) : undefined;
}

/** It prints one cost whatever the room is, and no fault explains that. */
export const detectWrongConstantAnswer: Detector = async ({ known, basics, ignoresLight, openTests }) => {
  const [, second] = await openTests();
  const isConstant = isCost(second) && basics.every(({ answer }) => answer === second.answer) && (await ignoresLight());
  return isConstant ? findingFor(2, second, known) : undefined;
};
