// Marking a class and handing its pages back.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { unzipSync } from "fflate";
import { droppedNames } from "../../src/cli/dropped.js";
import { safeJson } from "../../src/core/wording.js";
import { fingerprintOf } from "../../src/languages/fingerprint.js";
import { parse } from "../../src/languages/parse.js";
import { folderOf } from "../support/class.js";
import { filary, needs } from "../support/command.js";

const read = (...path) => readFileSync(join(...path), "utf8");
const [RIGHT, WRONG] = ["console.log(0);", "console.log(1);"];
const QUICK = ["--subtask", "1", "--no-diagnosis"];

test("one run saves every output, and a pupil's mark is the best of what was handed in", () => {
  const cwd = folderOf({
    "k/Submitted files/Uczen Pierwszy/Filary/Version 1/a.js": RIGHT,
    "k/Submitted files/Uczen Pierwszy/Filary/Version 2/a.js": WRONG,
    "k/Submitted files/Uczen Drugi/Filary/Version 1/a.js": RIGHT,
    "k/Submitted files/Uczen Drugi/Filary/Version 1/b.js": WRONG,
    "k/Working files/Uczen Trzeci/Filary/a.js": RIGHT,
  });
  const outputs = ["m.csv", "r.html", "f.zip"].flatMap((name) => ["-o", name]);
  assert.equal(filary(["grade", "k", ...QUICK, "--per-pupil", ...outputs], "", { cwd }).status, 1);
  const marks = read(cwd, "m.csv");
  assert.match(
    marks,
    /^Pupil,1,Total,.*\nUczen Drugi,4,4,4,[^,]*a.js,,\nUczen Pierwszy,0,0,4,[^,]*Version 2\/a.js,wrong.*\nUczen Trzeci,,,4,.*only a draft.*\n$/,
  );
  assert.ok(read(cwd, "r.html").includes(encodeURIComponent(marks)));
  const pages = unzipSync(readFileSync(join(cwd, "f.zip")));
  assert.deepEqual(Object.keys(pages), ["Uczen Drugi.html", "Uczen Pierwszy.html", "Uczen Trzeci.html"]);
  const page = String(Buffer.from(pages["Uczen Drugi.html"]));
  assert.match(page, /<details>.*console\.log\(1\)/);
  assert.doesNotMatch(page, /Pierwszy|Trzeci/);
});

test("a second -o is never dropped in silence", () => {
  const { status, stderr } = filary(["generate", "-o", "a.in", "-o", "b.in"], "", { cwd: folderOf({}) });
  assert.deepEqual([status, /-o only once/.test(stderr)], [2, true]);
});

test("a copy is pointed out to the teacher alone", needs("python3"), () => {
  const [lesson, own] = [read("programs/lesson/37.py"), read("bench/diagnosis/programs/groups.py")];
  const cwd = folderOf({
    "k/a.py": own,
    "k/b.py": `# Mine.\n${own.replaceAll("prawy", "reach").replaceAll("    ", "\t")}`,
    "k/c.py": lesson.replace(/#.*/g, ""),
    "k/d.py": read("programs/lesson/starter.py"),
    "k/e.py": read("programs/lesson/starter.py"),
  });
  const { stdout } = filary(["grade", "k", ...QUICK, "--json", "-o", "r.html"], "", { cwd });
  assert.deepEqual(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).similarTo),
    [[join("k", "b.py")], [join("k", "a.py")], ["lesson/37.py"], [], []],
  );
  const [teacher, ...pupils] = read(cwd, "r.html").split("<article");
  assert.deepEqual(
    [teacher, pupils.join()].map((part) => part.includes("lesson/37.py")),
    [true, false],
  );
});

test("names, comments and layout make no other program, but a sign, a library's function or an indent does", async () => {
  const isSame = async (file, change) => {
    const [a, b] = await Promise.all(
      [read(file), change(read(file))].map(async (text) =>
        fingerprintOf(await parse(text, file.endsWith("py") ? "python" : "cpp")),
      ),
    );
    assert.ok(a && b);
    return a === b;
  };
  const model = "programs/fil.cpp";
  assert.ok(
    await isSame(model, (text) =>
      text
        .replace(/mergeIntoBands|low|Cost|heap/g, "$&_2")
        .replace(/\/\/.*/g, "")
        .replaceAll(") {", ")\n{"),
    ),
  );
  for (const [from, to] of [
    ["low > reach", "low >= reach"],
    ["max(", "min("],
    ["heap.top", "heap.front"],
    ["(y, radius", "(x, radius"],
  ])
    assert.equal(await isSame(model, (text) => text.replace(from, to)), false, to);
  assert.equal(await isSame("programs/lesson/73.py", (text) => text.replace("band[i] = number", "    $&")), false);
  assert.equal(fingerprintOf(await parse(read("programs/lesson/starter.cpp"), "cpp")), undefined);
});

test("names dropped on the launcher are read from cmd's own command line", () => {
  const batch = "C:\\Łoś & s\\Ocen.cmd";
  const line = (rest) => `C:\\WINDOWS\\system32\\cmd.exe /c ""${batch}" ${rest}"`;
  assert.deepEqual(droppedNames(line('D:\\a&b^.cpp "D:\\100%PATH% !x!.zip"'), batch), [
    "D:\\a&b^.cpp",
    "D:\\100%PATH% !x!.zip",
  ]);
  assert.deepEqual(droppedNames(line(""), batch), []);
  assert.equal(droppedNames('"C:\\WINDOWS\\system32\\cmd.exe"', batch), undefined);
});

test("JSON escapes control and direction characters, and still says the same", () => {
  const text = "a\u202e\u009b\u007f\u2028\u{e0001}ż";
  assert.match(safeJson(text), /^[ -~]+ż"$/);
  assert.equal(JSON.parse(safeJson(text)), text);
});
