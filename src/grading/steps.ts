// What each step of the pipeline does. A step that is remembered builds and runs nothing.

import { once } from "../core/memoize.js";
import { both, sentences, type Wording } from "../core/wording.js";
import { diagnoseCompileError } from "../diagnosis/detectors/file.js";
import { diagnose } from "../diagnosis/diagnose.js";
import { knownFrom } from "../diagnosis/failures.js";
import type { Finding } from "../diagnosis/finding.js";
import { Subject } from "../diagnosis/subject.js";
import { loadTables } from "../diagnosis/tables.js";
import { fingerprintOf } from "../languages/fingerprint.js";
import { CompileError, type Setup, type Source, type Submission } from "../languages/language.js";
import { packageSeconds } from "../languages/recognise.js";
import { documentIn } from "../languages/source.js";
import { encoding } from "../mistakes/encoding.js";
import { forbiddenCall } from "../mistakes/forbidden-call.js";
import { type Repairs, repairInTurn } from "../room-repair/in-turn.js";
import { OutOfTime } from "../run/budget.js";
import type { Key } from "../run/cache.js";
import { isCancelled, turn, warmUp } from "../run/queue.js";
import { limitsFor, type Runner } from "../run/runner.js";
import type { Outcome } from "../run/verdict.js";
import { type Grade, gradeWith, isFailure, type Rules, scoreOn } from "../scoring/score.js";
import type { TestCase } from "../task/test-set.js";
import { type Assessment, firstOfEachVerdict, marksOf, notGraded } from "./assessment.js";
import { Clock } from "./clock.js";
import { checkComputer } from "./computer.js";
import { notesOn } from "./notes.js";
import { isRepeatable, type Part, ResultStore, showsChance } from "./result-store.js";

export type Stage = "building" | "testing" | "diagnosing" | "repairing";

export interface GradingPlan {
  tests: TestCase[];
  /** All that the tests depend on. Without it nothing is remembered. */
  testsKey?: Key;
  rules: Rules;
  /** The user gave no time limit, so each program gets its language's, and this wall limit if there is one. */
  defaultTime?: { wall?: number };
  /** The last step. A compile error is diagnosed without any run. */
  goesTo: "score" | "compile-errors" | "diagnosis" | "repair";
  budgetSeconds?: number;
  /** Whether to load the inputs of failed tests that no finding explains, for a view that shows them. */
  showsFailures?: boolean;
  /** In place of running the tests. */
  examine?(subject: Subject): Promise<Grade>;
  describeError(error: unknown): Wording;
}

interface Scored extends Pick<Assessment, "problem" | "findings" | "notes" | "source" | "fingerprint" | "limits"> {
  outcomes: (Outcome | null | undefined)[];
  /** Whether the file had to be converted, which is said even without a diagnosis. */
  isConverted: boolean;
}

const NO_DIAGNOSIS = both("No diagnosis:", "Bez diagnozy:");
const NO_SEARCH = both("Could not search for a fix:", "Nie udało się poszukać poprawki:");

export class Steps {
  assessment: Assessment = notGraded(both("", ""));
  readonly #submission = once(() => this.open());
  readonly #conditions = once(async () => conditionsFor(await this.#submission(), this.plan));
  readonly #subject = once(async () => {
    const { setup, rules } = await this.#conditions();
    return new Subject(await (await this.#submission()).build(setup), rules.limits);
  });
  #store = new ResultStore();
  #grade: Grade | undefined;
  #unkept: Scored | undefined;
  #hasFailed = false;

  constructor(
    private readonly open: () => Promise<Submission>,
    private readonly plan: GradingPlan,
    private readonly onProgress: (stage: Stage, done?: number, total?: number) => void,
    private readonly onFindings: (findings: Finding[]) => void,
  ) {}

  async score(): Promise<void> {
    const { tests, testsKey, rules, defaultTime, goesTo } = this.plan;
    await turn();
    this.#store = new ResultStore((await this.#submission()).key, testsKey && [testsKey, defaultTime], rules);
    const { outcomes, isConverted, ...known } = this.#store.recall<Scored>("score") ?? (await this.#buildAndTest());
    this.#grade ??= gradeWith(outcomes, tests, rules);
    const findings = goesTo === "score" ? [] : known.findings;
    const willBeSaid = findings.length > 0 || (!known.problem && (goesTo === "diagnosis" || goesTo === "repair"));
    const notes = [
      ...known.notes,
      ...(isConverted && !willBeSaid ? [sentences(encoding.message, encoding.advice)] : []),
    ];
    this.assessment = { ...known, status: "graded", marks: marksOf(this.#grade), findings, failures: [], notes };
  }

  async #buildAndTest(): Promise<Scored> {
    const { tests, examine, describeError } = this.plan;
    this.onProgress("building");
    warmUp();
    const subject = await this.#subject().catch((error) =>
      error instanceof CompileError ? error : Promise.reject(error),
    );
    if (subject instanceof CompileError) {
      const failed = {
        problem: describeError(subject),
        findings: diagnoseCompileError(
          subject,
          this.plan.rules.subtasks
            .map(({ id }) => id)
            .filter((id) => tests.some(({ subtasks }) => subtasks.includes(id))),
        ),
        notes: [],
        outcomes: [],
      };
      const scored = { ...failed, ...aboutSource(subject.source) };
      if (!subject.hint.isTimeOut) this.#store.remember("score", scored);
      return scored;
    }
    const [{ program }, { rules, clock }] = [subject, await this.#conditions()];
    const onProgress = (done: number, total: number): void => this.onProgress("testing", done, total);
    this.#grade = await (examine?.(subject) ?? scoreOn(program.run, tests, rules, onProgress));
    const outcomes = this.#grade.tests.map(({ outcome }) => outcome);
    const onTime = examine ? [] : await clock?.notesOn(program, this.#grade, rules.limits, rules.doubt !== undefined);
    const notes = [...notesOn(program, this.#grade, rules.limits), ...(onTime ?? [])];
    this.#unkept = { findings: [], notes, outcomes, limits: rules.limits, ...aboutSource(program.source) };
    return this.#unkept;
  }

  /** A new score is remembered only if another grading would give the same. Never rejects. */
  async keepScore(): Promise<void> {
    if (!this.#unkept || !this.#grade || !this.#store.isOn) return;
    const { program, limits } = await this.#subject();
    if (await isRepeatable(program.run, this.#grade, limits).catch(() => false))
      this.#store.remember("score", this.#unkept);
    else this.#store = new ResultStore();
  }

  async diagnose(): Promise<void> {
    const [grade, { goesTo, showsFailures }] = [this.#grade, this.plan];
    if (!grade || this.assessment.problem) return;
    if (goesTo === "diagnosis" || goesTo === "repair") {
      const findings = await this.#remembered("diagnosis", "diagnosing", async (subject) => {
        const known = knownFrom(grade);
        if (known.failures.length > 0) loadTables();
        const found = await diagnose(subject, known, (first) => this.onFindings([first]));
        if (found.some(showsChance)) this.#store = this.#store.forgetting();
        return found;
      });
      this.assessment = { ...this.assessment, findings };
    }
    if (showsFailures && this.assessment.findings.every(({ code }) => code === encoding.code))
      this.assessment = { ...this.assessment, failures: firstOfEachVerdict(grade) };
  }

  async repair(): Promise<void> {
    const [grade, { tests, goesTo }] = [this.#grade, this.plan];
    const failed = grade?.tests.filter(isFailure).map(({ test }) => test.name) ?? [];
    if (!grade || failed.length === 0 || goesTo !== "repair" || this.#hasFailed) return;
    const gradeAgain = async (run: Runner): Promise<Grade> =>
      scoreOn(run, tests, { ...(await this.#conditions()).rules, runsAll: false, runsFirst: failed });
    const onProgress = (tried: number, total: number): void => this.onProgress("repairing", tried, total);
    const searched = await this.#remembered("repair", "repairing", async (subject): Promise<Repairs> => {
      loadTables();
      const job = { subject, grade, gradeAgain, onProgress, onRepair: this.onFindings };
      const { findings, search } = await repairInTurn(this.assessment.findings, job);
      if (findings.some(({ repair }) => repair?.isCloseToLimit)) this.#store = new ResultStore();
      const withPoints = findings.map(async (each) => ({
        ...each,
        afterword: (await pointsIfAllowed(each, subject, gradeAgain)) ?? each.afterword,
      }));
      return { findings: await Promise.all(withPoints), search };
    });
    this.assessment = { ...this.assessment, ...searched };
  }

  /** What was cut short by the budget, or by the user, is not remembered. */
  async #remembered<T>(part: Part, stage: Stage, work: (subject: Subject) => Promise<T>): Promise<T> {
    const known = this.#store.recall<T>(part);
    if (known) return known;
    if (this.#grade?.tests.some(isFailure)) {
      await turn();
      this.onProgress(stage);
    }
    const result = await work(await this.#subject());
    if (!isCancelled()) this.#store.remember(part, result);
    return result;
  }

  /** A score stands even if a later step fails. */
  fail(error: unknown): void {
    const { assessment } = this;
    this.#hasFailed = true;
    if (!assessment.marks) this.assessment = notGraded(this.plan.describeError(error));
    else if (error instanceof OutOfTime)
      this.assessment = { ...assessment, search: { ending: "out-of-time", tried: 0, total: 0 } };
    else {
      const note = sentences(assessment.findings.length > 0 ? NO_SEARCH : NO_DIAGNOSIS, this.plan.describeError(error));
      this.assessment = { ...assessment, notes: [...assessment.notes, note] };
    }
  }
}

function aboutSource(source: Source | undefined): Pick<Scored, "source" | "fingerprint" | "isConverted"> {
  if (!source || documentIn(source.text)) return { isConverted: false };
  return { source: source.text, fingerprint: fingerprintOf(source.syntax), isConverted: source.encoding !== "UTF-8" };
}

/** For a forbidden call that no edit removes: the score of a build that allows it. */
async function pointsIfAllowed(
  { code, repair }: Finding,
  { program }: Subject,
  gradeAgain: (run: Runner) => Promise<Grade>,
): Promise<Wording | undefined> {
  const lenient = code === forbiddenCall.code && !repair && !isCancelled() && (await program.rebuild?.("lenient"));
  if (!lenient) return undefined;
  const { score } = await gradeAgain(lenient.run);
  return both(`Without this rule it would earn ${score} points.`, `Gdyby nie ta zasada, zdobyłby ${score} pkt.`);
}

/** How this program is built and judged on this computer. */
async function conditionsFor(
  submission: Submission,
  { rules, defaultTime }: GradingPlan,
): Promise<{ setup?: Setup; rules: Rules; clock?: Clock }> {
  const { language } = submission;
  const computer = submission.checkedAs && (await checkComputer(submission.checkedAs));
  if (!defaultTime) return { setup: computer?.setup, rules };
  // Instructions that are counted on request do not depend on the computer's speed.
  const clock = language && computer && !rules.counts ? new Clock(language, computer) : undefined;
  const limits = limitsFor(clock?.seconds ?? packageSeconds(language), rules.limits.memory, defaultTime.wall);
  return { setup: computer?.setup, rules: { ...rules, limits, doubt: await clock?.doubt() }, clock };
}
