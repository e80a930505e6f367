// Repairs one finding after another, each on top of the last.

import { both, sentences } from "../core/wording.js";
import { type Inquiry, knownFrom, questionOf } from "../diagnosis/failures.js";
import { type Finding, linesAround, MOST_FINDINGS, type Repair, roomsOf } from "../diagnosis/finding.js";
import { observe } from "../diagnosis/observations.js";
import type { Subject } from "../diagnosis/subject.js";
import { isRight } from "../diagnosis/trial.js";
import { parseRoom } from "../input/parse.js";
import type { Source } from "../languages/language.js";
import { partial } from "../mistakes/partial.js";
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

export interface Job extends Pick<RepairTask, "gradeAgain" | "onProgress"> {
  subject: Subject;
  grade: Grade;
  onRepair(findings: Finding[]): void;
}

const MENDED_TOO = both("A change above mends this too.", "Zmiana opisana wyżej naprawia także to.");
const NO_LINE = both("For this mistake we found no line.", "Dla tego błędu nie znaleźliśmy wiersza.");

export async function repairInTurn(given: Finding[], job: Job): Promise<Repairs> {
  const { subject, grade, gradeAgain, onProgress } = job;
  const [findings, searches] = [[...given], [] as SearchResult[]];
  const explaining = given.filter(({ subtasks }) => subtasks.length > 0).slice(0, MOST_FINDINGS);
  // A partial solution needs an idea. Only when nothing else is wrong may a slip, such as a small array, look like one.
  const mistakes = explaining.length > 1 ? explaining.filter(({ code }) => code !== partial.code) : explaining;
  const unmended: Finding[] = [];
  let current: Version = { subject, grade, lines: linesOf(subject.program.source?.text ?? ""), reasons: [] };
  /** The second edit of the last search, where it belongs to the next finding. */
  let ahead: Version | undefined;
  const amend = (finding: Finding, changes: Partial<Finding>): void => {
    findings[given.indexOf(finding)] = { ...finding, ...changes };
  };
  const accept = (finding: Finding, next: Version): void => {
    for (const each of unmended) amend(each, { afterword: NO_LINE });
    amend(finding, withRepair(finding, current, next, subject.program.source));
    current = next;
    job.onRepair([...findings]);
  };
  try {
    for (const [index, finding] of mistakes.entries()) {
      if (ahead) {
        accept(finding, ahead);
        ahead = undefined;
        continue;
      }
      if (current.subject !== subject && !(await shows(finding, current.subject))) {
        amend(finding, { afterword: MENDED_TOO });
        continue;
      }
      // No edit could be proved to earn anything while an earlier mistake costs the same subtasks.
      const isMasked = finding.subtasks.every((id) => unmended.some(({ subtasks }) => subtasks.includes(id)));
      const later = mistakes.slice(index + 1);
      const result =
        finding.isBeyondEdits || isMasked
          ? undefined
          : await findRepair({
              seen: await observe(
                current.subject,
                knownFrom(current.grade),
                mistakes.length > 1 ? inquiryInto(finding) : undefined,
              ),
              finding,
              start: current,
              hasOtherFindings: later.length + unmended.length > 0,
              gradeAgain,
              onProgress,
            });
      const { repaired } = result ?? {};
      if (result) searches.push(result);
      if (!repaired) {
        unmended.push(finding);
        continue;
      }
      const { halfway } = repaired;
      if (
        halfway &&
        later[0] &&
        (await shows(later[0], halfway.subject)) &&
        !(await shows(later[0], repaired.subject))
      ) {
        accept(finding, { ...halfway, grade: await gradeAgain(halfway.subject.program.run) });
        ahead = { ...repaired, reasons: repaired.reasons.filter((each) => !halfway.reasons.includes(each)) };
      } else accept(finding, repaired);
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    searches.push({ ending: "out-of-time", tried: 0, total: 0 });
  }
  const isFound = current.subject !== subject;
  for (const finding of isFound ? mistakes.filter((each) => findings.includes(each)) : [])
    amend(finding, { afterword: NO_LINE });
  const sum = (key: "tried" | "total"): number => searches.reduce((all, each) => all + each[key], 0);
  const ending = isFound ? "found" : (searches.find((each) => each.ending !== "none") ?? searches[0])?.ending;
  return { findings, search: ending && { ending, tried: sum("tried"), total: sum("total") } };
}

/** Only the finding's own room, so that the repair is the one that belongs to it. */
function inquiryInto(finding: Finding): Inquiry | undefined {
  const { failing } = roomsOf(finding);
  if (!failing) return undefined;
  const test = { subtasks: subtasksOf(parseRoom(failing.input)), outcome: failing.outcome, input: () => failing.input };
  return { tests: [test], wants: (_, { input }) => input === failing.input };
}

/** Whether the finding's room still fails in its way. */
async function shows(finding: Finding, subject: Subject): Promise<boolean> {
  const { failing } = roomsOf(finding);
  const trial = failing && (await subject.try(parseRoom(failing.input)));
  return !trial || (!isRight(trial) && questionOf(trial.outcome) === questionOf(failing.outcome));
}

function withRepair(finding: Finding, before: Version, after: Version, source: Source | undefined): Partial<Finding> {
  const { lines, reasons, grade, subject } = after;
  const edits = lineEdits(before.lines, lines);
  const repair: Repair = {
    edits,
    reason: reasons.length > 0 ? sentences(...reasons) : undefined,
    score: grade.score,
    scoreBefore: before.grade.score,
    isOnTop: before.lines.join("\n") !== linesOf(source?.text ?? "").join("\n"),
    isCloseToLimit: mayVary(grade, subject.limits),
    excerpt: linesAround(
      source,
      edits.map(({ line }) => line),
    ),
  };
  // The line where a fault shows may differ from the line to change, and is kept.
  return { repair, line: finding.line ?? edits[0].line };
}
