// The programs that prove the tests: one for each row of the statement's table, and some for each kind of test.
// Most are a file from programs/ with a small change.
import { type Code, MISTAKES } from "./mistakes/catalogue.js";

/** A text that occurs once in the base, and its replacement. */
type Change = [string, string];

export interface Solution {
  /** Its name in the package: fils… is slow, filb… is wrong. */
  file: string;
  /** Its entry in the catalogue of mistakes; the model has none. */
  code?: Code;
  /** Becomes its first line. */
  about: string;
  base: string;
  changes: Change[];
}

const MODEL = "fil.cpp";

function partial(name: string, restriction: string, base: string, ...changes: Change[]): Solution {
  return { file: `${name}.cpp`, code: "partial", about: `Solves ${restriction}.`, base, changes };
}

function mistake(name: string, code: Code, detail: string, ...changes: Change[]): Solution {
  return { file: `${name}.cpp`, code, about: `Mistake: ${detail}.`, base: MODEL, changes };
}

const FINISH = "band == row[target] || band == column[target]";
const NEW_BAND = "intervals[i].low > reach";
const SORT = "    sort(intervals.begin(), intervals.end());\n";
const MERGE = "// Returns the band";
const HEAP = "priority_queue<Entry, vector<Entry>, greater<Entry>> heap;";
const START = "    best[row[source]] = 0;\n";
const SKIP_STALE = "        if (paid > best[band]) continue;\n";

/** `at` makes the crash certain, where an index out of bounds might go unnoticed. */
function roomForBands(size: string): Change[] {
  return [
    ["edges(bandCount)", `edges(${size})`],
    ["edges[row[i]]", "edges.at(row[i])"],
    ["edges[column[i]]", "edges.at(column[i])"],
    ["edges[band]", "edges.at(band)"],
  ];
}

/** A search that corrects itself has its answer only when nothing waits. */
const ANSWER_AT_THE_END: Change[] = [
  [`        if (${FINISH}) {\n            printf("%lld\\n", paid);\n            return 0;\n        }\n`, ""],
  [
    '    printf("-1\\n");',
    '    Cost answer = min(best[row[target]], best[column[target]]);\n    printf("%lld\\n", answer == UNREACHED ? -1 : answer);',
  ],
];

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

function reachOfLast(count: string): Change {
  return [
    `        if (i == 0 || ${NEW_BAND}) {`,
    `        for (int j = i - 1; j >= 0 && j >= i - ${count}; j--) {
            reach = j == i - 1 ? intervals[j].high : max(reach, intervals[j].high);
        }
        if (i == 0 || ${NEW_BAND}) {`,
  ];
}

// A released file keeps its name; later ones say in theirs what is wrong.
export const SOLUTIONS: readonly Solution[] = [
  { file: MODEL, about: "The model solution.", base: MODEL, changes: [] },
  partial("filb1", "the first open test", "constant.cpp"),
  partial("filb2", "the second open test", "constant.cpp", ["ANSWER = 0", "ANSWER = 19"]),
  partial("filb3", "N <= 1000 with C = 0", "quadratic.cpp", ["best[beam] + cost[pillar]", "best[beam]"]),
  partial("filb4", "coordinates within 1000 with R = C = 0", "lines.cpp", [
    "return known.emplace(make_pair(axis, at), int(known.size())).first->second;",
    "return at < -1000 || at > 1000 ? 0 : axis * 2001 + at + 1000;",
  ]),
  partial("fils1", "N <= 1000", "quadratic.cpp"),
  partial("filb5", "R = C = 0", "lines.cpp"),
  partial("filb6", "C = 0", MODEL, ["paid + edge.cost", "paid"]),

  mistake("filb7", "touching", "intervals that only touch do not merge", [NEW_BAND, "intervals[i].low >= reach"]),
  mistake("filb8", "neighbours", "[1,2] and [3,4] merge", [NEW_BAND, "intervals[i].low > reach + 1"]),
  mistake("filb9", "nested", "a nested interval shortens its band", [
    "max(reach, intervals[i].high)",
    "intervals[i].high",
  ]),
  mistake("filb10", "source-line", "the source's line counts only with a pillar on it", [
    FINISH,
    `!edges[band].empty() && (${FINISH})`,
  ]),
  mistake("filb11", "source-vertical", "the source also shines vertically", [
    "heap.push({0, row[source]});",
    "heap.push({0, row[source]});\n    heap.push({best[column[source]] = 0, column[source]});",
  ]),
  mistake("filb12", "target-direction", "only a horizontal beam lights the target", [FINISH, "band == row[target]"]),
  mistake("filb13", "target-direction", "only a vertical beam, or the source, lights the target", [
    FINISH,
    "y[source] == y[target] || band == column[target]",
  ]),
  mistake(
    "filb14",
    "overflow",
    "ends are compared by a difference, which overflows 32 bits",
    ["low < other.low", "int(unsigned(low) - unsigned(other.low)) < 0"],
    ["sort(intervals", "stable_sort(intervals"],
  ),
  mistake("filb15", "overflow", "the answer is printed in 32 bits", [
    'printf("%lld\\n", paid)',
    'printf("%d\\n", int(paid))',
  ]),
  mistake("filb16", "out-of-bounds", "there is room for N bands, not 2N", ...roomForBands("n + 5")),
  mistake(
    "filb17",
    "parallel",
    "of the pillars that join two bands, only the first counts",
    [
      "if (total < best[edge.to]) {",
      "if (total < best[edge.to] && offeredBy[edge.to] != band) {\n                offeredBy[edge.to] = band;",
    ],
    [START, `    vector<int> offeredBy(bandCount, -1);\n${START}`],
  ),
  mistake("filb18_small_infinity", "overflow", "infinity is 10^14, which is itself an answer", [
    "1000000000000000000LL",
    "100000000000000LL",
  ]),
  mistake(
    "filb19_two_bands_short",
    "out-of-bounds",
    "there is room for 2N + 2 bands, but the source and the target can add four",
    ...roomForBands("2 * n + 2"),
  ),
  mistake("filb20_twenty_neighbours", "nested", "only the last 20 intervals are looked at", reachOfLast("20")),
  mistake(
    "filb21_float_key",
    "not-cheapest",
    "the heap is ordered by a float",
    ["pair<Cost, int> Entry", "pair<float, int> Entry"],
    ["        Cost paid = heap.top().first;\n", ""],
    [
      SKIP_STALE,
      "        if (settled[band]) continue;\n        settled[band] = true;\n        Cost paid = best[band];\n",
    ],
    [START, `    vector<bool> settled(bandCount);\n${START}`],
    ["{total, edge.to}", "{float(total), edge.to}"],
  ),
  mistake("filb22_closed_on_push", "not-cheapest", "a band keeps the first cost that it is offered", [
    "total < best[edge.to]",
    "best[edge.to] == UNREACHED",
  ]),

  mistake("fils2", "stale-entries", "stale heap entries are scanned again", [SKIP_STALE, ""]),
  mistake(
    "fils3_whole_band",
    "quadratic",
    "the reach of a band is worked out anew for each interval",
    reachOfLast("size"),
    [
      "        reach = max(reach, intervals[i].high);\n",
      "        size = i > 0 && band[intervals[i - 1].owner] == bandCount - 1 ? size + 1 : 1;\n",
    ],
    ["int reach = 0;", "int reach = 0, size = 0;"],
  ),
  mistake(
    "fils4_first_pivot",
    "quadratic",
    "a quicksort takes the first item as its pivot",
    [MERGE, QUICKSORT + MERGE],
    [SORT, "    quicksort(intervals, 0, count - 1);\n"],
  ),
  mistake(
    "fils5_hash_map",
    "quadratic",
    "interval ends go into an unordered_map, where they can collide",
    ["#include <utility>", "#include <unordered_map>\n#include <utility>"],
    ["    vector<int> band(count);", "    unordered_map<int, int> bandAt;"],
    ["band[intervals[i].owner] =", "bandAt[intervals[i].low] ="],
    [
      "    return band;",
      "    vector<int> band(count);\n    for (int i = 0; i < count; i++) band[i] = bandAt[centre[i] - radius[i]];\n    return band;",
    ],
  ),
  mistake(
    "fils6_plain_queue",
    "plain-queue",
    "a plain queue stands in for the heap",
    [HEAP, "queue<Entry> heap;"],
    ["heap.top().first", "heap.front().first"],
    ["heap.top().second", "heap.front().second"],
    ...ANSWER_AT_THE_END,
  ),
  mistake(
    "fils7_max_heap",
    "not-cheapest",
    "the heap gives the dearest band first, and the search corrects itself",
    [HEAP, "priority_queue<Entry> heap;"],
    ...ANSWER_AT_THE_END,
  ),
];

export function sourceOf({ about, code, base, changes }: Solution, readProgram: (name: string) => string): string {
  const changed = changes.reduce((source, [text, replacement]) => {
    const parts = source.split(text);
    if (parts.length !== 2) throw new Error(`${base} must hold this exactly once: ${text}`);
    return parts.join(replacement);
  }, readProgram(base));
  return `// ${about}\n${code ? `// Kind: ${code} (${MISTAKES[code].title.en}).\n` : ""}${changed}`;
}
