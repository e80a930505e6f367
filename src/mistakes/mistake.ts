import type { Room, RoomDescription } from "../core/room.js";
import type { Wording } from "../core/wording.js";
import type { Change } from "../task/rooms/changes.js";
import type { Control } from "../task/rooms/controls.js";
import type { Scope } from "../task/rooms/scope.js";
import type { Quirks } from "./quirks/quirks.js";

/** Its message names a cause, so it is said only with a proof. */
export interface Mistake {
  /** Released in JSON. */
  code: string;
  /** What the program does, in a few words, for a heading or a table's cell. */
  title: Wording;
  /** What the program does, said to its author. */
  message: Wording;
  /** Where to look, without the solution. */
  advice: Wording;
  /** The forms that it takes in programs of different structures, the most common first. */
  variants?: readonly Quirks[];
  /** The narrowest scope in which it can show. */
  needs?: Scope;
  /** Changes that can take this cause out of a room. */
  controls?: readonly Control[];
  /** The package's programs that have it. */
  samples?: readonly Sample[];
}

/** Its message says only what a run shows, so that run is enough. */
export interface Symptom extends Mistake {
  isSymptom: true;
}

/** A mistake in the task's rules. It is recognised by the answers that its variants predict. */
export interface RuleMistake extends Mistake {
  variants: readonly Quirks[];
  controls: readonly Control[];
  /** A room on which the first variant goes wrong. */
  room: Room;
  trait?: Trait;
}

/** A feature that a room needs for the mistake to show. It detects forms of the mistake that no variant predicts. */
export interface Trait {
  /** Whether the answers are too high, with -1 as the highest, or too low. */
  errs: "high" | "low";
  isIn(room: RoomDescription): boolean;
  /** Each removes the trait and keeps the answer. The program must pass after each. */
  removals: Control[];
  /** A similar change that keeps the trait. The program must still fail after it. */
  keeping: Change;
}

/** A text that occurs once in a program, and its replacement. */
export type Replacement = [string, string];

export interface Sample {
  /** In the package, fils… is slow and filb… is wrong. A released one keeps its name. */
  name: string;
  about: string;
  /** The file of programs/ that is changed; by default the model solution. */
  base?: string;
  changes: Replacement[];
}

export function sample(name: string, mistake: string, ...changes: Replacement[]): Sample {
  return { name, about: `Mistake: ${mistake}.`, changes };
}
