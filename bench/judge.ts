// Times the grader's commands. docs/benchmark.md has the method.
// `npm run bench:judge -- FOLDER` also times the loop of editing and checking against the release built in FOLDER.
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeSolution } from "../scripts/grade-solutions.js";
import { SOLUTIONS } from "../src/mistakes/solutions.js";
import { machine, median, printRow, scratchPath, timeProcess } from "./measure.js";

const COMMAND = join("dist", "filary.cjs");
const ROUNDS = 3;
const RIGHT = ["programs/fil.cpp", "programs/lesson/100.cpp"];
const PARTIAL = [16, 37, 39, 73].map((points) => `programs/lesson/${points}.cpp`);
const WRONG = SOLUTIONS.filter(({ about }) => about.startsWith("Mistake")).map(writeSolution);

const release = process.argv[2] && join(process.argv[2], COMMAND);
if (release && !existsSync(release)) throw new Error(`${release} is missing; run npm ci and npm run build there.`);

const [noInput, endless, archive] = ["empty.in", "endless.cpp", "fil.tgz"].map(scratchPath);
writeFileSync(noInput, "");
writeFileSync(endless, "int main() { for (volatile int i = 0;; i = 0) {} }");

function seconds(exitCode: number, words: string[], command: string = COMMAND): number {
  return timeProcess([process.execPath, command, ...words], noInput, exitCode).milliseconds / 1000;
}

function time(name: string, exitCode: number, ...words: string[]): void {
  printRow(name, seconds(exitCode, words).toFixed(1));
}

/** Of every ten pupils three are right, three partial and four wrong. All include the standard header, as pupils do. */
function classOf(size: number): string {
  const folder = scratchPath(`class-${size}`);
  const sources = [RIGHT, PARTIAL, WRONG].flatMap((kind) =>
    Array.from({ length: (size / 10) * (kind === WRONG ? 4 : 3) }, (_, index) => kind[index % kind.length]),
  );
  mkdirSync(folder);
  for (const [index, source] of sources.entries())
    writeFileSync(join(folder, `pupil${index + 1}.cpp`), `#include <bits/stdc++.h>\n${readFileSync(source, "utf8")}`);
  return folder;
}

/** Each round edits the file, and the two commands take turns. The first round only fills the cache. */
function afterAnEdit(name: string, exitCode: number, text: string, ...flags: string[]): void {
  const file = scratchPath("edited.cpp");
  const rounds = Array.from({ length: 1 + ROUNDS }, (_, round) => {
    writeFileSync(file, `#include <bits/stdc++.h>\n${text}\n// ${round}\n`);
    return [COMMAND, ...(release && round > 0 ? [release] : [])].map((command) =>
      seconds(exitCode, ["grade", file, ...flags], command),
    );
  }).slice(1);
  const [ours, theirs] = rounds[0].map((_, index) => median(rounds.map((round) => round[index])));
  printRow(name, ours.toFixed(1), theirs ? `${(ours / theirs).toFixed(2)} of ${theirs.toFixed(1)}` : "");
}

console.log(`${machine()}; seconds, compiling included`);
const [model, named] = [RIGHT[0], WRONG[0]].map((file) => readFileSync(file, "utf8"));
afterAnEdit("score, wrong", 1, named, "--no-diagnosis");
afterAnEdit("right, whole", 0, model);
afterAnEdit("line, named", 1, named);
afterAnEdit("line, unnamed", 1, model.replace("mergeIntoBands(y,", "mergeIntoBands(x,"));

const thirty = classOf(30);
time("30, with lines", 1, "grade", thirty, "-o", scratchPath("report.html"));
time("class of 30", 1, "grade", thirty, "--no-diagnosis");
time("tests", 0, "tests", "-o", scratchPath("tests"));
time("grade, endless", 1, "grade", endless, "--no-diagnosis");
time("grade, asleep", 1, "grade", "--run", "sleep 100", "--no-diagnosis");

const rules = SOLUTIONS.filter(({ file, about }) => file.startsWith("filb") && about.startsWith("Mistake"));
const hunts = rules.map((mistake) => seconds(1, ["hunt", writeSolution(mistake), "-o", scratchPath("found.in")]));
printRow("hunt, slowest", Math.max(...hunts).toFixed(1));
const packing = seconds(0, ["package", "-o", archive]);
printRow("package", packing.toFixed(1), `${(statSync(archive).size / 1e6).toFixed(1)} MB`);
