// Grades a set of bench/pupils/ as a class, and prints each diagnosis beside its label. docs/judge.md has the method.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchPath } from "./measure.js";

interface Graded {
  program: string;
  score: number;
  diagnosis: { message: string; repair?: { edits: { line: number; text: string }[]; score: number } }[];
}

function grade(...words: string[]): Graded[] {
  const { stdout } = spawnSync(process.execPath, ["dist/filary.cjs", "grade", "--json", ...words], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  return stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

const [set = "repair", pattern = ""] = process.argv.slice(2);
const folder = join("bench", "pupils", set);
const labels = readFileSync(join(folder, "labels.tsv"), "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((row) => row.split("\t"))
  .map(([name, , kind, lines, wrong]) => ({ name, kind, lines: lines.split(/\D+/).map(Number), wrong }))
  .filter(({ name, kind }) => new RegExp(pattern).test(`${name} ${kind}`));
const graded = grade(...labels.map(({ name }) => join(folder, name)));
const results = labels.map((label) => {
  const { score, diagnosis } = graded.filter(({ program }) => program.endsWith(label.name))[0];
  const repairs = diagnosis.flatMap((finding) => finding.repair ?? []);
  const last = repairs.at(-1);
  const repair = last && { edits: repairs.flatMap(({ edits }) => edits), score: last.score };
  console.log(`\n${label.name}, ${score} points: ${label.wrong}`);
  for (const { message } of diagnosis) console.log(`  ${message}`);
  if (repair) console.log(`  ${JSON.stringify(repair)}`);
  return { ...label, repair, isRightLine: repair?.edits.some(({ line }) => label.lines.includes(line)) };
});
for (const kind of new Set(results.map((result) => result.kind))) {
  const some = results.filter((result) => result.kind === kind);
  const [repaired, right] = [some.filter(({ repair }) => repair), some.filter(({ isRightLine }) => isRightLine)];
  console.log(`${kind}: ${some.length} programs, ${repaired.length} repaired, ${right.length} at a labelled line`);
}

const repaired = scratchPath("repaired");
mkdirSync(repaired);
for (const { name, repair } of results.filter((result) => result.repair)) {
  const lines = readFileSync(join(folder, name), "utf8").split("\n");
  for (const { line, text } of repair?.edits ?? []) lines[line - 1] = text;
  writeFileSync(join(repaired, name), lines.join("\n"));
}
const again = grade(repaired, "--no-diagnosis");
const untrue = again.filter(
  ({ program, score }) => results.find(({ name }) => program.endsWith(name))?.repair?.score !== score,
);
console.log(
  `${again.length - untrue.length} of ${again.length} claimed scores are true`,
  ...untrue.map(({ program, score }) => `${program}: ${score}`),
);
