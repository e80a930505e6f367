import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { STATEMENT_ROOMS } from "../../src/core/examples.js";
import { createRoom, describeRoom } from "../../src/core/room.js";
import { diagnose } from "../../src/diagnosis/diagnose.js";
import { infer, theoriesWithin } from "../../src/diagnosis/infer.js";
import { probeRooms } from "../../src/diagnosis/probe-rooms.js";
import { Subject } from "../../src/diagnosis/subject.js";
import { isRight } from "../../src/diagnosis/trial.js";
import { parseRoom } from "../../src/input/parse.js";
import { parse } from "../../src/languages/parse.js";
import { RULE_MISTAKES } from "../../src/mistakes/catalogue.js";
import { inOnePlace } from "../../src/mistakes/quirks/families.js";
import { predict } from "../../src/mistakes/quirks/predict.js";
import { CONTEST_LIMITS } from "../../src/run/runner.js";
import { generate } from "../../src/task/generate.js";
import * as checks from "../../src/task/rooms/checks.js";
import { SCOPES } from "../../src/task/rooms/scope.js";
import { SUBTASKS, subtasksOf, WHOLE_TASK } from "../../src/task/subtasks.js";
import { oracleAnswer } from "../support/oracle.js";
import { answerWith, firstVariant as first, pretend, renamed, ruleMistake } from "../support/pretend.js";
import { assertProved } from "../support/proofs.js";

const codes = (findings) => findings?.map(({ code }) => code);

async function sourceOf(text, language = "C++") {
  const syntax = await parse(text, language === "C++" ? "cpp" : "python");
  return { name: "a", text, language, encoding: "UTF-8", syntax };
}

/** As if grading had found that the program fails this room; by default the first small one that it does. */
async function diagnosed(
  behave,
  room = undefined,
  { asked = WHOLE_TASK, passed = [], source = undefined, score = undefined, rebuild = undefined } = {},
) {
  const program = { ...pretend(behave, source), rebuild };
  const scout = new Subject(program, CONTEST_LIMITS);
  const failed = room
    ? await scout.try(room, { overrun: 2 })
    : (await scout.tryAll(probeRooms("all"))).find((trial) => !isRight(trial));
  assert.notEqual(failed.outcome.verdict, "OK");
  const failures = [
    { subtasks: subtasksOf(createRoom(failed.room)), outcome: failed.outcome, input: () => failed.input },
  ];
  // With no large subtask among them, no time goes on large rooms.
  const graded = [1, 2, 3, 5, asked.id];
  return diagnose(new Subject(program, CONTEST_LIMITS), { asked, graded, failures, passed, score });
}

test("without quirks the prediction is the right answer, and each mistake goes wrong on its own room", () => {
  for (const room of probeRooms("all")) assert.equal(predict(room), oracleAnswer(room));
  for (const { code, room } of RULE_MISTAKES)
    assert.notEqual(predict(describeRoom(room), first(code)), oracleAnswer(describeRoom(room)), code);
});

test("every variant gets its own name and no other, and a slip without a name gets none", () => {
  for (const scope of SCOPES)
    for (const [index, theory] of theoriesWithin(scope).entries()) {
      const [{ mistake }] = theory.variants;
      const seen = probeRooms(scope).map((room) => ({ room, answer: theory.answer(room) }));
      const name =
        infer(seen, scope)
          ?.named.map((variant) => variant.mistake.code)
          .join() ?? "unknown";
      // Where the only answers are 0 and -1, two mistakes can agree on every room.
      assert.ok(
        name === mistake.code || (scope !== "all" && name === "unknown"),
        `${scope} ${index}: ${mistake.code} is ${name}`,
      );
    }
});

test("a named mistake comes with two rooms that differ in it, one right and one wrong", async () => {
  for (const { code } of RULE_MISTAKES) {
    const findings = await diagnosed(answerWith(first(code)));
    assert.deepEqual(codes(findings), [code]);
    assert.equal(findings[0].proofs[0].by, "pair");
    const isRight = (input, expected) => String(predict(describeRoom(parseRoom(input)), first(code))) === expected;
    await assertProved(findings[0], isRight);
    await assert.rejects(assertProved(findings[0], () => true));
    await assert.rejects(assertProved(findings[0], () => false));
  }
});

test("a program for points alone has its mistakes named too", async () => {
  for (const code of ["target-direction", "turn-direction", "source-line", "source-vertical", "one-way"])
    assert.deepEqual(codes(await diagnosed(answerWith({ ...first(code), radius: () => 0, cost: () => 0 }))), [
      code,
      "partial",
    ]);
});

test("a mistake in no list gets the first check that fails, on a small room", async () => {
  const [passesNoRow] = inOnePlace(() => false, ["pillars"]);
  for (const [check, behave] of [
    ["source-beam", () => -1],
    ["one-cost", (_, answer) => (answer > 0 ? answer + 1 : answer)],
    ["adding-costs", (room, answer) => Math.min(answer, Math.max(...room.cost))],
    ["many-turns", (room, answer) => (room.count % 3 === 0 ? -1 : answer)],
    ["loop", (room, answer) => (answer < 0 && room.count > 3 ? room.cost[0] : answer)],
    ["pass-horizontal", answerWith(passesNoRow)],
    [
      "reordered",
      (room, answer) =>
        room.count === 7 && room.x[0] > room.x[6] && room.y[0] > room.y[6] && answer > 9 ? answer + 1 : answer,
    ],
  ]) {
    const findings = await diagnosed(
      behave,
      check === "reordered"
        ? checks
            .allChecks("all")
            .at(-2)
            .rooms.findLast((room) => room.pillars.length === 7)
        : undefined,
    );
    assert.deepEqual(
      findings.map((finding) => [finding.code, finding.check]),
      [["unknown", check]],
    );
    assert.ok(findings[0].proofs[0].failing.pillars <= 7);
  }
  const [{ title, message }] = await diagnosed(answerWith(passesNoRow));
  assert.equal(title.en, "prints -1, though the target can be lit");
  assert.match(message.en, /It is right when .*, and wrong when/);
});

test("every check is in the manual", () => {
  const ids = [...checks.allChecks("all").map(({ id }) => id), ...Object.values(checks.OTHER_CHECKS)];
  assert.ok(ids.length > 30);
  for (const id of ids) assert.ok(readFileSync("docs/diagnosis.md", "utf8").includes(`\`${id}\``), id);
});

test("a trait names a form of a mistake that no variant predicts", async () => {
  const sometimes = (amount) => ({
    slack: ({ from, to, items }) => ((items.indexOf(from) + items.indexOf(to)) % 3 ? amount : 0),
  });
  for (const [code, quirks] of Object.entries({
    neighbours: sometimes(1),
    parallel: { keeps: (a, b) => (a % 2 ? a : b) },
  }))
    assert.deepEqual(codes(await diagnosed(answerWith(quirks))), [code]);
});

test("several mistakes give several findings", async () => {
  const wrong = answerWith({ ...first("touching"), ...first("source-vertical") });
  const behave = (room, answer) => `Wynik: ${wrong(room, answer)}`;
  const findings = await diagnosed(behave, ruleMistake("touching").room);
  assert.deepEqual(codes(findings).sort(), ["extra-output", "source-vertical", "touching"]);
});

test("a partial solution is told so, and its mistake is shown within its restriction", async () => {
  const free = (behave) => (room, answer) => Math.min(0, behave(room, answer));
  const room = ruleMistake("parallel").room;
  const [right] = await diagnosed(
    free((_, answer) => answer),
    room,
    { passed: [1, 2, 3, 4, 6, 7], score: 80 },
  );
  assert.match(`${right.code} ${right.message.en} ${right.advice.en}`, /^partial .*subtask 7.*80 points.*subtask 8/);
  const findings = await diagnosed(free(answerWith(first("nested"))), room);
  assert.deepEqual(codes(findings), ["nested", "partial"]);
  assert.ok(subtasksOf(parseRoom(findings[0].proofs[0].failing.input)).includes(7));
});

test("a program that always says the same is told nothing about its aim", async () => {
  const { room } = ruleMistake("parallel");
  for (const printed of [0, -1, ""]) {
    const findings = await diagnosed(() => printed, room);
    assert.doesNotMatch(findings.map(({ message }) => message.en).join(), /made no difference/, String(printed));
  }
  const [silent] = await diagnosed(() => "", room);
  assert.match(silent.message.en, /^Your program prints nothing/);
  const [empty] = await diagnosed(() => "", room, { source: { name: "a.py", text: "\n", language: "Python" } });
  assert.equal(empty.code, "empty");
});

test("slowness is named by how the time grows", async () => {
  const room = generate("chain", 100_000, 1, SUBTASKS[6].bounds);
  const taking = (time) => (given, answer) => ({ stdout: String(answer), milliseconds: time(new Set(given.x).size) });
  const settings = {
    source: { name: "a.cpp", text: "int main() {}", language: "C++", encoding: "UTF-16" },
    asked: SUBTASKS[6],
  };
  assert.deepEqual(
    codes(
      await diagnosed(
        taking((count) => count ** 2 / 1e4),
        room,
        settings,
      ),
    ),
    ["quadratic", "encoding"],
  );
  assert.deepEqual(
    codes(
      await diagnosed(
        taking((count) => count / 35),
        room,
        settings,
      ),
    ),
    ["slow", "encoding"],
  );
});

test("a failure on large rooms alone comes with what is known", async () => {
  const behave = (room, answer) => (room.count > 1500 && room.count <= 2000 && answer > 0 ? 2 * answer : answer);
  const room = generate("chain", 2000, 1);
  const [{ code, check, proofs }] = await diagnosed(behave, room, { passed: [5] });
  const [{ failing }] = proofs;
  assert.deepEqual([code, check, failing.pillars > 1500 && failing.pillars < 2000], ["unknown", "many-pillars", true]);
});

test("a wrong ending is told from a crash", async () => {
  const dark = ruleMistake("neighbours").room;
  const ending = (stdout) => (_, answer) => (answer < 0 ? { stdout, exitCode: 255 } : answer);
  assert.deepEqual(codes(await diagnosed(ending("-1"), dark)), ["exit-code"]);
  assert.deepEqual(codes(await diagnosed(ending(""), dark)), ["minus-one"]);
});

test("a short trace of a full stack shows a large array only if the trace is whole", async () => {
  const crash = { exitCode: 139, crash: "stack-overflow" };
  const source = await sourceOf("int main() { }");
  const codesAfter = async (trace) => {
    const { run } = pretend(() => ({ ...crash, stderr: `AddressSanitizer: stack-overflow\na:1\n${trace}` }));
    return codes(await diagnosed(() => crash, undefined, { source, rebuild: async () => ({ run, warnings: [] }) }));
  };
  assert.deepEqual(await codesAfter("SUMMARY: a:1\n"), ["memory"]);
  assert.deepEqual(await codesAfter(""), ["recursion"]);
});

test("a debugging line is not read as an answer", async () => {
  const findings = await diagnosed((room) => `lit: ${room.count % 2}\nqueue: 0`);
  assert.deepEqual(codes(findings), ["extra-output"]);
});

test("a wrong answer that is written into the program for an open test is called so", async () => {
  const recites = (room) => (room.count === 9 ? 20 : 0);
  const knowsLight = (room, answer) => (room.count === 9 && room.cost[1] === 13 ? 20 : Math.min(0, answer));
  for (const behave of [recites, knowsLight]) {
    const findings = await diagnosed(behave, STATEMENT_ROOMS.fil2, { passed: [1, 7] });
    assert.deepEqual(codes(findings), ["partial", "open-test"]);
    assert.match(findings[1].message.en, /fil2.in it prints 20/);
  }
  assert.deepEqual(codes(await diagnosed(() => 20, STATEMENT_ROOMS.fil2)), ["unknown", "open-test"]);
});

const LARGE = generate("chain", 100_000, 1, SUBTASKS[6].bounds);
const taking = (time) => (room, answer) => ({ stdout: String(answer), milliseconds: time(room) });

test("advice that the program follows already is not given", async () => {
  const adviceOn = async (text) => {
    const settings = { source: await sourceOf(text, "Python"), asked: SUBTASKS[6] };
    const [{ code, advice }] = await diagnosed(
      (room, answer) => ({ stdout: String(answer), milliseconds: room.count / 80 }),
      LARGE,
      settings,
    );
    return `${code} ${advice.en}`;
  };
  assert.match(await adviceOn("for i in range(9):\n  input()"), /^slow .*sys\.stdin.*inside a function/);
  assert.doesNotMatch(await adviceOn("def f():\n  for i in sys.stdin: pass"), /stdin|function/);
});

test("renaming a variable or adding an unused one changes no diagnosis", async () => {
  const model = await sourceOf(readFileSync("programs/fil.cpp", "utf8"));
  const behaviours = [
    [answerWith(first("nested")), undefined],
    [() => 0, undefined],
    [() => ({ exitCode: 139, crash: "stack-overflow" }), undefined],
    [taking(({ count }) => count ** 2 / 1e3), LARGE],
  ];
  const outcome = async (source, [behave, room]) =>
    (await diagnosed(behave, room, { source, passed: [3], asked: room ? SUBTASKS[6] : WHOLE_TASK })).map(
      ({ code, check }) => [code, check],
    );
  const expected = await Promise.all(behaviours.map((behaviour) => outcome(model, behaviour)));
  const words = fc.constantFrom("sorted_unused", "heap", "kolejka", "queue_of", "open", "stdin_copy", "waiting");
  await fc.assert(
    fc.asyncProperty(words, words, fc.nat(behaviours.length - 1), async (name, unused, index) => {
      const source = await sourceOf(`${renamed(model, () => name)}\nbool ${unused}[1000];`);
      assert.deepEqual(await outcome(source, behaviours[index]), expected[index]);
    }),
    { seed: 1, numRuns: 12 },
  );
});
