import { roomOf } from "../core/examples.js";
import { both } from "../core/wording.js";
import type { RuleMistake } from "./mistake.js";

export const turnDirection: RuleMistake = {
  code: "turn-direction",
  title: both("light turns one way", "brak skrętu w drugą stronę"),
  message: both(
    "In your program an upgraded pillar turns a horizontal beam into a vertical one, or the reverse, but not both.",
    "W twoim programie ulepszenie działa tylko dla jednego rodzaju wiązki, a powinno i dla poziomej, i dla pionowej.",
  ),
  advice: both(
    "Look at what an upgrade connects, and in which directions.",
    "Sprawdź, co łączy ulepszenie i w które strony.",
  ),
  room: roomOf([1, 1, 9, 6], [4, 1, 0, 2], [4, 6, 0, 3]),
  variants: [{ turnsFrom: "y" }],
};
