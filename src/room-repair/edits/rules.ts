// Slips that only this task's input and rules explain.

import { both } from "../../core/wording.js";
import { callsOf, holds, nodesOf, replaced } from "../../languages/syntax.js";
import { argumentsOf, isNumber, isSimple, tokensOf } from "../../repair/code.js";
import { because, type Edit, type EditKind, edit, inserted, type Reason } from "../../repair/edit.js";
import { constantSizesOf, timesLarger } from "../../repair/edits/sizes.js";
import { WHOLE_TASK } from "../../task/subtasks.js";

const TWO_FOR_EACH: Reason = {
  title: both("has too short an array", "ma za krótką tablicę"),
  text: both(
    "Each pillar has a row and a column, so N pillars can need 2N places in an array.",
    "Każdy filar ma swój wiersz i swoją kolumnę, więc N filarów może zająć w tablicy 2N miejsc.",
  ),
};

/** The case that the source lights the target by itself. Ys and Yf are the third and the fifth number that is read. */
export const missingSourceLine: EditKind = {
  share: 1,
  *edits(code): Iterable<Edit> {
    const read = code.readings.flat();
    // A Python program may take them out of a list one by one.
    const settings = code.operations
      .filter(({ sign, right }) => sign.text === "=" && /\[[24]\]/.test(right.text))
      .map(({ left }) => left);
    for (const [sourceY, targetY] of [[read[2], read[4]], [read[1], read[3]], settings]) {
      const statement = targetY && code.statements.find((each) => isSimple(each) && holds(each, targetY));
      if (!statement) continue;
      const test = `${sourceY.text} == ${targetY.text}`;
      const print = code.text.includes("cout") ? "cout << 0;" : 'printf("0");';
      const text = code.pick(`if (${test}) { ${print} return 0; }`, `if ${test}: print(0); exit()`);
      yield edit(1, inserted(code, "after", statement, text));
    }
  },
};

/** A number of the input that is not read, or both points read with y first. */
export const wrongReading: EditKind = {
  share: 2,
  *edits(code): Iterable<Edit> {
    for (const items of code.readings) {
      const last = items.length > 3 ? items.slice(-4) : [];
      yield edit(1, ...last.map((item, index) => replaced(item, last[index ^ 1].text)));
      for (const [index, item] of items.length === 3 || items.length === 4 ? items.entries() : []) {
        const unused = [...code.namesAt(item)].flatMap(([name, sort]) =>
          sort !== "number" || code.values.some(({ text }) => text === name) ? [] : name,
        );
        const sign = code.pick(" >> ", ", ");
        for (const name of code.pick(unused, ["_"])) {
          if (index === 0) yield edit(0.7, replaced(item, name + sign + item.text));
          yield edit(1, replaced(item, item.text + sign + name));
        }
      }
    }
  },
};

/** Intervals that are sorted by their centres, and not by an end. */
export const wrongSortKey: EditKind = {
  share: 3,
  *edits(code): Iterable<Edit> {
    const members = nodesOf(code.root, "field_declaration").flatMap((owner) => nodesOf(owner, "field_identifier"));
    const fields = [...new Set(members.map(({ text }) => text))];
    for (const { left, sign, right } of code.operations) {
      const field = fields.find((name) => [left, right].every((side) => tokensOf(side).at(-1)?.text === name));
      for (const other of field && /^[<>]$/.test(sign.text) ? fields.filter((name) => name !== field) : [])
        for (const plus of "-+")
          yield edit(
            1,
            ...[left, right].map((side) => replaced(side, `${side.text} ${plus} ${side.text.replace(/\w+$/, other)}`)),
          );
    }
  },
};

/** Infinity, or a word such as NIE, is printed for a target that stays dark. */
export const missingMinusOne: EditKind = {
  share: 1,
  *edits(code): Iterable<Edit> {
    const printed = [
      ...code.operations.flatMap(({ sign, right }) => (sign.text === "<<" ? right : [])),
      ...callsOf(code.root, /^printf?$/).flatMap((call) => argumentsOf(call).slice(-1)),
    ];
    for (const value of printed.filter((each) => code.values.includes(each) && !isNumber(each))) {
      const { text } = value;
      yield edit(
        1,
        replaced(value, code.pick(`(${text} > 1e14 ? -1 : ${text})`, `-1 if ${text} > 10**14 else ${text}`)),
      );
    }
    for (const words of nodesOf(code.root, "string_literal", "string"))
      yield edit(1, replaced(words, words.text.replace(/(?<=^["'])\p{L}[^"'\\]*/u, "-1")));
  },
};

/** Arrays with a place for each pillar, where each needs two. */
export const halfSize: EditKind = {
  share: 4,
  atLikePlaces: 1.5,
  *edits(code): Iterable<Edit> {
    for (const { node, value } of constantSizesOf(code))
      if (Math.floor(value / WHOLE_TASK.bounds.pillars) === 1) {
        // A size with no spare places may have been short by only a few.
        const reason = value >= WHOLE_TASK.bounds.pillars + 5 ? TWO_FOR_EACH : undefined;
        yield because(reason, edit(4, replaced(node, timesLarger(node, value, 2))));
      }
  },
};
