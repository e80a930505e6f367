// Where the real judge's result may differ from the score.

import { both, sentences, type Wording } from "../core/wording.js";
import { readingAdvice } from "../mistakes/slow-reading.js";
import type { Marks } from "../report/report.js";
import type { Limits, Source } from "../run/runner.js";
import { countedShare, type Forecast, forecastOf } from "../scoring/forecast.js";
import type { Outcome } from "../scoring/verdict.js";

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
const PYTHON_CALLS = both(
  "The program starts a thread or another program. The olympiad's rules forbid that, and the real judge may end it there.",
  "Program uruchamia wątek albo inny program. Zasady olimpiady tego zabraniają, a prawdziwa sprawdzarka może go wtedy przerwać.",
);
const PYTHON_MEMORY = both(
  "The program reserves more memory than the limit, though it uses less. The real judge counts all that is reserved, and may refuse it.",
  "Program rezerwuje więcej pamięci, niż pozwala limit, choć używa mniej. Prawdziwa sprawdzarka liczy całą zarezerwowaną pamięć i może go odrzucić.",
);

// No note is shown if even the highest estimate of the time is below this share of the limit.
const NOTE_THRESHOLD = 0.7;

export function judgeNotes(marks: Marks, limits: Limits, source: Source | undefined): Wording[] {
  const outcomes = marks.tests.flatMap(({ outcome }) => outcome ?? []);
  const isPython = source?.language === "Python";
  const reservesTooMuch = ({ verdict, allocatedMegabytes }: Outcome): boolean =>
    verdict === "OK" && (allocatedMegabytes ?? 0) > limits.memory;
  // The note on threads wins: here a thread's stack is as large as the limit, and would trigger the note on memory.
  const python = outcomes.some(({ forbidden }) => forbidden)
    ? [PYTHON_CALLS]
    : outcomes.some(reservesTooMuch)
      ? [PYTHON_MEMORY]
      : [];
  return [
    ...(isPython ? python : []),
    ...(marks.contestScore === undefined ? timeNotes(marks, limits, source) : countNotes(marks)),
  ];
}

function timeNotes({ subtasks, tests }: Marks, limits: Limits, source: Source | undefined): Wording[] {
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
  return [sentences(FORECASTS[forecast], forecast === "likely" ? undefined : readingAdvice(source))];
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
