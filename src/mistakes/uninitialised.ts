import { both } from "../core/wording.js";
import { behaviourIn, behaviourOf, buildOf, differsUnoptimised } from "../diagnosis/builds.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import { readWarnings, type Warning } from "../diagnosis/tool-output.js";
import { callsOf, childOf, enclosing, nodesOf, type Syntax } from "../languages/syntax.js";
import type { Source } from "../run/runner.js";
import type { Mistake } from "./mistake.js";

export const uninitialised: Mistake = {
  code: "uninitialised",
  title: both("no starting value", "brak wartości początkowej"),
  message: both(
    "Your program reads a variable before giving it a value.",
    "Twój program odczytuje zmienną, zanim nada jej wartość.",
  ),
  advice: both(
    "A variable or an array made inside a function holds a random value at first, not zero. Give it a starting value.",
    "Zmienna albo tablica utworzona wewnątrz funkcji ma na początku przypadkową zawartość, a nie zero. Nadaj jej wartość początkową.",
  ),
  signs: [[/runtime error: load of value \d+, which is not a valid value for type 'bool'/]],
};

// What g++, clang and the sanitizer put in fresh memory, as an address or as a number.
const FILLING = /(fe|aa|be){3}|16843010|72340172838076674|1431655766|1094795586|SEGV|non-canonical/;

const isAboutUnset = ({ text }: Warning): boolean => /\[-W(maybe-|sometimes-)?uninitialized\]/.test(text);
const isCertain = ({ text }: Warning): boolean => text.includes("[-Wuninitialized]");

/**
 * The evidence is that the answers depend on what fresh memory holds. Before g++ 12, which can fill it, the evidence is
 * a certain warning, or a "maybe" warning together with different answers at -O0.
 */
export const detectUninitialised: Detector = async ({ subject, inspection }) => {
  const { program } = subject;
  const { sample, reruns, warnings, fault } = await inspection();
  let suspects = warnings.filter(isAboutUnset);
  // An uninitialised value can also cause another fault, such as a wrong index.
  const seesFilling = fault
    ? fault.mistake === uninitialised || reruns.some(({ execution }) => FILLING.test(execution.stderr))
    : reruns.length > 0 &&
      (behaviourOf(reruns) !== behaviourOf(sample) || reruns.some(({ execution }) => FILLING.test(execution.stderr)));
  if (suspects.length === 0 && !seesFilling) return undefined;

  if (suspects.length === 0)
    suspects = readWarnings(await buildOf(program, "warnedMore"), program.source).filter(isAboutUnset);
  const [zeroed, filled] = await Promise.all([buildOf(program, "zeroed"), buildOf(program, "filled")]);
  if (zeroed && filled) {
    // glibc fills new memory with the complement of this byte.
    const [clean, again, dirty] = await Promise.all(
      [zeroed, zeroed, filled].map((build) =>
        behaviourIn(build, subject, sample, { MALLOC_PERTURB_: build === zeroed ? "255" : "1" }),
      ),
    );
    const isChanged = suspects.length > 0 && !fault && clean !== behaviourOf(sample);
    if (clean !== again || (clean === dirty && !isChanged)) return undefined;
  } else if (
    !suspects.some(isCertain) &&
    (suspects.length === 0 || fault || !(await differsUnoptimised(subject, sample)))
  )
    return undefined;

  const warning = suspects.find(isCertain) ?? suspects[0];
  const name = /[‘'](\w+)[’']/.exec(warning?.text ?? "")?.[1];
  return findingOf(uninitialised, {
    facts: [name ? both(`The variable is ${name}.`, `Chodzi o zmienną ${name}.`) : undefined],
    source: program.source,
    // The warning may point at any use, even in a library's header. The fix belongs at the declaration.
    line:
      warning?.declaredAt ??
      warning?.line ??
      unfilledArray(program.source)?.line ??
      (fault?.mistake === uninitialised ? fault.line : undefined),
    failing: sample[0],
  });
};

/** The one local array that is neither read from the input nor filled, if there is just one. */
function unfilledArray(source: Source | undefined): Syntax | undefined {
  const fillings = [
    ...callsOf(source?.syntax, /\b(memset|fill|fill_n|iota|scanf)$/),
    ...nodesOf(source?.syntax, "binary_expression").filter((node) => childOf(node, "operator")?.type === ">>"),
    ...nodesOf(source?.syntax, "assignment_expression")
      .flatMap((node) => childOf(node, "left") ?? [])
      .filter(({ text }) => /\[[ij]\]/.test(text)),
  ];
  const filled = new Set(fillings.flatMap((node) => nodesOf(node, "identifier").map(({ text }) => text)));
  const suspects = nodesOf(source?.syntax, "array_declarator").filter(
    (node) =>
      node.parent?.type === "declaration" &&
      enclosing(node, "function_definition") &&
      !filled.has(nodesOf(node, "identifier")[0]?.text),
  );
  return suspects.length === 1 ? suspects[0] : undefined;
}
