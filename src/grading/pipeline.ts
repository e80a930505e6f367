// From programs to the entries of a report: prepare, grade, diagnose. Each stage runs for the whole class at once.

import { both, sentences, type Wording } from "../core/wording.js";
import { type Diagnosis, diagnose } from "../diagnosis/diagnose.js";
import type { Finding } from "../diagnosis/finding.js";
import { diagnoseCompileError } from "../mistakes/compile-error.js";
import { encoding } from "../mistakes/encoding.js";
import { findDocument } from "../mistakes/file-type.js";
import { isBeyondEdits, withPointsIfAllowed } from "../mistakes/forbidden-call.js";
import { findRepair } from "../repair/search.js";
import { preloadTests } from "../report/preload-tests.js";
import { type Entry, type Marks, marksOf } from "../report/report.js";
import { fingerprintOf } from "../report/similar.js";
import { CompileError, type Program, type Runner, type Source } from "../run/runner.js";
import { blankGrade, chosenTests, type Grade, gradeAll, gradeOne, isFailure, type Rules } from "../scoring/score.js";
import type { TestCase } from "../task/test-set.js";
import { judgeNotes } from "./notes.js";

export type Assessment = Omit<Entry, "path" | "name">;
export type Stage = "preparing" | "testing" | "diagnosing" | "repairing";

export interface AssessOptions {
  tests: TestCase[];
  rules: Rules;
  /** "compile-errors" diagnoses only compile errors, which need no extra runs. */
  diagnoses: "all" | "compile-errors" | "none";
  /** Whether to look for an edit that earns more points. */
  repairs: boolean;
  /** Whether to load the inputs of failed tests, for a view that shows them. */
  showsFailures: boolean;
  /** The names of the tests whose answer files differ from our answers. */
  disputed: string[];
  describeError(error: unknown): Wording;
  /** For "repairing", `done` counts the edits that were tried on one program, and there is no total. */
  onProgress(stage: Stage, done: number, total?: number): void;
  /** Called for each program that ran, before its diagnosis. */
  onScore?(marks: Marks, notes: Wording[]): void;
}

// Enough to keep the cores busy. Each holds large rooms in memory.
const DIAGNOSES_AT_ONCE = 4;

const DISPUTED = both(
  "No diagnosis: the program fails a test whose answer file differs from our answer.",
  "Bez diagnozy: program nie zalicza testu, w którym odpowiedź z pliku różni się od naszej.",
);

/** One assessment for each program, in order. A failure of one does not stop the others. */
export async function assessAll(preparers: (() => Promise<Program>)[], options: AssessOptions): Promise<Assessment[]> {
  const preparing = Promise.allSettled(
    reportingProgress(
      "preparing",
      options,
      preparers.map(async (prepare) => prepare()),
    ),
  );
  const tests = await preloadTests(chosenTests(options.tests, options.rules), preparing);
  const prepared = await preparing;
  const programs = prepared.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
  const runners = programs.map(({ run }) => run);
  const grades = await gradeAll(runners, tests, options.rules, (done, total) =>
    options.onProgress("testing", done, total),
  );
  let next = 0;
  const limited = limitedTo(DIAGNOSES_AT_ONCE);
  const assessments = prepared.map(async (result) => {
    if (result.status === "rejected") return withoutRunning(result.reason, options);
    const graded = grades[next++];
    if (graded.status === "rejected") return withoutRunning(graded.reason, options);
    return limited(() => assess(result.value, graded.value, options));
  });
  return Promise.all(options.diagnoses === "all" ? reportingProgress("diagnosing", options, assessments) : assessments);
}

/** Runs at most `most` tasks at once, in order of arrival. */
export function limitedTo(most: number): <T>(work: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let begun = 0;
  return async (work) => {
    if (++begun > most) await new Promise<void>((resolve) => waiting.push(resolve));
    return work().finally(() => {
      begun--;
      waiting.shift()?.();
    });
  };
}

function reportingProgress<T>(stage: Stage, { onProgress }: AssessOptions, work: Promise<T>[]): Promise<T>[] {
  let done = 0;
  onProgress(stage, done, work.length);
  return work.map((each) => each.finally(() => onProgress(stage, ++done, work.length)));
}

function withoutRunning(error: unknown, { tests, rules, describeError, diagnoses }: AssessOptions): Assessment {
  const nothing = { problem: describeError(error), findings: [], failures: [], notes: [] };
  if (!(error instanceof CompileError)) return { ...nothing, status: "not-graded" };
  const findings = diagnoses === "none" ? [] : diagnoseCompileError(error);
  const notes = encodingNotes(error.source, findings);
  return {
    ...nothing,
    status: "graded",
    marks: marksOf(blankGrade(tests, rules)),
    findings,
    notes,
    ...aboutSource(error.source),
  };
}

function aboutSource(source: Source | undefined): Pick<Entry, "source" | "fingerprint"> {
  return !source || findDocument(source) ? {} : { source: source.text, fingerprint: fingerprintOf(source.syntax) };
}

/** A converted source always gets its warning, with or without a diagnosis. */
function encodingNotes(source: Source | undefined, findings: Entry["findings"]): Wording[] {
  if (
    !source ||
    source.encoding === "UTF-8" ||
    findings.some(({ code }) => code === encoding.code) ||
    findDocument(source)
  )
    return [];
  return [sentences(encoding.message, encoding.advice)];
}

async function assess(program: Program, grade: Grade, options: AssessOptions): Promise<Assessment> {
  const marks = marksOf(grade);
  const scoreNotes = [...program.notes, ...judgeNotes(marks, options.rules.limits, program.source)];
  options.onScore?.(marks, scoreNotes);
  const notes: Wording[] = [];
  const failed = grade.tests.filter(isFailure);
  let findings: Entry["findings"] = [];
  if (options.diagnoses === "all" && failed.some(({ test }) => options.disputed.includes(test.name)))
    notes.push(DISPUTED);
  else if (options.diagnoses === "all") {
    try {
      const diagnosis = await diagnose(program, grade, options.rules.limits);
      findings = diagnosis.findings;
      if (options.repairs) findings = await withRepair(diagnosis, grade, options);
    } catch (error) {
      // The score is valid even if the diagnosis fails.
      const { en, pl } = options.describeError(error);
      const lacks =
        findings.length > 0
          ? both("Could not search for a fix", "Nie udało się poszukać poprawki")
          : both("No diagnosis", "Bez diagnozy");
      notes.push(both(`${lacks.en}: ${en}`, `${lacks.pl}: ${pl}`));
    }
  }
  notes.push(...encodingNotes(program.source, findings));
  const isExplained = findings.some(({ code }) => code !== "encoding");
  const shown = failed.filter(
    ({ outcome }, index) => failed.findIndex((other) => other.outcome.verdict === outcome.verdict) === index,
  );
  const failures = (options.showsFailures && !isExplained ? shown : []).map(({ test, outcome }) => {
    const { input } = test.load();
    return { test: test.name, input, pillars: Number.parseInt(input, 10), outcome };
  });
  return {
    status: "graded",
    marks,
    findings,
    failures,
    notes: [...scoreNotes, ...notes],
    ...aboutSource(program.source),
  };
}

/** A finding that has a line keeps it: the line where a bug appears may differ from the line to change. */
async function withRepair({ findings, seen }: Diagnosis, grade: Grade, options: AssessOptions): Promise<Finding[]> {
  const rules = {
    ...options.rules,
    runsAll: false,
    runsFirst: grade.tests.filter(isFailure).map(({ test }) => test.name),
  };
  const gradeAgain = (run: Runner): Promise<Grade> => gradeOne(run, options.tests, rules);
  if (!seen) return findings;
  const onProgress = (tried: number): void => options.onProgress("repairing", tried);
  const [main, ...others] = findings;
  const repair = isBeyondEdits(main) ? undefined : await findRepair({ seen, findings, grade, gradeAgain, onProgress });
  if (repair) return [{ ...main, line: main.line ?? repair.edits[0].line, repair }, ...others];
  return [await withPointsIfAllowed(main, seen, gradeAgain), ...others];
}
