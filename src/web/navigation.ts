import { computed, signal } from "@preact/signals";
import type { Room } from "../core/room.js";
import { leaveRoom, openRoom } from "./store/opening.js";

export type LessonScreen = "task" | "ladder" | "steps" | "mistake";
export type Mode = "watch" | "try" | "edit" | "understand";
export type Screen = LessonScreen | Mode;

export const LESSON_SCREENS: LessonScreen[] = [
  "task",
  "ladder",
  ...(HAS_SOLUTIONS ? ["steps" as const] : []),
  "mistake",
];
export const MODES: Mode[] = ["watch", "try", "edit", ...(HAS_SOLUTIONS ? ["understand" as const] : [])];

export function isMode(value: unknown): value is Mode {
  return MODES.includes(value as Mode);
}

export function isScreen(value: unknown): value is Screen {
  return isMode(value) || LESSON_SCREENS.includes(value as LessonScreen);
}

const place = signal<{ screen: Screen; mode: Mode }>({ screen: "task", mode: HAS_SOLUTIONS ? "watch" : "try" });

export const screen = computed(() => place.value.screen);
/** The workshop's mode, which it keeps while a lesson is on show. */
export const mode = computed(() => place.value.mode);

export function goTo(next: Screen): void {
  place.value = { screen: next, mode: isMode(next) ? next : mode.peek() };
}

export function openInWorkshop(room: Room, inMode: Mode): void {
  leaveRoom(() => {
    goTo(inMode);
    openRoom(room);
  });
}
