// The programs that prove the tests: one for each row of the statement's table, and one for each trap.
// Most are a file from programs/ with a small change.

export interface Solution {
  /** Its name in the package: fils… is slow, filb… is wrong. */
  file: string;
  /** Becomes its first line. */
  about: string;
  base: string;
  /** Pairs of a text that occurs once in the base, and its replacement. */
  changes: [string, string][];
}

const MODEL = "fil.cpp";

function solution(file: string, about: string, base: string, ...changes: [string, string][]): Solution {
  return { file, about, base, changes };
}

function mistake(number: number, about: string, ...changes: [string, string][]): Solution {
  return solution(`filb${number}.cpp`, `Mistake: ${about}`, MODEL, ...changes);
}

const FINISH = "band == row[target] || band == column[target]";
const NEW_BAND = "intervals[i].low > reach";
const EDGES = "edges(bandCount)";
const CHECKED_EDGES: [string, string][] = [
  ["edges[row[i]]", "edges.at(row[i])"],
  ["edges[column[i]]", "edges.at(column[i])"],
];

export const SOLUTIONS: readonly Solution[] = [
  solution(MODEL, "The model solution.", MODEL),
  solution("filb1.cpp", "Solves the first open test.", "constant.cpp"),
  solution("filb2.cpp", "Solves the second open test.", "constant.cpp", ["ANSWER = 0", "ANSWER = 19"]),
  solution("filb3.cpp", "Solves N <= 1000 with C = 0.", "quadratic.cpp", ["best[beam] + cost[pillar]", "best[beam]"]),
  solution("filb4.cpp", "Solves coordinates within 1000 with R = C = 0.", "lines.cpp", [
    "return known.emplace(make_pair(axis, at), known.size()).first->second;",
    "return at < -1000 || at > 1000 ? 0 : axis * 2001 + at + 1000;",
  ]),
  solution("fils1.cpp", "Solves N <= 1000.", "quadratic.cpp"),
  solution("filb5.cpp", "Solves R = C = 0.", "lines.cpp"),
  solution("filb6.cpp", "Solves C = 0.", MODEL, ["paid + edge.cost", "paid"]),

  mistake(7, "intervals that only touch do not merge.", [NEW_BAND, "intervals[i].low >= reach"]),
  mistake(8, "[1,2] and [3,4] merge.", [NEW_BAND, "intervals[i].low > reach + 1"]),
  mistake(9, "a nested interval shortens its band.", ["max(reach, intervals[i].high)", "intervals[i].high"]),
  mistake(10, "the source's line counts only with a pillar on it.", [FINISH, `!edges[band].empty() && (${FINISH})`]),
  mistake(11, "the source also shines vertically.", [
    "heap.push({0, row[source]});",
    "heap.push({0, row[source]});\n    heap.push({best[column[source]] = 0, column[source]});",
  ]),
  mistake(12, "only a horizontal beam lights the target.", [FINISH, "band == row[target]"]),
  mistake(13, "only a vertical beam, or the source, lights the target.", [
    FINISH,
    "y[source] == y[target] || band == column[target]",
  ]),
  mistake(
    14,
    "ends are compared by a difference, which overflows 32 bits.",
    ["low < other.low", "int(unsigned(low) - unsigned(other.low)) < 0"],
    ["sort(intervals", "stable_sort(intervals"],
  ),
  mistake(15, "the answer is printed in 32 bits.", ['printf("%lld\\n", paid)', 'printf("%d\\n", int(paid))']),
  mistake(16, "there is room for N bands, not 2N.", [EDGES, "edges(n + 5)"], ...CHECKED_EDGES, [
    "edges[band]",
    "edges.at(band)",
  ]),
  mistake(
    17,
    "of the pillars that join two bands, only the first counts.",
    [
      "if (total < best[edge.to]) {",
      "if (total < best[edge.to] && offeredBy[edge.to] != band) {\n                offeredBy[edge.to] = band;",
    ],
    ["    best[row[source]] = 0;", "    vector<int> offeredBy(bandCount, -1);\n    best[row[source]] = 0;"],
  ),
  solution("fils2.cpp", "Mistake: stale heap entries are scanned again.", MODEL, [
    "        if (paid > best[band]) continue;\n",
    "",
  ]),
];

export function sourceOf({ about, base, changes }: Solution, readProgram: (name: string) => string): string {
  const changed = changes.reduce((source, [text, replacement]) => {
    const parts = source.split(text);
    if (parts.length !== 2) throw new Error(`${base} must hold this exactly once: ${text}`);
    return parts.join(replacement);
  }, readProgram(base));
  return `// ${about}\n${changed}`;
}
