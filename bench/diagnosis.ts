// Measures the diagnosis on labelled programs; a word picks those whose names hold it. docs/judge.md has the method.

import { readFileSync } from "node:fs";
import { assessText, writeSolution } from "../scripts/grade-solutions.js";
import type { Finding } from "../src/diagnosis/finding.js";
import { SOLUTIONS } from "../src/mistakes/solutions.js";
import type { Case } from "./diagnosis/case.js";
import { HELD_OUT } from "./diagnosis/held-out.js";
import { TUNED } from "./diagnosis/tuned.js";
import { machine, printRow } from "./measure.js";

interface Result {
  attempt: Case;
  findings: Finding[];
}

function missed({ attempt, findings }: Result): string[] {
  return attempt.codes.filter((code) => findings.every((finding) => finding.code !== code));
}

/** Whether a right program in Python makes the time limit depends on the machine. */
function saysSomethingFalse({ attempt: { name, codes, alsoTrue }, findings }: Result): boolean {
  const truths = [...codes, ...alsoTrue, "unknown", "partial", ...(name.endsWith(".py") ? ["slow"] : [])];
  return findings.some(({ code }) => !truths.includes(code));
}

function hasRightLine({ attempt, findings }: Result): boolean {
  return findings.some(({ line = 0 }) => attempt.lines.includes(line));
}

const PACKAGE = SOLUTIONS.map((solution): Case => {
  const [text, codes] = [
    readFileSync(writeSolution(solution), "utf8"),
    solution.mistake ? [solution.mistake.code] : [],
  ];
  return { name: solution.file, text, codes, alsoTrue: [], lines: [] };
});

const [word = ""] = process.argv.slice(2);
console.log(machine());
for (const [set, cases] of Object.entries({ tuned: TUNED, "held-out": HELD_OUT, package: PACKAGE })) {
  const chosen = cases.filter(({ name }) => `${set} ${name}`.includes(word));
  const results = await Promise.all(
    chosen.map(async (attempt) => ({ attempt, ...(await assessText(attempt.name, attempt.text)) })),
  );
  for (const result of results) {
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
  printRow(set, "named", "false", "right line");
  printRow(
    "",
    `${mistakes - results.flatMap(missed).length}/${mistakes}`,
    `${results.filter(saysSomethingFalse).length}/${results.length}`,
    `${placed.filter(hasRightLine).length}/${placed.length}`,
  );
}
