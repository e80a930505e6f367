import { createRoom, describeRoom, type Room, type RoomDescription } from "../core/room.js";
import type { Program } from "../languages/language.js";
import { MOST_PILLARS_PREDICTED, predict } from "../mistakes/quirks/predict.js";
import { answerIn, type Quirks } from "../mistakes/quirks/quirks.js";
import { eachInTurn } from "../run/queue.js";
import type { Execution, Limits, Runner, RunRequest } from "../run/runner.js";
import { outcomeOf } from "../run/verdict.js";
import type { Twin } from "../task/rooms/controls.js";
import { withinLimits } from "../task/rooms/shrink.js";
import { solved } from "../task/test-set.js";
import { type Pair, pairOf } from "./proof.js";
import { isBroken, isRight, type Trial } from "./trial.js";

/** Compensates for a known mistake, so that further ones can be found. */
export interface Workaround {
  run?: Runner;
  /** Turns a run into the one that its author meant, as by dropping a prompt. */
  read?(execution: Execution): Execution;
  /** Wrong answers that these quirks predict do not count as failures. */
  quirks?: Quirks;
}

const MOST_STOPS = 2;
const MOST_TWINS = 4;
const LARGEST_REMEMBERED = 100;
// Making and solving a room of this size costs as much as a run.
const PILLARS_PER_RUN = 5000;

/** The program under test, with the workarounds found so far. */
export class Subject {
  readonly #executions = new Map<string, Promise<Execution>>();

  constructor(
    readonly program: Program,
    readonly limits: Limits,
    private readonly workarounds: readonly Workaround[] = [],
    /** The program's own work so far; the clock would also count the runs of a whole class. */
    readonly spent: { runs: number; milliseconds: number } = { runs: 0, milliseconds: 0 },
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
    const pending = (isRemembered && this.#executions.get(input)) || (build ?? this.program.run)(request);
    if (isRemembered) this.#executions.set(input, pending);
    const real = await pending;
    this.spent.runs += 1 + columns.count / PILLARS_PER_RUN;
    this.spent.milliseconds += real.milliseconds;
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

  /** The first of these twins on which the program is right. */
  async pair(failing: Trial, twins: Iterable<Twin>, most: number = MOST_TWINS): Promise<Pair<Trial> | undefined> {
    let tried = 0;
    for (const twin of twins) {
      const room = withinLimits(twin.room);
      const pair = room && pairOf(failing, await this.try(room), twin);
      if (pair || ++tried === most) return pair;
    }
    return undefined;
  }

  /** In order. It gives up early on a program that keeps hanging, so the list may be shorter. */
  async tryAll(rooms: readonly (Room | RoomDescription)[]): Promise<Trial[]> {
    const trials: Trial[] = [];
    let stops = 0;
    await eachInTurn(rooms, async (room, index) => {
      if (stops >= MOST_STOPS) return;
      trials[index] = await this.try(room);
      if (trials[index].outcome.wasStopped) stops++;
    });
    return trials;
  }
}

function isPrinted(prediction: number, { answer, outcome }: Trial): boolean {
  return prediction === answer || prediction === answerIn(outcome.actual);
}
