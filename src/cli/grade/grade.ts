import { UserError } from "../../core/errors.js";
import { STATEMENT_ROOMS } from "../../core/examples.js";
import { both, type Language, type Wording } from "../../core/wording.js";
import type { HandIn } from "../../intake/hand-ins.js";
import { Unusable } from "../../intake/limits.js";
import { blankGrade } from "../../judge/grade.js";
import { SUBTASKS, subtasksOf } from "../../judge/subtasks.js";
import { ownTests, solved, type TestCase } from "../../judge/test-set.js";
import { type Assessment, assessAll, type Stage } from "../../report/assess.js";
import { type Entry, marksOf, type Report, reasonFor } from "../../report/report.js";
import { limitsOf, prepareProgram } from "../contestant.js";
import { aboutFile, BAD_USAGE_OR_INPUT, describeFailure, NEGATIVE_VERDICT } from "../failure.js";
import { checkOutput } from "../files.js";
import { quoted, quotedPath, showProgress, withProgress } from "../terminal.js";
import { readTests } from "../test-folder.js";
import type { GradeOptions } from "./options.js";
import { findPrograms } from "./programs.js";
import { formatOf, showReport } from "./show.js";

const STAGES: Record<Stage, Wording> = {
  preparing: both("Compiling", "Kompilacja"),
  testing: both("Testing", "Testy"),
  diagnosing: both("Looking for mistakes", "Szukanie błędów"),
};

export async function grade(names: string[], options: GradeOptions, language: Language): Promise<void> {
  const format = formatOf(options);
  const { pupils, isClass, pathOf } = await findPrograms(names, options);
  const files = pupils.flatMap((pupil) => pupil.files);
  const programs = files.filter(({ fault }) => !fault);
  if (options.output !== undefined) checkOutput(options.output, [...names, options.tests], options.run);
  if (isClass && options.examples)
    throw new UserError(
      both("--examples checks one program at a time", "--examples sprawdza tylko jeden program naraz"),
    );

  const foreign = options.tests === undefined ? undefined : await readTests(options.tests, language);
  const tests = foreign ?? (options.examples ? exampleTests() : ownTests());
  const limits = limitsOf(options);
  const rules = {
    subtasks: options.subtask ? [options.subtask] : SUBTASKS,
    limits,
    runsAll: Boolean(options.all ?? options.examples),
  };
  const blank = marksOf(blankGrade(tests, rules));
  if (blank.maxScore === 0)
    throw new UserError(both("no test belongs to that subtask", "żaden test nie należy do tego podzadania"));

  const assessments = await withProgress(() =>
    assessAll(
      programs.map((file) => () => prepareProgram(file.location, options, file.language)),
      {
        tests,
        rules,
        diagnoses: !options.diagnosis ? "none" : options.examples ? "compile-errors" : "all",
        showsFailures: !isClass || format === "html",
        disputed: foreign?.flatMap(({ name, isDisputed }) => (isDisputed ? name : [])) ?? [],
        describeError: describeFailure,
        onProgress: (stage, done, total) => showProgress(`${STAGES[stage][language]}: ${done}/${total}`),
      },
    ),
  );
  const entryOf = (file: HandIn): Entry => ({
    path: pathOf(file),
    name: file.name,
    ...(assessments[programs.indexOf(file)] ?? leftOut(file)),
  });
  const report: Report = {
    limits,
    blank,
    pupils: pupils.map(({ name, files }) => ({ name, entries: files.map(entryOf) })),
  };

  const [first] = report.pupils[0].entries;
  if (!isClass && !first.marks) {
    const { en, pl } = reasonFor(first) ?? both("", "");
    throw aboutFile(new UserError(both(`not graded: ${en}`, `bez oceny: ${pl}`)), names[0]);
  }
  process.exitCode = exitCodeOf(report);
  await showReport(report, { names, isClass, tests, options, format, language });
}

function exampleTests(): TestCase[] {
  return Object.entries(STATEMENT_ROOMS).map(([name, room]) => ({
    name,
    subtasks: subtasksOf(room),
    load: () => solved(room),
  }));
}

function leftOut({ path, fault, run }: HandIn): Assessment {
  return {
    status: fault instanceof Unusable ? "left-out" : "not-graded",
    problem: describeFailure(fault),
    command: run && `filary grade ${quotedPath(path)} --run ${quoted(run)}`,
    findings: [],
    failures: [],
    notes: [],
  };
}

function exitCodeOf({ pupils, blank }: Report): number {
  const entries = pupils.flatMap((pupil) => pupil.entries);
  if (entries.some(({ status }) => status === "not-graded") || entries.every(({ marks }) => !marks))
    return BAD_USAGE_OR_INPUT;
  const isShort = entries.some(({ marks }) => marks && marks.score < blank.maxScore);
  return isShort || pupils.some((pupil) => pupil.entries.every(({ marks }) => !marks)) ? NEGATIVE_VERDICT : 0;
}
