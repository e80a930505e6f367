// A failure that does not happen again in the same way. Such a program proves nothing by its answers.

import type { Failures } from "./failures.js";
import { behaviourOf } from "./inspection.js";
import type { Subject } from "./subject.js";
import type { Trial } from "./trial.js";

const MOST_REPEATED = 3;

/** Time and memory always vary, so they do not count. A test has been run again already. */
export async function findChance(
  subject: Subject,
  { kind, trials, passedAgain }: Failures,
): Promise<Trial | undefined> {
  const isUnmeasured = ({ outcome }: Trial): boolean => outcome.verdict !== "TL" && outcome.verdict !== "ML";
  if (kind === "tests") return passedAgain && isUnmeasured(passedAgain) ? passedAgain : undefined;
  const repeated = trials.filter(isUnmeasured).slice(0, MOST_REPEATED);
  const again = await Promise.all(repeated.map(({ room }) => subject.try(room, {})));
  return repeated.find((trial, index) => behaviourOf([trial]) !== behaviourOf([again[index]]));
}
