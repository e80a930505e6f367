// For a mistake with no name: what the program does on the simplest room that it fails, and on that room's twins.

import { both } from "../../core/wording.js";
import { exception } from "../../mistakes/exception.js";
import { memory } from "../../mistakes/memory.js";
import { SMALL_COORDINATES } from "../../mistakes/overflow.js";
import { SYMPTOMS, wrongAnswer } from "../../mistakes/symptoms.js";
import { unknown } from "../../mistakes/unknown.js";
import { allChecks, OTHER_CHECKS } from "../../task/rooms/checks.js";
import { rightWhen } from "../../task/rooms/controls.js";
import { scopeOf } from "../../task/rooms/scope.js";
import { questionOf, shrunk } from "../failures.js";
import { type Evidence, type Finding, findingOf, type Particulars } from "../finding.js";
import { generalTwins } from "../infer.js";
import { type Detector, FEW_PILLARS, type Found } from "../observations.js";
import { type Pair, pairOf, sightingOf } from "../proof.js";
import type { Subject } from "../subject.js";
import type { Trial } from "../trial.js";

const MOST_TWINS = 30;

const IN_THE_MIDDLE = {
  fact: rightWhen("the same room lies nearer to the point (0, 0)", "ten sam pokój leży bliżej punktu (0, 0)"),
  advice: both(
    "Look at the sizes of your arrays, at where your loops end, and at your starting values.",
    "Sprawdź rozmiary tablic, końce pętli i wartości początkowe.",
  ),
};
const NO_SMALL_ROOM = both(
  "We found no small room like it. Look at the sizes of your arrays, and at any fixed number of steps.",
  "Nie znaleźliśmy podobnego małego pokoju. Sprawdź rozmiary tablic i każdą stałą liczbę kroków.",
);

function symptomOf({ pillars, outcome: { verdict, actual, expected, detail } }: Evidence): Particulars {
  const late = detail ? SYMPTOMS.waits : pillars <= 2 * FEW_PILLARS ? SYMPTOMS.neverEnds : SYMPTOMS.late;
  const { title, message, advice } =
    { TL: late, OL: SYMPTOMS.floods, RE: exception, ML: memory }[verdict as string] ?? wrongAnswer(actual, expected);
  return { title, message, advice: advice ?? (pillars > FEW_PILLARS ? NO_SMALL_ROOM : unknown.advice) };
}

/** Says only what was seen. */
export function bareFailure<R extends Evidence>(failing: R, check?: string, pair?: Pair<R>): Finding<R> {
  const { manyPillars, largeNumbers, mixed } = OTHER_CHECKS;
  const symptom = symptomOf(failing);
  return findingOf(unknown, pair ?? sightingOf(failing), {
    ...symptom,
    advice: pair?.advice ?? symptom.advice,
    check: check ?? (failing.pillars > FEW_PILLARS ? manyPillars : /\d{4}/.test(failing.input) ? largeNumbers : mixed),
  });
}

async function withTwin(subject: Subject, failing: Trial, check?: string): Promise<Found> {
  const { room, pillars, outcome } = failing;
  if (outcome.wasStopped || pillars > FEW_PILLARS) return bareFailure(failing, check);
  return bareFailure(failing, check, await subject.pair(failing, generalTwins(room), MOST_TWINS));
}

export const detectFirstFailure: Detector = async ({ subject, inquiry, failures, smallest }) => {
  const { kind, aim, trials, passing } = await failures();
  if (trials.length === 0) return undefined;
  const isLike = (trial: Trial): boolean =>
    subject.fails(trial) &&
    inquiry.wants("small", trial) &&
    questionOf(trial.outcome) === questionOf(trials[0].outcome);
  for (const { id, rooms } of allChecks(scopeOf(aim))) {
    const failing = (await subject.tryAll(rooms)).find(isLike);
    if (failing) return withTwin(subject, failing, id);
  }
  const far =
    passing &&
    (kind === "corner" || kind === "coordinates") &&
    pairOf(trials[0], passing, kind === "corner" ? IN_THE_MIDDLE : { ...IN_THE_MIDDLE, fact: SMALL_COORDINATES });
  if (far) return bareFailure(trials[0], OTHER_CHECKS.largeNumbers, far);
  const [first] = await smallest();
  return withTwin(subject, first === trials[0] ? await shrunk(subject, first, aim) : first);
};
