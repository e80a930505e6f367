// Times the grader's commands. docs/benchmark.md has the method.
import { statSync, writeFileSync } from "node:fs";
import { writeSolution } from "../scripts/grade-solutions.js";
import { SOLUTIONS } from "../src/judge/solutions.js";
import { machine, printRow, scratchPath, timeProcess } from "./measure.js";

const [noInput, endless, archive] = ["empty.in", "endless.cpp", "fil.tgz"].map(scratchPath);
writeFileSync(noInput, "");
writeFileSync(endless, "int main() { for (volatile int i = 0;; i = 0) {} }");

function seconds(exitCode: number, ...words: string[]): number {
  return timeProcess([process.execPath, "dist/filary.cjs", ...words], noInput, exitCode).milliseconds / 1000;
}

console.log(`${machine()}; seconds, compiling included`);
printRow("tests", seconds(0, "tests", "-o", scratchPath("tests")).toFixed(1));
printRow("grade, right", seconds(0, "grade", "programs/fil.cpp").toFixed(1));
printRow("grade, endless", seconds(1, "grade", endless).toFixed(1));
printRow("grade, asleep", seconds(1, "grade", "--run", "sleep 100").toFixed(1));
const mistakes = SOLUTIONS.filter(({ file, about }) => file.startsWith("filb") && about.startsWith("Mistake"));
const hunts = mistakes.map((mistake) => seconds(1, "hunt", writeSolution(mistake), "-o", scratchPath("found.in")));
printRow("hunt, slowest", Math.max(...hunts).toFixed(1));
printRow("package", seconds(0, "package", "-o", archive).toFixed(1), `${(statSync(archive).size / 1e6).toFixed(1)} MB`);
