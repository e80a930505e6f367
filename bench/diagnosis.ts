// Measures the diagnosis on labelled programs; a word picks those whose names hold it. docs/judge.md has the method.
import { RULE_MISTAKES } from "../src/mistakes/catalogue.js";
import { HELD_OUT } from "./diagnosis/held-out.js";
import { judgeCases, type Result } from "./diagnosis/judge-cases.js";
import { TUNED } from "./diagnosis/tuned.js";
import { machine, median, printRow } from "./measure.js";

function missed({ attempt, findings }: Result): string[] {
  return attempt.codes.filter((code) => findings.every((finding) => finding.code !== code));
}

/** Whether a right program in Python makes the time limit depends on the machine. */
function saysSomethingFalse({ attempt: { name, codes, alsoTrue }, findings }: Result): boolean {
  const truths = [...codes, ...alsoTrue, "unknown", ...(name.endsWith(".py") ? ["slow"] : [])];
  return findings.some(({ code }) => !truths.includes(code));
}

function hasRightLine({ attempt, findings }: Result): boolean {
  return findings.some(({ line = 0 }) => attempt.lines.includes(line));
}

const [word = ""] = process.argv.slice(2);
console.log(machine());
for (const [set, cases] of Object.entries({ tuned: TUNED, "held-out": HELD_OUT })) {
  const results: Result[] = [];
  for await (const result of judgeCases(cases.filter(({ name }) => `${set} ${name}`.includes(word)))) {
    results.push(result);
    const { attempt, findings } = result;
    const isAmiss =
      missed(result).length > 0 || saysSomethingFalse(result) || (attempt.lines.length > 0 && !hasRightLine(result));
    if (isAmiss)
      console.log(
        `${attempt.name}: ${findings.map(({ code, line }) => (line ? `${code}:${line}` : code)).join(" ") || "nothing"}`,
      );
  }
  if (results.length === 0) continue;
  const mistakes = results.flatMap(({ attempt }) => attempt.codes).length;
  const placed = results.filter(({ attempt }) => attempt.lines.length > 0);
  const seconds = results
    .filter(
      ({ attempt: { name, codes } }) =>
        name.endsWith(".cpp") && codes.length === 1 && RULE_MISTAKES.some(({ code }) => code === codes[0]),
    )
    .map((result) => result.seconds);
  printRow(set, "named", "false", "right line", "median s", "most s");
  printRow(
    "",
    `${mistakes - results.flatMap(missed).length}/${mistakes}`,
    `${results.filter(saysSomethingFalse).length}/${results.length}`,
    `${placed.filter(hasRightLine).length}/${placed.length}`,
    ...(seconds.length > 0 ? [median(seconds), Math.max(...seconds)].map((each) => each.toFixed(1)) : []),
  );
}
