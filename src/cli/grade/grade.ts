import { UserError } from "../../core/errors.js";
import { STATEMENT_ROOMS } from "../../core/examples.js";
import { both, type Language, type Wording } from "../../core/wording.js";
import { type Assessment, assessAll, type Stage } from "../../grading/pipeline.js";
import type { HandIn, PupilFiles } from "../../intake/hand-ins.js";
import { isFolderAt } from "../../intake/junk.js";
import { Unusable } from "../../intake/limits.js";
import { type IsOwn, ownFilesOf } from "../../languages/own-files.js";
import { parse } from "../../languages/parse.js";
import { RUNGS } from "../../lesson/ladder.js";
import { lessonProgram } from "../../lesson/programs.js";
import { scoreText } from "../../report/program-text.js";
import { type Entry, type Marks, marksOf, type Report, reasonFor } from "../../report/report.js";
import { fingerprintOf, withSimilar } from "../../report/similar.js";
import { findCounter } from "../../run/counting.js";
import { interruptRuns } from "../../run/lane.js";
import { onInterrupt } from "../../run/on-exit.js";
import { blankGrade } from "../../scoring/score.js";
import { SUBTASKS, subtasksOf } from "../../task/subtasks.js";
import { solved, type TestCase } from "../../task/test-set.js";
import { prepareProgram, warnOfSandboxGaps } from "../contestant.js";
import { aboutFile, BAD_USAGE_OR_INPUT, describeFailure, NEGATIVE_VERDICT } from "../failure.js";
import { printLines } from "../output.js";
import { limitsOf } from "../run-options.js";
import { quoted, quotedPath, showProgress, withProgress } from "../terminal.js";
import { readTests } from "../test-folder.js";
import { cachedTests, failedLastTime, rememberFailures } from "./cached.js";
import type { GradeOptions } from "./options.js";
import { outputsOf } from "./outputs.js";
import { findPrograms } from "./programs.js";
import { printsText, showReport } from "./show.js";

// What a shell reports after Ctrl-C.
const INTERRUPTED = 130;

const STAGES: Record<Stage, Wording> = {
  preparing: both("Compiling", "Kompilacja"),
  testing: both("Testing", "Testy"),
  diagnosing: both("Looking for mistakes", "Szukanie błędów"),
  repairing: both("Looking for the line; changes tried", "Szukanie wiersza; sprawdzone zmiany"),
};

export async function grade(names: string[], options: GradeOptions, language: Language): Promise<void> {
  const outputs = outputsOf(options, names);
  const { pupils, isClass, pathOf } = await findPrograms(names, options);
  const files = pupils.flatMap((pupil) => pupil.files);
  const programs = files.filter(({ fault }) => !fault);
  if (isClass && options.examples)
    throw new UserError(
      both("--examples checks one program at a time", "--examples sprawdza tylko jeden program naraz"),
    );

  const external = options.tests === undefined ? undefined : await readTests(options.tests, language);
  const tests = external ?? (options.examples ? exampleTests() : cachedTests());
  // A single room is shown with its answers, without a table of subtasks.
  const isOneRoom = external?.length === 1 && !isFolderAt(options.tests ?? "");
  const showsRooms = !isClass && (options.examples === true || isOneRoom);
  const ownFile = isClass || external || options.examples ? undefined : names[0];
  const limits = limitsOf(options);
  const rules = {
    subtasks: options.subtask ? [options.subtask] : SUBTASKS,
    limits,
    runsAll: Boolean(options.all ?? options.examples),
    counts: options.count,
    runsFirst: ownFile === undefined ? [] : failedLastTime(ownFile),
  };
  const blank = marksOf(blankGrade(tests, rules));
  if (blank.maxScore === 0)
    throw new UserError(both("no test belongs to that subtask", "żaden test nie należy do tego podzadania"));

  if (options.count) await findCounter();
  let isIncomplete = false;
  onInterrupt(() => {
    isIncomplete = true;
    interruptRuns(new UserError(both("the grading was interrupted", "ocenianie przerwano")));
  });

  const isText = printsText(options, outputs);
  let shownNotes: Wording[] = [];
  const onScore = (marks: Marks, notes: Wording[]): void => {
    if (ownFile !== undefined) rememberFailures(ownFile, marks);
    if (isClass || showsRooms || !isText) return;
    showProgress("");
    printLines(scoreText(marks, notes, language));
    shownNotes = notes;
  };
  const assessments = await withProgress(() =>
    assessAll(
      programs.map((file) => () => prepareProgram(file.location, options, file.language, ownFiles(file, pupils))),
      {
        tests,
        rules,
        diagnoses: !options.diagnosis ? "none" : options.examples ? "compile-errors" : "all",
        repairs: !showsRooms,
        showsFailures: !isClass || outputs.some(({ format }) => format === "html" || format === "zip"),
        disputed: external?.flatMap(({ name, isDisputed }) => (isDisputed ? name : [])) ?? [],
        describeError: describeFailure,
        onProgress: (stage, done, total) => {
          if (total !== undefined || !isClass)
            showProgress(`${STAGES[stage][language]}: ${done}${total ? `/${total}` : ""}`);
        },
        onScore,
      },
    ),
  );
  const entryOf = (file: HandIn): Entry => ({
    path: pathOf(file),
    name: file.name,
    isSuperseded: file.isSuperseded,
    ...(assessments[programs.indexOf(file)] ?? leftOut(file)),
  });
  const graded = pupils.map(({ name, feedbackPrefix, files }) => ({
    name,
    feedbackPrefix,
    entries: files.map(entryOf),
  }));
  const report: Report = {
    limits,
    blank,
    isIncomplete,
    pupils: isClass ? withSimilar(graded, await lessonFingerprints()) : graded,
  };

  const [first] = report.pupils[0].entries;
  if (!isIncomplete && assessments.some(({ marks }) => marks)) await warnOfSandboxGaps(language);
  if (!isClass && !first.marks) {
    if (isIncomplete) process.exit(INTERRUPTED);
    const { en, pl } = reasonFor(first) ?? both("", "");
    throw aboutFile(new UserError(both(`not graded: ${en}`, `bez oceny: ${pl}`)), names[0]);
  }
  process.exitCode = isIncomplete ? INTERRUPTED : exitCodeOf(report);
  await showReport(report, { names, isClass, showsRooms, shownNotes, tests, options, outputs, language });
}

function ownFiles(file: HandIn, pupils: PupilFiles[]): IsOwn | undefined {
  const classmates = pupils.filter(({ files }) => !files.includes(file)).flatMap(({ files }) => files);
  const theirs = classmates.flatMap(
    ({ home, location, fault, isShareable }) => home ?? (fault || isShareable ? undefined : location) ?? [],
  );
  return file.location === undefined ? undefined : ownFilesOf(file.location, file.home, theirs);
}

async function lessonFingerprints(): Promise<Map<string, string | undefined>> {
  const files = RUNGS.flatMap(({ points }) => (["cpp", "py"] as const).map((extension) => ({ points, extension })));
  const entries = files.map(async ({ points, extension }) => {
    const syntax = await parse(lessonProgram(points, extension, "pl"), extension === "py" ? "python" : "cpp");
    return [`lesson/${points}.${extension}`, fingerprintOf(syntax)] as const;
  });
  return new Map(await Promise.all(entries));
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
  const hasLostPoints = entries.some(({ marks }) => marks && marks.score < blank.maxScore);
  return hasLostPoints || pupils.some((pupil) => pupil.entries.every(({ marks }) => !marks)) ? NEGATIVE_VERDICT : 0;
}
