import type { Pillar, RoomDescription } from "../core/room.js";
import { both } from "../core/wording.js";
import { flattened, mapped } from "../task/rooms/changes.js";
import { control, oneNumber, rightWhen } from "../task/rooms/controls.js";
import { TRAPS } from "../task/shapes/traps.js";
import { type RuleMistake, sample } from "./mistake.js";
import { START } from "./sample-parts.js";

/** For each pillar, all the pillars that join the same two bands. */
export function rivalsOf(room: RoomDescription): Pillar[][] {
  const { pillars } = flattened(room);
  return pillars.map(({ x, y }) => room.pillars.filter((_, other) => pillars[other].x === x && pillars[other].y === y));
}

export const parallel: RuleMistake = {
  code: "parallel",
  title: both("does not take the cheapest pillar", "nie wybiera najtańszego filaru"),
  message: both(
    "When several pillars can make the same turn, your program does not take the cheapest.",
    "Gdy ulepszenie każdego z kilku filarów daje to samo światło, twój program nie wybiera najtańszego z nich.",
  ),
  advice: both(
    "Look at where you store the cost of a turn: what happens when a second pillar offers the same one?",
    "Sprawdź, gdzie zapisujesz koszt ulepszenia: co się dzieje, gdy drugi filar łączy te same wiązki?",
  ),
  room: TRAPS.parallel,
  needs: "all",
  controls: [oneNumber("cost")],
  variants: [
    { keeps: (earlier) => earlier },
    { keeps: (_earlier, later) => later },
    { keeps: (a, b) => Math.max(a, b) },
  ],
  trait: {
    errs: "high",
    isIn: (room) => rivalsOf(room).some((rivals) => rivals.length > 1),
    removals: [
      control(
        (room) => {
          const least = rivalsOf(room).map((rivals) => Math.min(...rivals.map(({ cost }) => cost)));
          return mapped(room, (_, index) => ({ cost: least[index] }));
        },
        rightWhen("such pillars cost the same", "takie filary kosztują tyle samo"),
      ),
    ],
    // A search that closes a beam too early also takes the wrong pillar, but not when the pillars stand on one point.
    keeping: (room) => flattened(room),
  },
  samples: [
    sample(
      "filb17",
      "of the pillars that join two bands, only the first counts",
      [
        "if (total < best[edge.to]) {",
        "if (total < best[edge.to] && offeredBy[edge.to] != band) {\n                offeredBy[edge.to] = band;",
      ],
      [START, `    vector<int> offeredBy(bandCount, -1);\n${START}`],
    ),
  ],
};
