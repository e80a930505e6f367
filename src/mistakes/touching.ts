import { both } from "../core/wording.js";
import { anyPair, enlarged, itemsOf } from "../task/rooms/changes.js";
import { control, oneNumber, rightWhen } from "../task/rooms/controls.js";
import { TRAPS } from "../task/shapes/traps.js";
import { type RuleMistake, sample } from "./mistake.js";
import { offBy, slackAt } from "./quirks/families.js";
import { NEW_BAND } from "./sample-parts.js";

export const touching: RuleMistake = {
  code: "touching",
  title: both("does not count a touch", "nie liczy dotknięcia"),
  message: both(
    "Your program does not count a beam that only touches a pillar or the target.",
    "Twój program nie uwzględnia wiązki, która tylko dotyka filaru albo celu.",
  ),
  advice: both(
    "The edge of a beam is lit too. Look at the comparisons that decide whether light arrives.",
    "Brzeg wiązki też świeci. Przyjrzyj się porównaniom, które decydują, czy światło dociera na miejsce.",
  ),
  room: TRAPS.touching,
  // With R = 0 every hit is a touch, so this mistake would explain any loss of light.
  needs: "radii",
  controls: [oneNumber("radius", "x", "y")],
  variants: [
    ...offBy(-1),
    // A lookup by the wrong kind of binary search loses one edge of a band.
    ...[1, -1].flatMap((side) =>
      [["source", "target"], ["target"]].map((sites) =>
        slackAt(
          -1,
          ({ site, axis, from, to }) =>
            sites.includes(site) && (site === "source" ? -side : side) * (to[axis] - from[axis]) >= 0,
        ),
      ),
    ),
  ],
  trait: {
    errs: "high",
    isIn: (room) => anyPair(itemsOf(room), (distance, a, b) => distance === a + b),
    removals: [
      control(
        (room) => enlarged(room, 4, 1),
        rightWhen(
          "the room is enlarged so that whatever touched now overlaps",
          "pokój powiększymy tak, że wszystko, co się stykało, zachodzi na siebie",
        ),
      ),
    ],
    keeping: (room) => enlarged(room, 4),
  },
  samples: [sample("filb7", "intervals that only touch do not merge", [NEW_BAND, "intervals[i].low >= reach"])],
};
