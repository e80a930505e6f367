import { batch, computed, signal } from "@preact/signals";
import type { Room } from "../core/room.js";
import type { Wording } from "../core/wording.js";
import { openRoom } from "./work.js";

export const LESSON_SCREENS = ["task", "ladder", "steps", "mistake"] as const;
export const MODES = ["watch", "try", "edit", "understand"] as const;
export type LessonScreen = (typeof LESSON_SCREENS)[number];
export type Mode = (typeof MODES)[number];
export type Screen = LessonScreen | Mode;

export function isMode(value: unknown): value is Mode {
  return MODES.includes(value as Mode);
}

export function isScreen(value: unknown): value is Screen {
  return isMode(value) || LESSON_SCREENS.includes(value as LessonScreen);
}

const place = signal<{ screen: Screen; mode: Mode }>({ screen: "task", mode: "watch" });

export const screen = computed(() => place.value.screen);
/** The workshop's mode, which it keeps while a lesson is on show. */
export const mode = computed(() => place.value.mode);

export function goTo(next: Screen): void {
  place.value = { screen: next, mode: isMode(next) ? next : mode.peek() };
}

/** A room that opens in Try is an exercise. */
export function openInWorkshop(room: Room, inMode: Mode, note?: Wording): void {
  batch(() => {
    goTo(inMode);
    openRoom(room, { note, isPuzzle: inMode === "try" });
  });
}
