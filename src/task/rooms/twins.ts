// Two rooms that differ in one number: a mistake shows on one and not on the other.
import type { Pillar, RoomDescription } from "../../core/room.js";
import { both, type Wording } from "../../core/wording.js";

/** The one number in which the twins differ. */
export interface Spot {
  /** A pillar's number starts from 1. */
  item: number | "source" | "target";
  field: keyof Pillar;
  whenRight: number;
  whenWrong: number;
}

const FARTHEST_CHANGE = 40;

/** The rooms that differ from `room` in one of these fields of one item, the least change first. */
export function* twinsOf(
  room: RoomDescription,
  fields: readonly (keyof Pillar)[],
): Iterable<{ twin: RoomDescription; spot: Spot }> {
  for (let distance = 1; distance <= FARTHEST_CHANGE; distance++) {
    for (const field of fields) {
      for (const change of [distance, -distance]) {
        for (const [index, pillar] of room.pillars.entries()) {
          const moved = { ...pillar, [field]: pillar[field] + change };
          if (moved[field] < 0 || Math.min(moved.x, moved.y) <= moved.radius) continue;
          const twin = { ...room, pillars: room.pillars.map((other) => (other === pillar ? moved : other)) };
          yield { twin, spot: { item: index + 1, field, whenRight: moved[field], whenWrong: pillar[field] } };
        }
        for (const item of ["target", "source"] as const) {
          if ((field !== "x" && field !== "y") || room[item][field] + change <= 0) continue;
          const whenRight = room[item][field] + change;
          const twin = { ...room, [item]: { ...room[item], [field]: whenRight } };
          yield { twin, spot: { item, field, whenRight, whenWrong: room[item][field] } };
        }
      }
    }
  }
}

export function describeSpot({ item, field, whenRight, whenWrong }: Spot): Wording {
  const who =
    item === "source"
      ? both("the source", "źródło")
      : item === "target"
        ? both("the target", "cel")
        : both(`pillar ${item}`, `filar ${item}`);
  const name = { x: "x", y: "y", radius: "R", cost: "C" }[field];
  return both(
    `It is right when ${who.en} has ${name} = ${whenRight}, and wrong when ${name} = ${whenWrong}.`,
    `Program odpowiada dobrze, gdy ${who.pl} ma ${name} = ${whenRight}, a źle, gdy ${name} = ${whenWrong}.`,
  );
}
