// Findings as text and as JSON.

import { both, counted, excerpt, type Language, listed, PILLARS, sentences, type Wording } from "../core/wording.js";
import { type Evidence, type Finding, MOST_FINDINGS, pointsOf, type Repair, roomsOf } from "../diagnosis/finding.js";
import type { Assessment } from "../grading/assessment.js";
import { RULE_MISTAKES } from "../mistakes/catalogue.js";
import type { Limits } from "../run/runner.js";
import type { Outcome } from "../run/verdict.js";
import { excerptsOf, type MarkedLine, markLines, shownCode } from "./excerpt.js";
import { describeOutcome, headingOf } from "./outcome.js";
import { changedLines, describeEnding, describeRepair } from "./repair.js";
import { nameFindings } from "./report.js";

export const MOST_PILLARS_SHOWN = 12;
const WIDTH = 100;

export function diagnosisJson(findings: Finding[], language: Language): object[] {
  return findings.map(({ code, subtasks, message, advice, afterword, failedExample, line, check, repair }) => ({
    code,
    subtasks,
    message: sentences(message, repair?.reason, afterword, advice, failedExample)[language],
    line,
    check,
    repair: repair && { edits: repair.edits.map(({ line, text }) => ({ line, text })), score: repair.score },
  }));
}

/** Whether following the light through a failed room can show what the program gets wrong. */
export function isAboutLight(pillars: number, { verdict }: Outcome, finding: Finding | undefined): boolean {
  const code = finding?.code ?? "unknown";
  return (
    verdict === "WA" &&
    pillars <= MOST_PILLARS_SHOWN &&
    (code === "unknown" || RULE_MISTAKES.some((mistake) => mistake.code === code))
  );
}

/** What a finding costs. Another finding may cost some of the same subtasks. */
export function describeCost({ subtasks }: Finding): Wording | undefined {
  const [ids, points] = [listed(subtasks), pointsOf(subtasks)];
  if (subtasks.length === 0) return undefined;
  return subtasks.length === 1
    ? both(
        `It costs you subtask ${ids.en} (${points} points).`,
        `Tracisz przez to podzadanie ${ids.pl} (${points} pkt).`,
      )
    : both(
        `It costs you subtasks ${ids.en} (${points} points).`,
        `Tracisz przez to podzadania ${ids.pl} (${points} pkt).`,
      );
}

interface Shown {
  /** A room that is on the screen already. */
  room?: string;
  /** How many findings are. */
  before?: number;
  /** There is a score, so each finding says what it costs. */
  hasScore?: boolean;
}

/** A block for each finding, with a blank line before it. */
export function describeDiagnosis(
  findings: Finding[],
  limits: Limits,
  language: Language,
  { room, before = 0, hasScore }: Shown = {},
): string[] {
  return findings.slice(0, MOST_FINDINGS - before).flatMap((finding, index) => {
    const { message, advice, line, excerpt: lines = [] } = finding;
    const label = both("Diagnosis", "Diagnoza")[language] + (before + index > 0 ? ` ${before + index + 1}` : "");
    const { failing, passing } = roomsOf(finding);
    const rooms = [passing, failing].filter((each) => each !== undefined).filter(({ input }) => input !== room);
    const parts = [
      [...wrapped((hasScore && describeCost(finding)?.[language]) || ""), ...wrapped(message[language])],
      sourceLines(markLines(lines, [line])),
      ...rooms.map((each) => describeEvidence(each, limits, language)),
      wrapped(advice[language]),
    ];
    const body = parts.filter((part) => part.length > 0).flatMap((part, place) => (place > 0 ? ["", ...part] : part));
    const example = finding.failedExample ? ["", finding.failedExample[language]] : [];
    return [
      ...example,
      "",
      `${label}: ${nameFindings([finding])[language]}`,
      ...body.map((text) => text && `  ${text}`),
    ];
  });
}

/** What the search has learnt of the findings in `shown`, after the diagnosis. */
export function repairsText(shown: Finding[], all: Finding[], language: Language): string[] {
  return shown.flatMap((finding) => {
    const { title, repair, afterword } = finding;
    const said = sentences(repair && describeRepair(repair), afterword)[language];
    const heading = `${both("Mending", "Poprawka")[language]}: ${title[language]}`;
    const body = [...wrapped(said), ...(repair ? ["", ...sourceLines(excerptsOf(finding).repair)] : [])];
    return said
      ? ["", ...(all.length > 1 || repair?.reason ? [heading] : []), ...body.map((text) => text && `  ${text}`)]
      : [];
  });
}

export function endingText({ search }: Assessment, language: Language): string[] {
  const ending = search && describeEnding(search);
  return ending ? ["", ...wrapped(ending[language]).map((text) => `  ${text}`)] : [];
}

function numbered(lines: { sign: string; number?: number; text: string }[]): string[] {
  const width = Math.max(...lines.map(({ number = "" }) => String(number).length));
  return lines.map(({ sign, number = "", text }) =>
    `${sign} ${String(number).padStart(width)} | ${shownCode(text)}`.trimEnd(),
  );
}

function sourceLines(lines: MarkedLine[]): string[] {
  return numbered(lines.map((line) => ({ ...line, sign: line.isMarked ? ">" : " " })));
}

/** The changed lines, for --show-fix. */
export function describeFix(repair: Repair, language: Language): string[] {
  return ["", both("The change:", "Zmiana:")[language], ...numbered(changedLines(repair)).map((line) => `  ${line}`)];
}

/** The room (only its size, if it is large) and the program's result. */
export function describeEvidence({ input, pillars, outcome }: Evidence, limits: Limits, language: Language): string[] {
  const verb = headingOf(outcome)[language];
  const size = counted(pillars, PILLARS);
  const room =
    pillars <= MOST_PILLARS_SHOWN
      ? [
          `${verb} ${both("on this room:", "dla tego pokoju:")[language]}`,
          ...input
            .trim()
            .split(/\r?\n/)
            .map((line) => `    ${excerpt(line, WIDTH)}`),
        ]
      : [`${verb} ${both(`on a room of ${size.en}:`, `dla pokoju, który ma ${size.pl}:`)[language]}`];
  return [...room, ...describeOutcome(outcome, limits, language)];
}

function wrapped(text: string): string[] {
  // Never break a line next to =, ≤, < or >.
  return text.match(new RegExp(`\\S.{0,${WIDTH - 1}}(?:(?<![=≤<>])(?= (?![=≤<>]))|$)|\\S+`, "gm")) ?? [];
}
