// Findings as text and as JSON.

import { both, counted, excerpt, type Language, PILLARS, sentences } from "../core/wording.js";
import type { Evidence, Finding, Repair, SourceLine } from "../diagnosis/finding.js";
import type { Assessment } from "../grading/assessment.js";
import { RULE_MISTAKES } from "../mistakes/catalogue.js";
import type { Limits } from "../run/runner.js";
import type { Outcome } from "../run/verdict.js";
import { excerptsOf, type MarkedLine, markLines, shownCode } from "./excerpt.js";
import { describeOutcome } from "./outcome.js";
import { changedLines, describeEnding, describeRepair } from "./repair.js";

export const MOST_PILLARS_SHOWN = 12;
const WIDTH = 100;

export function diagnosisJson(findings: Finding[], language: Language): object[] {
  return findings.map(({ code, message, advice, afterword, line, check, repair }) => ({
    code,
    message: sentences(message, afterword, advice)[language].replaceAll("\n", " "),
    line,
    check,
    repair: repair && { edits: repair.edits, score: repair.score },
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

/** A block for each finding, with a blank line before it. The room `shown` is on the screen already, and is not repeated. */
export function describeDiagnosis(findings: Finding[], limits: Limits, language: Language, shown?: string): string[] {
  return findings.flatMap((finding, index) => {
    const { title, message, advice, failing, passing, line, excerpt: lines = [] } = finding;
    const label = both("Diagnosis", "Diagnoza")[language] + (findings.length > 1 ? ` ${index + 1}` : "");
    const rooms = [passing, failing].filter((each) => each !== undefined).filter(({ input }) => input !== shown);
    const parts = [
      wrapped(message[language]),
      sourceLines(markLines(lines, [line])),
      ...rooms.map((each) => describeEvidence(each, limits, language)),
      wrapped(advice[language]),
    ];
    const body = parts.filter((part) => part.length > 0).flatMap((part, place) => (place > 0 ? ["", ...part] : part));
    return ["", `${label}: ${title[language]}`, ...body.map((text) => text && `  ${text}`)];
  });
}

/** How the search for the line ended, after the diagnosis. */
export function searchText({ findings: [main], search }: Assessment, language: Language): string[] {
  const { repair, afterword } = main ?? {};
  const parts = [repair ? describeRepair(repair) : search && describeEnding(search), afterword].flatMap((said) =>
    said ? [wrapped(said[language])] : [],
  );
  if (repair) parts.push(sourceLines(excerptsOf(main).repair));
  return parts.flatMap((part) => ["", ...part.map((text) => `  ${text}`)]);
}

function numbered(lines: (SourceLine & { sign: string })[]): string[] {
  const width = String(lines.at(-1)?.number).length;
  return lines.map(({ sign, number, text }) =>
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
  const isRight = outcome.verdict === "OK";
  const verb = (isRight ? both("Right", "Dobrze") : both("Fails", "Źle"))[language];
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
