// Programs whose mistake has no name, but who imitate a named one in many rooms. The quiz has to rule them out.
import type { Point, RoomDescription } from "../../core/room.js";
import { predict } from "../../judge/mistakes/predict.js";
import type { Axis, Quirks } from "../../judge/mistakes/quirks.js";

function transposed({ source, target, pillars }: RoomDescription): RoomDescription {
  const flipped = <T extends Point>(item: T): T => ({ ...item, x: item.y, y: item.x });
  return { source: flipped(source), target: flipped(target), pillars: pillars.map(flipped) };
}

/** The sweep along `second` starts with the reach that the sweep along `first` ended on. */
function staleReach({ pillars }: RoomDescription, first: Axis, second: Axis): Quirks {
  const reach = Math.max(...pillars.map((pillar) => pillar[first] + pillar.radius));
  return {
    slack: ({ site, axis, from, to }) =>
      site === "pillars" && axis === second && [from, to].every((end) => end[axis] - end.radius <= reach)
        ? Infinity
        : 0,
  };
}

/** What each of them prints, besides having these quirks. */
export function lookalikes(quirks: Quirks): ((room: RoomDescription) => number)[] {
  return [
    () => -1,
    (room) => predict(room, { ...quirks, cost: () => Infinity }),
    (room) => predict(transposed(room), quirks),
    (room) => predict(room, { ...quirks, ...staleReach(room, "y", "x") }),
    (room) => predict(room, { ...quirks, ...staleReach(room, "x", "y") }),
  ];
}
