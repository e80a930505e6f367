// Programs that are plain functions, so that the diagnosis and the hunt can be tested without processes or clocks.
import { readFileSync } from "node:fs";
import { cppHints } from "../../src/languages/cpp/hints.js";
import { cppSymptoms } from "../../src/languages/cpp/symptoms.js";
import { pythonSymptoms } from "../../src/languages/python/errors.js";
import { pythonHints } from "../../src/languages/python/hints.js";
import "./command.js";
import { describeRoom } from "../../src/core/room.js";
import { leastCost } from "../../src/core/solver/cheapest-path.js";
import { parseRoom } from "../../src/input/parse.js";
import { nodesOf } from "../../src/languages/syntax.js";
import { RULE_MISTAKES } from "../../src/mistakes/catalogue.js";
import { predict } from "../../src/mistakes/quirks/predict.js";

/** `behave` gets the room and its answer, and gives what is printed or a part of the execution. */
export function pretend(behave, source = undefined) {
  const run = async (request) => {
    const input = request.input.file ? readFileSync(request.input.file, "utf8") : request.input;
    const lines = input.trim().split("\n");
    if (lines.length <= Number.parseInt(lines[0], 10))
      return { stdout: "", stderr: "EOFError", exitCode: 1, milliseconds: 1, megabytes: 1 };
    const room = parseRoom(input);
    const result = behave(room, leastCost(room), request);
    const given = typeof result === "object" ? result : { stdout: `${result}\n` };
    const execution = { stdout: "", stderr: "", exitCode: 0, milliseconds: 1, megabytes: 1, ...given };
    const most = request.limits.time * 1000 * (request.overrun ?? 1);
    return execution.milliseconds > most
      ? { ...execution, stdout: "", milliseconds: most + 10, stoppedFor: "time" }
      : execution;
  };
  const isPython = source?.language === "Python";
  const symptomsOf = (execution) => (isPython ? pythonSymptoms : cppSymptoms)(execution, source);
  return { run, source, notes: [], symptomsOf, hints: source && (isPython ? pythonHints : cppHints)(source) };
}

/** Larger rooms than `predict` can take are answered rightly. */
export const onSmallRooms = (solve) => (room, answer) => (room.count <= 28 ? solve(describeRoom(room)) : answer);
export const answerWith = (quirks) => onSmallRooms((room) => predict(room, quirks));

export const ruleMistake = (code) => RULE_MISTAKES.find((mistake) => mistake.code === code);
export const firstVariant = (code) => ruleMistake(code).variants[0];

/** The text of a C++ source with a new name for each variable that it declares. */
export function renamed({ text, syntax }, stemOf) {
  // In `vector<int> v(n);` the parser takes n for a type.
  const names = nodesOf(syntax, "identifier", "type_identifier");
  const isVariable = ({ field, parent }) =>
    field === "declarator" && /^(init_declarator|declaration)$/.test(parent.type);
  const own = [...new Set(names.filter(isVariable).map((name) => name.text))];
  return names
    .filter((name) => own.includes(name.text))
    .reduceRight(
      (rest, { start, end, text: name }) =>
        `${rest.slice(0, start)}${stemOf(name)}${own.indexOf(name)}${rest.slice(end)}`,
      text,
    );
}
