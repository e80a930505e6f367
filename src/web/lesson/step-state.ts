// The room and the step that Step by step shows. Both survive a reload.
import { goTo } from "../navigation.js";
import { storedForTab } from "../store/entries.js";

export const LAST_RUNG = "rung";
export const WORKSHOP = "workshop";

/** One of the two above, or the name of a room in the gallery. */
export const choice = storedForTab("steps.room.v1", "fil0a", (value) => typeof value === "string");

interface Place {
  /** The checksum of the room, since another room starts from its first step. */
  room: string;
  index: number;
}

export const place = storedForTab<Place>("steps.place.v1", { room: "", index: 0 }, (value): value is Place => {
  const { room, index }: Place = Object(value);
  return typeof room === "string" && Number.isInteger(index);
});

export function followLastRung(): void {
  choice.value = LAST_RUNG;
  goTo("steps");
}
