// What a class's mistakes mean for the next lesson, in words for the teacher.

import { both, type Wording } from "../core/wording.js";
import { type Finding, roomsOf } from "../diagnosis/finding.js";
import { minusOne } from "../mistakes/minus-one.js";

const TOPICS: [codes: string, Wording][] = [
  [
    "minus-one",
    both(
      "Go over the third example: light may never arrive, and then the answer is -1.",
      "Warto omówić trzeci przykład z treści: światło może w ogóle nie dotrzeć do celu i wtedy wynikiem jest -1.",
    ),
  ],
  [
    "radius one-way source-vertical source-line target-direction turn-direction",
    both(
      "Reread the rules of light together, with a drawing of one pillar and its two beams.",
      "Warto wspólnie wrócić do zasad świecenia, z rysunkiem jednego filaru i jego dwóch wiązek.",
    ),
  ],
  [
    "touching neighbours nested",
    both(
      "Go over merging intervals: ones that touch, ones with a gap of 1, and one inside another.",
      "Warto powtórzyć sklejanie przedziałów: stykających się, z przerwą długości 1 i leżących jeden w drugim.",
    ),
  ],
  [
    "not-cheapest parallel plain-queue stale-entries",
    both(
      "Go over Dijkstra's algorithm: what leaves the queue first, and when a cost is final.",
      "Warto powtórzyć algorytm Dijkstry: co pierwsze wychodzi z kolejki i kiedy koszt jest ostateczny.",
    ),
  ],
  [
    "overflow negative out-of-bounds memory recursion",
    both(
      "Work out from the limits how large or small each number, index and array can be.",
      "Warto wyliczyć z ograniczeń, jak duża i jak mała może być każda liczba, indeks i tablica.",
    ),
  ],
  [
    "quadratic slow slow-reading",
    both(
      "Estimate together how many steps fit in the time limit with N = 100000.",
      "Warto wspólnie oszacować, ile kroków mieści się w limicie czasu przy N = 100000.",
    ),
  ],
  [
    "input-order extra-output number-format no-output exit-code keeps-running reads-file forbidden-call windows-only",
    both(
      "Show how the judge runs a program: it gives the input, and expects one number and a quiet end.",
      "Warto pokazać, jak sprawdzarka uruchamia program: podaje dane, a potem oczekuje jednej liczby i zwykłego zakończenia.",
    ),
  ],
];
const DEBUGGING = both(
  "Each pupil's page shows where their program fails. Go through that with them.",
  "Strona każdego z tych uczniów pokazuje, gdzie jego program zawodzi. Warto przejść przez to razem z nim.",
);

/** Pupils who miss -1 are one group, whether or not we know why they do. */
export function topicOf(finding: Finding): { title: Wording; advice: Wording } {
  const { verdict, expected } = roomsOf(finding).failing?.outcome ?? {};
  const { code, title } =
    finding.code === "unknown" && !finding.repair?.reason && verdict === "WA" && expected === "-1" ? minusOne : finding;
  return { title, advice: TOPICS.find(([codes]) => codes.split(" ").includes(code))?.[1] ?? DEBUGGING };
}
