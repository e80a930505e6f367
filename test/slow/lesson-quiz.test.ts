import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { built } from "../../scripts/grade-solutions.js";
import { formatRoom } from "../../src/input/format.js";
import { nextStep } from "../../src/lesson/quiz/quiz.js";
import { RULE_MISTAKES } from "../../src/mistakes/catalogue.js";
import { CONTEST_LIMITS } from "../../src/run/runner.js";
import { needs, SHARED } from "../support/command.js";
import { labelledPrograms } from "../support/labels.js";

// What a few small rooms can show, besides the mistakes in the rules.
const SEEN_IN_ANSWERS = [...RULE_MISTAKES.map(({ code }) => code), "extra-output", "minus-one"];

async function quizOn(file) {
  const program = await built(join(SHARED, file));
  const answers = [];
  let step = nextStep(answers);
  for (; step.kind === "question"; step = nextStep(answers))
    answers.push((await program.run({ input: formatRoom(step.room), limits: CONTEST_LIMITS })).stdout);
  return step.code ?? step.kind;
}

test(
  "Find my mistake names the labelled programs' mistakes, and blames no right one",
  needs("../shared", "g++", "python3"),
  async () => {
    const isTold = ({ code, isRight }) => isRight || SEEN_IN_ANSWERS.includes(code);
    for (const { name: file, code: label } of labelledPrograms().filter(isTold)) {
      const ending = await quizOn(`programs/${file}`);
      assert.ok(
        (SEEN_IN_ANSWERS.includes(label) ? [label] : ["partial", "all-right"]).includes(ending),
        `${file}: ${ending}`,
      );
    }
  },
);

test("Find my mistake shows a failing room for an x that should be a y", needs("../shared", "python3"), async () => {
  assert.equal(await quizOn("slips/target-x-for-y.py"), "unknown");
  assert.equal(await quizOn("slips/target-interval.py"), "unknown");
  assert.match(await quizOn("slips/shortcut-xs.py"), /^(unknown|source-line)$/);
});
