import { holds, isSimple } from "../code.js";
import { type Edit, type EditKind, edit, inserted } from "../edit.js";

/** The case that the source lights the target by itself. Ys and Yf are the third and the fifth number that is read. */
export const missingSourceLine: EditKind = {
  fixes: ["source-line", "source-beam"],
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
      const print = code.source.text.includes("cout") ? "cout << 0;" : 'printf("0");';
      yield edit(
        2.5,
        inserted(
          code,
          "after",
          statement,
          code.pick(`if (${test}) { ${print} return 0; }`, `if ${test}: print(0); exit()`),
        ),
      );
    }
  },
};
