import { safeJson } from "../core/wording.js";
import type { TestMarks } from "../grading/assessment.js";
import { diagnosisJson } from "./diagnosis.js";
import { type Entry, type Report, reasonFor } from "./report.js";

/** A line for each file. */
export function jsonLines({ pupils, blank, isIncomplete }: Report): string[] {
  return pupils.flatMap(({ name: pupil, entries }) =>
    entries.map((entry) =>
      safeJson({ ...entryJson(entry, blank.maxScore), pupil, incomplete: isIncomplete || undefined }),
    ),
  );
}

/** The five rooms earn no score. */
export function examplesJson(entry: Entry): string {
  return safeJson({ ...entryJson(entry, null), score: null, subtasks: [] });
}

function entryJson(entry: Entry, maxScore: number | null): object {
  const { path, status, marks, findings, notes, search, limits } = entry;
  return {
    program: path,
    score: marks?.score ?? null,
    maxScore,
    error: reasonFor(entry)?.en,
    subtasks: (marks?.subtasks ?? []).map(({ id, points, maxPoints, verdict, milliseconds, megabytes }) => ({
      id,
      points,
      maxPoints,
      verdict,
      milliseconds,
      megabytes,
    })),
    tests: (marks?.tests ?? []).map(testJson),
    diagnosis: diagnosisJson(findings, "en"),
    notes: notes.map(({ en }) => en),
    status,
    search,
    timeLimit: limits?.time,
    contestScore: marks?.contestScore,
    similarTo: entry.similarTo ?? [],
    superseded: entry.isSuperseded || undefined,
  };
}

function testJson({ name, subtasks, outcome, savedAs }: TestMarks): object {
  const { verdict = "skipped", milliseconds, megabytes, expected, actual, detail, instructions } = outcome ?? {};
  const stderr = (verdict !== "OK" && outcome?.stderr) || undefined;
  return {
    name,
    subtasks,
    verdict,
    milliseconds,
    megabytes,
    expected,
    actual,
    detail: detail?.en,
    input: savedAs,
    stderr,
    instructions,
  };
}
