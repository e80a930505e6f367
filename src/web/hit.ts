import type { Point, Room } from "../core/room.js";
import { toRoomPoint, type Viewport } from "../picture/viewport.js";
import { labelledPillarAt } from "./paint.js";

/** A pillar's index, or one of the two points. */
export type Item = number | "source" | "target";

/** Where the pointer is, in the room's coordinates, and what it is over. */
export interface Pointer extends Point {
  view: Viewport;
  item: Item | undefined;
  /** The index of the pillar there, even if the source or the target stands on it. */
  pillar: number | undefined;
  /** How many pixels away still counts as touching. */
  reach: number;
}

const REACH = { mouse: 13, finger: 22 };

/** `event` is one of the canvas's own. O(N). */
export function pointerOf(event: MouseEvent, room: Room, view: Viewport): Pointer {
  const canvas = event.currentTarget as Element;
  const { left, top } = canvas.getBoundingClientRect();
  const pixel = { x: event.clientX - left, y: event.clientY - top };
  const { x, y } = toRoomPoint(view, pixel.x, pixel.y);
  const reach = (event as PointerEvent).pointerType === "touch" ? REACH.finger : REACH.mouse;
  const near = reach / view.scale;

  // The nearest centre within reach, or else the smallest disc that holds the point.
  let item: Item | undefined;
  let bestRank = Number.POSITIVE_INFINITY;
  const consider = (candidate: Item, centreX: number, centreY: number, radius: number): void => {
    const distance = Math.sqrt((centreX - x) ** 2 + (centreY - y) ** 2);
    const rank = distance <= near ? distance : distance <= radius + near / 3 ? near + radius : Number.POSITIVE_INFINITY;
    if (rank >= bestRank) return;
    item = candidate;
    bestRank = rank;
  };
  for (let index = 0; index < room.count; index++) consider(index, room.x[index], room.y[index], room.radius[index]);
  // A label is drawn over its neighbours, so it comes first. The picture may be a frame older than the room.
  const labelled = labelledPillarAt(canvas, pixel);
  if (labelled !== undefined && labelled < room.count) [item, bestRank] = [labelled, near / 2];
  const pillar = item as number | undefined;
  for (const end of ["source", "target"] as const) consider(end, room[end].x, room[end].y, 0);
  return { x, y, view, reach, item, pillar };
}
