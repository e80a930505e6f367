import { both } from "../core/wording.js";
import { type Mistake, sample } from "./mistake.js";
import { reachOfLast } from "./sample-parts.js";

const SORT = "    sort(intervals.begin(), intervals.end());\n";
const MERGE = "// Returns the band";
const QUICKSORT = `void quicksort(vector<Interval>& items, int first, int last) {
    while (first < last) {
        int split = first;
        for (int i = first + 1; i <= last; i++) {
            if (items[i] < items[first]) swap(items[i], items[++split]);
        }
        swap(items[first], items[split]);
        quicksort(items, first, split - 1);
        first = split + 1;
    }
}

`;

export const quadratic: Mistake = {
  code: "quadratic",
  title: both("slows down like N² or worse", "zwalnia jak N² albo gorzej"),
  message: both(
    "On some rooms your program's time grows like N², or worse.",
    "Na niektórych pokojach czas działania twojego programu rośnie jak N² albo jeszcze gorzej.",
  ),
  advice: both(
    "Look for a step that may go through all the pillars and is done for each of them. It can hide in a search, a copy, a sort or a hash table.",
    "Poszukaj kroku, który może przejrzeć wszystkie filary, a wykonuje się dla każdego z nich. Może się kryć w wyszukiwaniu, kopiowaniu, sortowaniu albo tablicy haszującej.",
  ),
  samples: [
    sample(
      "fils3_whole_band",
      "the reach of a band is worked out anew for each interval",
      reachOfLast("size"),
      [
        "        reach = max(reach, intervals[i].high);\n",
        "        size = i > 0 && band[intervals[i - 1].owner] == bandCount - 1 ? size + 1 : 1;\n",
      ],
      ["int reach = 0;", "int reach = 0, size = 0;"],
    ),
    sample(
      "fils4_first_pivot",
      "a quicksort takes the first item as its pivot",
      [MERGE, QUICKSORT + MERGE],
      [SORT, "    quicksort(intervals, 0, count - 1);\n"],
    ),
    sample(
      "fils5_hash_map",
      "interval ends go into an unordered_map, where they can collide",
      ["#include <utility>", "#include <unordered_map>\n#include <utility>"],
      ["    vector<int> band(count);", "    unordered_map<int, int> bandAt;"],
      ["band[intervals[i].owner] =", "bandAt[intervals[i].low] ="],
      [
        "    return band;",
        "    vector<int> band(count);\n    for (int i = 0; i < count; i++) band[i] = bandAt[centre[i] - radius[i]];\n    return band;",
      ],
    ),
  ],
};

export const CUBIC = both(
  "With N ≤ 1000 there is time to compare each pair of pillars once. Look for work that is repeated on top of that.",
  "Przy N ≤ 1000 wystarczy czasu, żeby raz porównać każdą parę filarów. Poszukaj pracy, która ponadto się powtarza.",
);
