import { both } from "../core/wording.js";
import { type Mistake, sample } from "./mistake.js";
import { SKIP_STALE } from "./sample-parts.js";

export const staleEntries: Mistake = {
  code: "stale-entries",
  title: both("goes through old entries of the queue", "przegląda stare wpisy z kolejki"),
  message: both(
    "Your program is too slow when the cost of reaching one place improves many times.",
    "Twój program jest za wolny, gdy koszt dotarcia w jedno miejsce poprawia się wiele razy.",
  ),
  advice: both(
    "Each improvement leaves an old entry in the priority queue. Look at what you do when you take one out.",
    "Po każdej poprawie w kolejce priorytetowej zostaje stary wpis. Sprawdź, co robisz, gdy taki wpis wyjmujesz.",
  ),
  samples: [sample("fils2", "stale heap entries are scanned again", [SKIP_STALE, ""])],
};
