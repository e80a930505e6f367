import type { Pillar, Room } from "../../core/room.js";
import type { Wording } from "../../core/wording.js";
import type { Quirks } from "./quirks.js";

export interface Mistake {
  /** A few words, for a table's cell or a heading. */
  title: Wording;
  /** What the program does, said to its author. */
  message: Wording;
  /** Where to look, without the solution. */
  advice: Wording;
}

/** A mistake that small rooms give away: it is recognised by the answers that its variants predict. */
export interface RuleMistake extends Mistake {
  /** A room on which the first variant goes wrong. */
  room: Room;
  /** The numbers of which a change of one can hide the mistake, and so explain it. */
  twinsDifferIn: readonly (keyof Pillar)[];
  variants: readonly Quirks[];
}
