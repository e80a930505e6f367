// The pupil's answers in Find my mistake. Each tab has its own, because each may test another program.

import { computed } from "@preact/signals";
import { formatRoom } from "../../input/format.js";
import type { Scope } from "../../judge/rooms/scope.js";
import { SCOPES } from "../../judge/rooms/scope.js";
import { scopeOfRung } from "../../lesson/ladder.js";
import { MOST_QUESTIONS, nextStep } from "../../lesson/quiz/quiz.js";
import { storedForTab } from "../stored.js";
import { LADDER, shownPoints } from "./progress.js";

interface Quiz {
  scope: Scope;
  /** The rung that was open when the scope was set. */
  points: number;
  replies: { room: string; printed: string }[];
}

function isQuiz(value: unknown): value is Quiz {
  const { scope, points, replies }: Quiz = Object(value);
  const isReply = (reply: Quiz["replies"][number]): boolean =>
    typeof reply?.room === "string" && typeof reply.printed === "string";
  return (
    SCOPES.includes(scope) &&
    Number.isInteger(points) &&
    Array.isArray(replies) &&
    replies.length <= MOST_QUESTIONS &&
    replies.every(isReply)
  );
}

const kept = storedForTab<Quiz>("quiz", 1, { scope: "all", points: 0, replies: [] }, isQuiz);

/** How many replies are known to answer the rooms that this version of the page asks. */
let checked = 0;

/** A quiz that has not begun follows the rung. */
export const quiz = computed(() => {
  const { scope: chosen, points, replies } = kept.value;
  const isSet = replies.length > 0 || points === shownPoints.value;
  const { rung } = LADDER.find((each) => each.rung.points === shownPoints.value) ?? LADDER[0];
  const scope = isSet ? chosen : scopeOfRung(rung);
  const printed = replies.map((reply) => reply.printed);
  for (checked = Math.min(checked, replies.length); checked < replies.length; checked++) {
    const asked = nextStep(printed.slice(0, checked), scope);
    if (asked.kind !== "question" || formatRoom(asked.room) !== replies[checked].room) break;
  }
  const answers = printed.slice(0, checked);
  return { scope, answers, step: nextStep(answers, scope) };
});

export function startQuiz(scope: Scope): void {
  kept.value = { scope, points: shownPoints.value, replies: [] };
}

export function answerQuiz(printed: string): void {
  const { scope, answers, step } = quiz.value;
  if (step.kind !== "question") return;
  const replies = [...kept.value.replies.slice(0, answers.length), { room: formatRoom(step.room), printed }];
  checked = replies.length;
  kept.value = { scope, points: shownPoints.value, replies };
}

export function takeBackAnswer(): void {
  const { scope, answers } = quiz.value;
  kept.value = { scope, points: shownPoints.value, replies: kept.value.replies.slice(0, answers.length - 1) };
}
