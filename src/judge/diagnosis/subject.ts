import { createRoom, type Room, type RoomDescription } from "../../core/room.js";
import type { Execution, Limits, Program, Runner, RunRequest } from "../runner.js";
import { solved } from "../test-set.js";
import { type Outcome, outcomeOf } from "../verdict.js";
import type { Evidence } from "./finding.js";

export interface Trial extends Evidence {
  room: Room;
  execution: Execution;
  /** The output, if the program ended well and printed one whole number. */
  answer?: number;
}

export const isRight = ({ outcome }: Evidence): boolean => outcome.verdict === "OK";
export const isBroken = ({ outcome }: Evidence): boolean => outcome.verdict !== "OK" && outcome.verdict !== "WA";

const BATCH = 16;
const MOST_STOPS = 2;
const LARGEST_REMEMBERED = 100;
// The program's runs may take this many time limits in all.
const ALLOWANCE = 40;

export class OutOfTime extends Error {}

type Help = (run: Runner) => Runner;

/** The program under study. Once a mistake in its input or output is known, it is made good here, to see what lies behind. */
export class Subject {
  /** Each turns the output into what the author meant. */
  readonly readings: ((stdout: string, expected: string) => string)[] = [];
  /** The program's own time so far; the clock would also count the runs of a whole class. */
  millisecondsSpent = 0;
  fewestPillarsFailed = Number.POSITIVE_INFINITY;
  readonly #executions = new Map<string, Promise<Execution>>();
  #help: Help | undefined;

  constructor(
    readonly program: Program,
    readonly limits: Limits,
  ) {}

  get isHelped(): boolean {
    return this.#help !== undefined || this.readings.length > 0;
  }

  /** From now on the program gets the files that it wants. */
  serve(help: Help | undefined): void {
    this.#help = help;
    this.#executions.clear();
  }

  /** A small room is run once, unless `changes` are given. */
  async try(
    given: Room | RoomDescription,
    changes?: Partial<RunRequest>,
    run: Runner = this.program.run,
  ): Promise<Trial> {
    const room = "count" in given ? given : createRoom(given);
    const { input, expected } = solved(room);
    const request = { input, limits: this.limits, ...changes };
    const isRemembered = !changes && room.count <= LARGEST_REMEMBERED;
    const pending = (isRemembered && this.#executions.get(input)) || this.run(request, run);
    if (isRemembered) this.#executions.set(input, pending);
    const execution = await pending;
    const meant = this.readings.reduce((text, read) => read(text, expected), execution.stdout);
    const judged = outcomeOf({ ...execution, stdout: meant }, expected, request.limits);
    const outcome: Outcome = { ...judged, stdout: outcomeOf(execution, expected, request.limits).stdout };
    if (outcome.verdict !== "OK" && !changes) this.fewestPillarsFailed = Math.min(this.fewestPillarsFailed, room.count);
    const trial = { room, input, pillars: room.count, execution, outcome };
    return !isBroken(trial) && /^(0|-?[1-9]\d*)$/.test(judged.actual)
      ? { ...trial, answer: Number(judged.actual) }
      : trial;
  }

  /** In order. It gives up early on a program that keeps hanging, so the list may be shorter. */
  async tryAll(rooms: readonly (Room | RoomDescription)[]): Promise<Trial[]> {
    const trials: Trial[] = [];
    while (trials.length < rooms.length && trials.filter(({ outcome }) => outcome.wasStopped).length < MOST_STOPS) {
      const batch = rooms.slice(trials.length, trials.length + Math.min(BATCH, Math.max(2, trials.length)));
      trials.push(...(await Promise.all(batch.map((room) => this.try(room)))));
    }
    return trials;
  }

  /** Rejects with OutOfTime once the allowance is spent. */
  async run(request: RunRequest, run: Runner = this.program.run): Promise<Execution> {
    if (this.millisecondsSpent > ALLOWANCE * this.limits.time * 1000) throw new OutOfTime();
    const execution = await (this.#help?.(run) ?? run)(request);
    this.millisecondsSpent += execution.stoppedFor === "wall" ? request.limits.wall * 1000 : execution.milliseconds;
    return execution;
  }
}
