// Lists the test files itself: Node 20 takes no glob, and neither does the shell of Windows.
import { execSync, spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, sep } from "node:path";
import { build } from "esbuild";

const LAST_BUILT_FILE = "dist/index.d.ts";
// These grade under the real time limit, so a neighbour would gain nothing and could change a verdict.
const USES_EVERY_CORE = /\b(samples|solutions)\.test/;

const words = process.argv.slice(2);
const wantsSlow = words.includes("--slow");
const filters = words.filter((word) => word !== "--slow");
const files = readdirSync("test", { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".test.ts") && name.startsWith(`slow${sep}`) === wantsSlow)
  .filter((name) => filters.length === 0 || filters.some((filter) => name.includes(filter)))
  .map((name) => join("test", name))
  .sort();
if (files.length === 0) throw new Error(`No test file matches ${filters.join(" ")}`);

// Installing has just built, as a rule. Folders count too, since a removed file changes only its folder's time.
const timeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const within = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));
const sources = [...readdirSync("."), ...["src", "scripts", "programs"].flatMap(within)];
const builtAt = timeOf(LAST_BUILT_FILE);
if (sources.some((path) => !/^(\.git|\.build|dist|node_modules)$/.test(path) && timeOf(path) >= builtAt))
  execSync("npm run build", { stdio: "inherit" });

// A bundle starts half a second sooner than its sources under tsx, and runs faster.
await build({
  entryPoints: files,
  outbase: "test",
  outdir: ".build",
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  sourcemap: true,
  sourcesContent: false,
  // package.json declares that no module has side effects, but the tests' helpers do.
  ignoreAnnotations: true,
});
const bundleOf = (file: string): string => file.replace(/^test(.*)ts$/, ".build$1js");

function passes(group: string[], filesAtOnce: number): boolean {
  const flags = ["--enable-source-maps", "--test", `--test-concurrency=${filesAtOnce}`, "--test-reporter=spec"];
  return (
    group.length === 0 ||
    spawnSync(process.execPath, [...flags, ...group.map(bundleOf)], { stdio: "inherit" }).status === 0
  );
}

const runsAlone = (file: string): boolean => wantsSlow && USES_EVERY_CORE.test(file);
const sideBySide = files.filter((file) => !runsAlone(file));
const results = [passes(sideBySide, availableParallelism() + 1), passes(files.filter(runsAlone), 1)];
process.exitCode = results.every(Boolean) ? 0 : 1;
