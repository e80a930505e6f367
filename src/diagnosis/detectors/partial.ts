// A program that is right within a restriction, or only for the open tests.

import { both, sentences, type Wording } from "../../core/wording.js";
import { openTest } from "../../mistakes/open-test.js";
import { partial } from "../../mistakes/partial.js";
import { answerIn } from "../../mistakes/quirks/quirks.js";
import { type Change, withEach } from "../../task/rooms/changes.js";
import { type Bounds, SMALL, SUBTASKS, type Subtask, WHOLE_TASK } from "../../task/subtasks.js";
import { farAway, LIT_ROOMS } from "../aim.js";
import { type Known, pillarsOf, type Question, questionOf, type TestFailure } from "../failures.js";
import { findingOf, type Particulars } from "../finding.js";
import type { Detector, Found, Observations } from "../observations.js";
import { pairOf, reportOf } from "../proof.js";
import { isRight, type Trial } from "../trial.js";

const NEXT = [3, 5, 6, 7, 8].map((id) => SUBTASKS[id - 1]);

const HINTS: Record<number, Wording> = {
  3: both("Start by following the light from pillar to pillar.", "Zacznij od śledzenia światła od filaru do filaru."),
  5: both(
    "There the upgrades have costs, and the cheapest way counts.",
    "Tam ulepszenia kosztują i liczy się najtańsza droga.",
  ),
  6: both(
    "There a room has up to 100000 pillars. Arrays must hold them all, and you can neither compare every pair nor keep a cell for every coordinate.",
    "Tam filarów jest do 100000. Tablice muszą je pomieścić, a nie da się porównać każdej pary ani mieć komórki na każdą współrzędną.",
  ),
  7: both("There the rooms are large and the pillars have radii.", "Tam pokoje są duże, a filary mają promienie."),
  8: both("There the rooms are large and the upgrades have costs.", "Tam pokoje są duże, a ulepszenia kosztują."),
};

/** What a solution may leave out, and a change to a lit room of points after which that matters. */
const OMISSIONS: [bound: keyof Bounds, Change, Wording][] = [
  ["cost", (room) => withEach(room, { cost: 47 }), both("It takes no account of costs.", "Nie uwzględnia kosztów.")],
  [
    "radius",
    (room) => ({ ...withEach(room, { radius: 2 }), source: { ...room.source, y: room.source.y - 1 } }),
    both("It takes no account of radii.", "Nie uwzględnia promieni."),
  ],
  ["coordinate", farAway, both("It cannot handle large coordinates.", "Nie radzi sobie z dużymi współrzędnymi.")],
];

const ON_LARGE_ROOMS: Record<Question, Wording> = {
  answer: both("On larger rooms it gives wrong answers.", "W większych pokojach podaje złe wyniki."),
  crash: both(
    "On larger rooms it crashes or runs out of memory.",
    "W większych pokojach wysypuje się albo brakuje mu pamięci.",
  ),
  time: both("On larger rooms it runs out of time.", "W większych pokojach brakuje mu czasu."),
};

const IF_NOT_MEANT = both(
  "If it was meant to handle that, find where those numbers get lost.",
  "Jeśli miał to uwzględniać, znajdź miejsce, w którym te liczby giną.",
);
const MEND_FIRST = both("Mend the other mistakes first.", "Najpierw popraw pozostałe błędy.");

/** The program was written for a restriction of the scoring table. It may have mistakes within it too. */
export const detectPartial: Detector = async ({ subject, known, followsLight, failures }) => {
  const { aim, trials, passedAgain, outgrown, isClean = known.passed.includes(aim.id) } = await failures();
  if (trials.length > 0 || passedAgain || !(await followsLight())) return undefined;
  const passing = (await subject.tryAll(LIT_ROOMS)).find(isRight);
  const pairs = await Promise.all(
    OMISSIONS.filter(([bound]) => aim.bounds[bound] < known.asked.bounds[bound]).map(
      async ([bound, change, fact]) =>
        passing && pairOf(await subject.try(change(passing.room)), passing, { fact }, bound === "cost"),
    ),
  );
  // The last omission is the one that sets the aim.
  if (!isClean && pairs.length > 0 && !pairs.at(-1)) return undefined;
  const [proof, ...more] = [...pairs, outgrown ?? (isClean ? reportOf("judge") : undefined)].filter(
    (each) => each !== undefined,
  );
  const explains = ({ subtasks }: TestFailure): boolean => !subtasks.includes(aim.id);
  if (!proof || (isClean && !known.failures.some(explains))) return undefined;
  const large = outgrown && known.failures.find((test) => explains(test) && pillarsOf(test) > SMALL);
  const next =
    NEXT.find(({ id }) => id > aim.id && !(aim.id === 4 && id === 5) && !known.passed.includes(id)) ?? WHOLE_TASK;
  const { id, restriction } = aim;
  const finding = findingOf(partial, [proof, ...more], {
    title: both(`solves only ${restriction.en}`, `rozwiązuje tylko przypadek ${restriction.pl}`),
    message: isClean
      ? sentences(
          partial.message,
          both(
            `It passes every test of subtask ${id} (${restriction.en}).`,
            `Przechodzi wszystkie testy podzadania ${id} (${restriction.pl}).`,
          ),
        )
      : both(
          `Your program cannot get beyond subtask ${id} (${restriction.en}).`,
          `Twój program nie wyjdzie poza podzadanie ${id} (${restriction.pl}).`,
        ),
    facts: [large && ON_LARGE_ROOMS[questionOf(large.outcome)], isClean ? describeScore(known) : undefined],
    subtasks: SUBTASKS.flatMap((other) => (other === aim || aim.includes.includes(other.id) ? [] : other.id)),
    nextSubtask: next.id,
    advice: sentences(
      pairs.some(Boolean) ? IF_NOT_MEANT : undefined,
      isClean ? undefined : MEND_FIRST,
      aimFor(next).advice,
    ),
  });
  return { ...finding, explains };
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
  const finding = findingOf(partial, reportOf("judge"), {
    title: both("solves only the open tests", "rozwiązuje tylko testy otwarte"),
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
  return { ...finding, explains: () => true };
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
function findingFor(id: number, trial: Trial, { asked }: Known): Found | undefined {
  if (isRight(trial) || ![asked.id, ...asked.includes].includes(id)) return undefined;
  const { actual } = trial.outcome;
  return findingOf(openTest, reportOf("judge"), {
    subtasks: [id],
    facts: [both(`For fil${id}.in it prints ${actual}.`, `Dla fil${id}.in wypisuje ${actual}.`)],
  });
}

/** Finds a wrong hard-coded answer to an open test. */
export async function detectWrongOpenTest({
  known,
  basics,
  ignoresLight,
  small,
  openTests,
}: Observations): Promise<Found | undefined> {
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
