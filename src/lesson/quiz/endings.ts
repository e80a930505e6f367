// The possible results of the quiz.

import type { RoomDescription } from "../../core/room.js";
import { both, excerpt } from "../../core/wording.js";
import { type Finding, findingOf } from "../../diagnosis/finding.js";
import type { Seen } from "../../diagnosis/infer.js";
import { type Pair, type Result, sightingOf } from "../../diagnosis/proof.js";
import { partial } from "../../mistakes/partial.js";
import { truthOf } from "../../mistakes/quirks/predict.js";
import { answerIn } from "../../mistakes/quirks/quirks.js";
import { SYMPTOMS, wrongAnswer } from "../../mistakes/symptoms.js";
import { unknown } from "../../mistakes/unknown.js";
import { OTHER_CHECKS } from "../../task/rooms/checks.js";
import type { Scope } from "../../task/rooms/scope.js";

export interface Answered extends Seen, Result {}

export function replyOf(room: RoomDescription, output: string): Answered {
  const expected = String(truthOf(room));
  return {
    room,
    answer: answerIn(output),
    outcome: { verdict: output === expected ? "OK" : "WA", expected, actual: output },
  };
}

export function isWrong({ outcome }: Answered): boolean {
  return outcome.verdict !== "OK";
}

export interface Conclusion extends Finding<Answered> {
  kind: "finding";
  /** For "partial": the scope within which the program is correct. */
  scope?: Scope;
}

export type Ending = Conclusion | { kind: "all-right"; rooms: number };

export function conclusion(finding: Finding<Answered>): Conclusion {
  return { ...finding, kind: "finding" };
}

const PARTIAL: Partial<Record<Scope, Pick<Finding, "message" | "advice">>> = {
  radii: {
    message: both(
      "Your program answers as if every cost were 0.",
      "Twój program odpowiada tak, jakby wszystkie koszty były zerami.",
    ),
    advice: both(
      "For rungs 16 and 73 that is as it should be. For 37 and 100 it has to count what the upgrades cost.",
      "Na szczeblach 16 i 73 tak ma być. Na szczeblach 37 i 100 musi już liczyć, ile kosztują ulepszenia.",
    ),
  },
  neither: {
    message: both(
      "Your program answers as if every radius and cost were 0.",
      "Twój program odpowiada tak, jakby wszystkie promienie i koszty były zerami.",
    ),
    advice: both(
      "For rungs 17 and 39 that is as it should be. For the others it needs the radii.",
      "Na szczeblach 17 i 39 tak ma być. Na pozostałych musi już uwzględniać promienie.",
    ),
  },
};

export function partialConclusion(scope: Scope, pair: Pair<Answered>): Conclusion {
  return { ...conclusion(findingOf(partial, pair, PARTIAL[scope])), scope };
}

/** Says only what was seen. */
export function bareConclusion(wrong: Answered, check: string, pair?: Pair<Answered>): Conclusion {
  const { advice, ...symptom } = wrongAnswer(wrong.outcome.actual, wrong.outcome.expected);
  return conclusion(
    findingOf(unknown, pair ?? sightingOf(wrong), { ...symptom, advice: pair?.advice ?? advice, check }),
  );
}

export function chanceConclusion(wrong: Answered, again: Answered): Conclusion {
  const second = excerpt(again.outcome.actual);
  const fact = both(
    `The second time you typed “${second}” for the room below. If that was a slip, take your answers back.`,
    `Za drugim razem dla pokoju poniżej wpisano „${second}”. Jeśli to pomyłka przy przepisywaniu, cofnij odpowiedzi.`,
  );
  return conclusion(
    findingOf(unknown, sightingOf(wrong), { ...SYMPTOMS.varies, facts: [fact], check: OTHER_CHECKS.sameAnswer }),
  );
}
