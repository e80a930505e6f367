// Times the grader beside another release: `npm run bench:judge -- FOLDER [PART]`. docs/benchmark.md has the method.

import { spawn, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { writeSolution } from "../scripts/grade-solutions.js";
import { SOLUTIONS } from "../src/mistakes/solutions.js";
import { times } from "../src/task/shapes/canvas.js";
import { environment, machine, median, printRow, scratchPath } from "./measure.js";

/** Seconds until each was on the screen, and the peak of the resident memory of all processes together. */
interface Timing {
  diagnosis: number;
  line: number;
  whole: number;
  megabytes: number;
}

const inSet = (set: string, names: string): string[] => names.split(" ").map((name) => join("bench/pupils", set, name));
// Every third program of the set with one slip each, and the right programs that aim at full marks.
const PROGRAMS = {
  "C++": {
    wrong: inSet("slips", "c01.cpp c04.cpp c07.cpp c10.cpp c13.cpp c16.cpp c19.cpp"),
    right: [...inSet("diagnosis", "c05.cpp c09.cpp"), "programs/lesson/100.cpp"],
  },
  Python: { wrong: inSet("slips", "p01.py p04.py p07.py"), right: ["programs/lesson/100.py"] },
};

const [folder = ".", part = ""] = process.argv.slice(2);
const RELEASES = [".", folder].map((root) => resolve(root, "dist/filary.cjs"));
if (!existsSync(RELEASES[1])) throw new Error(`${RELEASES[1]} is missing; run npm ci and npm run build there.`);
let edits = 0;

function megabytesBelow(pid: number): number {
  const { stdout } = spawnSync("ps", ["-eo", "pid=,ppid=,rss="], { encoding: "utf8" });
  const rows = (stdout ?? "")
    .trim()
    .split("\n")
    .map((row) => row.trim().split(/ +/).map(Number));
  const below = (parent: number): number =>
    rows.reduce((sum, [id, above, size]) => sum + (id === parent ? size : above === parent ? below(id) : 0), 0);
  return below(pid) / 1024;
}

/** Each release has a cache of its own. */
async function timed(release: number, ...words: string[]): Promise<Timing> {
  const env = { ...environment, FILARY_CACHE: scratchPath(`cache-${release}`), TMPDIR: scratchPath("") };
  const [began, timing] = [performance.now(), { diagnosis: Number.NaN, line: Number.NaN, whole: 0, megabytes: 0 }];
  const seconds = (): number => (performance.now() - began) / 1000;
  const child = spawn(process.execPath, [RELEASES[release], "grade", "--lang", "en", ...words], {
    env,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const sampler = setInterval(() => {
    if (words.includes("-o")) timing.megabytes = Math.max(timing.megabytes, megabytesBelow(child.pid ?? 0));
  }, 1000);
  child.stdout.on("data", (text) => {
    if (/^Diagnosis/m.test(text)) timing.diagnosis ||= seconds();
    if (/^ {2}With (one change|changes)/m.test(text)) timing.line ||= seconds();
  });
  const status = await new Promise((settle) => child.on("close", settle));
  clearInterval(sampler);
  if (status !== 0 && status !== 1) throw new Error(`grade ${words.join(" ")} ended with ${status}`);
  return { ...timing, whole: seconds() };
}

/** A copy with the standard header, as pupils write, and with a comment that no other copy has. */
function edited(source: string, copy: string = scratchPath(basename(source))): string {
  const text = readFileSync(source, "utf8");
  const isPython = source.endsWith(".py");
  const header = isPython || text.includes("bits/stdc++.h") ? "" : "#include <bits/stdc++.h>\n";
  writeFileSync(copy, `${header}${text}\n${isPython ? "#" : "//"} ${edits++}\n`);
  return copy;
}

/** The standard header is compiled when a second program needs it. */
async function fillCaches(wrong: string[]): Promise<void> {
  for (const release of [0, 1])
    for (const source of wrong.slice(0, wrong[0].endsWith(".py") ? 1 : 2)) await timed(release, edited(source));
}

function printShares(name: string, pairs: [ours: number, theirs: number][]): void {
  // A line that the search does not find is never on the screen.
  const known = pairs.filter(([ours]) => !Number.isNaN(ours));
  const [ours, theirs] = [0, 1].map((side) => median(known.map((pair) => pair[side])).toFixed(1));
  printRow(name, ours, theirs, median(known.map(([a, b]) => a / b)).toFixed(2), `${known.length}/${pairs.length}`);
}

async function timeTheLoop(language: string, { wrong, right }: { wrong: string[]; right: string[] }): Promise<void> {
  const afterAnEdit = async (sources: string[]): Promise<Timing[][]> => {
    const rows = [];
    for (const source of sources) {
      // As in a pupil's loop, the file has been graded before.
      for (const release of [0, 1]) await timed(release, edited(source), "--no-diagnosis");
      const file = edited(source);
      rows.push([await timed(0, file), await timed(1, file), await timed(0, file)]);
      console.error(
        source,
        rows
          .at(-1)
          ?.flatMap(({ diagnosis, line, whole }) => [diagnosis, line, whole].map((each) => each.toFixed(1)))
          .join(" "),
      );
    }
    return rows;
  };
  await fillCaches(wrong);
  const [wrongRows, rightRows] = [await afterAnEdit(wrong), await afterAnEdit(right)];
  printRow(language, "seconds", "release", "share", "programs");
  printShares(
    "diagnosis",
    wrongRows.map(([ours, theirs]) => [ours.diagnosis, theirs.whole]),
  );
  printShares(
    "line",
    wrongRows.map(([ours, theirs]) => [ours.line, theirs.whole]),
  );
  printShares(
    "right",
    rightRows.map(([ours, theirs]) => [ours.whole, theirs.whole]),
  );
  printShares(
    "unchanged",
    [...wrongRows, ...rightRows].map(([, theirs, again]) => [again.whole, theirs.whole]),
  );
}

/** Of every ten pupils three are right, three partial and four wrong. No two files are the same. */
async function timeAClass(): Promise<void> {
  const partial = [16, 37, 39, 73].map((points) => `programs/lesson/${points}.cpp`);
  const wrong = SOLUTIONS.filter(({ about }) => about.startsWith("Mistake")).map(writeSolution);
  const take = (kind: string[], count: number): string[] => times(count, (index) => kind[index % kind.length]);
  const sources = [
    ...take(["programs/fil.cpp", "programs/lesson/100.cpp"], 9),
    ...take(partial, 9),
    ...take(wrong, 12),
  ];
  const [pupils, report] = [scratchPath("class"), scratchPath("report.html")];
  mkdirSync(pupils);
  for (const [index, source] of sources.entries()) edited(source, join(pupils, `pupil${index + 1}.cpp`));
  if (part) await fillCaches(PROGRAMS["C++"].wrong);
  const [ours, theirs] = [await timed(0, pupils, "-o", report), await timed(1, pupils, "-o", report)];
  edited(wrong[12], join(pupils, "late.cpp"));
  printRow("Class of 30", "ours", "release", "share");
  printShares("seconds", [[ours.whole, theirs.whole]]);
  printShares("megabytes", [[ours.megabytes, theirs.megabytes]]);
  printShares("one late pupil", [[(await timed(0, pupils, "-o", report)).whole, theirs.whole]]);
}

console.log(machine());
for (const [language, programs] of Object.entries(PROGRAMS))
  if (language.includes(part)) await timeTheLoop(language, programs);
if ("class".includes(part)) await timeAClass();
