import type { RoomDescription } from "../core/room.js";
import { both } from "../core/wording.js";
import { buildOf, checkedRequest } from "../diagnosis/builds.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import { isBroken } from "../diagnosis/trial.js";
import { callsOf, childOf, enclosing, nodesOf, type Syntax } from "../languages/syntax.js";
import type { Source } from "../run/runner.js";
import { times } from "../task/shapes/canvas.js";
import type { Mistake } from "./mistake.js";

export const comparator: Mistake = {
  code: "comparator",
  title: both("sorting with <=", "sortowanie z <="),
  message: both(
    "Your comparison for sorting says “yes” for two equal elements.",
    "Twoja funkcja porównująca odpowiada „tak” dla dwóch równych elementów.",
  ),
  advice: both(
    "sort needs a strict comparison; otherwise it can run outside the array when many elements are equal.",
    "sort wymaga ostrej nierówności; inaczej przy wielu równych elementach potrafi wyjść poza tablicę.",
  ),
  signs: [[/irreflexive requirements/]],
};

function row(count: number, spacing: number): RoomDescription {
  const pillars = times(count, (index) => ({ x: 5 + spacing * index, y: 5 + spacing * index, radius: 0, cost: 0 }));
  return { source: { x: 1, y: 5 }, target: { x: 5, y: 2 }, pillars };
}

/** std::sort leaves the array only with more than 16 equal elements, and the crash then looks like any other. */
export const detectLooseComparison: Detector = async ({ subject, failures }) => {
  const { program } = subject;
  if (program.source?.language !== "C++" || (await failures()).trials.length === 0) return undefined;
  const [distinct, ...equal] = await subject.tryAll([row(300, 3), row(40, 0), row(300, 0)]);
  const failing = equal.find(isBroken);
  const build = failing && !isBroken(distinct) && (await buildOf(program, "checked"));
  if (!build) return undefined;
  const { execution } = await subject.try(failing.room, checkedRequest(subject.limits, failing), build.run);
  // Before g++ 6 the checks see only that sort has left its range.
  if (!/irreflexive requirements|__unguarded_|attempt to (dereference|decrement|increment) a/.test(execution.stderr))
    return undefined;
  const line = looseComparison(program.source)?.line;
  return findingOf(comparator, { source: program.source, line, failing });
};

/** A <= or >= that is returned by a function which the program does not call itself. */
function looseComparison({ syntax }: Source): Syntax | undefined {
  const called = new Set(callsOf(syntax, /./).map((call) => childOf(call, "function")?.text));
  const loose = nodesOf(syntax, "<=", ">=").filter((sign) => {
    const owner = enclosing(sign, "return_statement") && enclosing(sign, "function_definition", "lambda_expression");
    return owner && !called.has(childOf(childOf(owner, "declarator"), "declarator")?.text ?? "");
  });
  return (
    loose[0] ?? nodesOf(syntax, "identifier", "type_identifier").find(({ text }) => /^(less|greater)_equal$/.test(text))
  );
}
