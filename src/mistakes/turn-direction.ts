import { roomOf } from "../core/examples.js";
import { both } from "../core/wording.js";
import { oneNumber } from "../task/rooms/controls.js";
import type { RuleMistake } from "./mistake.js";

export const turnDirection: RuleMistake = {
  code: "turn-direction",
  title: both("loses light at the second turn", "gubi światło na drugim skręcie"),
  message: both(
    "Your program follows light from a horizontal beam into a vertical one, but loses it where it should turn back.",
    "Twój program prowadzi światło z wiązki poziomej w pionową, ale gubi je tam, gdzie powinno skręcić z powrotem.",
  ),
  advice: both(
    "An upgrade turns both kinds of beam. Look at what it connects, in which directions, and at what you have marked as lit by then.",
    "Ulepszenie skręca oba rodzaje wiązek. Sprawdź, co łączy, w które strony i co jest już wtedy oznaczone jako oświetlone.",
  ),
  room: roomOf([1, 1, 9, 6], [4, 1, 0, 2], [4, 6, 0, 3]),
  controls: [oneNumber("x", "y")],
  variants: [{ turnsFrom: "y" }],
};
