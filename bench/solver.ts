// Times the command, the submission and the library against two C++ programs. docs/benchmark.md has the method.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { buildSync } from "esbuild";
import { compileKernel, kernelDefinition } from "../scripts/compile-kernel.js";
import { formatRoom } from "../src/input/format.js";
import { generate, type ShapeName } from "../src/task/generate.js";
import { BLANK_FORMS, OTHER_FORMS } from "./forms.js";
import { geometricMean, machine, median, printRow, scratchPath, timeProcess } from "./measure.js";

const SHAPES: ShapeName[] = ["scattered", "chain", "parallel", "tangent", "nested", "web", "isolated", "hub"];
const FORM_SHAPES: ShapeName[] = ["scattered", "parallel"];
const ROUNDS = Number(process.argv[2] ?? 21);
const LARGE_ROUNDS = Math.ceil(ROUNDS / 3);

function saved(name: string, contents: string | Uint8Array): string {
  writeFileSync(scratchPath(name), contents);
  return scratchPath(name);
}

function compiled(name: string, words: string): string[] {
  execFileSync("g++", [...words.split(" "), "-o", scratchPath(name)], { stdio: "inherit" });
  return [scratchPath(name)];
}

const node = (...words: string[]): string[] => [process.execPath, ...words];
const MODEL = compiled("model.exe", "-O2 -std=c++11 -Wno-unused-result programs/fil.cpp");
const FASTEST = compiled("fastest.exe", "-O3 -march=native -static bench/fastest.cpp");
const EMPTY = node(saved("empty.cjs", ""));
const COMMAND = node("dist/filary.cjs");
const SUBMISSION = node("dist/submission.cjs");
const LIBRARY = node(
  saved(
    "library.cjs",
    `const { readFileSync, writeSync } = require("node:fs");
    const { parseRoom, solve } = require(${JSON.stringify(resolve("dist/index.cjs"))});
    writeSync(1, String(solve(parseRoom(readFileSync(0)))?.cost ?? -1));`,
  ),
);
const PHASES = node(scratchPath("phases.cjs"));
const define = kernelDefinition(await compileKernel());
buildSync({ entryPoints: ["bench/phases.ts"], outfile: PHASES[1], bundle: true, platform: "node", define });
// On Linux, maxRSS would start from the size of this parent process; VmHWM does not.
const MEMORY_PROBE = saved(
  "probe.cjs",
  `const fs = require("fs");
  process.on("exit", () => fs.writeSync(2, process.platform === "linux"
    ? /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync("/proc/self/status", "utf8"))[1] : String(process.resourceUsage().maxRSS)));`,
);

interface Input {
  file: string;
  answer: string;
}

function roomText(shape: ShapeName, count: number): string {
  return formatRoom(generate(shape, count, 1));
}

function inputOf(name: string, text: string): Input {
  const file = saved(name, text);
  return { file, answer: timeProcess(MODEL, file).stdout.trim() };
}

function checkedRun(program: string[], { file, answer }: Input): ReturnType<typeof timeProcess> {
  const run = timeProcess(program, file);
  if (program !== EMPTY && run.stdout.trim() !== answer) throw new Error(`${program.at(-1)} gives another answer`);
  return run;
}

const columnsOf = (rows: number[][]): number[][] => rows[0].map((_, index) => rows.map((row) => row[index]));
const medians = (rounds: number, round: () => number[]): number[] =>
  columnsOf(Array.from({ length: rounds }, round)).map(median);
const fixed = (values: number[], digits: number): string[] => values.map((value) => value.toFixed(digits));
const worst = (values: number[]): number => Math.max(...values);

/** The median time of each program on its input. They take turns, as the machine's speed drifts. */
function alternate(rounds: number, runs: [string[], Input][]): number[] {
  return medians(rounds, () => runs.map(([program, input]) => checkedRun(program, input).milliseconds));
}

function megabytesAboveEmptyNode({ file }: Input): number {
  const peak = ([, script]: string[]): number => Number(timeProcess(node("-r", MEMORY_PROBE, script), file).stderr);
  return ((peak(COMMAND) - peak(EMPTY)) * 1024) / 1e6;
}

function compareWithCpp(inputs: Input[]): void {
  console.log(`\nN = 100,000, medians of ${ROUNDS} alternating runs; times as multiples of the model C++.`);
  console.log("The last column is (filary - empty Node) / fastest C++.");
  printRow("room", "C++ ms", "filary", "submission", "library", "empty Node", "fastest C++", "above start");
  const rows = inputs.map((input, index) => {
    const programs = [MODEL, COMMAND, SUBMISSION, LIBRARY, EMPTY, FASTEST];
    const [model, ...others] = alternate(
      ROUNDS,
      programs.map((program) => [program, input]),
    );
    const [command, , , empty, fastest] = others;
    const ratios = [...others.map((time) => time / model), (command - empty) / fastest];
    printRow(SHAPES[index], model.toFixed(1), ...fixed(ratios, 2));
    return ratios;
  });
  printRow("geometric mean", "", ...fixed(columnsOf(rows).map(geometricMean), 2));
  printRow("worst", "", ...fixed(columnsOf(rows).map(worst), 2));
}

function timePhases(inputs: Input[]): void {
  console.log(`\nPhases at N = 100,000 in ms, medians of ${ROUNDS} cold processes; peak MB above empty Node`);
  printRow("room", "start kernel", "read and scan", "bands", "search", "MB");
  for (const [index, input] of inputs.entries()) {
    const phases = medians(ROUNDS, () => JSON.parse(checkedRun(PHASES, input).stderr));
    printRow(SHAPES[index], ...fixed([...phases, megabytesAboveEmptyNode(input)], 1));
  }
}

function compareForms(): void {
  console.log(`\nOther forms at N = 100,000, medians of ${ROUNDS}; times as multiples of filary on the exact file`);
  const forms = Object.entries({ ...BLANK_FORMS, ...OTHER_FORMS });
  const byShape = FORM_SHAPES.map((shape) => {
    const text = roomText(shape, 100_000);
    const exact = inputOf("exact.in", text);
    const others = forms.map(([name, form]) => ({ ...exact, file: saved(`${name}.in`, form(text)) }));
    const runs = [exact, ...others].map((input): [string[], Input] => [COMMAND, input]);
    const [base, ...times] = alternate(ROUNDS, [...runs, [node("--jitless", COMMAND[1]), exact]]);
    return times.map((time) => time / base);
  });
  printRow("form", ...FORM_SHAPES);
  for (const [index, ratios] of columnsOf(byShape).entries())
    printRow(forms[index]?.[0] ?? "--jitless", ...fixed(ratios, 2));
  const blankForms = Object.keys(BLANK_FORMS).length;
  printRow(
    "worst of blanks",
    ...fixed(
      byShape.map((ratios) => worst(ratios.slice(0, blankForms))),
      2,
    ),
  );
}

function measureGrowth(inputs: Input[]): void {
  console.log(`\nN = 1,000,000, medians of ${LARGE_ROUNDS}; growth is the time over that at N = 100,000`);
  printRow("room", "filary ms", "growth", "MB");
  for (const [index, small] of inputs.entries()) {
    const large = inputOf("large.in", roomText(SHAPES[index], 1_000_000));
    const [before, after] = alternate(LARGE_ROUNDS, [
      [COMMAND, small],
      [COMMAND, large],
    ]);
    printRow(SHAPES[index], after.toFixed(0), ...fixed([after / before, megabytesAboveEmptyNode(large)], 1));
  }
}

console.log(machine());
const inputs = SHAPES.map((shape) => inputOf(`${shape}.in`, roomText(shape, 100_000)));
compareWithCpp(inputs);
timePhases(inputs);
compareForms();
measureGrowth(inputs);
