import { statSync } from "node:fs";
import { basename } from "node:path";
import { Option } from "commander";
import { UserError } from "../../core/errors.js";
import { both, type Language, printable } from "../../core/wording.js";
import { blankGrade, type Grade, gradeOne, type TestResult } from "../../judge/grade.js";
import { languageOf } from "../../judge/languages.js";
import { CompileError } from "../../judge/runner.js";
import { SUBTASKS, type Subtask } from "../../judge/subtasks.js";
import { ownTests } from "../../judge/test-set.js";
import { VERDICTS } from "../../judge/verdict.js";
import { classCsv, classTable, type Report, reportJson, subtaskTable, totalLine } from "../../report/grade-report.js";
import { describeOutcome } from "../../report/outcome.js";
import { type AddCommand, AS_JSON, subtaskOption } from "../command.js";
import {
  addRunOptions,
  limitsOf,
  NO_PROGRAM,
  PROGRAM_FILE,
  prepareProgram,
  programWords,
  type RunOptions,
} from "../contestant.js";
import { aboutFile, describeFailure, NEGATIVE_VERDICT, withFile } from "../failure.js";
import { expandNames, keepInTemporaryFolder } from "../files.js";
import { print, printLines } from "../output.js";
import { quotedPath, showProgress, withProgress } from "../terminal.js";
import { readTestFolder } from "../test-folder.js";

interface Options extends RunOptions {
  all?: true;
  subtask?: Subtask;
  tests?: string;
  json?: true;
  csv?: true;
}

const MOST_FAILURES_SHOWN = 3;

export const addGrade: AddCommand = (program, language) => {
  const several = both("; several, or a folder, make a class table", "; kilka albo folder dają tabelę klasy");
  const command = program
    .command("grade")
    .description(
      both("score a program out of 100 (no sandbox)", "oceń program w skali do 100 (bez piaskownicy)")[language],
    )
    .argument("[PROGRAM...]", PROGRAM_FILE[language] + several[language])
    .addOption(subtaskOption(both("grade only this subtask", "oceń tylko to podzadanie"), language))
    .option(
      "--all",
      both("also run tests that cannot change the score", "uruchom też testy bez wpływu na wynik")[language],
    )
    .option(
      "--tests <DIR>",
      both("use this folder's .in and .out pairs", "użyj par .in i .out z tego folderu")[language],
    )
    .option("--json", AS_JSON[language])
    .addOption(
      new Option(
        "--csv",
        both("print the class table for a spreadsheet", "wypisz tabelę klasy dla arkusza")[language],
      ).conflicts("json"),
    );
  addRunOptions(command, language).action((names: string[], options: Options) => gradeAll(names, options, language));
};

async function gradeAll(names: string[], options: Options, language: Language): Promise<void> {
  if (names.length === 0 && options.run === undefined) throw new UserError(NO_PROGRAM);
  const files =
    names.length === 0
      ? [undefined]
      : expandNames(names, (file) => options.run !== undefined || languageOf(file) !== undefined);
  for (const file of files) if (file !== undefined) withFile(file, () => statSync(file));
  const isClass = files.length > 1 || files[0] !== names[0] || options.csv === true;

  const tests = options.tests === undefined ? ownTests() : readTestFolder(options.tests, language);
  const rules = {
    subtasks: options.subtask ? [options.subtask] : SUBTASKS,
    limits: limitsOf(options),
    runsAll: options.all === true,
  };
  if (blankGrade(tests, rules).maxScore === 0)
    throw new UserError(both("no test belongs to that subtask", "żaden test nie należy do tego podzadania"));

  const reports: Report[] = [];
  for (const file of files) {
    const name = file ?? options.run ?? "";
    try {
      const grade = await withProgress(async () => {
        showProgress(`${name}: ${both("preparing…", "przygotowanie…")[language]}`);
        const { run } = await prepareProgram(file, options);
        return gradeOne(run, tests, rules, (done, total) => showProgress(`[${done}/${total}] ${name}`));
      });
      reports.push({ name, grade, savedInputs: isClass ? new Map() : saveInputs(grade) });
    } catch (error) {
      // One pupil's file must not cost the class its table.
      if (!isClass && !(error instanceof CompileError)) throw aboutFile(error, file);
      reports.push({ name, grade: blankGrade(tests, rules), problem: describeFailure(error), savedInputs: new Map() });
    }
  }

  if (options.json) for (const report of reports) print(JSON.stringify(reportJson(report)));
  else if (isClass) printLines((options.csv ? classCsv : classTable)(reports, language));
  else printLines(singleReport(reports[0], files[0], options, language));
  if (reports.some(({ grade }) => grade.score < grade.maxScore)) process.exitCode = NEGATIVE_VERDICT;
}

function failuresOf({ subtasks, tests }: Grade): Required<TestResult>[] {
  return tests.flatMap((result) => subtasks.find(({ firstFailure }) => firstFailure === result)?.firstFailure ?? []);
}

function saveInputs(grade: Grade): Map<string, string> {
  return new Map(
    failuresOf(grade).map(({ test }) => [
      test.name,
      keepInTemporaryFolder(`${basename(test.name)}.in`, test.load().input),
    ]),
  );
}

function singleReport(
  { name, grade, problem, savedInputs }: Report,
  file: string | undefined,
  options: Options,
  language: Language,
): string[] {
  if (problem) return [`${printable(name)}: ${problem[language]}`, "", totalLine(grade, language)];
  const failures = failuresOf(grade).slice(0, MOST_FAILURES_SHOWN);
  const lines = subtaskTable(grade, language);
  for (const { test, outcome } of failures) {
    const input = printable(savedInputs.get(test.name) ?? "");
    lines.push("", `${printable(test.name)}: ${VERDICTS[outcome.verdict][language]}`);
    lines.push(...describeOutcome(outcome, limitsOf(options), language, [[both("input:", "dane:"), input]]));
  }
  if (failures.length === 0) return lines;
  const easiest = grade.subtasks.find(({ subtask, firstFailure }) => firstFailure && !subtask.onlyRoom)?.subtask;
  return [
    ...lines,
    "",
    both(
      "Try next, for the right plan and for a small room that fails:",
      "Co dalej: właściwy plan oraz mały pokój, na którym program zawodzi:",
    )[language],
    `  filary explain ${quotedPath(savedInputs.get(failures[0].test.name) ?? "")}`,
    `  filary hunt ${programWords(file, options)}${easiest ? ` --subtask ${easiest.id}` : ""}`,
  ];
}
