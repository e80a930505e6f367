// A program for each mistake and for each kind of edit. `at` is text on the line that must be blamed or changed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { TUNED } from "../../bench/diagnosis/tuned.js";
import { SHARED } from "./command.js";

const read = (...path) => readFileSync(join(...path), "utf8");
export const MODEL = read("programs/fil.cpp");
const [GROUPS, LOOKUP] = ["groups.py", "lookup.py"].map((name) => read("bench/diagnosis/programs", name));

function changed(text, ...changes) {
  for (let index = 0; index < changes.length; index += 2) {
    if (!text.includes(changes[index])) throw new Error(`There is no ${changes[index]}`);
    text = text.replace(changes[index], changes[index + 1]);
  }
  return text;
}

// The standard header is precompiled, which halves each build.
const model = (...changes) => `#include <bits/stdc++.h>\n${changed(MODEL, ...changes)}`;
const inMain = (statement) => model("int main() {\n", `$&${statement}\n`);
const REVERSE_EDGE = "        edges[column[i]].push_back({row[i], cost[i]});\n";
const HEAP = "priority_queue<Entry, vector<Entry>, greater<Entry>>";
const SKIP_STALE = "        if (paid > best[band]) continue;\n";
export const TOUCHING = model("low > reach", "low >= reach");

/** Each must be given a line, by an edit of the kind that is its name. Unless it says otherwise, in subtask 5. */
export const REPAIRED = {
  wrongName: {
    text: model(
      "intervals.begin(), intervals.end()",
      "ALL(intervals)",
      "using namespace std;",
      "$&\n#define ALL(v) v.begin(), v.end()",
      "mergeIntoBands(y,",
      "mergeIntoBands(x,",
    ).replaceAll("\n", "\r\n"),
    codes: "unknown",
    at: "row = ",
  },
  wrongOperator: { text: TOUCHING, codes: "touching", at: ">= reach" },
  unlikeTwins: { text: model(REVERSE_EDGE, ""), codes: "turn-direction", at: "edges[row[i]].push" },
  wrongConstant: {
    text: model("i = 0; i < n; i++) {", "i = 1; i < n; i++) {"),
    codes: "unknown",
    at: "i = 1; i < n",
  },
  offByOne: {
    name: "a.py",
    text: changed(GROUPS, "range(ile + 1)]", "range(ile)]"),
    codes: "exception",
    at: "range(ile)]",
  },
  swapped: { text: model("&radius[i], &cost[i]", "&cost[i], &radius[i]"), codes: "input-order", at: "&cost[i]" },
  missingAround: {
    text: model("max(reach, intervals[i].high)", "intervals[i].high + 0"),
    codes: "nested",
    at: "high + 0",
  },
  extra: { text: inMain('system("pause");'), codes: "forbidden-call", at: "pause" },
  wrongBlock: { text: model("            return 0;\n        }", "        }\n        return 0;"), codes: "minus-one" },
  missingStatement: { text: model("            return 0;\n", ""), codes: "extra-output", at: "%lld" },
  missingClause: { text: model("band == row[target] || ", ""), codes: "target-direction", at: "band == column" },
  wrongValue: { text: model("push({total,", "push({edge.cost,"), codes: "unknown", at: "push({edge.cost" },
  wrongSortKey: {
    text: model(
      "high, owner;",
      "high, owner, centre, radius;",
      "low < other.low",
      "centre < other.centre",
      "radius[i], i}",
      "radius[i], i, centre[i], radius[i]}",
    ),
    codes: "nested",
    at: "other.centre",
  },
  missingMinusOne: {
    text: model('printf("-1\\n");', 'printf("%lld", best[row[target]]);'),
    codes: "minus-one",
    at: '"%lld", best',
  },
  halfSize: {
    text: model("vector<vector<Edge>> edges(bandCount);", "static vector<Edge> edges[100005];"),
    subtask: 6,
    codes: "out-of-bounds",
    at: "edges[100005]",
  },
  missingBookkeeping: { text: model(SKIP_STALE, ""), subtask: 8, codes: "stale-entries" },
  wrongReading: {
    text: changed(read("programs/lesson/39.cpp"), " >> c;", ";"),
    subtask: 4,
    codes: "unknown",
    at: "cin >> x",
  },
  missingSourceLine: {
    name: "a.py",
    text: changed(
      LOOKUP,
      "    if ys == yf:\n        return 0\n",
      "",
      "data[:5]",
      "data[:5]\n    ys = data[2]\n    yf = data[4]",
    ),
    codes: "source-line",
  },
  wrongQueue: { text: model(HEAP, "priority_queue<Entry>"), codes: "not-cheapest", at: "priority_queue" },
  wrongInfinity: { text: model("1000000000000000000LL", "1000000007"), codes: "overflow", at: "UNREACHED =" },
  narrowType: { text: model("Cost paid =", "int paid ="), codes: "overflow", at: "int paid" },
  smallSize: {
    text: model("vector<vector<Edge>> edges(bandCount);", "static vector<Edge> edges[1005];"),
    codes: "out-of-bounds",
    at: "edges[1005]",
  },
  cTrap: {
    text: model("int main() {\n", "int start() { bandCount = 0; }\n$&start();\n"),
    codes: "missing-return",
    at: "int start",
  },
  pythonTrap: {
    name: "a.py",
    text: changed(GROUPS, "[[] for _ in range(ile + 1)]", "[[]] * (ile + 1)"),
    codes: "unknown",
    at: "[[]]",
  },
};

/** Each must be given these lines, and no others. */
export const LINES = {
  "two slips take two edits": {
    text: changed(TOUCHING, '"%lld\\n", paid', '"%d\\n", paid'),
    lines: [">= reach", '%d\\n", paid'],
    score: 14,
  },
  "a slip that makes a program print 0 everywhere": {
    text: changed(read("programs/lines.cpp"), "puts(lit == groupOf(ROW, targetY)", "puts(lit == groupOf(ROW, sourceY)"),
    subtask: 0,
    lines: ["puts("],
    score: 39,
  },
  "half a repair that wins only an open test does not end the search": {
    text: `#include <bits/stdc++.h>
long long n, xs, ys, xf, yf, x[100005], y[100005], r[100005], c, lit[100005];
void light(int i) {
    lit[i] = 1;
    for (int j = 0; j < n; j++)
        if (!lit[j] && std::min(llabs(x[i] - x[j]), llabs(y[i] - y[j])) <= r[i] + r[j]) light(j);
}
int main() {
    std::cin >> n >> xs >> ys >> xf >> yf;
    for (int i = 0; i < n; i++) std::cin >> x[i] >> y[i] >> r[i] >> c;
    for (int i = 0; i < n; i++) if (llabs(y[i] - ys) <= r[i]) light(i);
    bool found = ys == yf;
    for (int i = 0; i < n; i++)
        if (lit[i] && (x[i] - xf) * (x[i] - xf) + (y[i] - yf) * (y[i] - yf) <= r[i] * r[i]) found = true;
    std::cout << (found ? 0 : -1);
}
`,
    subtask: 0,
    lines: ["found = true"],
    score: 16,
  },
  "a program for the open tests alone": {
    text: '#include <cstdio>\nint main() {\n  int n;\n  scanf("%d", &n);\n  if (n = 5) puts("0");\n  else puts("19");\n}\n',
    subtask: 0,
    lines: ["n = 5"],
    score: 11,
  },
  "a search through every set of upgrades aims at the open tests": {
    text: read("bench/pupils/repair/c09.cpp"),
    subtask: 0,
    lines: [15],
    score: 11,
  },
};

const tuned = (pattern, more = {}) => {
  const { name, text, codes, lines } = TUNED.find((each) => pattern.test(each.name));
  return { name, text, codes: codes.join(), lines, ...more };
};
const sharedCase = (path, codes, more) => ({
  name: path.split("/").at(-1),
  path: join(SHARED, path),
  codes,
  subtask: 3,
  ...more,
});

/** Each must be given these codes. `searches` also asks for the search, which must end like that. */
export const DIAGNOSED = [
  tuned(/union-\d+-reads-file-neighbours/, { subtask: 3 }),
  tuned(/union-\d+-negative/, { subtask: 3 }),
  tuned(/union-\d+-quadratic/, { subtask: 7, searches: "not at all" }),
  tuned(/events-\d+-target-direction-minus-one/, { codes: "minus-one,target-direction" }),
  tuned(/events-\d+-uninitialised/),
  tuned(/events-\d+-comparator/),
  tuned(/scan-\d+-radius/),
  tuned(/scan-\d+-one-way/),
  tuned(/scan-\d+-source-vertical/),
  tuned(/lookup-\d+-parallel/),
  tuned(/lookup-\d+-exception/, { codes: "unknown,exception" }),
  tuned(/lookup-\d+-slow-reading/, { subtask: 8, testsFrom: "fil8" }),
  tuned(/lines-\d+-recursion/, { subtask: 4 }),
  { text: model('"%d", &n);', "$&\n    n--;"), codes: "skipped-pillar" },
  { text: model(/\d{19}LL/.exec(MODEL)[0], "1 << 60"), codes: "overflow", at: "UNREACHED =" },
  {
    text: model(
      HEAP,
      "queue<Entry>",
      "top().first",
      "front().first",
      "top().second",
      "front().second",
      /if \(band == row\[target\][^}]*\}/.exec(MODEL)[0],
      "",
      'printf("-1\\n");',
      'Cost a = min(best[row[target]], best[column[target]]);\n    printf("%lld", a == UNREACHED ? -1 : a);',
    ),
    subtask: 8,
    testsFrom: "fil8",
    codes: "plain-queue",
  },
  {
    // It is late by the clock that it is judged by, whatever the computer's speed.
    text: model("    // The source and", "    while (n > 90000 && clock() < 1.4 * CLOCKS_PER_SEC) {}\n$&"),
    subtask: 4,
    codes: "slow",
    searches: "not at all",
  },
  { text: model('"%lld\\n", paid', '"%.1f\\n", double(paid)'), codes: "number-format" },
  { text: model("return 0;", "return 1;"), codes: "exit-code" },
  { text: "int main() {}", codes: "no-output" },
  { name: "a.py", text: "\n", codes: "empty" },
  { name: "a.py", text: Buffer.from(`\ufeff${GROUPS}`, "utf16le"), subtask: 1, codes: "encoding" },
  { text: "#include <conio.h>\nint main() {}", codes: "windows-only", at: "conio" },
  {
    text: "void f() { }\nint main() {\n  volatile int t[99999999];\n  t[0] = 1;\n  f();\n}",
    subtask: 1,
    codes: "memory",
  },
  {
    text: "void g(int);\nvolatile int v;\nvoid f(int a) { g(a + 1); v = a; }\nvoid g(int a) { f(a); v = a; }\nint main() { f(1); }",
    subtask: 1,
    codes: "recursion",
    lines: [3, 4],
  },
  { text: read("programs/lesson/37.cpp"), subtask: 0, codes: "partial", searches: "not at all" },
  {
    // Its arrays overflow without a crash.
    text: `#include <cstdio>
#include <cstdlib>
int n, xs, ys, xf, yf, c;
struct { int x[1000], y[1000], r[1000], lit[1000], spare[200000]; } p;
bool near(long long a, long long b, long long r) { return llabs(a - b) <= r; }
bool light(int i) {
  p.lit[i] = 1;
  if (near(p.x[i], xf, p.r[i]) || near(p.y[i], yf, p.r[i])) return true;
  for (int j = 0; j < n && j < 1000; j++)
    if (!p.lit[j] && (near(p.x[i], p.x[j], p.r[i] + p.r[j]) || near(p.y[i], p.y[j], p.r[i] + p.r[j])) && light(j)) return true;
  return false;
}
int main() {
  scanf("%d%d%d%d%d", &n, &xs, &ys, &xf, &yf);
  for (int i = 0; i < n; i++) { int x, y, r; scanf("%d%d%d%d", &x, &y, &r, &c); p.x[i] = x; p.y[i] = y; p.r[i] = r; }
  bool lit = ys == yf;
  for (int i = 0; i < n && i < 1000 && !lit; i++) lit = !p.lit[i] && near(p.y[i], ys, p.r[i]) && light(i);
  puts(lit ? "0" : "-1");
}`,
    subtask: 0,
    codes: "partial",
  },
  {
    // Without its flag this search is right on small rooms, and far too slow on larger ones. No edit can turn its heap.
    text: model(
      `${HEAP} heap;`,
      "HEAP heap;\n    vector<bool> done(bandCount);",
      "int main",
      "#define HEAP priority_queue<Entry>\n$&",
      "if (paid > best[band]) continue;",
      "if (done[band]) continue;\n        done[band] = true;",
      /if \(band == row\[target\][^}]*\}/.exec(MODEL)[0],
      "",
      'printf("-1\\n");',
      'Cost a = min(best[row[target]], best[column[target]]);\n    printf("%lld", a == UNREACHED ? -1 : a);',
    ),
    codes: "not-cheapest",
    searches: "in vain",
  },
  sharedCase("cases/hungry/fil.py", "memory", { subtask: 1, searches: "in vain" }),
  sharedCase("cases/press-enter/fil.py", "keeps-running", { lines: [40], says: /right answer.*Enter/ }),
  sharedCase("cases/again-loop/fil.cpp", "keeps-running", { lines: [50], says: /right answer.*without end/ }),
  sharedCase("cases/thread-exception/fil.py", "exception", { lines: [25, 26], says: /IndexError/ }),
  sharedCase("cases/debug-dump/fil.c", "extra-output"),
  sharedCase("cases/wrong-extension/class/cpp-inside.c", "compile-error", { says: /in C\+\+/ }),
  sharedCase("cases/wrong-extension/class/docx-inside.cpp", "compile-error", { says: /Word document/ }),
  sharedCase("cases/wrong-extension/class/rtf-inside.py", "compile-error", { says: /RTF/ }),
  sharedCase("cases/wrong-extension/class/notebook-inside.py", "file-type", { says: /notebook/ }),
  // A name needs evidence that tells it from its neighbours.
  sharedCase("slips/closed-on-push.cpp", "not-cheapest", { subtask: 5 }),
  sharedCase("slips/position-for-index.cpp", "unknown,partial", { subtask: 0 }),
  sharedCase("slips/right-11.cpp", "partial", { subtask: 0 }),
  sharedCase("slips/open-test-miscounted.py", "partial,open-test", { subtask: 0 }),
];

/** Each finding must have this code and these subtasks, and a repair of this line that brings the score to this. */
export const IN_TURN = {
  "a small array and a small infinity are mended one after the other": sharedCase(
    "cases/several-causes/two-constants.cpp",
    "",
    {
      subtask: 0,
      told: [
        ["out-of-bounds", "678", "MAXN", 80],
        ["overflow", "58", "INF", 100],
      ],
    },
  ),
  "each of two slips on small rooms gets its own line, though the first alone earns nothing": {
    text: changed(TOUCHING, REVERSE_EDGE, "        edges[column[i]].push_back({column[i], cost[i]});\n"),
    told: [
      ["turn-direction", "5", "edges[column[i]].push", 0],
      ["touching", "5", ">= reach", 14],
    ],
  },
};
