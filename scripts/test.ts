// Lists the test files itself: Node 20 takes no glob, and neither does the shell of Windows.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, sep } from "node:path";

const words = process.argv.slice(2);
const wantsSlow = words.includes("--slow");
const filters = words.filter((word) => word !== "--slow");
const files = readdirSync("test", { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".test.ts") && name.startsWith(`slow${sep}`) === wantsSlow)
  .filter((name) => filters.every((filter) => name.includes(filter)))
  .map((name) => join("test", name))
  .sort();
if (files.length === 0) throw new Error(`No test file matches ${filters.join(" ")}`);

// A slow proof uses every core itself, and one of them rebuilds dist/ by packing it.
const filesAtOnce = wantsSlow ? 1 : availableParallelism() + 1;
const flags = ["--import", "tsx", "--test", `--test-concurrency=${filesAtOnce}`, "--test-reporter=spec"];
process.exitCode = spawnSync(process.execPath, [...flags, ...files], { stdio: "inherit" }).status ?? 1;
