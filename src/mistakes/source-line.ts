import { both } from "../core/wording.js";
import { oneNumber } from "../task/rooms/controls.js";
import { TRAPS } from "../task/shapes/traps.js";
import { type RuleMistake, sample } from "./mistake.js";
import { FINISH } from "./sample-parts.js";

export const sourceLine: RuleMistake = {
  code: "source-line",
  title: both("misses a target on the source's line", "nie widzi celu na linii źródła"),
  message: both(
    "Your program misses a target that the source lights by itself.",
    "Twój program nie zauważa celu, który źródło oświetla samo, bez pomocy filarów.",
  ),
  advice: both(
    "Think what happens when the target is level with the source, and no pillar stands on that line.",
    "Zastanów się, co się dzieje, gdy cel leży na tej samej wysokości co źródło, a na tej linii nie stoi żaden filar.",
  ),
  room: TRAPS.sourceLine,
  controls: [oneNumber("y")],
  variants: [{ sourceSeesTarget: [] }],
  samples: [
    sample("filb10", "the source's line counts only with a pillar on it", [
      FINISH,
      `!edges[band].empty() && (${FINISH})`,
    ]),
  ],
};
