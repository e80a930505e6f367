// From the command line to what is to be graded, and how.

import { UserError } from "../../core/errors.js";
import { STATEMENT_ROOMS } from "../../core/examples.js";
import { both, type Language } from "../../core/wording.js";
import { type Marks, marksOf } from "../../grading/assessment.js";
import { failedLastTime } from "../../grading/result-store.js";
import type { GradingPlan } from "../../grading/steps.js";
import { isFolderAt } from "../../intake/junk.js";
import { readWorksheet } from "../../intake/worksheet.js";
import { findCounter } from "../../run/counting.js";
import { cachedTests } from "../../scoring/cached-tests.js";
import { gradeWith } from "../../scoring/score.js";
import { SUBTASKS, subtasksOf } from "../../task/subtasks.js";
import { solved, type TestCase } from "../../task/test-set.js";
import { describeFailure, withFile } from "../failure.js";
import { limitsOf } from "../run-options.js";
import { readTests } from "../test-folder.js";
import { type Gradebook, matchRows } from "./gradebook.js";
import type { GradeOptions } from "./options.js";
import type { Outputs } from "./outputs.js";
import { findPrograms, type Programs } from "./programs.js";

export interface GradingJob extends Programs {
  names: string[];
  options: GradeOptions;
  plan: GradingPlan;
  /** The marks of a program that passes nothing. */
  blank: Marks;
  /** Show each room with its answers instead of the table of subtasks. */
  showsRooms: boolean;
  /** One file on our own tests. */
  ownFile?: string;
  gradebook?: Gradebook;
  outputs: Outputs;
  language: Language;
}

export async function jobFor(
  names: string[],
  options: GradeOptions,
  outputs: Outputs,
  language: Language,
): Promise<GradingJob> {
  const { gradebook: file } = options;
  const sheet = file === undefined ? undefined : withFile(file, () => readWorksheet(file));
  const programs = await findPrograms(names, options, language);
  const gradebook = sheet && withFile(file, () => matchRows(sheet, programs.pupils));
  const { isClass } = programs;
  if (isClass && (options.examples || options.watch)) {
    const flag = options.watch ? "--watch" : "--examples";
    throw new UserError(both(`${flag} checks one program at a time`, `${flag} sprawdza tylko jeden program naraz`));
  }
  const external = options.tests === undefined ? undefined : await readTests(options.tests, language);
  const tests = external?.tests ?? (options.examples ? exampleTests() : cachedTests());
  const isOneRoom = external?.tests.length === 1 && !isFolderAt(options.tests ?? "");
  const showsRooms = !isClass && (options.examples === true || isOneRoom);
  const ownFile = isClass || external || options.examples ? undefined : names[0];
  const { limits, defaultTime } = limitsOf(options);
  const rules = {
    subtasks: options.subtask ? [options.subtask] : SUBTASKS,
    limits,
    runsAll: Boolean(options.all ?? options.examples),
    counts: options.count,
    runsFirst: ownFile === undefined ? [] : failedLastTime(ownFile),
  };
  const blank = marksOf(gradeWith([], tests, rules));
  if (blank.maxScore === 0)
    throw new UserError(both("no test belongs to that subtask", "żaden test nie należy do tego podzadania"));
  if (options.count) await findCounter();
  const plan: GradingPlan = {
    tests,
    testsKey: external?.key ?? [options.examples ? "examples" : "own"],
    rules,
    defaultTime,
    goesTo: !options.diagnosis ? "score" : options.examples ? "compile-errors" : showsRooms ? "diagnosis" : "repair",
    showsFailures: !isClass || outputs.hasPages,
    describeError: describeFailure,
  };
  return { ...programs, names, options, plan, blank, showsRooms, ownFile, gradebook, outputs, language };
}

function exampleTests(): TestCase[] {
  return Object.entries(STATEMENT_ROOMS).map(([name, room]) => ({
    name,
    subtasks: subtasksOf(room),
    load: () => solved(room),
  }));
}
