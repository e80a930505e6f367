// Work in local storage: a record for each room that was opened, so that no tab or page writes over another's.
import { computed, signal } from "@preact/signals";
import type { Wording } from "../core/wording.js";
import { packRoom, unpackRoom } from "../input/packed.js";
import { GIVEN_ROOM } from "./given.js";
import { say } from "./settings.js";
import { onStoredElsewhere, readStored, storedKeys, writeStored } from "./stored.js";
import { isOwn, isUnfinished, PAGE_ORIGIN, type Slot, uniqueName, type Work } from "./work.js";

// A record is two entries, so that a list of records reads no room.
const SUMMARY = "label.v1.";
const CONTENTS = "work.v1.";
/** Of the rooms that were only looked at, and again of the deleted ones. */
const MOST_SPARE = 30;
/** A room with more pillars is slow to pack and to show as text, and a few such rooms fill the storage. */
export const LARGE_ROOM = 2000;

export interface Summary {
  key: string;
  origin: string;
  stamp: string;
  changedAt: number;
  pillars: number;
  /** Whether it is under "Your rooms". */
  isEdited: boolean;
  name?: string;
  createdAt?: number;
  hasUpgrades?: boolean;
  /** Its text has an error, so the room is the last one before it. */
  isUnfinished?: boolean;
  deletedAt?: number;
}

interface Contents {
  /** Absent for the room that the page itself carries. */
  room?: string;
  upgrades: number[];
  draft?: string;
  note?: Wording;
  isEdited?: boolean;
}

function readSummary(key: string): Summary | undefined {
  const summary = readStored(SUMMARY + key) as Summary | undefined;
  return summary?.key === key && Number.isFinite(summary.changedAt) ? summary : undefined;
}

function readSummaries(): Summary[] {
  const found = storedKeys().flatMap(
    (key) => (key.startsWith(SUMMARY) && readSummary(key.slice(SUMMARY.length))) || [],
  );
  return found.sort((a, b) => (b.deletedAt ?? b.changedAt) - (a.deletedAt ?? a.changedAt));
}

const summaries = signal(readSummaries());
/** Both are newest first. */
export const savedRooms = computed(() => summaries.value.filter(({ deletedAt }) => !deletedAt));
export const deletedRooms = computed(() => summaries.value.filter(({ deletedAt }) => deletedAt));

function refresh(): void {
  summaries.value = readSummaries();
}

onStoredElsewhere((key) => key.startsWith(SUMMARY) && refresh());

/** A reopened record gets the slot that the undo stack holds, or this tab would take its own save for another tab's. */
const slots = new Map<string, Slot>();

/** Undefined where the record is gone or damaged. */
export function load(key: string): Work | undefined {
  try {
    const summary = readSummary(key) as Summary;
    const { origin, stamp, pillars } = summary;
    const { room: packed, upgrades, draft, note, isEdited = summary.isEdited } = readStored(CONTENTS + key) as Contents;
    const room = packed === undefined ? (origin === PAGE_ORIGIN ? GIVEN_ROOM : undefined) : unpackRoom(packed);
    const isValid =
      room?.count === pillars &&
      upgrades.every((number) => Number.isInteger(number) && number >= 1 && number <= pillars) &&
      (draft === undefined || typeof draft === "string");
    if (!isValid) return undefined;
    const known = slots.get(key);
    const slot = known?.stamp === stamp ? known : { key, origin, stamp };
    slots.set(key, slot);
    return { slot, room, upgrades: new Set(upgrades), draft, note, isEdited };
  } catch {
    return undefined;
  }
}

export function updateSummary(key: string, change: Pick<Summary, "name" | "deletedAt">): void {
  const summary = readSummary(key);
  if (summary) writeStored(SUMMARY + key, { ...summary, ...change });
  refresh();
}

function erase(key: string): void {
  for (const part of [SUMMARY, CONTENTS]) writeStored(part + key, undefined);
  refresh();
}

/** Whether another tab has written to the slot since this one did. */
export function isTaken({ key, stamp }: Slot): boolean {
  const summary = readSummary(key);
  return summary !== undefined && summary.stamp !== stamp;
}

export function isGone({ key, stamp }: Slot): boolean {
  return stamp !== undefined && readSummary(key) === undefined;
}

function unusedName(): string {
  const names = new Set(summaries.peek().map(({ name, isEdited }) => isEdited && name));
  for (let number = 1; ; number++) {
    const [en, pl] = [`Room ${number}`, `Pokój ${number}`];
    if (!names.has(en) && !names.has(pl)) return say(en, pl);
  }
}

/** Returns whether it fitted. A taken slot gets a new key. No room under "Your rooms" is dropped to make space. */
export function save(work: Work, changedAt: number): boolean {
  const { slot, room, draft, note, isEdited = false } = work;
  if (isTaken(slot)) slot.key = uniqueName();
  const { key, origin } = slot;
  const isCarried = room === GIVEN_ROOM && origin === PAGE_ORIGIN && !isOwn(work);
  const upgrades = [...work.upgrades];
  const contents: Contents = { room: isCarried ? undefined : packRoom(room), upgrades, draft, note, isEdited };
  const old = readSummary(key);
  const summary: Summary = {
    key,
    origin,
    stamp: uniqueName(),
    changedAt,
    pillars: room.count,
    isEdited: isOwn(work),
    name: old?.name ?? (isOwn(work) ? (slot.fileName ?? unusedName()) : undefined),
    createdAt: old?.createdAt ?? old?.changedAt ?? changedAt,
    hasUpgrades: upgrades.length > 0,
    isUnfinished: isUnfinished(work),
  };
  const write = (): boolean => writeStored(CONTENTS + key, contents) && writeStored(SUMMARY + key, summary);

  const others = summaries.peek().filter((other) => other.key !== key);
  const deleted = others.filter(({ deletedAt }) => deletedAt);
  const unedited = others.filter((other) => !other.isEdited && !other.deletedAt);
  const onlyViewed = unedited.filter(({ hasUpgrades }) => hasUpgrades === false);
  for (const spare of [...deleted.slice(MOST_SPARE), ...onlyViewed.slice(MOST_SPARE)]) erase(spare.key);
  const large = [...unedited, ...deleted].filter(({ pillars }) => pillars > LARGE_ROOM);
  while (!write()) {
    const oldest = large.pop();
    if (!oldest) return false;
    erase(oldest.key);
  }
  slot.stamp = summary.stamp;
  slots.set(key, slot);
  refresh();
  return true;
}
