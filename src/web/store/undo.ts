import { batch, type Signal, signal } from "@preact/signals";

const DEPTH = 200;

/** Those to undo, then those to redo. In each list the nearest comes last. */
export type Steps<T> = T[][];

/** Undo and redo for one value. Consecutive changes with the same `gesture`, such as one drag, are one step. */
export class UndoStack<T> {
  readonly #past: Signal<T[]> = signal([]);
  readonly #future: Signal<T[]> = signal([]);
  readonly #read: () => T;
  readonly #write: (value: T) => void;
  #open: { gesture: unknown; future: T[] } | undefined;

  constructor(read: () => T, write: (value: T) => void) {
    this.#read = read;
    this.#write = write;
  }

  get canUndo(): boolean {
    return this.#past.value.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.value.length > 0;
  }

  get steps(): Steps<T> {
    return [this.#past.value, this.#future.value];
  }

  set steps([past, future]: Steps<T>) {
    [this.#past.value, this.#future.value] = [past, future];
  }

  change(value: T, gesture?: unknown): void {
    batch(() => {
      if (!this.#continues(gesture)) {
        this.#open = { gesture, future: this.#future.value };
        this.#past.value = [...this.#past.value.slice(1 - DEPTH), this.#read()];
        this.#future.value = [];
      }
      this.#write(value);
    });
  }

  /** The value as it was when the gesture began. */
  before(gesture: unknown): T {
    return this.#continues(gesture) ? (this.#past.value.at(-1) as T) : this.#read();
  }

  /** Takes the gesture back as if it had never begun. */
  cancel(gesture: unknown): void {
    if (!this.#continues(gesture)) return;
    const future = this.#open?.future ?? [];
    this.undo();
    this.#future.value = future;
  }

  undo(): void {
    this.#move(this.#past, this.#future);
  }

  redo(): void {
    this.#move(this.#future, this.#past);
  }

  clear(): void {
    this.#open = undefined;
    this.steps = [[], []];
  }

  #continues(gesture: unknown): boolean {
    return gesture !== undefined && gesture === this.#open?.gesture;
  }

  #move(from: Signal<T[]>, to: Signal<T[]>): void {
    const value = from.value.at(-1);
    if (value === undefined) return;
    this.#open = undefined;
    batch(() => {
      from.value = from.value.slice(0, -1);
      to.value = [...to.value, this.#read()];
      this.#write(value);
    });
  }
}
