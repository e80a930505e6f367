import { both } from "../core/wording.js";
import { type Mistake, sample } from "./mistake.js";
import { ANSWER_AT_THE_END, HEAP } from "./sample-parts.js";

export const plainQueue: Mistake = {
  code: "plain-queue",
  title: both("corrects costs again and again", "w kółko poprawia koszty"),
  message: both(
    "Your search corrects the same costs again and again, which is too slow.",
    "Twoje przeszukiwanie w kółko poprawia te same koszty, a to trwa za długo.",
  ),
  advice: both(
    "Each place is finished only once if the search always takes the cheapest first. Check what comes out of your queue first.",
    "Każdym miejscem wystarczy zająć się raz, jeśli przeszukiwanie zawsze bierze najpierw to, co najtańsze. Sprawdź, co twoja kolejka podaje jako pierwsze.",
  ),
  samples: [
    sample(
      "fils6_plain_queue",
      "a plain queue stands in for the heap",
      [HEAP, "queue<Entry> heap;"],
      ["heap.top().first", "heap.front().first"],
      ["heap.top().second", "heap.front().second"],
      ...ANSWER_AT_THE_END,
    ),
  ],
};

export const FASTER_WITHOUT_COSTS = both(
  "It is much faster on the same room with all C = 0.",
  "Dla tego samego pokoju z samymi C = 0 działa dużo szybciej.",
);
