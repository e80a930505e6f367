// Where the real judge's result may differ from the score.

import { both, type Wording } from "../core/wording.js";
import type { Program } from "../languages/language.js";
import { canParse, NO_PARSER } from "../languages/parse.js";
import type { Limits } from "../run/runner.js";
import type { Grade } from "../scoring/score.js";
import { type Marks, marksOf } from "./assessment.js";

export function notesOn(program: Program, grade: Grade, limits: Limits): Wording[] {
  const marks = marksOf(grade);
  const outcomes = marks.tests.flatMap(({ outcome }) => outcome ?? []);
  return [
    ...program.notes,
    ...(program.notesOn?.(outcomes, limits) ?? []),
    ...(outcomes.some(({ instructions }) => instructions) ? countNotes(marks) : []),
    ...(program.withText && grade.score < grade.maxScore && !canParse() ? [NO_PARSER] : []),
  ];
}

function countNotes({ score, contestScore }: Marks): Wording[] {
  const contest = both(
    `In a contest that a teacher creates, a program loses points for using over half the time limit, and this program would earn ${contestScore}.`,
    `W konkursie założonym przez nauczyciela punkty maleją powyżej połowy limitu czasu i ten program dostałby ${contestScore} pkt.`,
  );
  const counted = both(
    "The slowest tests were timed by counting instructions, as at the real judge.",
    "Czas najwolniejszych testów wynika z liczby instrukcji, tak jak na prawdziwej sprawdzarce.",
  );
  return [counted, ...(contestScore === undefined || contestScore === score ? [] : [contest])];
}
