import type { Point } from "../core/room.js";
import type { Moment } from "../picture/film.js";
import type { Mark } from "../picture/marks.js";
import type { Easel } from "../picture/shot.js";
import type { Viewport } from "../picture/viewport.js";
import type { Item } from "./edits.js";

/** A piece of the page, built once for each language and updated after every change of state. */
export interface Part {
  element: HTMLElement;
  update(): void;
}

/** Where the pointer is, in the room's coordinates, and what it is over. */
export interface Pointer extends Point {
  view: Viewport;
  item: Item | undefined;
  /** How many pixels away still counts as touching. */
  reach: number;
}

/** One of the four modes: its side panel, what the picture shows, and what the pointer and the keys do. */
export interface Panel extends Part {
  moment(): Moment;
  overlay?(easel: Easel): Mark[];
  /** Returns the cursor to show, if not the usual one. */
  hover?(pointer: Pointer | undefined): string | undefined;
  click?(pointer: Pointer): void;
  doubleClick?(pointer: Pointer): void;
  /** Returns what to do as the pointer moves, or nothing to let it pan. */
  grab?(pointer: Pointer): ((to: Point) => void) | undefined;
  /** Returns whether the key was used. */
  press?(event: KeyboardEvent): boolean;
}
