// All edits of a program, the likeliest first.

import { type Splice, spliced } from "../languages/syntax.js";
import type { Code } from "./code.js";
import type { Edit, EditKind } from "./edit.js";
import { cTrap } from "./edits/c-traps.js";
import { missingClause } from "./edits/clauses.js";
import { wrongConstant } from "./edits/constants.js";
import { extra } from "./edits/drops.js";
import { wrongInfinity } from "./edits/infinities.js";
import { wrongBlock } from "./edits/moves.js";
import { wrongName, wrongValue } from "./edits/names.js";
import { offByOne } from "./edits/off-by-one.js";
import { wrongOperator } from "./edits/operators.js";
import { pythonTrap } from "./edits/python-traps.js";
import { smallSize } from "./edits/sizes.js";
import { missingStatement } from "./edits/statements.js";
import { swapped } from "./edits/swaps.js";
import { narrowType } from "./edits/types.js";
import { missingAround } from "./edits/wraps.js";
import { atLikePlaces } from "./like-places.js";
import { Material } from "./material.js";

export const KINDS = {
  wrongOperator,
  missingClause,
  extra,
  wrongName,
  missingStatement,
  wrongConstant,
  offByOne,
  missingAround,
  wrongValue,
  smallSize,
  narrowType,
  cTrap,
  pythonTrap,
  swapped,
  wrongBlock,
  wrongInfinity,
};

/** What the caller knows about the mistake. */
export interface Hints {
  /** Kinds of edit that are tried besides the general ones. */
  ownKinds?: EditKind[];
  /** The kinds that tend to fix such a mistake. */
  likelyKinds?: EditKind[];
  /** No other kind is tried. */
  isNarrow?: boolean;
  /** Where a fault shows. */
  line?: number;
  mostEdits?: number;
}

export interface Candidate extends Edit {
  kind: EditKind;
}

// A hint makes an edit this many times as likely.
const [FOR_ITS_KIND, FOR_ITS_LINE] = [10, 4];
// Bounds the time of a search that finds nothing.
export const MOST_EDITS = 10_000;

/** What the edit changes, without the text that it keeps at either end. Empty if that is nothing, or it overlaps. */
function changeOf(text: string, splices: Splice[]): string {
  if (splices.length === 0 || splices.some(({ start }, index) => start < splices[index - 1]?.end)) return "";
  const { start } = splices[0];
  const old = text.slice(start, splices[splices.length - 1].end);
  const made = spliced(old, splices, start);
  let [head, tail] = [0, 0];
  const shorter = Math.min(old.length, made.length);
  while (head < shorter && old[head] === made[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === made.at(-1 - tail)) tail++;
  return old === made ? "" : `${start + head} ${old.length - head - tail} ${made.slice(head, made.length - tail)}`;
}

/** A kind's share is divided among its edits, so one of few is likelier than one of many. */
export function candidatesFor(
  code: Code,
  { ownKinds = [], likelyKinds = [], isNarrow, line, mostEdits = MOST_EDITS }: Hints = {},
): Candidate[] {
  const material = new Material(code);
  // A fault shows in one line, but may be fixed where an array of that line is declared.
  const lines = code.text.split("\n");
  const arrays = new Set(lines[(line ?? 0) - 1]?.match(/\w+(?=\[)/g));
  const isSuspect = lines.flatMap((text, index) =>
    Array(text.length + 1).fill(index + 1 === line || text.match(/\w+/g)?.some((word) => arrays.has(word))),
  );
  // `return(0)` must not become `return1`.
  const spaced = (splice: Splice): Splice =>
    code.text[splice.start] === "(" && /^\w\w/.test(code.text.charAt(splice.start - 1) + splice.text.charAt(0))
      ? { ...splice, text: ` ${splice.text}` }
      : splice;
  const candidates = (isNarrow ? likelyKinds : [...Object.values(KINDS), ...ownKinds]).flatMap((kind) => {
    const single = [...kind.edits(code, material)].filter(({ weight, splices }) => weight > 0 && splices.length > 0);
    const edits = single.concat([...(kind.atLikePlaces ? atLikePlaces(code, single, kind.atLikePlaces) : [])]);
    const share = kind.share * (likelyKinds.includes(kind) ? FOR_ITS_KIND : 1);
    const scale = share / single.reduce((sum, { weight }) => sum + weight, 1);
    return edits.map(({ splices, weight, reason }) => {
      const forLine = splices.some(({ start }) => isSuspect[start]) ? FOR_ITS_LINE : 1;
      return { splices: splices.map(spaced), reason, kind, weight: weight * scale * forLine };
    });
  });
  const made = new Set([""]);
  return candidates
    .sort((a, b) => b.weight - a.weight)
    .slice(0, 2 * mostEdits)
    .filter(({ splices }) => made.size < made.add(changeOf(code.text, splices)).size);
}
