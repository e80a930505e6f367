// Spectrum-based fault localisation: a statement is suspicious if failing tests reach it and passing ones do not.

import { memoize } from "../core/memoize.js";
import { holderOf, isStatement, type Syntax } from "../languages/syntax.js";
import type { Edit } from "./edit.js";

/** For each test, the statements that it does not reach. The first failing test is the one to fix. */
export interface Spectrum {
  failing: Set<Syntax>[];
  passing: Set<Syntax>[];
}

/** Leaves out the edits that the first failing test cannot reach, and weighs the others by Ochiai's formula. */
export function bySuspicion<T extends Edit>(root: Syntax, edits: T[], { failing, passing }: Spectrum): T[] {
  const suspicionOf = memoize((statement: Syntax): number => {
    const [failed, passed] = [failing, passing].map(
      (tests) => tests.filter((skipped) => !skipped.has(statement)).length,
    );
    // An edit that some failing test misses is at best half of a repair.
    const completeness = failed === failing.length ? 1 : 0.1;
    return failing[0].has(statement) ? 0 : (completeness * failed) / Math.sqrt(failing.length * (failed + passed));
  });
  return edits
    .map((each) => {
      const suspicions = each.splices.map((splice) => suspicionOf(holderOf(root, splice, isStatement) ?? root));
      return { each, weight: each.weight * Math.max(...suspicions) };
    })
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ each }) => each);
}
