// Times the command and the submission against the C++ model solution. docs/benchmark.md has the method.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { formatRoom } from "../src/input/format.js";
import { generate, type ShapeName } from "../src/judge/generate.js";
import { geometricMean, machine, median, printRow, scratchPath, timeProcess } from "./measure.js";

const SHAPES: ShapeName[] = ["scattered", "chain", "parallel", "tangent", "nested", "web", "isolated", "hub"];
const ROUNDS = Number(process.argv[2] ?? 21);
const LARGE_ROUNDS = 3;

const [baseline, emptyScript, memoryProbe, input] = ["fil.exe", "empty.cjs", "probe.cjs", "room.in"].map(scratchPath);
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

const SCRIPTS = ["dist/filary.cjs", "dist/submission.cjs", emptyScript];

interface Row {
  /** Medians of C++, the command, the submission and empty Node, in that order. */
  milliseconds: number[];
  /** Peak memory of the command and the submission above empty Node. */
  megabytes: number[];
}

function measure(shape: ShapeName, count: number, rounds: number): Row {
  writeFileSync(input, formatRoom(generate(shape, count, 1)));
  const commands = [[baseline], ...SCRIPTS.map((script) => [process.execPath, script])];
  const samples = Array.from({ length: rounds }, () => commands.map((command) => timeProcess(command, input)));
  for (const [cpp, ...solvers] of samples) {
    if (solvers.slice(0, 2).some(({ stdout }) => stdout.trim() !== cpp.stdout.trim()))
      throw new Error(`The answers differ on ${shape}`);
  }
  const peaks = SCRIPTS.map((script) =>
    Number(timeProcess([process.execPath, "-r", memoryProbe, script], input).stderr),
  );
  return {
    milliseconds: commands.map((_, index) => median(samples.map((round) => round[index].milliseconds))),
    megabytes: peaks.slice(0, 2).map((peak) => ((peak - peaks[2]) * 1024) / 1e6),
  };
}

const fixed = (values: number[], digits: number): string[] => values.map((value) => value.toFixed(digits));
const ratios = ({ milliseconds: [cpp, ...others] }: Row): number[] => others.map((time) => time / cpp);

console.log(
  `${machine()}\n\nN = 100,000, medians of ${ROUNDS} alternating runs; times as multiples of C++, MB above empty Node`,
);
printRow("room", "C++ ms", "filary", "submission", "empty Node", "filary MB", "submission MB");
const rows = SHAPES.map((shape) => {
  const row = measure(shape, 100_000, ROUNDS);
  printRow(shape, row.milliseconds[0].toFixed(1), ...fixed(ratios(row), 2), ...fixed(row.megabytes, 1));
  return row;
});
const columns = SCRIPTS.map((_, index) => rows.map((row) => ratios(row)[index]));
printRow("geometric mean", "", ...fixed(columns.map(geometricMean), 2));
printRow(
  "worst",
  "",
  ...fixed(
    columns.map((column) => Math.max(...column)),
    2,
  ),
);

console.log(`\nN = 1,000,000, medians of ${LARGE_ROUNDS}; times as multiples of the same program at N = 100,000`);
printRow("room", "filary ms", "filary", "submission", "filary MB", "submission MB");
for (const [index, shape] of SHAPES.entries()) {
  const { milliseconds, megabytes } = measure(shape, 1_000_000, LARGE_ROUNDS);
  const growth = [1, 2].map((program) => milliseconds[program] / rows[index].milliseconds[program]);
  printRow(shape, milliseconds[1].toFixed(0), ...fixed(growth, 1), ...fixed(megabytes, 1));
}
