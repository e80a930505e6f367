// A fault at one place, found by what the program said as it died, by warnings, and by runs with checks.
import type { RoomDescription } from "../../core/room.js";
import { both } from "../../core/wording.js";
import type { RunRequest } from "../runner.js";
import { times } from "../shapes/canvas.js";
import { type Build, buildOf, checkedRequest } from "./builds.js";
import { type Finding, findingOf } from "./finding.js";
import { findWrongEnding } from "./output.js";
import { pythonValues } from "./python-values.js";
import { linesIn, type Report, readChecks, readDeath, readWarnings, type Warning } from "./reports.js";
import { lineOfLooseComparison, lineOfUnfilledArray, mayRecurse } from "./source-text.js";
import { isBroken, type Subject, type Trial } from "./subject.js";

const MOST_ROOMS_CHECKED = 4;
const THOROUGH_UP_TO = 2000;

// What g++, clang and the sanitizer put in fresh memory, as an address or as a number.
const LITTER = /(fe|aa|be){3}|16843010|72340172838076674|1431655766|1094795586|SEGV|non-canonical/;

const GROWS = both(
  "Look for a table with a cell for every pair of pillars or for every coordinate, and for a queue or a list that grows without end.",
  "Poszukaj tablicy, która ma komórkę na każdą parę filarów albo na każdą współrzędną, oraz kolejki lub listy, która rośnie bez końca.",
);

/** `failures` are the smallest first. */
export async function findFault(subject: Subject, failures: Trial[]): Promise<Finding | undefined> {
  const { source, rebuild } = subject.program;
  const [first] = failures;
  const ending = findWrongEnding(first);
  if (ending) return ending;
  const death = isBroken(first) ? readDeath(first.execution.stderr, source) : undefined;
  const overflows: Report | undefined = first.execution.crash === "stack-overflow" ? { code: "recursion" } : undefined;
  const step = Math.ceil(failures.length / MOST_ROOMS_CHECKED);
  const sample = failures.filter((_, index) => index % step === 0).slice(0, first.outcome.wasStopped ? 1 : undefined);
  const isLarge = first.outcome.verdict === "ML";
  // It never started, or it ended well: what it declares or uses is simply too much.
  if (isLarge && !first.outcome.wasStopped && !first.outcome.crash) return memoryFinding(subject, first);
  const found = rebuild && !death?.line ? await inspect(subject, sample, death) : undefined;
  const report = found?.report ?? death ?? overflows;
  // One large local array fills the stack too.
  if (!report || report.code === "memory" || (report.code === "recursion" && !mayRecurse(source)))
    return isLarge || report ? memoryFinding(subject, first, report?.line) : undefined;
  const { code, line, fact, advice } = report;
  const values =
    code === "exception" && line && source?.language === "Python"
      ? await pythonValues(subject, first, line)
      : undefined;
  return findingOf(code, { facts: [fact, values], advice, source, line, failing: found?.failing ?? first });
}

function memoryFinding({ program: { source } }: Subject, failing: Trial, line?: number): Finding {
  const advice = failing.outcome.wasStopped ? GROWS : undefined;
  return findingOf("memory", { advice, source, line, failing });
}

async function inspect(
  subject: Subject,
  failures: Trial[],
  death?: Report,
): Promise<{ report: Report; failing: Trial } | undefined> {
  const { program, limits } = subject;
  const { source } = program;
  const [first] = failures;
  const [warned, checked] = await Promise.all([
    buildOf(program, "warned"),
    buildOf(program, first.pillars <= THOROUGH_UP_TO ? "checked" : "checkedLightly"),
  ]);
  const warnings = readWarnings(warned?.warnings ?? "", source);
  const reruns = checked
    ? await Promise.all(failures.map(({ room }) => subject.try(room, checkedRequest(limits, room.count), checked.run)))
    : [];
  const reports = reruns.map(({ execution }) => readChecks(execution, source));
  // Checks enlarge every frame, so they can exhaust a stack that is enough without them.
  const index = reports.findIndex((each, at) => each && (each.code !== "recursion" || isBroken(failures[at])));
  const [report, failing] = [reports[index], failures[Math.max(0, index)]];

  const returns = warnings.filter(({ code }) => code === "missing-return");
  if (report?.code === "missing-return")
    return {
      report: withStart(returns.find(({ line = 0 }) => line >= (report.line ?? 0)) ?? report, report.line),
      failing,
    };
  if (report?.code === "comparator")
    return { report: { ...report, line: lineOfLooseComparison(source) ?? report.line }, failing };
  if (death && !report && reruns[0])
    return { report: { ...death, line: readThrowingLine(reruns[0], subject) }, failing };
  if (!report && returns.length > 0 && (await differsUnoptimised(subject, failures)))
    return { report: returns.find(({ isCertain }) => isCertain) ?? returns[0], failing };

  // Rubbish in a variable can also be what sends an index astray.
  const unset = warnings.filter(({ code }) => code === "uninitialised");
  const meetsLitter = report
    ? report.code === "uninitialised" || report.code === "overflow" || LITTER.test(reruns[index].execution.stderr)
    : summary(reruns) !== summary(failures);
  if (unset.length > 0 || meetsLitter) {
    const more = unset.length > 0 || report?.code === "overflow" ? undefined : await buildOf(program, "warnedMore");
    const suspects = [
      ...unset,
      ...readWarnings(more?.warnings ?? "", source).filter(({ code }) => code === "uninitialised"),
    ];
    const blamed = await blameRubbish(subject, failures, suspects, report);
    if (blamed) return { report: blamed, failing };
  }
  const cause = report ?? warnings.find(({ code, line }) => code === "overflow" && line);
  return cause && { report: cause, failing };
}

function withStart(report: Report, start: number | undefined): Report {
  if (!start || start === report.line) return report;
  return {
    ...report,
    fact: both(`That function starts in line ${start}.`, `Ta funkcja zaczyna się w wierszu ${start}.`),
  };
}

function readThrowingLine({ execution }: Trial, { program }: Subject): number | undefined {
  return linesIn(execution.stderr, program.source)[0];
}

async function behaviourOf(
  subject: Subject,
  trials: Trial[],
  build: Build,
  changes: Partial<RunRequest> = {},
): Promise<string> {
  const { time, memory, wall } = subject.limits;
  const request = { limits: { time: 3 * time, memory, wall: 3 * wall }, ...changes };
  return summary(await Promise.all(trials.map(({ room }) => subject.try(room, request, build.run))));
}

function summary(trials: Trial[]): string {
  return trials.map((trial) => (isBroken(trial) ? "broken" : trial.outcome.actual)).join();
}

async function differsUnoptimised(subject: Subject, failures: Trial[]): Promise<boolean> {
  const build = await buildOf(subject.program, "unoptimised");
  return build !== undefined && (await behaviourOf(subject, failures, build)) !== summary(failures);
}

/** The proof is that the answers depend on what fresh memory holds. An older compiler can only warn. */
async function blameRubbish(
  subject: Subject,
  failures: Trial[],
  warnings: Warning[],
  checked?: Report,
): Promise<Report | undefined> {
  const { program } = subject;
  const [zeroed, littered] = await Promise.all([buildOf(program, "zeroed"), buildOf(program, "littered")]);
  const warning = warnings.find(({ isCertain }) => isCertain) ?? warnings[0];
  if (!zeroed || !littered)
    return warning && (warning.isCertain || (!checked && (await differsUnoptimised(subject, failures))))
      ? warning
      : undefined;
  // glibc fills new memory with the complement of this byte.
  const [clean, again, dirty] = await Promise.all(
    [zeroed, zeroed, littered].map((build) =>
      behaviourOf(subject, failures, build, { environment: { MALLOC_PERTURB_: build === zeroed ? "255" : "1" } }),
    ),
  );
  const isProven =
    clean === again && (clean !== dirty || (warning !== undefined && !checked && clean !== summary(failures)));
  if (!isProven) return undefined;
  return (
    warning ?? {
      code: "uninitialised",
      line: lineOfUnfilledArray(program.source) ?? (checked?.code === "uninitialised" ? checked.line : undefined),
    }
  );
}

function row(count: number, spacing: number): RoomDescription {
  const pillars = times(count, (index) => ({ x: 5 + spacing * index, y: 5 + spacing * index, radius: 0, cost: 0 }));
  return { source: { x: 1, y: 5 }, target: { x: 5, y: 2 }, pillars };
}

/** Needs no other build: std::sort runs off the array only when more than 16 elements are equal. */
export async function findLooseComparison(subject: Subject): Promise<Finding | undefined> {
  const { source } = subject.program;
  const line = source?.language === "C++" ? lineOfLooseComparison(source) : undefined;
  if (!line) return undefined;
  const [distinct, ...equal] = await subject.tryAll([row(300, 3), row(40, 0), row(300, 0)]);
  const failing = equal.find(isBroken);
  return failing && !isBroken(distinct) ? findingOf("comparator", { source, line, failing }) : undefined;
}
