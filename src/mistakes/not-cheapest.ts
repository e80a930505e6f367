import type { RoomDescription } from "../core/room.js";
import { both } from "../core/wording.js";
import { type Control, rightWhen } from "../task/rooms/controls.js";
import { TRAPS } from "../task/shapes/traps.js";
import { type RuleMistake, sample } from "./mistake.js";
import { rivalsOf } from "./parallel.js";
import { isCostOfPlan, truthOf } from "./quirks/predict.js";
import type { Quirks } from "./quirks/quirks.js";
import { ANSWER_AT_THE_END, HEAP, SKIP_STALE, START } from "./sample-parts.js";

/** Takes away every pillar that the answer does not need, so that there is no way to choose. */
export const withCheapestPlanOnly: Control = (room) => {
  const kept = room.pillars.reduceRight((pillars, pillar) => {
    const fewer = pillars.filter((other) => other !== pillar);
    return fewer.length > 0 && truthOf({ ...room, pillars: fewer }) === truthOf(room) ? fewer : pillars;
  }, room.pillars);
  const fact = rightWhen("only the pillars of the cheapest way are left", "zostawimy tylko filary z najtańszej drogi");
  return [{ room: { ...room, pillars: kept }, fact }];
};

export const notCheapest: RuleMistake = {
  code: "not-cheapest",
  title: both("misses the cheapest plan", "nie znajduje najtańszego planu"),
  message: both(
    "Your program finds a way to light the target, but not always the cheapest.",
    "Twój program znajduje sposób na oświetlenie celu, ale nie zawsze najtańszy.",
  ),
  advice: both(
    "The first way found need not be the cheapest. Look at the order in which your search takes things, and at when it treats a cost as final.",
    "Pierwsza znaleziona droga nie musi być najtańsza. Sprawdź, w jakiej kolejności idzie przeszukiwanie i kiedy uznaje koszt za ostateczny.",
  ),
  room: TRAPS.notCheapest,
  needs: "all",
  controls: [withCheapestPlanOnly],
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
    // A max-heap that is offered every edge gives the dearest of them first.
    { search: "highest-first", keeps: (a, b) => Math.max(a, b) },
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

export function isCostlierPlan({ room, answer }: { room: RoomDescription; answer: number }): boolean {
  return answer > truthOf(room) && isCostOfPlan(room, answer);
}
