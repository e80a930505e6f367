// The pupil's answers in Find my mistake. Each tab has its own, because each may test another program.

import { batch, computed } from "@preact/signals";
import { describeRoom, type RoomDescription } from "../../core/room.js";
import { formatRoom } from "../../input/format.js";
import { parseRoom } from "../../input/parse.js";
import { scopeOfRung } from "../../lesson/ladder.js";
import { MOST_QUESTIONS, nextStep, type QuizStep } from "../../lesson/quiz/quiz.js";
import { MOST_PILLARS_PREDICTED } from "../../mistakes/quirks/predict.js";
import { SCOPES, type Scope } from "../../task/rooms/scope.js";
import { stored, storedForTab } from "../store/entries.js";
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
    typeof reply?.room === "string" && roomOf(reply.room) !== undefined && typeof reply.printed === "string";
  return (
    SCOPES.includes(scope) &&
    Number.isInteger(points) &&
    Array.isArray(replies) &&
    replies.length <= MOST_QUESTIONS &&
    replies.every(isReply)
  );
}

const kept = storedForTab<Quiz>("quiz.v1", { scope: "all", points: 0, replies: [] }, isQuiz);
/** Every set of answers, newest first, from its first answer on. So none goes with a closed tab or a new quiz. */
const allQuizzes = stored<Quiz[]>(
  "quiz.earlier.v1",
  [],
  (value): value is Quiz[] => Array.isArray(value) && value.every(isQuiz),
);

function startsWith(whole: Quiz, start: Quiz): boolean {
  return (
    whole.scope === start.scope &&
    start.replies.every(({ printed }, index) => whole.replies[index]?.printed === printed)
  );
}

export const earlierQuizzes = computed(() => allQuizzes.value.filter((other) => !startsWith(kept.value, other)));

/** An answer that has been typed and not sent. */
export const typedAnswer = storedForTab("quiz.typed.v1", "", (value) => typeof value === "string", true);

/** How many replies have been compared with what this version of the page asks, and how many of them answer other rooms. */
let [checked, earlier] = [0, 0];

function roomOf(text: string): RoomDescription | undefined {
  try {
    const room = parseRoom(text);
    return room.count <= MOST_PILLARS_PREDICTED ? describeRoom(room) : undefined;
  } catch {
    return undefined;
  }
}

/** A quiz that has not begun follows the rung. */
export const quiz = computed(() => {
  const { scope: chosen, points, replies } = kept.value;
  const isSet = replies.length > 0 || points === shownPoints.value;
  const { rung } = LADDER.find((each) => each.rung.points === shownPoints.value) ?? LADDER[0];
  const scope = isSet ? chosen : scopeOfRung(rung);
  const answers = replies.map((reply) => reply.printed);
  const stepAfter = (count: number): QuizStep =>
    nextStep(
      answers.slice(0, count),
      scope,
      replies.slice(0, earlier).flatMap(({ room }) => roomOf(room) ?? []),
    );
  [checked, earlier] = [checked, earlier].map((count) => Math.min(count, replies.length));
  for (; checked < replies.length; checked++) {
    const asked = stepAfter(checked);
    if (asked.kind !== "question" || formatRoom(asked.room) !== replies[checked].room) earlier = checked + 1;
  }
  return { scope, answers, step: stepAfter(replies.length) };
});

function record(added: Quiz): void {
  const all = allQuizzes.value;
  if (added.replies.length > 0 && !all.some((other) => startsWith(other, added)))
    allQuizzes.value = [added, ...all.filter((other) => !startsWith(added, other))];
}

export function deleteQuiz(deleted: Quiz): void {
  allQuizzes.value = allQuizzes.value.filter((other) => other !== deleted);
}

function change(next: Quiz, typed: string = ""): void {
  batch(() => {
    for (const each of [kept.value, next]) record(each);
    kept.value = next;
    typedAnswer.value = typed;
  });
}

export function switchQuiz(next: Quiz): void {
  [checked, earlier] = [0, 0];
  change(next);
}

export function startQuiz(scope: Scope): void {
  switchQuiz({ scope, points: shownPoints.value, replies: [] });
}

export function answerQuiz(printed: string): void {
  const { scope, step } = quiz.value;
  if (step.kind !== "question") return;
  const replies = [...kept.value.replies, { room: formatRoom(step.room), printed }];
  checked = replies.length;
  change({ scope, points: shownPoints.value, replies });
}

export function takeBackAnswer(): void {
  const { scope, answers } = quiz.value;
  change({ scope, points: shownPoints.value, replies: kept.value.replies.slice(0, -1) }, answers.at(-1));
}
