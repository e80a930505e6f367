// Two rooms that differ in one number: a mistake shows on one and not on the other.
import type { Pillar, RoomDescription } from "../../core/room.js";
import { both, type Wording } from "../../core/wording.js";

/** The number that decides. */
export interface Spot {
  /** A pillar's number, from 1, or an end of the light's way. */
  item: number | "source" | "target";
  field: keyof Pillar;
  whenRight: number;
  whenWrong: number;
}

type Test = (room: RoomDescription) => boolean;

const FARTHEST_CHANGE = 40;
// A pillar that loses one unit of radius can keep either end of each of its intervals.
const STEPS = [0, -1, 1].flatMap((right) => [0, -1, 1].map((up) => [right, up]));

/** Drops pillars, closes gaps, and lowers radii and costs while the room stays wrong. Every interval stays above zero. */
export function simplest(start: RoomDescription, isWrong: Test): RoomDescription {
  let room = start;
  for (let next: RoomDescription | undefined = room; next; next = simpler(room).find(isWrong)) room = next;
  return room;
}

function simpler(room: RoomDescription): RoomDescription[] {
  const { source, target, pillars } = room;
  const without = (index: number): Pillar[] => pillars.filter((_, other) => other !== index);
  const fewer = (pillars.length > 1 ? pillars : []).flatMap(({ x, y }, index) =>
    [{}, { target: { x, y: target.y } }, { target: { x: target.x, y } }, { source: { x: source.x, y } }].map(
      (moved) => ({ ...room, ...moved, pillars: without(index) }),
    ),
  );
  const costs = [...new Set(pillars.map(({ cost }) => cost))].sort((a, b) => a - b);
  const cheaper = { ...room, pillars: pillars.map((pillar) => ({ ...pillar, cost: costs.indexOf(pillar.cost) + 1 })) };
  const closer = (["x", "y"] as const).flatMap((axis) => {
    const spans = [source, target]
      .map((end) => [end[axis], end[axis]])
      .concat(pillars.map((pillar) => [pillar[axis] - pillar.radius, pillar[axis] + pillar.radius]));
    return spans.flatMap(([start]) => {
      const gap = start - Math.max(-1, ...spans.filter(([low]) => low < start).map(([, high]) => high)) - 2;
      const shift = <T extends RoomDescription["source"]>(item: T): T =>
        item[axis] < start ? item : { ...item, [axis]: item[axis] - gap };
      return gap > 0 ? [{ source: shift(source), target: shift(target), pillars: pillars.map(shift) }] : [];
    });
  });
  const narrower = pillars.flatMap((pillar) =>
    (pillar.radius > 1 ? STEPS : []).map(([right, up]) => {
      const changed = { ...pillar, x: pillar.x + right, y: pillar.y + up, radius: pillar.radius - 1 };
      return { ...room, pillars: pillars.map((other) => (other === pillar ? changed : other)) };
    }),
  );
  return [...fewer, ...closer, ...narrower, ...(costs[costs.length - 1] > costs.length ? [cheaper] : [])];
}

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
