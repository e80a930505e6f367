import type { RoomDescription } from "../core/room.js";
import { both } from "../core/wording.js";
import { anyPair, type Change, enlarged, flattened, moved, redrawn, SHIFT } from "../task/rooms/changes.js";
import { control, oneNumber, rightWhen } from "../task/rooms/controls.js";
import { TRAPS } from "../task/shapes/traps.js";
import { type RuleMistake, sample } from "./mistake.js";
import { byBothEnds, byLow, sweeps, toFarthest } from "./quirks/families.js";
import type { Span } from "./quirks/quirks.js";
import { reachOfLast } from "./sample-parts.js";

const byCentre = (a: Span, b: Span): number => a.low + a.high - b.low - b.high;
const byHigh = (a: Span, b: Span): number => a.high - b.high || a.low - b.low;

/** The same bands, each a row of equal pillars that overlap only their neighbours. */
const evened: Change = (room) =>
  redrawn(room, 2, (bands) => {
    let next = 3;
    return bands.flatMap((members) => {
      const first = next;
      const centres = members.map((item): [number, number] => {
        if (item >= room.pillars.length) return [item, first - 1];
        next += 3;
        return [item, next - 3];
      });
      next += 4;
      return centres;
    });
  });

export const nested: RuleMistake = {
  code: "nested",
  title: both("loses light at a short interval", "gubi światło przy krótkim przedziale"),
  message: both(
    "Your program loses light when a short interval lies inside a long one.",
    "Twój program gubi światło, gdy krótki przedział leży wewnątrz długiego.",
  ),
  advice: both(
    "Look at what you sort the intervals by, and at how far you think the light reaches after the short one. The source and the target count as intervals of length 0.",
    "Sprawdź, według czego sortujesz przedziały i dokąd według programu sięga światło po dołączeniu tego krótkiego. Źródło i cel to też przedziały, o długości 0.",
  ),
  room: TRAPS.nested,
  needs: "radii",
  controls: [oneNumber("x", "y", "radius")],
  variants: [
    ...sweeps([byBothEnds, byLow, byCentre], (_reach, { high }) => high),
    ...sweeps([byCentre, byHigh], toFarthest),
    // A sweep that keeps "inside an interval" as a flag, not a count, ends the band with the first interval to end.
    ...sweeps([byBothEnds], (reach, { high }) => Math.min(reach, high)),
  ],
  trait: {
    errs: "high",
    isIn: ({ pillars }) => anyPair(pillars, (distance, a, b) => a > b && distance + b <= a),
    // The first also leaves few pillars in each beam, which could help by itself, so a second is needed.
    removals: [evened, (room: RoomDescription) => enlarged(flattened(room), 2, 1)].map((change) =>
      control(
        change,
        rightWhen(
          "the room is redrawn so that no interval lies inside another",
          "przerysujemy pokój tak, że żaden przedział nie leży wewnątrz innego",
        ),
      ),
    ),
    keeping: (room) => moved(enlarged(room, 4, 1), 3 * SHIFT, SHIFT),
  },
  samples: [
    sample("filb9", "a nested interval shortens its band", ["max(reach, intervals[i].high)", "intervals[i].high"]),
    sample("filb20_twenty_neighbours", "only the last 20 intervals are looked at", reachOfLast("20")),
  ],
};
