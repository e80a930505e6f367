// Lists the test files itself: Node 20 takes no glob, and neither does the shell of Windows.
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, sep } from "node:path";

const LAST_BUILT_FILE = "dist/index.d.ts";

const words = process.argv.slice(2);
const wantsSlow = words.includes("--slow");
const filters = words.filter((word) => word !== "--slow");
const files = readdirSync("test", { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".test.ts") && name.startsWith(`slow${sep}`) === wantsSlow)
  .filter((name) => filters.every((filter) => name.includes(filter)))
  .map((name) => join("test", name))
  .sort();
if (files.length === 0) throw new Error(`No test file matches ${filters.join(" ")}`);

// Installing has just built, as a rule. Folders count too, since a removed file changes only its folder's time.
const timeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const within = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));
const sources = [...readdirSync("."), ...["src", "scripts", "programs"].flatMap(within)];
const builtAt = timeOf(LAST_BUILT_FILE);
if (sources.some((path) => !/^(\.git|dist|node_modules)$/.test(path) && timeOf(path) >= builtAt))
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts"], { stdio: "inherit" });

// A slow proof uses every core itself, and one of them rebuilds dist/ by packing it.
const filesAtOnce = wantsSlow ? 1 : availableParallelism() + 1;
const flags = ["--import", "tsx", "--test", `--test-concurrency=${filesAtOnce}`, "--test-reporter=spec"];
process.exitCode = spawnSync(process.execPath, [...flags, ...files], { stdio: "inherit" }).status ?? 1;
