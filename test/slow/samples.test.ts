// Each sample goes down the pipeline once, all of them together as a class would. Whole sets are in the benchmarks.
import "../support/judge-python.js";
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { assessText, built } from "../../scripts/grade-solutions.js";
import { parse } from "../../src/languages/parse.js";
import { spliced } from "../../src/languages/syntax.js";
import { candidatesFor } from "../../src/repair/candidates.js";
import { Code } from "../../src/repair/code.js";
import { repairOf } from "../../src/report/repair.js";
import { ALL_KINDS } from "../../src/room-repair/hints.js";
import { CONTEST_LIMITS } from "../../src/run/runner.js";
import { cachedTests } from "../../src/scoring/cached-tests.js";
import { SUBTASKS } from "../../src/task/subtasks.js";
import { needs, scratchFile } from "../support/command.js";
import { assertProved } from "../support/proofs.js";
import { DIAGNOSED, IN_TURN, LINES, REPAIRED } from "../support/samples.js";

const lineOf = (text, part) => (typeof part === "number" ? part : text.slice(0, text.indexOf(part)).split("\n").length);
const codesOf = ({ findings }) => findings.map(({ code }) => code).join();
const repairsOf = ({ findings }) => findings.flatMap(({ repair }) => repair ?? []);
const squeezed = (text) => text.replace(/\s/g, "");

/** Subtask 0 stands for all of them. */
async function assessed({ name = "a.cpp", text, subtask = 5, testsFrom = "" }, goesTo) {
  const rules = { subtasks: subtask ? [SUBTASKS[subtask - 1]] : SUBTASKS, limits: CONTEST_LIMITS, runsAll: false };
  const tests = cachedTests().filter((each) => each.name.startsWith(testsFrom));
  const assessment = await assessText(name, text, { rules, tests, goesTo });
  const { marks, findings, problem } = assessment;
  if (goesTo === "score") return assessment;
  const lost = marks.subtasks.flatMap(({ id, points }) => (points > 0 ? [] : id));
  assert.deepEqual([...new Set(findings.flatMap(({ subtasks }) => subtasks))].sort(), lost);
  if (problem) return assessment;
  const { run } = await built(scratchFile(name, text));
  const isRight = async (input, expected) => {
    const { stdout, exitCode, stoppedFor } = await run({ input, limits: CONTEST_LIMITS });
    return stdout.trim() === expected && exitCode === 0 && !stoppedFor;
  };
  // The rooms of the later findings were run with a workaround for a mistake in the input or the output.
  const isAdapted = findings.some(({ code }) =>
    /^(reads-file|forbidden-call|keeps-running|extra-output|number-format|exit-code)$/.test(code),
  );
  for (const finding of isAdapted ? findings.slice(0, 1) : findings) await assertProved(finding, isRight);
  return assessment;
}

/** Applies the repair as a user of the JSON would. */
function repaired(text, { edits }) {
  const lines = text.split(/\r?\n/);
  for (const { line, text: changed } of edits) lines[line - 1] = changed;
  return lines.join("\n");
}

test("there is a sample for each mistake and for each kind of edit", () => {
  const codes = readdirSync("src/mistakes").flatMap((name) =>
    name.endsWith(".ts") ? (/^ {2}code: "(.*)"/m.exec(readFileSync(`src/mistakes/${name}`, "utf8"))?.[1] ?? []) : [],
  );
  const sampled = new Set([...Object.values(REPAIRED), ...DIAGNOSED].flatMap((sample) => sample.codes.split(",")));
  assert.deepEqual([...sampled].sort(), codes.sort());
  assert.deepEqual(Object.keys(REPAIRED).sort(), Object.keys(ALL_KINDS).sort());
});

describe("the samples", { ...needs("g++", "python3", "../shared"), concurrency: true }, () => {
  for (const [kind, sample] of Object.entries(REPAIRED))
    test(`${kind} gives the line of ${sample.codes}`, async () => {
      const { text, name = "a.cpp", at } = sample;
      const assessment = await assessed(sample, "repair");
      const { marks, findings, search } = assessment;
      const { repair } = findings[0];
      assert.deepEqual(
        [codesOf(assessment), marks.score, search?.ending, repair?.score],
        [sample.codes, 0, "found", marks.maxScore],
      );
      if (at)
        assert.ok(
          repair.edits.some(({ line }) => line === lineOf(text, at)),
          JSON.stringify(repair.edits),
        );
      const [grammar, language] = name.endsWith(".py") ? ["python", "Python"] : ["cpp", "C++"];
      const syntax = await parse(text, grammar);
      const code = new Code({ text, language, syntax }, syntax);
      const itsTexts = candidatesFor(code, { likelyKinds: [ALL_KINDS[kind]], isNarrow: true }).map(({ splices }) =>
        squeezed(spliced(text, splices)),
      );
      assert.ok(itsTexts.includes(squeezed(repaired(text, repair))), JSON.stringify(repair.edits));
    });

  for (const [name, sample] of Object.entries(LINES))
    test(name, async () => {
      const repair = repairOf(await assessed(sample, "repair"));
      const lines = sample.lines.map((part) => lineOf(sample.text, part));
      assert.deepEqual([repair?.edits.map(({ line }) => line), repair?.score], [lines, sample.score]);
      const again = await assessed({ ...sample, text: repaired(sample.text, repair) }, "score");
      assert.equal(again.marks.score, sample.score);
    });

  for (const [name, sample] of Object.entries(IN_TURN))
    test(name, async () => {
      const { text = readFileSync(sample.path, "utf8") } = sample;
      const assessment = await assessed({ ...sample, text }, "repair");
      const told = assessment.findings.map(({ code, subtasks, repair }) => [
        code,
        subtasks.join(""),
        repair?.edits.map(({ line }) => line).join(),
        repair?.score,
      ]);
      assert.deepEqual(
        told,
        sample.told.map(([code, ids, at, score]) => [code, ids, at && String(lineOf(text, at)), score]),
      );
      const mended = repaired(text, { edits: repairsOf(assessment).flatMap(({ edits }) => edits) });
      assert.equal(
        (await assessed({ ...sample, text: mended }, "score")).marks.score,
        repairsOf(assessment).at(-1).score,
      );
    });

  for (const sample of DIAGNOSED)
    test(`${sample.name ?? "a.cpp"} is told ${sample.codes}`, async () => {
      const { at, says = /./, searches, text = readFileSync(sample.path) } = sample;
      const assessment = await assessed({ ...sample, text }, searches ? "repair" : "diagnosis");
      const { line, message } = assessment.findings.find((each) => each.line) ?? assessment.findings[0];
      const [repair] = repairsOf(assessment);
      const lines = at ? [lineOf(text, at)] : (sample.lines ?? []);
      assert.deepEqual([codesOf(assessment), repair], [sample.codes, undefined]);
      assert.ok(lines.length === 0 || lines.includes(line), `line ${line}`);
      assert.match(message.en, says);
      assert.equal(assessment.search !== undefined, searches === "in vain");
    });
});
