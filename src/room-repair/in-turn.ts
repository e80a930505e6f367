// Repairs one finding after another, each on top of the last.

import { both, sentences, type Wording } from "../core/wording.js";
import { type Inquiry, knownFrom, questionOf } from "../diagnosis/failures.js";
import { type Finding, linesAround, MOST_FINDINGS, type Repair, roomsOf } from "../diagnosis/finding.js";
import { observe } from "../diagnosis/observations.js";
import type { Subject } from "../diagnosis/subject.js";
import { isRight } from "../diagnosis/trial.js";
import { parseRoom } from "../input/parse.js";
import { partial } from "../mistakes/partial.js";
import { unknown } from "../mistakes/unknown.js";
import { lineEdits, linesOf } from "../repair/lines.js";
import { OutOfTime } from "../run/budget.js";
import { type Grade, mayVary } from "../scoring/score.js";
import { subtasksOf } from "../task/subtasks.js";
import { findRepair, type RepairTask, type SearchResult, type Version } from "./find-repair.js";

export interface Repairs {
  findings: Finding[];
  /** How the searches ended, if there were any: "found" if one was a success. */
  search?: Omit<SearchResult, "repaired">;
}

interface Job extends Pick<RepairTask, "gradeAgain" | "onProgress"> {
  subject: Subject;
  grade: Grade;
  onRepair(findings: Finding[]): void;
}

const MENDED_TOO = both("The change for another mistake mends this too.", "Poprawka innego błędu naprawia także to.");
const NO_LINE = both("For this mistake we found no line.", "Dla tego błędu nie znaleźliśmy wiersza.");
const CUT_SHORT = both(
  "The search for this line was cut short. A small fix may still exist.",
  "Szukanie tego wiersza zostało przerwane. Drobna poprawka może jednak istnieć.",
);

export async function repairInTurn(given: Finding[], { subject, grade, onRepair, ...task }: Job): Promise<Repairs> {
  const explaining = given.filter(({ subtasks }) => subtasks.length > 0).slice(0, MOST_FINDINGS);
  // A partial solution needs an idea. Only when nothing else is wrong may a slip, such as a small array, look like one.
  const mistakes = explaining.length > 1 ? explaining.filter(({ code }) => code !== partial.code) : explaining;
  const original: Version = { subject, grade, lines: linesOf(subject.program.source?.text ?? ""), reasons: [] };
  const [searches, mended] = [[] as SearchResult[], new Map<Finding, Finding>()];
  // Only more points prove a repair, so one that earns nothing is told only once a later one has earned them.
  let proved: Map<Finding, Finding> | undefined;
  const told = (afterword: Wording): Finding[] =>
    given.map((each) => proved?.get(each) ?? (proved && mistakes.includes(each) ? { ...each, afterword } : each));
  let current = original;
  try {
    for (const [index, finding] of mistakes.entries()) {
      const unmended = (some: Finding[]): Finding[] => some.filter((each) => each !== finding && !mended.has(each));
      const isSharedWith = (others: Finding[]): boolean =>
        finding.subtasks.every((id) => others.some(({ subtasks }) => subtasks.includes(id)));
      if (mended.has(finding) || finding.isBeyondEdits || isSharedWith(unmended(mistakes.slice(0, index)))) continue;
      const inquiry = mistakes.length > 1 ? inquiryInto(finding) : undefined;
      const result = await findRepair({
        ...task,
        seen: await observe(current.subject, knownFrom(current.grade), inquiry),
        finding,
        start: { ...current, reasons: [] },
        hasOtherFindings: unmended(mistakes).length > 0,
        mayEarnNothing: index + 1 < mistakes.length && isSharedWith(unmended(explaining)),
      });
      if (result) searches.push(result);
      if (!result?.repaired) continue;
      mended.set(finding, withRepair(finding, original, current, result.repaired));
      const hasEarned = result.repaired.grade.score > current.grade.score;
      current = result.repaired;
      if (hasEarned) proved = new Map(mended);
      for (const other of unmended(mistakes)) {
        if (await shows(other, current.subject)) continue;
        for (const each of [mended, hasEarned ? proved : undefined])
          each?.set(other, { ...other, afterword: MENDED_TOO });
      }
      if (hasEarned) onRepair(told(NO_LINE));
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    searches.push({ ending: "out-of-time", tried: 0, total: 0 });
  }
  const sum = (key: "tried" | "total"): number => searches.reduce((all, each) => all + each[key], 0);
  const failure = searches.find(({ ending }) => ending !== "none" && ending !== "found")?.ending ?? "none";
  const search = { ending: proved ? ("found" as const) : failure, tried: sum("tried"), total: sum("total") };
  return { findings: told(failure === "none" ? NO_LINE : CUT_SHORT), search: searches.length > 0 ? search : undefined };
}

/** Only the finding's own rooms, so that the repair is the one that belongs to it. */
function inquiryInto(finding: Finding): Inquiry | undefined {
  const [{ failing }, { foundOn, ownInputs }] = [roomsOf(finding), finding];
  if (!failing) return undefined;
  const test = { subtasks: subtasksOf(parseRoom(failing.input)), outcome: failing.outcome, input: () => failing.input };
  const wants: Inquiry["wants"] = (kind, { input, outcome }) =>
    ownInputs?.includes(input) ?? (kind === foundOn && questionOf(outcome) === questionOf(failing.outcome));
  return { tests: [test], wants };
}

/** Whether the finding's room still fails in its way. */
async function shows(finding: Finding, subject: Subject): Promise<boolean> {
  const { failing } = roomsOf(finding);
  const trial = failing && (await subject.try(parseRoom(failing.input)));
  return !trial || (!isRight(trial) && questionOf(trial.outcome) === questionOf(failing.outcome));
}

function withRepair(finding: Finding, original: Version, before: Version, after: Version): Finding {
  const { lines, reasons, grade, subject } = after;
  const edits = lineEdits(before.lines, lines);
  const repair: Repair = {
    edits,
    reason: reasons.length > 0 ? sentences(...reasons.map(({ text }) => text)) : undefined,
    score: grade.score,
    scoreBefore: before.grade.score,
    isOnTop: before !== original,
    isCloseToLimit: mayVary(grade, subject.limits),
    excerpt: linesAround(
      original.subject.program.source,
      edits.map(({ line }) => line),
    ),
  };
  // The edit names a cause where the diagnosis saw only what the program does.
  const title = (finding.code === unknown.code && reasons[0]?.title) || finding.title;
  // The line where a fault shows may differ from the line to change, and is kept.
  return { ...finding, title, repair, line: finding.line ?? edits[0].line };
}
