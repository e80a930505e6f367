// A grade as a table, as JSON, and as a row of the class table.
import { both, counted, type Language, printable, TESTS, type Wording } from "../core/wording.js";
import { type Grade, type SubtaskResult, type TestResult, worstOf } from "../judge/grade.js";
import { VERDICTS } from "../judge/verdict.js";
import { showMemory, showTime, table } from "./table.js";

export interface Report {
  name: string;
  grade: Grade;
  /** Why the program did not run. */
  problem?: Wording;
  /** Where the inputs of failed tests are saved, by the test's name. */
  savedInputs: Map<string, string>;
}

function verdictCode({ tests, points, firstFailure }: SubtaskResult): string {
  return firstFailure?.outcome.verdict ?? (points > 0 ? "OK" : tests.length === 0 ? "untested" : "skipped");
}

function nameFailure({ test, outcome }: Required<TestResult>, language: Language): string {
  return `${VERDICTS[outcome.verdict][language]} (${printable(test.name)})`;
}

export function totalLine({ score, maxScore }: Grade, language: Language): string {
  return `${both("Total", "Razem")[language]}: ${score}/${maxScore}`;
}

export function subtaskTable(grade: Grade, language: Language): string[] {
  const { subtasks, tests } = grade;
  const heading = both("Subtask|Points|Time|Memory|Verdict", "Podzadanie|Punkty|Czas|Pamięć|Werdykt")[language].split(
    "|",
  );
  const rows = subtasks.map(({ subtask, points, tests: own, firstFailure }) => {
    const { milliseconds, megabytes } = worstOf(own);
    const verdict = firstFailure
      ? nameFailure(firstFailure, language)
      : (own.length > 0 ? VERDICTS.OK : both("no tests", "brak testów"))[language];
    return [
      `${subtask.id}  ${subtask.restriction[language]}`,
      `${points}/${subtask.points}`,
      showTime(milliseconds),
      showMemory(megabytes),
      verdict,
    ];
  });
  const lines = [...table("lrrrl", [heading, ...rows]), "", totalLine(grade, language)];
  const skipped = tests.filter(({ outcome }) => !outcome).length;
  const { en, pl } = counted(skipped, TESTS);
  const note = both(
    `Skipped ${en} that could not change the score (--all runs them).`,
    `Pominięto ${pl} bez wpływu na wynik (uruchomi je --all).`,
  );
  return skipped > 0 ? [...lines, note[language]] : lines;
}

export function reportJson({ name, grade, problem, savedInputs }: Report): object {
  return {
    program: name,
    score: grade.score,
    maxScore: grade.maxScore,
    error: problem?.en,
    subtasks: grade.subtasks.map((result) => {
      const { subtask, points, tests } = result;
      return { id: subtask.id, points, maxPoints: subtask.points, verdict: verdictCode(result), ...worstOf(tests) };
    }),
    tests: grade.tests.map(({ test: { name: test, subtasks }, outcome }) => {
      const { verdict = "skipped", milliseconds, megabytes, expected, actual, detail } = outcome ?? {};
      return {
        name: test,
        subtasks,
        verdict,
        milliseconds,
        megabytes,
        expected,
        actual,
        detail: detail?.en,
        input: savedInputs.get(test),
      };
    }),
  };
}

function classRows(reports: Report[], language: Language): string[][] {
  const [program, total, note] = both("Program|Total|First failure", "Program|Razem|Pierwszy błąd")[language].split(
    "|",
  );
  const rows = reports.map(({ name, grade, problem }) => {
    const failure = grade.subtasks.find(({ firstFailure }) => firstFailure)?.firstFailure;
    const remark = problem?.[language].replace(/:?\n.*/s, "") ?? (failure ? nameFailure(failure, language) : "");
    return [printable(name), ...grade.subtasks.map(({ points }) => String(points)), String(grade.score), remark];
  });
  return [[program, ...reports[0].grade.subtasks.map(({ subtask }) => String(subtask.id)), total, note], ...rows];
}

export function classTable(reports: Report[], language: Language): string[] {
  const rows = classRows(reports, language);
  return table(`l${"r".repeat(rows[0].length - 2)}l`, rows);
}

export function classCsv(reports: Report[], language: Language): string[] {
  // A Polish spreadsheet expects semicolons, and Excel reads UTF-8 only after a byte order mark.
  const lines = classRows(reports, language).map((row) => row.map(csvCell).join(language === "pl" ? ";" : ","));
  return lines.some((line) => /[^ -~]/.test(line)) ? lines.with(0, `\ufeff${lines[0]}`) : lines;
}

function csvCell(text: string): string {
  // Also after a separator, since a spreadsheet that expects the other one splits the cell there.
  const inert = text.replace(/(^|[,;])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
