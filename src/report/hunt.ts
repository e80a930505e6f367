// The result of a hunt as text and as JSON.

import { narrate } from "../core/narration.js";
import { both, counted, type Language, type Noun, PILLARS, printable, safeJson } from "../core/wording.js";
import type { Tried } from "../diagnosis/hunt/search.js";
import type { Hunt } from "../grading/hunt.js";
import { formatRoom } from "../input/format.js";
import type { Limits } from "../run/runner.js";
import { isNearTheLimit, VERDICTS } from "../run/verdict.js";
import type { Subtask } from "../task/subtasks.js";
import { describeDiagnosis, diagnosisJson, isAboutLight } from "./diagnosis.js";
import { describeOutcome } from "./outcome.js";
import { nameFindings } from "./report.js";

export const ROOMS: Noun = ["room", "rooms", "pokój", "pokoje", "pokoi"];
const MOST_PILLARS_PRINTED = 20;

const FLAKY = both(
  "The program behaves differently from run to run on the same room (it is non-deterministic).",
  "W tym samym pokoju program raz zachowuje się tak, a raz inaczej.",
);
const NEAR_THE_LIMIT = both(
  "Its time is near the limit, so on another computer it may pass.",
  "Czas jest bliski limitu, więc na innym komputerze program może zdążyć.",
);

export function huntJson({ tried, found, findings }: Hunt, file: string | undefined): string {
  const diagnosis = diagnosisJson(findings, "en");
  if (!found) return safeJson({ found: false, tried, diagnosis });
  const { verdict, expected, actual, stderr } = found.outcome;
  const room = formatRoom(found.room);
  return safeJson({
    found: true,
    tried,
    room,
    file,
    verdict,
    expected,
    actual,
    flaky: found.isFlaky,
    diagnosis,
    subtask: found.within.id,
    stderr: stderr || undefined,
  });
}

export function huntText(
  { tried, found, findings }: Hunt,
  saved: string | undefined,
  asked: Subtask,
  limits: Limits,
  language: Language,
): string[] {
  if (!found) return [describeSearch(tried, language), ...describeDiagnosis(findings, limits, language)];
  const { room, outcome, isFlaky, within } = found;
  const [size, verdict, input] = [counted(room.count, PILLARS), VERDICTS[outcome.verdict], formatRoom(room)];
  const causes = findings.filter(({ code }) => code !== "unknown" && (code !== "partial" || findings.length === 1));
  const aim = both(
    `The program seems to be a partial solution, so the search was limited to ${within.restriction.en}.`,
    `Program wygląda na rozwiązanie częściowe, więc szukano przy ograniczeniu: ${within.restriction.pl}.`,
  );
  const opening = [
    causes.length > 0 && both(`Cause: ${nameFindings(causes).en}.`, `Przyczyna: ${nameFindings(causes).pl}.`),
    within !== asked && aim,
    both(`Found a room of ${size.en}: ${verdict.en}.`, `Znaleziono pokój, który ma ${size.pl}: ${verdict.pl}.`),
    isFlaky && FLAKY,
    isNearTheLimit(outcome) && NEAR_THE_LIMIT,
  ];
  return [
    ...opening.flatMap((sentence) => (sentence ? sentence[language] : [])),
    "",
    ...(room.count <= MOST_PILLARS_PRINTED ? [input] : []),
    ...describeOutcome(outcome, limits, language, [[both("saved as:", "zapisano w:"), printable(saved ?? "")]]),
    ...(isAboutLight(room.count, outcome, findings[0]) ? ["", ...narrate(room, language, false)] : []),
    ...describeDiagnosis(findings, limits, language, { room: input }),
  ];
}

function describeSearch({ small, extreme, large }: Tried, language: Language): string {
  const { en, pl } = counted(small + extreme + large, ROOMS);
  return both(
    `No failure found. Tried ${en}: ${small} small, ${extreme} with extreme values, ${large} large.\nA larger --budget or another --seed searches further.`,
    `Nie znaleziono błędu. Sprawdzono ${pl} (małe: ${small}, ze skrajnymi wartościami: ${extreme}, duże: ${large}).\nAby szukać dalej, zwiększ --budget albo zmień --seed.`,
  )[language];
}
