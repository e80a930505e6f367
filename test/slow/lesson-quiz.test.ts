import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { built } from "../../scripts/grade-solutions.js";
import { formatRoom } from "../../src/input/format.js";
import { nextStep } from "../../src/lesson/quiz/quiz.js";
import { RULE_MISTAKES } from "../../src/mistakes/catalogue.js";
import { CONTEST_LIMITS } from "../../src/run/runner.js";
import { SCOPES } from "../../src/task/rooms/scope.js";
import { needs, SHARED } from "../support/command.js";
import { labelledPrograms } from "../support/labels.js";
import { assertProved } from "../support/proofs.js";

// What a few small rooms can show, besides the mistakes in the rules.
const SEEN_IN_ANSWERS = [...RULE_MISTAKES.map(({ code }) => code), "extra-output", "minus-one"];
const PROGRAMS = needs("../shared", "g++", "python3");

/** The ending under each of these rungs, with its proof run again. */
async function quizOn(file, scopes = ["all"]) {
  const program = await built(join(SHARED, file));
  const printed = async (input) => (await program.run({ input, limits: CONTEST_LIMITS })).stdout;
  const endings = [];
  for (const scope of scopes) {
    const answers = [];
    let step = nextStep(answers, scope);
    for (; step.kind === "question"; step = nextStep(answers, scope))
      answers.push(await printed(formatRoom(step.room)));
    if (step.proofs) await assertProved(step, async (input, expected) => (await printed(input)).trim() === expected);
    endings.push(step.code ?? step.kind);
  }
  return endings;
}

test("Find my mistake names the labelled programs' mistakes, and under no rung another", PROGRAMS, async () => {
  const isTold = ({ code, isRight }) => isRight || SEEN_IN_ANSWERS.includes(code);
  for (const { name: file, code: label, isRight } of labelledPrograms().filter(isTold)) {
    const [widest, ...narrower] = await quizOn(`programs/${file}`, isRight ? ["all"] : SCOPES);
    assert.ok((isRight ? ["partial", "all-right"] : [label]).includes(widest), `${file}: ${widest}`);
    for (const ending of narrower) assert.ok([label, "unknown", "all-right"].includes(ending), `${file}: ${ending}`);
  }
});

test("Find my mistake takes no failing room for a cause", PROGRAMS, async () => {
  for (const [file, scopes, allowed] of [
    ["slips/target-x-for-y.py", ["all"], /^unknown$/],
    ["slips/target-interval.py", ["all"], /^unknown$/],
    ["slips/shortcut-xs.py", ["all"], /^(unknown|source-line)$/],
    ["cases/false-words/dark-target.cpp", ["radii", "neither"], /^unknown$/],
    ["cases/false-words/last-pillar.cpp", SCOPES, /^(unknown|skipped-pillar)$/],
    ["cases/false-words/stale-flags.cpp", ["all", "radii"], /^unknown$/],
    ["cases/false-words/not-same-numbers.py", SCOPES, /^unknown$/],
  ])
    for (const ending of await quizOn(file, scopes)) assert.match(ending, allowed, file);
});
