// How far the pupil is on the ladder. Each rung and each question is stored by itself.

import type { Signal } from "@preact/signals";
import { tryUpgrades } from "../../core/attempt.js";
import { isSameRoom, type Room } from "../../core/room.js";
import { type Question, RUNGS, type Rung } from "../../lesson/ladder.js";
import { isRevealed } from "../spoiler.js";
import { readEntry, stored, storedForTab } from "../store/entries.js";

export interface Answer {
  /** Pillar numbers. */
  chosen: number[];
  /** Stays set whatever is clicked later. */
  isSolved: boolean;
}

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

function answerKey(points: number, index: number): string {
  return `ladder.${points}.answer-${index}.v1`;
}

function storedAnswer(key: string, { room: { count } }: Question): Signal<Answer> {
  return stored(key, { chosen: [], isSolved: false }, (value): value is Answer => {
    const { chosen, isSolved }: Partial<Answer> = Object(value);
    const isPillar = (number: unknown): boolean => isCount(number) && number >= 1 && number <= count;
    return typeof isSolved === "boolean" && Array.isArray(chosen) && chosen.every(isPillar);
  });
}

export interface Progress {
  rung: Rung;
  answers: Signal<Answer>[];
  openHints: Signal<number>;
}

export const LADDER: readonly Progress[] = RUNGS.map((rung) => ({
  rung,
  answers: rung.questions.map((question, index) => storedAnswer(answerKey(rung.points, index), question)),
  openHints: stored(`ladder.${rung.points}.hints.v1`, 0, isCount),
}));

export const shownPoints = storedForTab("ladder.rung.v1", RUNGS[0].points, (value): value is number =>
  RUNGS.some(({ points }) => points === value),
);

export function isAnswered({ answers }: Progress): boolean {
  return answers.every(({ value }) => value.isSolved);
}

/** The points of the rungs that have their tick in a profile. */
export function answeredRungs(profile: string): number[] {
  return RUNGS.filter(({ points, questions }) =>
    questions.every((_, index) => Object(readEntry(answerKey(points, index), profile)).isSolved),
  ).map(({ points }) => points);
}

export const LAST_IDEA = "idea";

/** The spoiler of a rung's idea, which also uncovers the answer to its question. */
export function ideaTopic(points: number): string {
  return points === RUNGS.at(-1)?.points ? LAST_IDEA : `rung-${points}`;
}

export interface AskedQuestion {
  points: number;
  question: Question;
  answer: Signal<Answer>;
  /** The spoiler of this answer alone. */
  topic: string;
}

const QUESTIONS = LADDER.flatMap(({ rung: { points, questions }, answers }) =>
  questions.map(
    (question, index): AskedQuestion => ({
      points,
      question,
      answer: answers[index],
      topic: `answer-${points}-${index}`,
    }),
  ),
);

export function questionWith(room: Room): AskedQuestion | undefined {
  return QUESTIONS.find(({ question }) => isSameRoom(question.room, room));
}

export function toggled(numbers: readonly number[], number: number): number[] {
  return numbers.includes(number) ? numbers.filter((other) => other !== number) : [...numbers, number];
}

export function isBestPlan(question: Question, chosen: Iterable<number>): boolean {
  const { lit, cost, best } = tryUpgrades(question.room, chosen);
  return lit && cost === best;
}

/** A plan earns the tick only if the page has not shown it. */
export function choosePlan({ question, answer, topic }: AskedQuestion, chosen: number[]): void {
  answer.value = { chosen, isSolved: answer.value.isSolved || (isBestPlan(question, chosen) && !isRevealed(topic)) };
}
