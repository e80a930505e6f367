import { roomOf } from "../core/examples.js";
import { both } from "../core/wording.js";
import { SPARE_PILLARS } from "../task/rooms/controls.js";
import type { RuleMistake } from "./mistake.js";

export const skippedPillar: RuleMistake = {
  code: "skipped-pillar",
  title: both("leaves out a pillar", "pomija filar"),
  message: both(
    "Your program leaves out the first or the last pillar of the input.",
    "Twój program pomija pierwszy albo ostatni filar z wejścia.",
  ),
  advice: both(
    "Look at where your loops start and end, and whether they all count from the same number.",
    "Sprawdź, gdzie zaczynają się i kończą pętle oraz czy wszystkie liczą od tej samej liczby.",
  ),
  room: roomOf([1, 1, 4, 6], [4, 1, 1, 2]),
  controls: SPARE_PILLARS,
  variants: [
    { read: (room) => ({ ...room, pillars: room.pillars.slice(0, -1) }) },
    { read: (room) => ({ ...room, pillars: room.pillars.slice(1) }) },
  ],
};
