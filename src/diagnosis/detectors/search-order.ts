// A search that finds a plan, but not the cheapest.

import { describeRoom } from "../../core/room.js";
import { both } from "../../core/wording.js";
import { parseRoom } from "../../input/parse.js";
import { isCostlierPlan, notCheapest, testsOnlySearch, withCheapestPlanOnly } from "../../mistakes/not-cheapest.js";
import { withSmallCosts } from "../../mistakes/overflow.js";
import { flattened } from "../../task/rooms/changes.js";
import { pillarsOf, type TestFailure } from "../failures.js";
import { findingOf } from "../finding.js";
import type { Detector } from "../observations.js";
import { sideOf } from "../same-fault.js";
import type { Trial } from "../trial.js";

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
  const failing = plain.find(isCostlier);
  const pair = failing && (await subject.pair(failing, withCheapestPlanOnly(failing.room)));
  const explains = (test: TestFailure): boolean =>
    pillarsOf(test) <= MOST_PILLARS &&
    isCostlierPlan({ room: describeRoom(parseRoom(test.input())), answer: Number(test.outcome.actual) });
  return pair && { ...findingOf(notCheapest, pair), explains };
};

/** A float keeps about 7 digits, so a search that compares floats misses a plan that is cheaper by under 10^-6. */
export const detectRoundedOrder: Detector = async ({ subject, failures }) => {
  const [failing] = (await failures()).trials;
  const excess = (failing?.answer ?? 0) / Number(failing?.outcome.expected) - 1;
  if (!(excess > 0 && excess < 1e-6)) return undefined;
  const pair = await subject.pair(failing, withSmallCosts(failing.room));
  const advice = both(
    "It errs by very little. Check that the search compares exact costs: a float rounds them.",
    "Myli się o bardzo niewiele. Sprawdź, czy przeszukiwanie porównuje dokładne koszty: typ float je zaokrągla.",
  );
  return pair && findingOf(notCheapest, pair, { advice });
};
