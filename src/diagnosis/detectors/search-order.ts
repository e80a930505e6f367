// A search that finds a plan, but not the cheapest.

import { both } from "../../core/wording.js";
import { isCostlierPlan, notCheapest, testsOnlySearch } from "../../mistakes/not-cheapest.js";
import { costsTimes, flattened } from "../../task/rooms/changes.js";
import { findingOf } from "../finding.js";
import type { Detector } from "../observations.js";
import { sideOf } from "../same-fault.js";
import { isRight, type Trial } from "../trial.js";

// Finding a plan by its cost takes 2^N steps.
const MOST_PILLARS = 16;

/**
 * A wrong search depends on the order of its edges, so it may match no variant. But its answers are real plans' costs.
 */
export const detectCostlierPlans: Detector = async ({ subject, smallest }) => {
  const failures = await smallest();
  const isCostlier = ({ room, answer }: Trial): boolean =>
    room.pillars.length <= MOST_PILLARS && answer !== undefined && isCostlierPlan({ room, answer });
  // A path that turns twice at one pillar pays twice and matches no plan, so a majority of plans is enough.
  const plans = failures.filter(isCostlier);
  const areTooHigh = failures.every(({ answer = -1, outcome }) => answer >= 0 && sideOf(outcome) === "high");
  if (!areTooHigh || plans.length <= failures.length / 2) return undefined;
  const plain = await subject.tryAll(failures.map(({ room }) => flattened(room)).filter(testsOnlySearch));
  return plain.some(isCostlier) ? findingOf(notCheapest, { failing: plans[0] }) : undefined;
};

/** A float keeps about 7 digits, so a search that compares floats misses a plan that is cheaper by under 10^-6. */
export const detectRoundedOrder: Detector = async ({ subject, failures }) => {
  const [failing] = (await failures()).trials;
  const excess = (failing?.answer ?? 0) / Number(failing?.outcome.expected) - 1;
  const passing = excess > 0 && excess < 1e-6 && (await subject.try(costsTimes(failing.room, 1e-6)));
  if (!passing || !isRight(passing)) return undefined;
  const advice = both(
    "It errs by very little, and only when the costs are large. Check that the search compares exact costs: a float rounds them.",
    "Myli się o bardzo niewiele i tylko przy dużych kosztach. Sprawdź, czy przeszukiwanie porównuje dokładne koszty: typ float je zaokrągla.",
  );
  return findingOf(notCheapest, { advice, failing, passing });
};
