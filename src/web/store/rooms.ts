// The stored rooms. What a pupil made goes only when they delete it:
// - `save` replaces only the contents that this tab has seen, and otherwise makes a new room.
// - A room that does not fit waits in memory.
// - To make space, only deleted rooms are erased, and those that were merely looked at.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Room } from "../../core/room.js";
import type { Wording } from "../../core/wording.js";
import { packRoom, unpackRoom } from "../../input/packed.js";
import { parseRoom } from "../../input/parse.js";
import { GIVEN_ROOM, PAGE_ORIGIN } from "../given.js";
import { wordingOf } from "../notice.js";
import { say } from "../settings.js";
import {
  erase,
  hasUnsaved,
  keysByProfile,
  PROFILE,
  readEntry,
  readText,
  retryUnsaved,
  setUnsaved,
  uniqueId,
  WORKED_AT,
  write,
} from "./entries.js";

// A room is two entries, so that a list of rooms reads no pillars.
const LABEL = "label.v1.";
const CONTENTS = "work.v1.";

/** A room, with what the pupil has done in it. */
export interface Work {
  id: string;
  /** The checksum of the page or the link that the room was opened from. */
  origin: string;
  room: Room;
  /** Pillar numbers, as chosen in Try. */
  upgrades: ReadonlySet<number>;
  /** The text box as typed. If that is no room, `room` is the last one before it. */
  draft?: string;
  /** Whether the pupil changed the room or brought it here. */
  isEdited?: boolean;
}

export interface Label {
  /** The room's id. */
  key: string;
  origin: string;
  changedAt: number;
  pillars: number;
  /** Whether it is under "Your rooms". */
  isEdited: boolean;
  name?: string;
  createdAt?: number;
  openedAt?: number;
  deletedAt?: number;
  hasUpgrades?: boolean;
  isUnfinished?: boolean;
}

export interface Contents {
  /** Absent for the room that the page itself carries. */
  room?: string;
  upgrades: number[];
  draft?: string;
  isEdited?: boolean;
}

const inMemory = signal<Record<string, { label: Label; work: Work }>>({});
/** Each room's stored contents when this tab last opened or saved it. */
const seen = new Map<string, string | undefined>();

export function readDraft(text: string): { room?: Room; fault?: Wording } {
  try {
    return { room: parseRoom(text) };
  } catch (error) {
    return { fault: wordingOf(error) };
  }
}

export function contentsOf({ room, origin, upgrades, draft, isEdited = false }: Work): Contents {
  const isCarried = room === GIVEN_ROOM && origin === PAGE_ORIGIN && !isEdited && draft === undefined;
  return { room: isCarried ? undefined : packRoom(room), upgrades: [...upgrades], draft, isEdited };
}

/** Undefined where the contents are damaged. */
export function workOf(id: string, origin: string, contents: unknown): Work | undefined {
  try {
    const { room: packed, upgrades, draft, isEdited } = contents as Contents;
    const room = (packed === undefined ? origin === PAGE_ORIGIN && GIVEN_ROOM : unpackRoom(packed)) as Room;
    const isValid =
      Number.isInteger(room.count) &&
      upgrades.every((number) => Number.isInteger(number) && number >= 1 && number <= room.count) &&
      (draft === undefined || typeof draft === "string");
    return isValid ? { id, origin, room, upgrades: new Set(upgrades), draft, isEdited } : undefined;
  } catch {
    return undefined;
  }
}

function storedLabel(id: string, profile?: string): Label | undefined {
  const label = readEntry(LABEL + id, profile) as Label | undefined;
  return label?.key === id && Number.isFinite(label.changedAt) ? label : undefined;
}

export function labelOf(id: string): Label | undefined {
  return inMemory.value[id]?.label ?? storedLabel(id);
}

export function storedLabels(profile: string): Label[] {
  const keys = keysByProfile().get(profile) ?? [];
  return keys.flatMap((key) => (key.startsWith(LABEL) && storedLabel(key.slice(LABEL.length), profile)) || []);
}

/** The one that was open last comes first. */
export const labels = computed(() =>
  [
    ...Object.values(inMemory.value).map(({ label }) => label),
    ...storedLabels(PROFILE).filter(({ key }) => !inMemory.value[key]),
  ].sort((a, b) => (b.openedAt ?? b.changedAt) - (a.openedAt ?? a.changedAt)),
);

/** Whether the pupil has made something here, and not deleted it. */
export function holdsWork({ key, isEdited, hasUpgrades, deletedAt }: Label, profile?: string): boolean {
  return !deletedAt && (isEdited || (hasUpgrades ?? Object(readEntry(CONTENTS + key, profile)).upgrades?.length > 0));
}

/** Undefined where the room is gone or damaged. */
export function load(id: string): Work | undefined {
  const label = storedLabel(id);
  const stored = (): Work | undefined =>
    label && workOf(id, label.origin, { isEdited: label.isEdited, ...Object(readEntry(CONTENTS + id)) });
  return inMemory.value[id]?.work ?? stored();
}

/** Loads a room to work on it. */
export function reopen(id: string): Work | undefined {
  if (!inMemory.value[id]) seen.set(id, readText(CONTENTS + id));
  relabel(id, { openedAt: Date.now(), deletedAt: undefined });
  return load(id);
}

export function isChangedElsewhere(id: string): boolean {
  const text = readText(CONTENTS + id);
  return text !== undefined && text !== seen.get(id);
}

export function isOnlyInMemory(id: string): boolean {
  return Boolean(inMemory.value[id]?.label.isEdited);
}

function unusedName(): string {
  const names = new Set(labels.peek().map(({ name, isEdited }) => isEdited && name));
  for (let number = 1; ; number++) {
    const [en, pl] = [`Room ${number}`, `Pokój ${number}`];
    if (!names.has(en) && !names.has(pl)) return say(en, pl);
  }
}

function forget(id: string): void {
  const { [id]: old, ...others } = inMemory.peek();
  if (old) inMemory.value = others;
  setUnsaved(id, undefined);
}

/** Returns the work with the id that it is stored under. `name` is for a room that has none yet. */
export function save(wanted: Work, name?: string): Work {
  const work = isChangedElsewhere(wanted.id) ? { ...wanted, id: uniqueId() } : wanted;
  const [{ id, origin, room, draft }, old, now] = [work, labelOf(work.id), Date.now()];
  const isEdited = Boolean(work.isEdited) || draft !== undefined;
  const label: Label = {
    key: id,
    origin,
    changedAt: now,
    pillars: room.count,
    isEdited,
    name: old?.name ?? name ?? (isEdited ? unusedName() : undefined),
    createdAt: old?.createdAt ?? old?.changedAt ?? now,
    hasUpgrades: work.upgrades.size > 0,
    isUnfinished: draft !== undefined && readDraft(draft).fault !== undefined,
  };
  const isWork = holdsWork(label);
  batch(() => {
    forget(wanted.id);
    if (write({ [CONTENTS + id]: contentsOf(work), [LABEL + id]: label, ...(isWork && { [WORKED_AT]: now }) })) {
      seen.set(id, readText(CONTENTS + id));
      return;
    }
    inMemory.value = { ...inMemory.peek(), [id]: { label, work } };
    if (isWork) setUnsaved(id, () => save(work, labelOf(id)?.name));
  });
  return work;
}

function eraseRoom(id: string): void {
  erase([LABEL + id, CONTENTS + id]);
  forget(id);
}

export function relabel(id: string, change: Pick<Label, "name" | "openedAt" | "deletedAt">): void {
  const [waiting, label] = [inMemory.peek()[id], storedLabel(id)];
  const fits = !label || write({ [LABEL + id]: { ...label, ...change } });
  if (change.deletedAt && (waiting || !fits)) eraseRoom(id);
  else if (waiting)
    inMemory.value = { ...inMemory.peek(), [id]: { ...waiting, label: { ...waiting.label, ...change } } };
}

/** What did not fit is tried again whenever the storage changes, and takes the place of rooms that hold no work. */
export function makeSpaceWhenFull(): void {
  const listing = computed(
    () => hasUnsaved.value && JSON.stringify([...keysByProfile()].map(([profile]) => storedLabels(profile))),
  );
  effect(() => {
    if (!listing.value) return;
    untracked(() => {
      const spare = storedLabels(PROFILE).filter((label) => !holdsWork(label) && !inMemory.value[label.key]);
      spare.sort((a, b) => a.pillars - b.pillars);
      for (retryUnsaved(); hasUnsaved.value && spare.length > 0; retryUnsaved()) eraseRoom((spare.pop() as Label).key);
    });
  });
}
