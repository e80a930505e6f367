// Where the real judge's result may differ from the score.

import { both, sentences, type Wording } from "../core/wording.js";
import type { Program } from "../languages/language.js";
import { canParse, NO_PARSER } from "../languages/parse.js";
import { slowReading } from "../mistakes/slow-reading.js";
import type { Limits } from "../run/runner.js";
import type { Outcome } from "../run/verdict.js";
import { countedShare, type Forecast, forecastOf } from "../scoring/forecast.js";
import type { Grade } from "../scoring/score.js";
import { type Marks, marksOf } from "./assessment.js";

const FORECASTS: Record<Forecast, Wording> = {
  likely: both(
    "The real judge counts instructions, not time. This program is likely to pass there too.",
    "Prawdziwa sprawdzarka liczy instrukcje, a nie czas. Ten program najpewniej zdąży także tam.",
  ),
  close: both(
    "The real judge counts instructions, not time, and this program is too close to the limit to predict the result.",
    "Prawdziwa sprawdzarka liczy instrukcje, a nie czas, a ten program jest tak blisko limitu, że może tam zdążyć albo nie.",
  ),
  unlikely: both(
    "The real judge counts instructions, not time. This computer is fast, and the program is unlikely to pass there.",
    "Prawdziwa sprawdzarka liczy instrukcje, a nie czas. Ten komputer jest szybki, a tam program najpewniej nie zdąży.",
  ),
};
const SLOW_COMPUTER = both(
  "The time limit was exceeded only because this computer is slow: at the real judge the same tests are likely to pass. Grade again with --time-limit 3.",
  "Limit czasu został przekroczony tylko dlatego, że ten komputer jest wolny: na prawdziwej sprawdzarce te testy najpewniej przejdą. Oceń ponownie z --time-limit 3.",
);
// No note is shown if even the highest estimate of the time is below this share of the limit.
const NOTE_THRESHOLD = 0.7;

export function notesOn(program: Program, grade: Grade, limits: Limits): Wording[] {
  const marks = marksOf(grade);
  const outcomes = marks.tests.flatMap(({ outcome }) => outcome ?? []);
  return [
    ...program.notes,
    ...(program.notesOn?.(outcomes, limits) ?? []),
    ...(marks.contestScore === undefined ? timeNotes(marks, limits, program) : countNotes(marks)),
    ...(program.withText && grade.score < grade.maxScore && !canParse() ? [NO_PARSER] : []),
  ];
}

function timeNotes({ subtasks, tests }: Marks, limits: Limits, { source, hints }: Program): Wording[] {
  const shareOf = (outcome: Outcome): number[] => countedShare(outcome, source?.language, limits);
  const late = tests.flatMap(({ outcome }) => (outcome?.verdict === "TL" ? outcome : []));
  const isDueToSlowComputer = (outcome: Outcome): boolean =>
    !outcome.wasStopped && outcome.actual === outcome.expected && forecastOf(shareOf(outcome)) === "likely";
  if (late.length > 0 && late.every(isDueToSlowComputer)) return [SLOW_COMPUTER];
  const passed = subtasks.flatMap(({ id, points }) => (points > 0 ? id : []));
  const earning = tests.flatMap(
    ({ subtasks: ids, outcome }) => (ids.some((id) => passed.includes(id)) && outcome) || [],
  );
  const [share = [0, 0]] = earning.map(shareOf).sort((a, b) => b[1] - a[1]);
  if (share[1] < NOTE_THRESHOLD) return [];
  const forecast = forecastOf(share);
  return [sentences(FORECASTS[forecast], forecast === "likely" ? undefined : hints?.[slowReading.code]?.()?.advice)];
}

function countNotes({ score, contestScore }: Marks): Wording[] {
  const contest = both(
    `In a contest that a teacher creates, a program loses points for using over half the time limit, and this program would earn ${contestScore}.`,
    `W konkursie założonym przez nauczyciela punkty maleją powyżej połowy limitu czasu i ten program dostałby ${contestScore} pkt.`,
  );
  const counted = both(
    "Times are counted in instructions, as at the real judge.",
    "Czasy wynikają z liczby instrukcji, tak jak na prawdziwej sprawdzarce.",
  );
  return [counted, ...(contestScore === score ? [] : [contest])];
}
