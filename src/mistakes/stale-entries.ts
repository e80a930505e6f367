import { CONTEST_PILLARS } from "../core/limits.js";
import { both } from "../core/wording.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import { generate, type ShapeName } from "../task/generate.js";
import { type Mistake, sample } from "./mistake.js";
import { FASTER_WITHOUT_COSTS } from "./plain-queue.js";
import { SKIP_STALE } from "./sample-parts.js";

export const staleEntries: Mistake = {
  code: "stale-entries",
  title: both("old entries in the queue", "stare wpisy w kolejce"),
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

/** A search in the correct order wastes time only on stale entries, which is slow only at a band with many edges. */
export const detectStaleEntries: Detector = async ({ subject, corrections }) => {
  const failing = await corrections();
  if (!failing) return undefined;
  const isSlowOn = async (shape: ShapeName): Promise<boolean> =>
    (await subject.try(generate(shape, CONTEST_PILLARS, 1), { overrun: 2 })).outcome.wasStopped;
  const isStale = (await isSlowOn("hub")) && !(await isSlowOn("braid")) && !(await isSlowOn("diamonds"));
  return isStale ? findingOf(staleEntries, { facts: [FASTER_WITHOUT_COSTS], failing }) : undefined;
};
