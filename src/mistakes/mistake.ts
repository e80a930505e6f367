import type { Pillar, Room, RoomDescription } from "../core/room.js";
import type { Wording } from "../core/wording.js";
import type { Change } from "../task/rooms/changes.js";
import type { Scope } from "../task/rooms/scope.js";
import type { Quirks } from "./quirks/quirks.js";

export interface Mistake {
  /** Released in JSON. */
  code: string;
  /** A few words, for a table's cell or a heading. */
  title: Wording;
  /** What the program does, said to its author. */
  message: Wording;
  /** Where to look, without the solution. */
  advice: Wording;
  /** The forms that it takes in programs of different structures, the most common first. */
  variants?: readonly Quirks[];
  /** The narrowest scope in which it can show. */
  needs?: Scope;
  /** The fields in which a passing twin may differ from the failing room. */
  twinsDifferIn?: readonly (keyof Pillar)[];
  /** The package's programs that have it. */
  samples?: readonly Sample[];
}

/** A mistake in the task's rules. It is recognised by the answers that its variants predict. */
export interface RuleMistake extends Mistake {
  variants: readonly Quirks[];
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
  removals: Change[];
  /** A similar change that keeps the trait. The program must still fail after it. */
  control: Change;
  /** Says that the program is right without the trait. */
  fact: Wording;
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
