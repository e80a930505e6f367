// The ways in which a program can depart from the task. `predict` gives the answer of a program that has them.
import type { Pillar, RoomDescription } from "../../core/room.js";
import type { Axis } from "../../task/rooms/changes.js";

/** Where a program asks whether light arrives: from the source, between two pillars, or at the target. */
export type Site = "source" | "pillars" | "target";

export interface Span {
  low: number;
  high: number;
}

/** A beam on its way to a pillar or the target. The source and the target are pillars of radius 0. */
export interface Encounter {
  site: Site;
  /** From the source straight to the target, which programs often treat as a special case. */
  isDirect?: boolean;
  axis: Axis;
  from: Pillar;
  to: Pillar;
  /** The pillars, the source and the target. */
  items: Pillar[];
}

export interface Sweep {
  order(a: Span, b: Span): number;
  /** The band's far end, once `next` has joined it. */
  extend(reach: number, next: Span): number;
  /** Whether the source and the target are sorted with the pillars, looked up in the bands, or tried on each pillar. */
  ends: "sorted" | "looked-up" | "apart";
}

export type Search =
  | "breadth-first"
  | "depth-first"
  | "highest-first"
  | "closed-on-push"
  | "beams-closed-on-push"
  | "ends-on-push"
  | "by-edge";

/** Two sets of quirks combine if they have no key in common. */
export interface Quirks {
  read?(room: RoomDescription): RoomDescription;
  /** The radius that the program uses for a pillar. */
  radius?(radius: number, axis: Axis): number;
  cost?(cost: number): number;
  /** The greatest distance across the beam at which light arrives; correctly, the sum of both radii. */
  range?(encounter: Encounter): number;
  /** Added to that distance. */
  slack?(encounter: Encounter): number;
  /** A further condition for light to arrive. */
  reaches?(encounter: Encounter): boolean;
  /** Without it, every pair of pillars is compared. */
  sweep?: Sweep;
  shinesVertically?: true;
  /** The only directions in which the source lights the target without a pillar's help. */
  sourceSeesTarget?: Axis[];
  /** The only direction that lights the target. The source's own line may be handled separately. */
  finish?: { axis: Axis; knowsSourceLine: boolean };
  /** The only direction from which an upgraded pillar turns light. */
  turnsFrom?: Axis;
  /** The cost that stays when a later pillar joins the same two bands. */
  keeps?(earlier: number, later: number): number;
  search?: Search;
  /** What is printed in place of -1. */
  whenDark?: number;
}

/** Stands for any output that cannot be a small room's answer: words, nothing, or an infinity. */
export const NO_ANSWER = -2;

export function answerIn(output: string): number {
  return /^(-1|0|[1-9]\d{0,4})$/.test(output) ? Number(output) : NO_ANSWER;
}

export function combine(a: Quirks, b: Quirks): Quirks | undefined {
  return Object.keys(a).some((key) => key in b) ? undefined : { ...a, ...b };
}
