// One program at the terminal.

import { both, counted, type Language, PILLARS, printable, TESTS, type Wording } from "../core/wording.js";
import type { Finding } from "../diagnosis/finding.js";
import type { Marks } from "../grading/assessment.js";
import { CONTEST_LIMITS, type Limits } from "../run/runner.js";
import { VERDICTS } from "../run/verdict.js";
import { describeDiagnosis, describeEvidence, MOST_PILLARS_SHOWN } from "./diagnosis.js";
import { shownCode } from "./excerpt.js";
import { describeOutcome } from "./outcome.js";
import { type Entry, nameVerdict, untestedNote } from "./report.js";
import { showMemory, showTime, table } from "./table.js";

/** The score, which is printed before the diagnosis starts. */
export function scoreText(marks: Marks, notes: Wording[], language: Language): string[] {
  return [
    ...subtaskTable(marks, language),
    "",
    totalOf(marks, language),
    ...[...untestedNote(marks), ...notes].map((note) => note[language]),
    ...skippedNote(marks, language),
  ];
}

function totalOf({ score, maxScore }: Marks, language: Language): string {
  return `${both("Total", "Razem")[language]}: ${score}/${maxScore}`;
}

/** What follows the score and its notes, before the search for the line. `shown` is on the screen already. */
export function programText(entry: Entry, marks: Marks, language: Language, shown?: Finding): string[] {
  const { problem, findings, failures, limits = CONTEST_LIMITS } = entry;
  if (problem) return [...compileErrorText(entry, limits, language), "", totalOf(marks, language)];
  return [
    ...describeDiagnosis(
      findings.filter(({ message }) => message.en !== shown?.message.en),
      limits,
      language,
      { before: shown ? 1 : 0, hasScore: true },
    ),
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
export function roomsText(entry: Entry, inputs: string[], language: Language): string[] {
  const { limits = CONTEST_LIMITS } = entry;
  if (entry.problem) return compileErrorText(entry, limits, language);
  const runs = (entry.marks?.tests ?? []).flatMap(({ name, outcome }, index) =>
    outcome ? { name, outcome, input: inputs[index] } : [],
  );
  const right = runs.filter(({ outcome }) => outcome.verdict === "OK").length;
  const count = both(
    `Right on ${right} of ${runs.length} examples.`,
    `Zaliczone przykłady: ${right} z ${runs.length}.`,
  );
  const blocks = runs.flatMap(({ name, outcome, input }) => [
    "",
    `${printable(name)}: ${VERDICTS[outcome.verdict][language]}`,
    ...roomLines(input, language),
    ...describeOutcome(outcome, limits, language),
  ]);
  return [
    ...blocks.slice(1),
    ...(runs.length > 1 ? ["", count[language]] : []),
    ...entry.notes.map((note) => note[language]),
    ...describeDiagnosis(entry.findings, limits, language, { room: inputs[0] }),
  ];
}

function roomLines(input: string, language: Language): string[] {
  const lines = input.trim().split(/\r?\n/);
  if (lines.length > MOST_PILLARS_SHOWN + 1) return [`    ${counted(lines.length - 1, PILLARS)[language]}`];
  return lines.map((line) => `    ${shownCode(line)}`);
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
    `Skipped ${en} that could not change the score (--all skips none).`,
    `Pominięto ${pl} bez wpływu na wynik (z --all nic nie jest pomijane).`,
  );
  return skipped > 0 ? [note[language]] : [];
}
