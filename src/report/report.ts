// What grading found, as plain data. Text, JSON, CSV and HTML are views of it.

import { both, inEach, listed, printable, type Wording } from "../core/wording.js";
import type { Finding } from "../diagnosis/finding.js";
import type { Assessment, Marks, SubtaskMarks } from "../grading/assessment.js";
import { CONTEST_LIMITS, type Limits } from "../run/runner.js";
import { VERDICTS } from "../run/verdict.js";

export interface Report {
  /** Those that the user gave. */
  limits: Partial<Limits>;
  /** The marks of a program that passes nothing: they give the columns and the maximum. */
  blank: Marks;
  pupils: PupilReport[];
  /** For the teacher alone: how the download was read, and what to check. */
  reading?: Wording;
  warnings?: Wording[];
  /** The teacher's own sheet, with the marks filled in. */
  worksheet?: string;
  /** The grading is still going on, or was stopped. */
  isIncomplete?: boolean;
  /** A newer page may replace this one until then, so it reloads itself. In milliseconds since 1970. */
  reloadsUntil?: number;
}

export interface PupilReport {
  name: string;
  /** Starts with the surname, where that is known. */
  sortKey?: string;
  /** The prefix that the platform requires in the name of this pupil's feedback file. */
  feedbackPrefix?: string;
  /** One for each file, or a single one that says that there is none. */
  entries: Entry[];
}

export interface Entry extends Assessment {
  path: string;
  /** Within the pupil's own folder. */
  name: string;
  /** The command that would grade a file that was left out. */
  command?: string;
  /** For the teacher alone: the paths of other pupils' programs, and the lesson's solutions, with its fingerprint. */
  similarTo?: string[];
  /** A draft, or a version that was handed in again. */
  isSuperseded?: boolean;
}

export const UNTESTED = both("untested", "bez testów");
export const INCOMPLETE = both(
  "Incomplete: the grading had not finished, so some scores or diagnoses are missing.",
  "Wyniki niepełne: ocenianie się nie zakończyło, więc brakuje części ocen albo diagnoz.",
);
const ONLY_DRAFTS = both("only a draft, which was not handed in", "jest tylko wersja robocza, której nie oddano");
export const SUPERSEDED = both("(does not count)", "(nie liczy się)");
export const NOT_GRADED = both("not graded", "bez oceny");

export function verdictOf({ verdict }: SubtaskMarks): Wording {
  return verdict === "untested"
    ? UNTESTED
    : verdict === "skipped"
      ? both("not run", "nie uruchomiono")
      : VERDICTS[verdict];
}

export function nameVerdict(subtask: SubtaskMarks): Wording {
  const test = subtask.failedTest === undefined ? "" : ` (${printable(subtask.failedTest)})`;
  return inEach((language) => verdictOf(subtask)[language] + test);
}

/** Why a file did not run, and what to do about it. */
export function reasonFor({ problem, command }: Entry): Wording | undefined {
  return problem && command ? both(`${problem.en}; use ${command}`, `${problem.pl}; użyj ${command}`) : problem;
}

/** The first failure, or the first line of the reason why nothing ran. */
export function firstFailure({ problem, marks }: Entry): Wording {
  if (problem) return inEach((language) => problem[language].replace(/:?\n.*/s, ""));
  const failed = marks?.subtasks.find(({ failedTest }) => failedTest !== undefined);
  return failed ? nameVerdict(failed) : both("", "");
}

/** Each with the lines to change, or else the line where it shows. */
export function nameFindings(findings: Finding[]): Wording {
  const placeOf = ({ line, repair }: Finding): Wording => {
    const lines = repair?.edits.map((edit) => edit.line) ?? (line ? [line] : []);
    const [word, { en, pl }] = [lines.length > 1 ? both("lines", "wiersze") : both("line", "wiersz"), listed(lines)];
    return lines.length > 0 ? both(` (${word.en} ${en})`, ` (${word.pl} ${pl})`) : both("", "");
  };
  return inEach((language) => findings.map((each) => each.title[language] + placeOf(each)[language]).join("; "));
}

/** What went wrong, in a few words: the cause where it is known. */
export function remarkOn(entry: Entry): Wording {
  return entry.findings.length > 0 ? nameFindings(entry.findings) : firstFailure(entry);
}

/** The entries that get a row in a table: a pupil's programs, or the first file of a pupil who has none. */
export function rowsOf({ entries }: PupilReport): Entry[] {
  const programs = entries.filter(({ status }) => status !== "left-out");
  return programs.length > 0 ? programs : entries.slice(0, 1);
}

/** The entry that gives the pupil's mark: the best one handed in, and the last of those in a tie. */
export function finalEntryOf(pupil: PupilReport): Entry {
  const rows = rowsOf(pupil);
  const handedIn = rows.filter(({ isSuperseded }) => !isSuperseded);
  if (handedIn.length === 0)
    return {
      ...rows[0],
      status: "left-out",
      problem: ONLY_DRAFTS,
      marks: undefined,
      findings: [],
      similarTo: undefined,
    };
  // A program that this machine could not grade might have been the best, unless another has full marks.
  const rank = ({ marks, status }: Entry): number =>
    marks ? (marks.score < marks.maxScore ? marks.score : Infinity) : status === "not-graded" ? Number.MAX_VALUE : -1;
  return handedIn.reduce((best, entry) => (rank(entry) >= rank(best) ? entry : best));
}

export function limitsNote({ time, memory }: Report["limits"]): Wording[] {
  const given = [time !== undefined && `${time} s`, memory !== CONTEST_LIMITS.memory && `${memory} MB`]
    .filter(Boolean)
    .join(", ");
  return given
    ? [both(`Graded with a limit that was set by hand: ${given}.`, `Oceniono z limitem ustawionym ręcznie: ${given}.`)]
    : [];
}

export function untestedNote({ subtasks, maxScore }: Marks): Wording[] {
  const ids = subtasks.flatMap(({ id, verdict }) => (verdict === "untested" ? id : [])).join(", ");
  if (ids === "") return [];
  return [
    both(
      `Untested subtasks: ${ids}. The maximum is ${maxScore}.`,
      `Podzadania bez testów: ${ids}. Maksymalny wynik to ${maxScore}.`,
    ),
  ];
}
