import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { parse } from "../../src/languages/parse.js";
import { spliced } from "../../src/languages/syntax.js";
import { candidatesFor } from "../../src/repair/candidates.js";
import { Code } from "../../src/repair/code.js";
import { editedLines, lineEdits, linesOf } from "../../src/repair/lines.js";
import { hintsFor } from "../../src/room-repair/hints.js";

async function editsOf(text, language, codes = []) {
  const syntax = await parse(text, language === "Python" ? "python" : "cpp");
  return candidatesFor(new Code({ text, language, syntax }, syntax), hintsFor(codes));
}

const squeezed = (text) => text.replace(/\s/g, "");

/** Each slip is made in a right program, and some edit must undo it. */
async function assertUndone(file, language, slips) {
  const right = readFileSync(file, "utf8");
  for (const [text, slip] of slips) {
    assert.ok(right.includes(text), text);
    const wrong = right.replace(text, slip);
    const edits = await editsOf(wrong, language);
    assert.ok(
      edits.some(({ splices }) => squeezed(spliced(wrong, splices)) === squeezed(right)),
      `${text} from ${slip}`,
    );
  }
}

test("each kind of slip in C++ has an edit that undoes it", () =>
  assertUndone("programs/fil.cpp", "C++", [
    ["mergeIntoBands(y, radius)", "mergeIntoBands(x, radius)"],
    ["intervals[i].low > reach", "intervals[i].high > reach"],
    ["total < best[edge.to]", "total > best[edge.to]"],
    ["int reach = 0", "int reach = 1"],
    ["bandCount - 1", "bandCount"],
    ["&radius[i], &cost[i]", "&cost[i], &radius[i]"],
    ["max(reach, intervals[i].high)", "intervals[i].high"],
    ["paid + edge.cost", "paid + edge.cost + 1"],
    [
      "        heap.pop();\n        if (paid > best[band])",
      "        heap.pop();\n        heap.pop();\n        if (paid > best[band])",
    ],
    ["        heap.pop();\n", ""],
    ["        if (paid > best[band]) continue;\n", ""],
    ["        edges[column[i]].push_back({row[i], cost[i]});\n", ""],
    ["priority_queue<Entry, vector<Entry>, greater<Entry>>", "priority_queue<Entry>"],
    ["typedef long long Cost", "typedef int Cost"],
    ['"%lld\\n"', '"%d\\n"'],
    ["            reach = intervals[i].high;\n        }\n", "        }\n        reach = intervals[i].high;\n"],
  ]));

test("a search that closes a node when it first sees it is made to compare costs", async () => {
  for (const [language, text] of [
    ["C++", "void f() { if (!seen[b]) { seen[b] = 1; best[b] = best[a] + c; } }"],
    ["Python", "if not seen[b]:\n    seen[b] = 1\n    best[b] = best[a] + c\n"],
  ]) {
    const texts = (await editsOf(text, language)).map(({ splices }) => spliced(text, splices));
    assert.ok(texts.includes(text.replace(/(!|not )seen\[b\]/, "best[a] + c < best[b]")), language);
  }
});

test("each kind of slip in Python has an edit that undoes it", () =>
  assertUndone("bench/diagnosis/programs/groups.py", "Python", [
    ["lewe[i] > prawy", "lewe[i] >= prawy"],
    ["max(prawy, srodki[i] + promienie[i])", "srodki[i] + promienie[i]"],
    ["[[] for _ in range(ile + 1)]", "[[]] * (ile + 1)"],
    ["        if d > odl[v]:\n            continue\n", ""],
  ]));

test("slips that take more than one token have an edit too", async () => {
  const inMain = (body) => `struct S { int mid, rad; };\nint main() {\n${body}\n}`;
  for (const [language, wrong, fixed] of [
    ["C++", inMain("int x, y, r, c; cin >> x >> y >> r;"), "r >> c;"],
    ["C++", inMain("int a, b, d[9]; if (d[b] > d[a] + 1) return 0;"), "d[a] > d[b] + 1"],
    ["C++", inMain("S a, b; return a.mid < b.mid;"), "a.mid - a.rad < b.mid - b.rad"],
    ["C++", inMain("int a; while (a) { if (a) { w.push_back(a); } }"), "} }\nw.push_back(a);"],
    ["C", inMain("long long a, b; return a - b;"), "(a > b) - (a < b)"],
    ["C", inMain("int s[9], p[9], i, r; p[i] = 1; if (s[i] == s[r]) return 1;"), "s[i] == s[r] && p[i] == p[r]"],
    ["C", inMain("int t[9], i, sum; sum += t[i];"), "if (t[i] < 0) sum += t[i];"],
    ["C", inMain("int a, b, c; if (a + b > c || a + c > b || b + c > a) return 1;"), "c && a + c > b && b"],
    ["C", inMain("int a, b, c; c = b; a += 1000; c = 0;"), "a += 1000; b += 1000;"],
    ["C", inMain("int i, n; for (i = 0; i < n; i++) n--;"), "i = 1; i < n + 1;"],
    ["C", inMain('int a; a = a * a; printf("%d", a);'), 'long long a; a = a * a; printf("%lld", a);'],
    ["C++", inMain('cout << "NIE DA SIE\\n";'), '"-1\\n"'],
    ["Python", "print('Nie można')\n", "'-1'"],
    ["Python", "a = max(b, 0) // 2\n", "a = b // 2"],
    ["Python", "a = b = [0] * 9\n", "a = [0] * 9; b = [0] * 9"],
    ["Python", "sorted(a)\n", "a = sorted(a)"],
    ["Python", "a = (int(t[0]), t[1])\n", "int(t[1])"],
    ["Python", "push(h, (v, d))\nv, d = pop(h)\n", "(d, v))\nd, v ="],
    ["Python", "x = 1\nfor i in t:\n    x = i\n    f(x)\nprint(x)\n", "x_ = i\n    f(x_)\nprint(x)"],
  ]) {
    const texts = (await editsOf(wrong, language)).map(({ splices }) => squeezed(spliced(wrong, splices)));
    assert.ok(
      texts.some((text) => text.includes(squeezed(fixed))),
      fixed,
    );
  }
});

test("edits see through aliases, loop macros, commented constants and sized vectors, and keep their style", async () => {
  const wrong = `#define st first
#define nd second
#define REP(i, n) for (int i = 0; i < (n); i++)
#define INF 1e9+7 // nieskonczonosc
typedef long long ll;
const int MAXN = 1e5+7;
int t[MAXN], u[100005];
int main() {
  int n, sum = 0;
  vector<int> v(n);
  REP(i, n) {
    REP(j, n) sum += t[i] + v[j] + e.st;
  }
}`;
  const texts = (await editsOf(wrong, "C++")).slice(0, 1000).map(({ splices }) => spliced(wrong, splices));
  for (const fixed of [
    "e.nd",
    "REP(i, n + 1) {",
    "t[j]",
    "v(n + 1);",
    "INF 1e18 // nie",
    "2e5+7",
    "u[200005]",
    "ll n,",
  ])
    assert.ok(
      texts.some((text) => text.includes(fixed)),
      fixed,
    );
});

test("no edit adds nothing, or adds what it takes away", async () => {
  const text = "int t[9];\nint main() {\n  int i = 5, k = i + 1;\n  t[i - 1000] = 2 * k;\n  t[k + 1000] += i - 1;\n}";
  const edits = await editsOf(text, "C++");
  assert.ok(edits.length > 200);
  const silly = /[-+*] 0\b|\* 1\b|[-+] -|[-+] \d+ [-+] \d+(?! \*)/;
  assert.deepEqual(
    edits.map(({ splices }) => spliced(text, splices)).filter((each) => silly.test(each)),
    [],
  );
});

test("an edit that knows why it helps says so", async () => {
  for (const [language, wrong, fixed, reason] of [
    ["Python", "g = [[]] * n\n", "for _ in", /one shared list/],
    ["C++", "const int N = 100005;\nint t[N];", "200005", /2N places/],
    ["C++", "const long long INF = 1e9;", "= 1e18", /infinity/],
    ["C++", "int main() { int a = 1; }", "long long a", /2 billion/],
    ["C++", "const long long MOD = 1e9;\nint main() { return 5 % MOD; }", "= 1e18", /^$/],
  ]) {
    const found = (await editsOf(wrong, language)).find(({ splices }) => spliced(wrong, splices).includes(fixed));
    assert.match(found.reason?.text.en ?? "", reason);
  }
});

test("an inserted statement is told apart from a changed line", async () => {
  const text = "int main() {\r\n  int a, b;\r\n  while (a) {\r\n    b--; // why\r\n  }\r\n}\r\n";
  const lines = linesOf(text);
  const all = (await editsOf(text, "C++")).map((edit) => lineEdits(lines, editedLines(lines, edit)));
  const making = (part) => all.find((edits) => edits[0].text.includes(part));
  assert.deepEqual(making("why\n    a--;"), [
    { line: 4, text: "    b--; // why\n    a--;", inserted: { side: "after", text: "    a--;" } },
  ]);
  assert.deepEqual(making("a = 1;\n  while"), [
    { line: 3, text: "  a = 1;\n  while (a) {", inserted: { side: "before", text: "  a = 1;" } },
  ]);
  assert.deepEqual(making("b++; // why"), [{ line: 4, text: "    b++; // why" }]);
});

test("a named mistake brings its kind of edit forward", async () => {
  const wrong = readFileSync("programs/fil.cpp", "utf8").replace("typedef long long", "typedef int");
  const placeWith = async (codes) =>
    (await editsOf(wrong, "C++", codes)).findIndex(({ splices }) =>
      spliced(wrong, splices).includes("typedef long long"),
    );
  const [plain, steered] = [await placeWith([]), await placeWith(["overflow"])];
  assert.ok(steered >= 0 && steered < plain / 3, `${steered} and ${plain}`);
});

test("of many ints, the first to be widened is that of a function that returns a long long", async () => {
  const wrong = `vector<int> a; vector<int> b; long long best[9];
int place(int x) { return x; }
int cost(int x) { return best[x]; }`;
  const [first] = await editsOf(wrong, "C++", ["overflow"]);
  assert.equal(spliced(wrong, first.splices), wrong.replace("int cost", "long long cost"));
});

test("the lines that a repair reports make the text that was edited, whatever the line ends", async () => {
  for (const ending of ["\n", "\r\n", "\r"]) {
    const text = readFileSync("programs/lesson/100.py", "utf8").replaceAll("\n", ending);
    const edits = await editsOf(text, "Python");
    const filled = (each) => each.split(/[\r\n]/).filter((line) => line.trim());
    fc.assert(
      fc.property(fc.constantFrom(...edits), (edit) => {
        const lines = editedLines(linesOf(text), edit);
        assert.equal(lines.length, linesOf(text).length);
        assert.deepEqual(filled(lines.join("\n")), filled(spliced(text, edit.splices)));
      }),
      { seed: 1, numRuns: 500 },
    );
  }
});

test("a text that is cut short or scrambled gives edits and no error", async () => {
  for (const [file, language] of [
    ["programs/lesson/37.cpp", "C++"],
    ["programs/lesson/37.py", "Python"],
  ]) {
    const text = readFileSync(file, "utf8");
    await fc.assert(
      fc.asyncProperty(
        fc.nat(text.length),
        fc.nat(200),
        fc.constantFrom("", "(", "}", "[", "#define a\n", "żółć 🙂"),
        async (at, length, filler) => {
          const broken = text.slice(0, at) + filler + text.slice(at + length);
          const edits = await editsOf(broken, language);
          assert.ok(
            edits.length > 0 &&
              edits.every(({ splices }) => splices.every(({ start, end }) => start <= end && end <= broken.length)),
          );
        },
      ),
      { seed: 1, numRuns: 15 },
    );
  }
});
