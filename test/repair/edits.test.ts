import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { parse } from "../../src/languages/parse.js";
import { spliced } from "../../src/languages/syntax.js";
import { candidatesFor } from "../../src/repair/candidates.js";
import { Code } from "../../src/repair/code.js";
import { editedLines } from "../../src/repair/edit.js";

async function editsOf(text, language, codes = []) {
  const syntax = await parse(text, language === "Python" ? "python" : "cpp");
  return candidatesFor(new Code({ text, language, syntax }, syntax), { codes });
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
    ["1000000000000000000LL", "1e9"],
    ["typedef long long Cost", "typedef int Cost"],
    ['"%lld\\n"', '"%d\\n"'],
    ["            reach = intervals[i].high;\n        }\n", "        }\n        reach = intervals[i].high;\n"],
  ]));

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

test("a named mistake brings its kind of edit forward", async () => {
  const wrong = readFileSync("programs/fil.cpp", "utf8").replace("typedef long long", "typedef int");
  const placeWith = async (codes) =>
    (await editsOf(wrong, "C++", codes)).findIndex(({ splices }) =>
      spliced(wrong, splices).includes("typedef long long"),
    );
  const [plain, steered] = [await placeWith([]), await placeWith(["overflow"])];
  assert.ok(steered >= 0 && steered < plain / 3, `${steered} and ${plain}`);
});

test("the lines that a repair reports make the text that was edited, whatever the line ends", async () => {
  for (const ending of ["\n", "\r\n"]) {
    const text = readFileSync("programs/lesson/100.py", "utf8").replaceAll("\n", ending);
    const edits = await editsOf(text, "Python");
    const filled = (each) => each.split("\n").filter((line) => line.trim());
    fc.assert(
      fc.property(fc.constantFrom(...edits), (edit) => {
        const lines = editedLines(text.split("\n"), edit);
        assert.equal(lines.length, text.split("\n").length);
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
      { seed: 1, numRuns: 40 },
    );
  }
});
