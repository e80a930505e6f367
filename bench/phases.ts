// The command's solving path with a clock between its steps. solver.ts bundles it and runs it in a cold process.
import { InputFile } from "../src/cli/input-file.js";
import { startKernel } from "../src/fast/kernel.js";
import { Scanner } from "../src/fast/scanner.js";

const milliseconds: number[] = [];

function timed<T>(step: () => T | null | undefined): T {
  const start = process.hrtime.bigint();
  const result = step();
  milliseconds.push(Number(process.hrtime.bigint() - start) / 1e6);
  if (!result) throw new Error("The room did not take the fast path");
  return result;
}

const kernel = timed(startKernel);
const { address } = timed(() => new Scanner(kernel, new InputFile(undefined)).scanRoom());
const bands = timed(() => kernel.findBands(address));
const path = timed(() => kernel.cheapestPath(address, bands));
console.log(kernel.answerOf(path));
console.error(JSON.stringify(milliseconds));
