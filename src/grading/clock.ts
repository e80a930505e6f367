// The default time limit, and what is said about time. The aim is the score that our package gives at the real judge.

import { both, sentences, type Wording } from "../core/wording.js";
import type { LanguageName, Program } from "../languages/language.js";
import { packageSeconds } from "../languages/recognise.js";
import { slowReading } from "../mistakes/slow-reading.js";
import { canCount } from "../run/counting.js";
import { shared } from "../run/queue.js";
import { CONTEST_LIMITS, INSTRUCTIONS_PER_SECOND, type Limits, type Runner } from "../run/runner.js";
import { OVERRUN } from "../run/verdict.js";
import { withInput } from "../scoring/cached-tests.js";
import type { Doubt } from "../scoring/counting.js";
import type { Grade, TestResult } from "../scoring/score.js";
import type { TestCase } from "../task/test-set.js";
import { type Computer, MODELS, runModel } from "./computer.js";

const MOST_SLOWNESS = 10;
// Programs differ in how many instructions they run in a second, so a time above this share of the limit is in doubt.
const SAFE_SHARE = 0.8;
const TIMINGS = 2;

const CLOSE_TO_LIMIT = both(
  "The real judge measures time differently, and may find this program too slow, so speed it up before you submit it.",
  "Prawdziwa sprawdzarka inaczej mierzy czas i może uznać ten program za zbyt wolny, więc przyspiesz go przed wysłaniem.",
);

function overContestLimit(isCertain: boolean): Wording {
  return both(
    `This program ${isCertain ? "needs" : "may need"} more than 1 s, which is all that the contest itself allowed; here Python gets 3 s.`,
    `Ten program ${isCertain ? "potrzebuje" : "może potrzebować"} ponad 1 s, a tylko tyle było na samych zawodach; tutaj Python dostaje 3 s.`,
  );
}

/** A computer may be slow because its library or its Python needs more instructions than the judge's. */
const instructionsAllowed = shared(async (key): Promise<number> => {
  const [language, { setup, slowness }]: [LanguageName, Computer] = JSON.parse(key);
  const model = slowness > 1 ? await runModel(language, setup, { counts: true }) : undefined;
  const excess = (model?.instructions ?? 0) / ((MODELS[language].milliseconds / 1000) * INSTRUCTIONS_PER_SECOND);
  return packageSeconds(language) * INSTRUCTIONS_PER_SECOND * Math.max(1, excess);
});

export class Clock {
  /** The judge's limit. */
  readonly #seconds: number;
  /** The limit here. */
  readonly seconds: number;

  constructor(
    private readonly language: LanguageName,
    private readonly computer: Computer,
  ) {
    this.#seconds = packageSeconds(language);
    this.seconds = Math.round(10 * this.#seconds * Math.min(Math.max(1, computer.slowness), MOST_SLOWNESS)) / 10;
  }

  /** Undefined where instructions cannot be counted, and for a language that the judge does not take. */
  async doubt(): Promise<Doubt | undefined> {
    const { language, computer } = this;
    if (language === "JavaScript" || !(await canCount())) return undefined;
    const allowed = (): Promise<number> => instructionsAllowed(JSON.stringify([language, computer]));
    const millisecondsNow = async (): Promise<number> => {
      const { milliseconds } = await runModel(language, computer.setup, { alone: true });
      return (SAFE_SHARE * this.#seconds * 1000 * milliseconds) / MODELS[language].milliseconds;
    };
    return { milliseconds: this.#surelyWithin(SAFE_SHARE * this.#seconds), millisecondsNow, allowed };
  }

  /** CPU time that is within these seconds of the judge's. A slowness above 1 may have come from a passing load. */
  #surelyWithin(seconds: number): number {
    return 1000 * seconds * Math.min(1, this.computer.slowness);
  }

  async notesOn(
    { run, hints }: Program,
    { subtasks }: Grade,
    limits: Limits,
    wasCounting: boolean,
  ): Promise<Wording[]> {
    const grown = both(
      `This computer is slower than the real judge, so the time limit was ${this.seconds} s instead of ${this.#seconds} s.`,
      `Ten komputer jest wolniejszy od prawdziwej sprawdzarki, więc limit czasu wynosił ${String(this.seconds).replace(".", ",")} s zamiast ${this.#seconds} s.`,
    );
    const notes = this.seconds > this.#seconds ? [grown] : [];
    const earning = subtasks.flatMap(({ points, tests }) => (points > 0 ? (tests as Required<TestResult>[]) : []));
    const [slowest] = earning.sort((a, b) => b.outcome.milliseconds - a.outcome.milliseconds);
    const safe = wasCounting || this.language === "JavaScript" ? Infinity : SAFE_SHARE * this.#seconds;
    const contest = this.#seconds > CONTEST_LIMITS.time ? CONTEST_LIMITS.time : Infinity;
    if (!slowest || slowest.outcome.milliseconds <= this.#surelyWithin(Math.min(safe, contest))) return notes;
    const seconds = await this.#secondsAtJudge(run, slowest.test, limits);
    const advice = hints?.[slowReading.code]?.()?.advice;
    return [
      ...notes,
      ...(seconds > contest ? [overContestLimit(SAFE_SHARE * seconds > contest)] : []),
      ...(seconds > safe ? [sentences(CLOSE_TO_LIMIT, advice)] : []),
    ];
  }

  /** The computer may be busier now than when it was checked, so the program runs side by side with our solution. */
  async #secondsAtJudge(run: Runner, test: TestCase, limits: Limits): Promise<number> {
    const ratios: number[] = [];
    for (let timing = 0; timing < TIMINGS; timing++) {
      const [own, model] = await Promise.all([
        withInput(test, (input) => run({ input, limits, overrun: OVERRUN })),
        runModel(this.language, this.computer.setup),
      ]);
      ratios.push(own.milliseconds / Math.max(1, model.milliseconds));
    }
    return (Math.min(...ratios) * MODELS[this.language].milliseconds) / 1000;
  }
}
