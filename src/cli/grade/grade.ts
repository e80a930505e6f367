// The `grade` command: it sends each program down the pipeline, and shows and saves what comes back.

import { setImmediate } from "node:timers/promises";
import { UserError } from "../../core/errors.js";
import { once } from "../../core/memoize.js";
import { both, type Language } from "../../core/wording.js";
import { type Assessment, notGraded } from "../../grading/assessment.js";
import { type Renamer, renamerTo } from "../../grading/own-name.js";
import { assess, type GradingEvent } from "../../grading/pipeline.js";
import { rememberFailures } from "../../grading/result-store.js";
import type { HandIn } from "../../intake/hand-ins.js";
import { Unusable } from "../../intake/limits.js";
import { fingerprintOf } from "../../languages/fingerprint.js";
import type { LanguageName, Submission } from "../../languages/language.js";
import { parse } from "../../languages/parse.js";
import { RUNGS } from "../../lesson/ladder.js";
import { lessonProgram } from "../../lesson/programs.js";
import { type Entry, type Report, reasonFor } from "../../report/report.js";
import { withSimilar } from "../../report/similar.js";
import { onInterrupt } from "../../run/on-exit.js";
import { openAfterWarning, openProgram, refuseIfUncontained } from "../contestant.js";
import { aboutFile, BAD_USAGE_OR_INPUT, describeFailure, NEGATIVE_VERDICT } from "../failure.js";
import { quoted, quotedPath, showProgress, withProgress } from "../terminal.js";
import { adviceOnPages, feedbackPrefixOf, fillIn } from "./gradebook.js";
import { type GradingJob, jobFor } from "./job.js";
import type { GradeOptions } from "./options.js";
import { Outputs } from "./outputs.js";
import { ownFiles } from "./programs.js";
import { doubtsAbout, readingOf } from "./reading.js";
import { classScreen, programScreen, showReport } from "./show.js";
import { atEverySave } from "./watch.js";

const NOT_YET = both("the grading had not come to this program", "ocenianie nie doszło do tego programu");

/** `onSaved` is called whenever the output files have been written. */
export async function grade(
  names: string[],
  options: GradeOptions,
  language: Language,
  onSaved?: () => void,
): Promise<void> {
  const outputs = new Outputs(options, names, language);
  // Bad usage is refused at once, also with --watch.
  const job = await jobFor(names, options, outputs, language);
  if (options.watch) {
    const gradeAgain = async (signal: AbortSignal, onRead: (path: string) => void): Promise<void> => {
      const fresh = await jobFor(names, options, outputs, language);
      await withProgress(() => gradeAll(fresh, signal, { onSaved, onRead }));
    };
    return atEverySave(names[0], gradeAgain, language);
  }
  if (job.isClass && options.sandbox && !options.trustsPrograms) {
    const programs = job.pupils.flatMap(({ files }) => files).filter(({ fault }) => !fault);
    const checkedAs = (file: HandIn): LanguageName | undefined =>
      options.run === undefined ? (file.language ?? "JavaScript") : undefined;
    await refuseIfUncontained(programs.map(checkedAs), language);
  }
  const interruption = new AbortController();
  onInterrupt((exitCode) => interruption.abort(exitCode));
  await withProgress(() => gradeAll(job, interruption.signal, { onSaved }));
  // Work that all programs share may still be going on.
  if (interruption.signal.aborted) process.exit(interruption.signal.reason);
}

async function gradeAll(
  job: GradingJob,
  signal: AbortSignal,
  { onSaved, onRead }: { onSaved?(): void; onRead?(path: string): void },
): Promise<void> {
  const { names, options, pupils, isClass, plan, ownFile, outputs, language } = job;
  const programs = pupils.flatMap(({ files }) => files).filter(({ fault }) => !fault);
  const [latest, finished] = [new Map<HandIn, Assessment>(), new Set<HandIn>()];
  const screen = isClass ? classScreen(job, programs.length) : programScreen(job);
  const reportNow = (): Promise<Report> => reportOf(job, latest, finished.size < programs.length);
  let saving = Promise.resolve();

  const listenerFor = (file: HandIn, renamer: Renamer) => (event: GradingEvent) => {
    if (signal.aborted) return;
    if (event.type !== "progress") latest.set(file, renamer.inAssessment(event.assessment));
    screen(event, file, entryOf(job, file, latest));
    if (event.type === "finished") finished.add(file);
    if (event.type !== "scored") return;
    if (ownFile !== undefined && event.assessment.marks) rememberFailures(ownFile, event.assessment.marks);
    // What is remembered follows within moments, and needs no report of its own.
    if (isClass && latest.size === programs.length)
      saving = setImmediate().then(async () => {
        if (finished.size < programs.length && (await outputs.save(await reportNow(), isClass, false))) onSaved?.();
      });
  };
  const assessing = programs.map((file) => {
    const open = async (): Promise<Submission> => {
      const opening = openProgram(file.location, options, file.language, ownFiles(file, pupils));
      const submission = await (isClass ? opening : openAfterWarning(opening, language));
      for (const path of submission.otherFiles ?? []) onRead?.(path);
      return submission;
    };
    const listener = listenerFor(file, renamerTo(file.name));
    return assess(open, plan, listener, signal).catch((error) => signal.aborted || Promise.reject(error));
  });
  await Promise.all(assessing);
  await saving;
  showProgress("");
  if (signal.aborted && (options.watch || (!isClass && !latest.get(programs[0])?.marks))) return;

  const report = await reportNow();
  const [first] = report.pupils[0].entries;
  if (!isClass && !first.marks) {
    const { en, pl } = reasonFor(first) ?? both("", "");
    throw aboutFile(new UserError(both(`not graded: ${en}`, `bez oceny: ${pl}`)), names[0]);
  }
  process.exitCode = exitCodeOf(report);
  // Print first, so that the results are not lost if a file cannot be written.
  showReport(report, job);
  if (await outputs.save(report, isClass, true)) onSaved?.();
}

function entryOf({ pathOf }: GradingJob, file: HandIn, latest: Map<HandIn, Assessment>): Entry {
  const assessment = file.fault ? leftOut(file) : (latest.get(file) ?? notGraded(NOT_YET));
  return { path: pathOf(file), name: file.name, isSuperseded: file.isSuperseded, ...assessment };
}

async function reportOf(job: GradingJob, latest: Map<HandIn, Assessment>, isIncomplete: boolean): Promise<Report> {
  const { blank, options, isClass, gradebook, language } = job;
  const pupils = job.pupils.map((pupil) => ({
    name: pupil.name,
    sortKey: pupil.sortKey,
    feedbackPrefix: feedbackPrefixOf(pupil, gradebook?.sheet),
    entries: pupil.files.map((file) => entryOf(job, file, latest)),
  }));
  const filled = gradebook && fillIn(gradebook, pupils, language);
  return {
    limits: { time: options.timeLimit, memory: options.memoryLimit },
    blank,
    isIncomplete,
    reading: readingOf(job.pupils),
    warnings: [
      ...doubtsAbout(job.pupils),
      ...(filled?.warnings ?? []),
      ...(job.outputs.hasZip ? adviceOnPages(job.pupils, gradebook?.sheet) : []),
    ],
    worksheet: filled?.csv,
    pupils: isClass ? withSimilar(pupils, await lessonFingerprints()) : pupils,
  };
}

const lessonFingerprints = once(async (): Promise<Map<string, string | undefined>> => {
  const files = RUNGS.flatMap(({ points }) => (["cpp", "py"] as const).map((extension) => ({ points, extension })));
  const entries = files.map(async ({ points, extension }) => {
    const syntax = await parse(lessonProgram(points, extension, "pl"), extension === "py" ? "python" : "cpp");
    return [`lesson/${points}.${extension}`, fingerprintOf(syntax)] as const;
  });
  return new Map(await Promise.all(entries));
});

function leftOut({ path, fault, run }: HandIn): Omit<Entry, "path" | "name"> {
  return {
    ...notGraded(describeFailure(fault)),
    ...(fault instanceof Unusable && { status: "left-out" }),
    command: run && `filary grade ${quotedPath(path)} --run ${quoted(run)}`,
  };
}

function exitCodeOf({ pupils, blank }: Report): number {
  const entries = pupils.flatMap((pupil) => pupil.entries);
  if (entries.some(({ status }) => status === "not-graded") || entries.every(({ marks }) => !marks))
    return BAD_USAGE_OR_INPUT;
  const hasLostPoints = entries.some(({ marks }) => marks && marks.score < blank.maxScore);
  return hasLostPoints || pupils.some((pupil) => pupil.entries.every(({ marks }) => !marks)) ? NEGATIVE_VERDICT : 0;
}
