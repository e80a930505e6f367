import type { RoomDescription } from "../../core/room.js";
import type { Subtask } from "../subtasks.js";
import { withEach } from "./changes.js";

/** Which of a pillar's numbers a program uses. A partial solution is judged only on rooms that it was written for. */
export type Scope = "all" | "radii" | "neither";

/** The widest first. */
export const SCOPES: readonly Scope[] = ["all", "radii", "neither"];

export function includes(scope: Scope, other: Scope = "neither"): boolean {
  return SCOPES.indexOf(scope) <= SCOPES.indexOf(other);
}

export function scopeOf({ bounds }: Subtask): Scope {
  return bounds.cost > 0 ? "all" : bounds.radius > 0 ? "radii" : "neither";
}

export function within(scope: Scope, room: RoomDescription): RoomDescription {
  return withEach(room, { all: {}, radii: { cost: 0 }, neither: { cost: 0, radius: 0 } }[scope]);
}
