import { type Splice, spliced } from "../languages/syntax.js";
import { Axes } from "./axes.js";
import type { Code } from "./code.js";
import type { Edit, EditKind } from "./edit.js";
import { missingBookkeeping } from "./edits/bookkeeping.js";
import { cTrap } from "./edits/c-traps.js";
import { missingConsequence } from "./edits/consequences.js";
import { wrongConstant } from "./edits/constants.js";
import { extra } from "./edits/drops.js";
import { wrongInfinity } from "./edits/infinities.js";
import { wrongBlock } from "./edits/moves.js";
import { wrongName } from "./edits/names.js";
import { offByOne } from "./edits/off-by-one.js";
import { wrongOperator } from "./edits/operators.js";
import { missingPreparation } from "./edits/preparations.js";
import { pythonTrap } from "./edits/python-traps.js";
import { wrongQueue } from "./edits/queues.js";
import { missingRead } from "./edits/reads.js";
import { smallSize } from "./edits/sizes.js";
import { missingSourceLine } from "./edits/source-line.js";
import { swapped } from "./edits/swaps.js";
import { unlikeTwins } from "./edits/twins.js";
import { narrowType } from "./edits/types.js";
import { missingAround } from "./edits/wraps.js";

export const KINDS: Record<string, EditKind> = {
  wrongName,
  wrongOperator,
  unlikeTwins,
  wrongConstant,
  offByOne,
  swapped,
  missingAround,
  extra,
  wrongBlock,
  missingConsequence,
  missingPreparation,
  missingBookkeeping,
  missingRead,
  missingSourceLine,
  wrongQueue,
  wrongInfinity,
  narrowType,
  smallSize,
  cTrap,
  pythonTrap,
};

/** What is known about the mistake. */
export interface Clues {
  /** Codes of findings, and ids of checks. */
  codes: string[];
  line?: number;
  /** Assume that the program aims only at the open tests. */
  isForOpenTests?: boolean;
  /** Try only the kinds of edit that are known to fix these codes. */
  isNarrow?: boolean;
}

// The cost of an edit falls by this much if its kind fixes the diagnosed mistake, and if it is at the diagnosed line.
const [FOR_ITS_CODE, FOR_ITS_LINE] = [1.5, 1];
// Bounds the time of a search that finds nothing.
const MOST_CANDIDATES = 2400;

/** Every edit once, the likeliest first. Among equals, the one that changes the fewest characters comes first. */
export function candidatesFor(code: Code, { codes, line, isNarrow }: Clues): Edit[] {
  const { text } = code.source;
  const axes = new Axes(code);
  // A fault shows in one line, but may be fixed where a name of that line is declared.
  const lines = text.split("\n");
  const words = new Set(lines[(line ?? 0) - 1]?.match(/\w+(?=\[)/g));
  const isSuspect = ({ start }: Splice): boolean => {
    const number = text.slice(0, start).split("\n").length;
    return number === line || (lines[number - 1].match(/\w+/g) ?? []).some((word) => words.has(word));
  };
  const edits = Object.values(KINDS).flatMap((kind) => {
    const bonus = kind.fixes.some((each) => codes.includes(each)) ? FOR_ITS_CODE : 0;
    if (isNarrow && bonus === 0) return [];
    return [...kind.edits(code, axes)].map(({ splices, cost }) => ({
      splices,
      cost: cost - bonus - (line && splices.some(isSuspect) ? FOR_ITS_LINE : 0),
    }));
  });
  const sizeOf = ({ splices }: Edit): number =>
    splices.reduce((sum, { start, end, text: added }) => sum + end - start + added.length, 0);
  const made = new Set([text]);
  return edits
    .sort((a, b) => a.cost - b.cost || sizeOf(a) - sizeOf(b))
    .slice(0, 2 * MOST_CANDIDATES)
    .filter(({ splices }) => {
      const result = spliced(text, splices);
      const overlaps = splices.some(({ start }, index) => index > 0 && start < splices[index - 1].end);
      return !overlaps && !made.has(result) && made.add(result);
    })
    .slice(0, MOST_CANDIDATES);
}
