import { createRoom, describeRoom, type Room, type RoomDescription } from "../core/room.js";
import { MOST_PILLARS_PREDICTED, predict } from "../mistakes/quirks/predict.js";
import { answerIn, type Quirks } from "../mistakes/quirks/quirks.js";
import type { Execution, Limits, Program, Runner, RunRequest } from "../run/runner.js";
import { outcomeOf } from "../scoring/verdict.js";
import { times } from "../task/shapes/canvas.js";
import { solved } from "../task/test-set.js";
import { isBroken, isRight, type Trial } from "./trial.js";

/** Compensates for a known mistake, so that further ones can be found. */
export interface Workaround {
  run?: Runner;
  /** Turns a run into the one that its author meant, as by dropping a prompt. */
  read?(execution: Execution): Execution;
  /** Wrong answers that these quirks predict do not count as failures. */
  quirks?: Quirks;
}

const RUNS_AT_ONCE = 4;
const MOST_STOPS = 2;
const LARGEST_REMEMBERED = 100;
// The program's runs may take this many time limits in all.
const ALLOWANCE = 60;

export class OutOfTime extends Error {}

/** The program under test, with the workarounds found so far. */
export class Subject {
  readonly #executions = new Map<string, Promise<Execution>>();

  constructor(
    readonly program: Program,
    readonly limits: Limits,
    private readonly workarounds: readonly Workaround[] = [],
    /** The program's own time so far; the clock would also count the runs of a whole class. */
    readonly spent: { milliseconds: number } = { milliseconds: 0 },
  ) {}

  get isAdapted(): boolean {
    return this.workarounds.length > 0;
  }

  with(workaround: Workaround): Subject {
    const program = { ...this.program, run: workaround.run ?? this.program.run };
    const next = new Subject(program, this.limits, [...this.workarounds, workaround], this.spent);
    if (!workaround.run) for (const [input, execution] of this.#executions) next.#executions.set(input, execution);
    return next;
  }

  /** Whether the run fails for a reason other than the known mistakes. */
  fails = (trial: Trial): boolean =>
    !isRight(trial) &&
    !this.workarounds.some(
      ({ quirks }) =>
        quirks &&
        trial.pillars <= MOST_PILLARS_PREDICTED &&
        !isBroken(trial) &&
        isPrinted(predict(trial.room, quirks), trial),
    );

  /** A small room is run once, unless `changes` or another build are given. */
  async try(given: Room | RoomDescription, changes?: Partial<RunRequest>, build?: Runner): Promise<Trial> {
    const [columns, room] = "count" in given ? [given, describeRoom(given)] : [createRoom(given), given];
    const { input, expected } = solved(columns);
    const request = { input, limits: this.limits, ...changes };
    const isRemembered = !changes && !build && columns.count <= LARGEST_REMEMBERED;
    const pending = (isRemembered && this.#executions.get(input)) || this.run(request, build);
    if (isRemembered) this.#executions.set(input, pending);
    const real = await pending;
    const execution = this.workarounds.reduce((each, { read }) => read?.(each) ?? each, real);
    const outcome = {
      ...outcomeOf(execution, expected, request.limits),
      stdout: outcomeOf(real, expected, request.limits).stdout,
    };
    const trial = { room, input, pillars: columns.count, execution, outcome };
    return !isBroken(trial) && /^(0|-?[1-9]\d*)$/.test(outcome.actual)
      ? { ...trial, answer: Number(outcome.actual) }
      : trial;
  }

  /** In order. It gives up early on a program that keeps hanging, so the list may be shorter. */
  async tryAll(rooms: readonly (Room | RoomDescription)[]): Promise<Trial[]> {
    const trials: Trial[] = [];
    let [next, stops] = [0, 0];
    const work = async (): Promise<void> => {
      while (next < rooms.length && stops < MOST_STOPS) {
        const index = next++;
        trials[index] = await this.try(rooms[index]);
        if (trials[index].outcome.wasStopped) stops++;
      }
    };
    await Promise.all(times(RUNS_AT_ONCE, work));
    return trials;
  }

  /** Rejects with OutOfTime once the allowance is spent. */
  async run(request: RunRequest, run: Runner = this.program.run): Promise<Execution> {
    if (this.spent.milliseconds > ALLOWANCE * this.limits.time * 1000) throw new OutOfTime();
    const execution = await run(request);
    this.spent.milliseconds += execution.stoppedFor === "wall" ? request.limits.wall * 1000 : execution.milliseconds;
    return execution;
  }
}

function isPrinted(prediction: number, { answer, outcome }: Trial): boolean {
  return prediction === answer || prediction === answerIn(outcome.actual);
}
