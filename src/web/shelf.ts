// Work in local storage: a record for each room that was opened, so that no tab or page writes over another's.
import { signal } from "@preact/signals";
import type { Room } from "../core/room.js";
import type { Wording } from "../core/wording.js";
import { packRoom, unpackRoom } from "../input/packed.js";
import { GIVEN_ROOM } from "./given.js";
import { onStoredElsewhere, readStored, storedKeys, writeStored } from "./stored.js";
import { PAGE_ORIGIN, type Slot, uniqueName, type Work } from "./work.js";

// A record is two entries, so that a list of them reads no room.
const LABEL = "label.v1.";
const CONTENTS = "work.v1.";
const MOST_UNEDITED = 30;
const LARGE_ROOM = 2000;

export interface Label extends Required<Slot> {
  changedAt: number;
  pillars: number;
  isEdited: boolean;
}

interface Contents {
  /** Absent for the room that the page itself carries. */
  room?: string;
  upgrades: number[];
  draft?: string;
  note?: Wording;
  isPuzzle?: boolean;
}

function readLabel(key: string): Label | undefined {
  const label = readStored(LABEL + key) as Label | undefined;
  return label?.key === key && Number.isFinite(label.changedAt) ? label : undefined;
}

function readLabels(): Label[] {
  const found = storedKeys(LABEL).flatMap((key) => readLabel(key.slice(LABEL.length)) ?? []);
  return found.sort((a, b) => b.changedAt - a.changedAt);
}

/** Newest first. */
export const labels = signal(readLabels());

function refresh(): void {
  labels.value = readLabels();
}

onStoredElsewhere((key) => key.startsWith(LABEL) && refresh());

/** Undefined where the record is gone or damaged. */
export function load(key: string): Work | undefined {
  try {
    const { origin, stamp, isEdited, pillars } = readLabel(key) as Label;
    const { room: packed, upgrades, draft, note, isPuzzle } = readStored(CONTENTS + key) as Contents;
    const room = packed === undefined ? GIVEN_ROOM : unpackRoom(packed);
    const isSound =
      room?.count === pillars &&
      upgrades.every((number) => Number.isInteger(number) && number >= 1 && number <= pillars) &&
      (draft === undefined || typeof draft === "string");
    if (!isSound) return undefined;
    return { slot: { key, origin, stamp }, room, upgrades: new Set(upgrades), draft, note, isEdited, isPuzzle };
  } catch {
    return undefined;
  }
}

export function forget(key: string): void {
  for (const part of [LABEL, CONTENTS]) writeStored(part + key, undefined);
  refresh();
}

/** Whether another tab has written to the slot since this one did. */
export function isTaken({ key, stamp }: Slot): boolean {
  const label = readLabel(key);
  return label !== undefined && label.stamp !== stamp;
}

export function isGone({ key, stamp }: Slot): boolean {
  return stamp !== undefined && readLabel(key) === undefined;
}

/** Returns whether it fitted. A taken slot gets a new key. Only unedited rooms are ever dropped to make space. */
export function save(work: Work, changedAt: number): boolean {
  const { slot, room, draft, note, isPuzzle, isEdited = false } = work;
  if (isTaken(slot)) slot.key = uniqueName();
  const isCarried = (candidate: Room): boolean => candidate === GIVEN_ROOM && slot.origin === PAGE_ORIGIN && !isEdited;
  const packed = isCarried(room) ? undefined : packRoom(room);
  const contents: Contents = { room: packed, upgrades: [...work.upgrades], draft, note, isPuzzle };
  const label: Label = { ...slot, stamp: uniqueName(), changedAt, pillars: room.count, isEdited };
  const write = (): boolean => writeStored(CONTENTS + slot.key, contents) && writeStored(LABEL + slot.key, label);

  const spare = labels.peek().filter((other) => !other.isEdited && other.key !== slot.key);
  for (const { key } of spare.slice(MOST_UNEDITED)) forget(key);
  const large = spare.filter(({ pillars }) => pillars > LARGE_ROOM);
  while (!write()) {
    const oldest = large.pop();
    if (!oldest) return false;
    forget(oldest.key);
  }
  slot.stamp = label.stamp;
  refresh();
  return true;
}
