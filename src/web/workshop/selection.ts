// What is selected in Edit, and what can be done with it.

import { batch, computed } from "@preact/signals";
import type { Point } from "../../core/room.js";
import { toRoomPoint } from "../../picture/viewport.js";
import type { Item } from "../hit.js";
import { editRoom, room, roomId, upgrades } from "../store/work.js";
import { bringIntoView, view } from "./camera.js";
import { freeSpot, withoutPillar, withPillar } from "./edits.js";
import { scopedTo } from "./scoped.js";

// In pixels.
const NEW_RADIUS = 22;

const chosen = scopedTo<Item | undefined>(roomId, undefined);

/** Undo and the text box can take the selected pillar away. */
export const selection = computed(() =>
  typeof chosen.value === "number" && chosen.value >= room.value.count ? undefined : chosen.value,
);
export const selectedPillar = computed(() => (typeof selection.value === "number" ? selection.value : undefined));

export function select(item: Item | undefined): void {
  chosen.value = item;
}

export function addPillarAt({ x, y }: Point): void {
  const index = room.value.count;
  batch(() => {
    editRoom(withPillar(room.value, { x, y, radius: NEW_RADIUS / view.value.scale, cost: 1 }));
    if (index < room.value.count) select(index);
  });
}

export function addPillar(): void {
  const { frame, scale } = view.value;
  const spot = freeSpot(
    room.value,
    toRoomPoint(view.value, frame.right / 2, frame.bottom / 2),
    (2.5 * NEW_RADIUS) / scale,
  );
  addPillarAt(spot);
  bringIntoView(spot);
}

export function removeSelected(): void {
  const index = selectedPillar.value;
  if (index === undefined) return;
  const others = [...upgrades.value].filter((number) => number !== index + 1);
  const renumbered = new Set(others.map((number) => (number > index ? number - 1 : number)));
  batch(() => {
    editRoom(withoutPillar(room.value, index), undefined, renumbered);
    select(undefined);
  });
}
