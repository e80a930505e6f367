// A slip is often repeated: within a statement, in a copied line, or throughout the program.

import { memoize } from "../core/memoize.js";
import { holderOf } from "../languages/syntax.js";
import { type Code, isSimple, shapeOf } from "./code.js";
import { because, type Edit, edit } from "./edit.js";
import { groupsOf } from "./material.js";

// A rare slip that is also repeated would come last.
const LEAST_WEIGHT = 0.15;

/** For edits that make the same change, one that makes it at all their places that are alike in some way. */
export function* atLikePlaces(code: Code, edits: Edit[], factor: number): Iterable<Edit> {
  const single = edits.filter(({ splices, weight }) => splices.length === 1 && weight >= LEAST_WEIGHT);
  const changeOf = ({ splices: [{ start, end, text }] }: Edit): string => `${code.text.slice(start, end)}\0${text}`;
  const pieceOf = memoize(
    ({ splices }: Edit) =>
      holderOf(code.root, splices[0], (node) => isSimple(node) || node.field === "condition") ?? code.root,
  );
  const shape = memoize(shapeOf);
  const likenesses: ((each: Edit) => string)[] = [
    (each) => String(pieceOf(each).start),
    (each) => holderOf(code.root, each.splices[0])?.parent?.text ?? "",
    (each) => shape(pieceOf(each)),
    () => "",
  ];
  for (const same of groupsOf(single, changeOf).values())
    for (const likeness of same.length > 1 ? likenesses : [])
      for (const group of groupsOf(same, likeness).values()) {
        const splices = [...new Map(group.map(({ splices: [splice] }) => [splice.start, splice])).values()];
        const weight = Math.min(...group.map((each) => each.weight));
        if (splices.length > 1) yield because(group[0].reason, edit(factor * weight, splices));
      }
}
