// What is said about a repair, at the terminal and in the report.

import { both, listed, sentences, type Wording } from "../core/wording.js";
import type { Repair } from "../diagnosis/finding.js";
import type { Assessment } from "../grading/assessment.js";
import type { Entry } from "./report.js";

/** Claims only the score that the repaired program earned when it was graded again. */
export function describeRepair({ edits, score, isCloseToLimit }: Repair): Wording {
  const lines = listed(edits.map(({ line }) => line));
  const claim =
    edits.length === 1
      ? both(
          `With one change in line ${lines.en}, your program earns ${score} points.`,
          `Po jednej zmianie w wierszu ${lines.pl} twój program zdobywa ${score} pkt.`,
        )
      : both(
          `With changes in lines ${lines.en}, your program earns ${score} points.`,
          `Po zmianach w wierszach ${lines.pl} twój program zdobywa ${score} pkt.`,
        );
  const caveat = both(
    "Its time is then close to the limit, so that score may vary.",
    "Jego czas jest wtedy bliski limitu, więc ten wynik może się wahać.",
  );
  return sentences(claim, isCloseToLimit ? caveat : undefined);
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

/** The old and the new lines, each marked with - or +. */
export function changedLines({ edits, excerpt }: Repair): { sign: "-" | "+"; number: number; text: string }[] {
  return edits.flatMap(({ line, text }) => [
    { sign: "-" as const, number: line, text: excerpt.find(({ number }) => number === line)?.text ?? "" },
    ...(text ? text.split("\n") : []).map((added) => ({ sign: "+" as const, number: line, text: added })),
  ]);
}

export function repairOf({ findings }: Pick<Entry, "findings">): Repair | undefined {
  return findings.find(({ repair }) => repair)?.repair;
}
