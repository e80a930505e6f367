import { type Edit, spliced } from "../../repair/edit.js";
import type { Editable, Runner } from "../../run/runner.js";
import type { Syntax } from "../syntax.js";
import { CHOICE_VARIABLE, editsWithErrors, switchedText, unitOf } from "./switched-build.js";

// The compiler reports an error inside a template only once, so it can take a few rounds to drop every such edit.
const MOST_ROUNDS = 5;
// An edit of a whole block repeats that block.
const MOST_CHARACTERS = 200_000;

/** The edits that can share one build, and those that need one of their own. */
export function byBuild(root: Syntax, edits: Edit[]): { shared: Edit[]; apart: Edit[] } {
  let characters = 0;
  const units = edits.map((each) => unitOf(root, each));
  const fits = (unit: Syntax): boolean => {
    if (characters + unit.text.length > MOST_CHARACTERS) return false;
    characters += unit.text.length;
    return true;
  };
  return {
    shared: edits.filter((_, index) => units[index] && fits(units[index])),
    apart: edits.filter((_, index) => !units[index]),
  };
}

/** A runner for each edit that compiles. */
export async function buildTogether(
  program: Editable,
  root: Syntax,
  edits: Edit[],
  flags: string[],
): Promise<[Edit, Runner][]> {
  const numbered = new Map(edits.map((each, index) => [index + 1, each]));
  for (let round = 0; round < MOST_ROUNDS && numbered.size > 0; round++) {
    const { run, messages = "" } =
      (await program.rebuild?.([...flags, "-w"], switchedText(program.source.text, root, numbered))) ?? {};
    if (run)
      return [...numbered].map(([number, each]) => [
        each,
        (request) => run({ ...request, environment: { [CHOICE_VARIABLE]: String(number) } }),
      ]);
    if (editsWithErrors(messages, root, numbered).filter((number) => numbered.delete(number)).length === 0) break;
  }
  return [];
}

export async function buildApart(program: Editable, each: Edit, flags: string[]): Promise<[Edit, Runner][]> {
  const build = await program.rebuild?.([...flags, "-w"], spliced(program.source.text, each.splices));
  return build?.run ? [[each, build.run]] : [];
}
