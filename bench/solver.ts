// Times the command and the submission against the C++ model solution. docs/benchmark.md has the method.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { formatRoom } from "../src/input/format.js";
import { generate, type ShapeName } from "../src/judge/generate.js";
import { geometricMean, machine, median, printRow, scratchPath, timeProcess } from "./measure.js";

const SHAPES: ShapeName[] = ["scattered", "chain", "parallel", "tangent", "nested", "web", "isolated", "hub"];
const ROUNDS = Number(process.argv[2] ?? 21);
const LARGE_ROUNDS = 7;

const [baseline, emptyScript, memoryProbe] = ["fil.exe", "empty.cjs", "probe.cjs"].map(scratchPath);
execFileSync("g++", ["-O2", "-std=c++11", "-Wno-unused-result", "programs/fil.cpp", "-o", baseline], {
  stdio: "inherit",
});
writeFileSync(emptyScript, "");
// On Linux, maxRSS would start from the size of this parent process; VmHWM does not.
writeFileSync(
  memoryProbe,
  `const fs = require("fs");
  process.on("exit", () => fs.writeSync(2, process.platform === "linux"
    ? /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync("/proc/self/status", "utf8"))[1] : String(process.resourceUsage().maxRSS)));`,
);

const SOLVERS = ["dist/filary.cjs", "dist/submission.cjs"];

function roomFile(shape: ShapeName, count: number): string {
  const file = scratchPath(`${count}.in`);
  writeFileSync(file, formatRoom(generate(shape, count, 1)));
  return file;
}

/** The median time of each script, or of the baseline, on its input. They take turns, as the machine's speed drifts. */
function alternate(rounds: number, runs: { program: string; input: string }[]): number[] {
  const answers = new Map(runs.map(({ input }) => [input, timeProcess([baseline], input).stdout.trim()]));
  const samples = Array.from({ length: rounds }, () =>
    runs.map(({ program, input }) => {
      const { milliseconds, stdout } = timeProcess(
        program === baseline ? [baseline] : [process.execPath, program],
        input,
      );
      if (program !== emptyScript && stdout.trim() !== answers.get(input))
        throw new Error(`${program} gives another answer`);
      return milliseconds;
    }),
  );
  return runs.map((_, index) => median(samples.map((round) => round[index])));
}

function megabytesAboveEmptyNode(input: string): number[] {
  const peak = (script: string): number =>
    Number(timeProcess([process.execPath, "-r", memoryProbe, script], input).stderr);
  return SOLVERS.map((script) => ((peak(script) - peak(emptyScript)) * 1024) / 1e6);
}

const fixed = (values: number[], digits: number): string[] => values.map((value) => value.toFixed(digits));

console.log(machine());
console.log(`\nN = 100,000, medians of ${ROUNDS} alternating runs; times as multiples of C++, MB above empty Node`);
printRow("room", "C++ ms", "filary", "submission", "empty Node", "filary MB", "submission MB");
const rows = SHAPES.map((shape) => {
  const input = roomFile(shape, 100_000);
  const runs = [baseline, ...SOLVERS, emptyScript].map((program) => ({ program, input }));
  const [cpp, ...others] = alternate(ROUNDS, runs);
  const ratios = others.map((time) => time / cpp);
  printRow(shape, cpp.toFixed(1), ...fixed(ratios, 2), ...fixed(megabytesAboveEmptyNode(input), 1));
  return ratios;
});
const columns = rows[0].map((_, index) => rows.map((ratios) => ratios[index]));
const worst = columns.map((column) => Math.max(...column));
printRow("geometric mean", "", ...fixed(columns.map(geometricMean), 2));
printRow("worst", "", ...fixed(worst, 2));

console.log(`\nN = 1,000,000, medians of ${LARGE_ROUNDS}; times as multiples of the same program at N = 100,000`);
printRow("room", "filary ms", "filary", "submission", "filary MB", "submission MB");
for (const shape of SHAPES) {
  const inputs = [100_000, 1_000_000].map((count) => roomFile(shape, count));
  const runs = SOLVERS.flatMap((program) => inputs.map((input) => ({ program, input })));
  const times = alternate(LARGE_ROUNDS, runs);
  const growth = [times[1] / times[0], times[3] / times[2]];
  printRow(shape, times[1].toFixed(0), ...fixed(growth, 1), ...fixed(megabytesAboveEmptyNode(inputs[1]), 1));
}
