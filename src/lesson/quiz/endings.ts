// The possible results of the quiz.

import { both } from "../../core/wording.js";
import { type Finding, findingOf, firstFailure } from "../../diagnosis/finding.js";
import type { Seen } from "../../diagnosis/infer.js";
import type { Mistake } from "../../mistakes/mistake.js";
import { partial } from "../../mistakes/partial.js";
import { truthOf } from "../../mistakes/quirks/predict.js";
import { unknown } from "../../mistakes/unknown.js";
import { type Check, describeChecks } from "../../task/rooms/checks.js";
import type { Scope } from "../../task/rooms/scope.js";
import { describeSpot, type Spot } from "../../task/rooms/twins.js";

export interface Answered extends Seen {
  output: string;
}

export function isWrong({ room, output }: Answered): boolean {
  return output !== String(truthOf(room));
}

export interface Conclusion extends Pick<Finding, "code" | "title" | "message" | "advice" | "check"> {
  kind: "finding";
  /** The simplest room that was answered wrongly. */
  wrong: Answered;
  /** A room that was answered correctly and differs from `wrong` only at `spot`. */
  twin?: { reply: Answered; spot: Spot };
  /** For "partial": the scope within which the program is correct. */
  scope?: Scope;
}

export type Ending = Conclusion | { kind: "all-right"; rooms: number };

export function conclusion(mistake: Mistake, wrong: Answered, twin?: Conclusion["twin"]): Conclusion {
  return { ...findingOf(mistake, { facts: [twin && describeSpot(twin.spot)] }), kind: "finding", wrong, twin };
}

const PARTIAL: Partial<Record<Scope, Pick<Finding, "message" | "advice">>> = {
  radii: {
    message: both(
      "Your program answers as if every cost were 0. Apart from that, it was right in every room.",
      "Twój program odpowiada tak, jakby wszystkie koszty były zerami. Poza tym w każdym pokoju odpowiedział dobrze.",
    ),
    advice: both(
      "For rungs 16 and 73 that is as it should be. For 37 and 100 it has to count what the upgrades cost.",
      "Na szczeblach 16 i 73 tak ma być. Na szczeblach 37 i 100 musi już liczyć, ile kosztują ulepszenia.",
    ),
  },
  neither: {
    message: both(
      "Your program answers as if every radius and cost were 0. Apart from that, it was right in every room.",
      "Twój program odpowiada tak, jakby wszystkie promienie i koszty były zerami. Poza tym w każdym pokoju odpowiedział dobrze.",
    ),
    advice: both(
      "For rungs 17 and 39 that is as it should be. For the others it needs the radii.",
      "Na szczeblach 17 i 39 tak ma być. Na pozostałych musi już uwzględniać promienie.",
    ),
  },
};

export function partialConclusion(scope: Scope, wrong: Answered): Conclusion {
  return { ...conclusion(partial, wrong), ...PARTIAL[scope], scope };
}

const SILENT = {
  message: both(
    "Your program gives no answer in the room below. From that alone we cannot tell why.",
    "Twój program nie podaje wyniku w pokoju poniżej. Po samym tym nie da się poznać dlaczego.",
  ),
  advice: both(
    "If it shows an error, look at the line that the error names. If it just waits, it may want more numbers than there are, or have a loop that never ends. If it ends at once, check that it opens no file and stays within its arrays.",
    "Jeśli pokazuje błąd, zajrzyj do wiersza, który ten błąd wskazuje. Jeśli tylko czeka, może wczytuje za dużo liczb albo ma pętlę bez końca. Jeśli od razu się kończy, sprawdź, czy nie otwiera pliku i nie wychodzi poza tablicę.",
  ),
};

export function checkConclusion(passed: Check[], failed: Check, wrong: Answered): Conclusion {
  if (wrong.output === "")
    return { ...conclusion(unknown, wrong), ...SILENT, title: both("no answer", "brak wyniku"), check: failed.id };
  return {
    ...firstFailure(passed, failed, { message: describeChecks(passed, failed, passed.length) }),
    kind: "finding",
    wrong,
  };
}
