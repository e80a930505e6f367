import { roomOf } from "../core/examples.js";
import type { RoomDescription } from "../core/room.js";
import { both } from "../core/wording.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Seen } from "../diagnosis/infer.js";
import type { Detector } from "../diagnosis/observations.js";
import { sideOf } from "../diagnosis/same-fault.js";
import { isRight, type Trial } from "../diagnosis/trial.js";
import { costsTimes, flattened } from "../task/rooms/changes.js";
import { SMALL } from "../task/subtasks.js";
import { type RuleMistake, sample } from "./mistake.js";
import { rivalsOf } from "./parallel.js";
import { FASTER_WITHOUT_COSTS, plainQueue } from "./plain-queue.js";
import { isCostOfPlan, truthOf } from "./quirks/predict.js";
import type { Quirks } from "./quirks/quirks.js";
import { ANSWER_AT_THE_END, HEAP, SKIP_STALE, START } from "./sample-parts.js";

export const notCheapest: RuleMistake = {
  code: "not-cheapest",
  title: both("not the cheapest plan", "nie najtańszy plan"),
  message: both(
    "Your program finds a way to light the target, but not always the cheapest.",
    "Twój program znajduje sposób na oświetlenie celu, ale nie zawsze najtańszy.",
  ),
  advice: both(
    "The first way found need not be the cheapest. Look at the order in which your search takes things, and at when it treats a cost as final.",
    "Pierwsza znaleziona droga nie musi być najtańsza. Sprawdź, w jakiej kolejności idzie przeszukiwanie i kiedy uznaje koszt za ostateczny.",
  ),
  room: roomOf([0, 0, 11, 6], [2, 0, 0, 1], [2, 6, 0, 9], [2, 3, 0, 1], [7, 3, 0, 2], [7, 6, 0, 1]),
  needs: "all",
  variants: [
    ...(
      [
        "breadth-first",
        "highest-first",
        "closed-on-push",
        "beams-closed-on-push",
        "depth-first",
        "ends-on-push",
        "by-edge",
      ] as const
    ).map((search) => ({ search })),
    // A search that keeps a band's first cost also takes the first or the last of several pillars for one turn.
    ...(["closed-on-push", "breadth-first"] as const).flatMap((search) =>
      [0, 1].map((kept): Quirks => ({ search, keeps: (...costs) => costs[kept] })),
    ),
  ],
  samples: [
    sample(
      "filb21_float_key",
      "the heap is ordered by a float",
      ["pair<Cost, int> Entry", "pair<float, int> Entry"],
      ["        Cost paid = heap.top().first;\n", ""],
      [
        SKIP_STALE,
        "        if (settled[band]) continue;\n        settled[band] = true;\n        Cost paid = best[band];\n",
      ],
      [START, `    vector<bool> settled(bandCount);\n${START}`],
      ["{total, edge.to}", "{float(total), edge.to}"],
    ),
    sample("filb22_closed_on_push", "a band keeps the first cost that it is offered", [
      "total < best[edge.to]",
      "best[edge.to] == UNREACHED",
    ]),
    sample(
      "fils7_max_heap",
      "the heap gives the most expensive band first, and the search corrects itself",
      [HEAP, "priority_queue<Entry> heap;"],
      ...ANSWER_AT_THE_END,
    ),
  ],
};

/** Whether only a wrong search can lose the cheapest plan here: there are no radii and no parallel pillars. */
export function testsOnlySearch(room: RoomDescription): boolean {
  return room.pillars.every(({ radius }) => radius === 0) && rivalsOf(room).every(({ length }) => length === 1);
}

export function isCostlierPlan({ room, answer }: Seen): boolean {
  return answer > truthOf(room) && isCostOfPlan(room, answer);
}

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

/** The search corrects its own mistakes, but so often that even a room of 1000 pillars is too much. */
export const detectWrongOrder: Detector = async ({ corrections }) => {
  const failing = await corrections();
  if (!failing || failing.pillars > SMALL) return undefined;
  return findingOf(notCheapest, {
    title: both("not the cheapest first", "nie najtańsze najpierw"),
    message: plainQueue.message,
    facts: [FASTER_WITHOUT_COSTS],
    advice: plainQueue.advice,
    failing,
  });
};
