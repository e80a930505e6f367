import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync } from "node:fs";
import { arch, cpus, platform, tmpdir } from "node:os";
import { join } from "node:path";

// Node reads these certificates at start-up, which would add 50 ms or more to every run.
const { NODE_EXTRA_CA_CERTS: _, ...environment } = process.env;

const folder = mkdtempSync(join(tmpdir(), "filary-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export { environment };

export function scratchPath(name: string): string {
  return join(folder, name);
}

export function printRow(...cells: string[]): void {
  console.log(cells.map((cell, index) => (index === 0 ? cell.padEnd(15) : cell.padStart(14))).join(""));
}

export function machine(): string {
  return `${cpus()[0]?.model}, ${cpus().length} cores, ${platform()} ${arch()}, Node ${process.version}`;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Runs a command with a file as its standard input, and times it from spawn to exit. */
export function timeProcess(
  [command, ...words]: string[],
  inputFile: string,
  exitCode: number = 0,
): { milliseconds: number; stdout: string; stderr: string } {
  const input = openSync(inputFile, "r");
  const start = performance.now();
  const run = spawnSync(command, words, {
    stdio: [input, "pipe", "pipe"],
    env: environment,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const milliseconds = performance.now() - start;
  closeSync(input);
  if (run.status !== exitCode) throw new Error(`${command} failed: ${run.error ?? run.stderr}`);
  return { milliseconds, stdout: run.stdout, stderr: run.stderr };
}
