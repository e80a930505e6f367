// What is said about a repair, at the terminal and in the report.

import { both, listed, sentences, type Wording } from "../core/wording.js";
import type { Repair } from "../diagnosis/finding.js";
import type { Assessment } from "../grading/assessment.js";
import type { Entry } from "./report.js";

/** Claims only the score that the repaired program earned when it was graded again. */
export function describeRepair({ edits, reason, score, scoreBefore, isOnTop, isCloseToLimit }: Repair): Wording {
  const lines = listed(edits.map(({ line }) => line));
  const change =
    edits.length === 1
      ? both(`one change in line ${lines.en}`, `jednej zmianie w wierszu ${lines.pl}`)
      : both(`changes in lines ${lines.en}`, `zmianach w wierszach ${lines.pl}`);
  const claim =
    score <= scoreBefore
      ? both(
          `With ${change.en} this mistake is gone, but the points come only once the next is mended too.`,
          `Po ${change.pl} ten błąd znika, ale punkty przyjdą dopiero po poprawieniu następnego.`,
        )
      : isOnTop
        ? both(
            `With ${change.en} as well, your program earns ${score} points.`,
            `Po tym oraz po ${change.pl} twój program zdobywa ${score} pkt.`,
          )
        : both(
            `With ${change.en}, your program earns ${score} points.`,
            `Po ${change.pl} twój program zdobywa ${score} pkt.`,
          );
  const caveat = both(
    "Its time is then close to the limit, so that score may vary.",
    "Jego czas jest wtedy bliski limitu, więc ten wynik może się wahać.",
  );
  return sentences(claim, reason, isCloseToLimit ? caveat : undefined);
}

/** Why there is no line. */
export function describeEnding({ ending, tried, total }: NonNullable<Assessment["search"]>): Wording | undefined {
  const share =
    total > 0
      ? both(`, after ${tried} of ${total} small changes`, ` (sprawdzone drobne zmiany: ${tried} z ${total})`)
      : both("", "");
  const mayExist = both("A small fix may still exist.", "Drobna poprawka może jednak istnieć.");
  return {
    found: undefined,
    none: both(
      `We found no small change that earns more points; we tried ${tried}.`,
      `Nie znaleźliśmy drobnej zmiany, która daje więcej punktów (sprawdzone zmiany: ${tried}).`,
    ),
    "gave-up": sentences(
      both(`We gave up the search for the line${share.en}.`, `Przerwaliśmy szukanie wiersza z błędem${share.pl}.`),
      mayExist,
    ),
    "out-of-time": sentences(
      both(
        `The search for the line ran out of time${share.en}.`,
        `Zabrakło czasu na szukanie wiersza z błędem${share.pl}.`,
      ),
      mayExist,
    ),
    unreadable: both(
      "We did not search for the line, because the source is too long or we could not read its structure.",
      "Nie szukaliśmy wiersza z błędem, bo kod jest za długi albo nie udało się odczytać jego budowy.",
    ),
  }[ending];
}

/** The old lines are marked with -, and the new with +. An inserted line has no number yet. */
export function changedLines({ edits, excerpt }: Repair): { sign: string; number?: number; text: string }[] {
  return edits.flatMap(({ line: number, text, inserted }) => {
    const old = {
      sign: inserted ? " " : "-",
      number,
      text: excerpt.find((each) => each.number === number)?.text ?? "",
    };
    const added = ((inserted?.text ?? text).match(/.+/g) ?? []).map((each, index) => ({
      sign: "+",
      number: inserted || index > 0 ? undefined : number,
      text: each,
    }));
    return inserted?.side === "before" ? [...added, old] : [old, ...added];
  });
}

/** All the findings' repairs as one. A later edit of a line holds the earlier one too. */
export function repairOf({ findings }: Pick<Entry, "findings">): Repair | undefined {
  const repairs = findings.flatMap(({ repair }) => repair ?? []);
  const byLine = new Map<number, Repair["edits"][number]>();
  for (const edit of repairs.flatMap(({ edits }) => edits))
    byLine.set(edit.line, byLine.has(edit.line) ? { ...edit, inserted: undefined } : edit);
  const [last, edits] = [repairs.at(-1), [...byLine.values()].sort((a, b) => a.line - b.line)];
  return last && { ...last, edits, excerpt: repairs.flatMap(({ excerpt }) => excerpt) };
}
