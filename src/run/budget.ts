export class OutOfTime extends Error {}

/**
 * Seconds in which jobs may compute or sleep. Waiting for a core is free, so a pupil in a class, or on a busy computer,
 * is told as much as one alone.
 */
export class Budget {
  milliseconds: number;
  readonly #spent = new AbortController();

  constructor(seconds: number) {
    this.milliseconds = seconds * 1000;
  }

  /** Aborts with OutOfTime. */
  get signal(): AbortSignal {
    return this.#spent.signal;
  }

  charge(milliseconds: number): void {
    this.milliseconds -= milliseconds;
    if (this.milliseconds <= 0) this.#spent.abort(new OutOfTime());
  }
}
