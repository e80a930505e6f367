// One program at the terminal.
import { both, counted, type Language, printable, TESTS } from "../core/wording.js";
import type { Limits } from "../judge/runner.js";
import { VERDICTS } from "../judge/verdict.js";
import { describeDiagnosis, describeEvidence } from "./diagnosis.js";
import { describeOutcome } from "./outcome.js";
import { type Entry, type Marks, nameFindings, nameVerdict, untestedNote } from "./report.js";
import { showMemory, showTime, table } from "./table.js";

export function programText(entry: Entry, marks: Marks, limits: Limits, language: Language): string[] {
  const { problem, findings, failures, notes } = entry;
  const total = `${both("Total", "Razem")[language]}: ${marks.score}/${marks.maxScore}`;
  if (problem) return [...compileErrorText(entry, limits, language), "", total];
  const headline = `${printable(entry.path)}: ${nameFindings(findings)[language]}`;
  return [
    ...(findings.length > 0 ? [headline, ""] : []),
    ...subtaskTable(marks, language),
    "",
    total,
    ...[...untestedNote(marks), ...notes].map((note) => note[language]),
    ...skippedNote(marks, language),
    ...describeDiagnosis(findings, limits, language),
    ...failures.flatMap((failure) => {
      const saved = marks.tests.find(({ name }) => name === failure.test)?.savedAs;
      return [
        "",
        `${printable(failure.test)}: ${VERDICTS[failure.outcome.verdict][language]}`,
        ...describeEvidence(failure, limits, language).map((line) => `  ${line}`),
        ...(saved ? [`  ${both("The input is in", "Dane są w pliku")[language]} ${printable(saved)}`] : []),
      ];
    }),
  ];
}

function compileErrorText({ path, problem, findings, notes }: Entry, limits: Limits, language: Language): string[] {
  return [
    `${printable(path)}: ${problem?.[language]}`,
    ...describeDiagnosis(findings, limits, language),
    ...notes.flatMap((note) => ["", note[language]]),
  ];
}

/** Each room with the expected answer and the program's. */
export function examplesText(entry: Entry, inputs: string[], limits: Limits, language: Language): string[] {
  if (entry.problem) return compileErrorText(entry, limits, language);
  const runs = (entry.marks?.tests ?? []).flatMap(({ name, outcome }, index) =>
    outcome ? { name, outcome, input: inputs[index] } : [],
  );
  const right = runs.filter(({ outcome }) => outcome.verdict === "OK").length;
  return [
    ...runs.flatMap(({ name, outcome, input }) => [
      `${name}: ${VERDICTS[outcome.verdict][language]}`,
      ...input
        .trimEnd()
        .split("\n")
        .map((line) => `    ${line}`),
      ...describeOutcome(outcome, limits, language),
      "",
    ]),
    both(`Right on ${right} of ${runs.length} examples.`, `Zaliczone przykłady: ${right} z ${runs.length}.`)[language],
    ...entry.notes.map((note) => note[language]),
  ];
}

function subtaskTable({ subtasks }: Marks, language: Language): string[] {
  const heading = both("Subtask|Points|Time|Memory|Verdict", "Podzadanie|Punkty|Czas|Pamięć|Werdykt");
  const rows = subtasks.map((subtask) => [
    `${subtask.id}  ${subtask.restriction[language]}`,
    subtask.verdict === "untested" ? "-" : `${subtask.points}/${subtask.maxPoints}`,
    showTime(subtask.milliseconds, language),
    showMemory(subtask.megabytes),
    nameVerdict(subtask)[language],
  ]);
  return table("lrrrl", [heading[language].split("|"), ...rows]);
}

function skippedNote({ tests }: Marks, language: Language): string[] {
  const skipped = tests.filter(({ outcome }) => !outcome).length;
  const { en, pl } = counted(skipped, TESTS);
  const note = both(
    `Skipped ${en} that could not change the score (--all runs them).`,
    `Pominięto ${pl} bez wpływu na wynik (uruchomi je --all).`,
  );
  return skipped > 0 ? [note[language]] : [];
}
