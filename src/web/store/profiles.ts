// One pupil's work on a shared computer is a profile. The list is read from the stored keys, so none can drop out of it.
import { computed, effect } from "@preact/signals";
import { pageAddress } from "./address.js";
import { erase, hasUnsaved, keysByProfile, PROFILE, readEntry, WORKED_AT, write } from "./entries.js";
import { holdsWork, storedLabels } from "./rooms.js";

const PROFILES = "profiles.v1";
const NAME = "name.v1";
/** Where the pupil was looking, which is no work. Rooms and the open quiz are judged by their contents. */
const PLACES = /^(ladder\.rung|steps|program-language|worked-at|label|work|quiz\.typed|quiz)\.(v1|room|place)/;

interface Profiles {
  current: string;
  /** Only read: it has the one time known of a profile that was put aside without `WORKED_AT`. */
  earlier: { id: string; leftAt: number }[];
}

export interface Profile {
  id: string;
  name: string;
  /** Zero if unknown. */
  workedAt: number;
  /** How many are under "Your rooms". */
  rooms: number;
}

function readProfiles(): Profiles {
  const { current = "", earlier }: Partial<Profiles> = Object(readEntry(PROFILES));
  return { current: String(current), earlier: Array.isArray(earlier) ? earlier : [] };
}

export function nameOf(id: string): string {
  return String(readEntry(NAME, id) ?? "");
}

export function profileOf(id: string): Profile {
  const made = storedLabels(id).filter((label) => holdsWork(label, id));
  const leftAt = readProfiles().earlier.find((each) => each?.id === id)?.leftAt;
  const changedAt = Math.max(0, ...made.map((label) => label.changedAt));
  return {
    id,
    name: nameOf(id),
    workedAt: Number(readEntry(WORKED_AT, id)) || changedAt || Number(leftAt) || 0,
    rooms: made.filter(({ isEdited }) => isEdited).length,
  };
}

function hasWork(id: string): boolean {
  return (
    (keysByProfile().get(id) ?? []).some((key) => !PLACES.test(key)) ||
    storedLabels(id).some((label) => holdsWork(label, id)) ||
    Object(readEntry("quiz.v1", id)).replies?.length > 0
  );
}

/** The latest work comes first. */
export const putAside = computed(() =>
  [...keysByProfile().keys()]
    .filter((id) => id !== PROFILE && hasWork(id))
    .map(profileOf)
    .sort((a, b) => b.workedAt - a.workedAt),
);

export function nameProfile(id: string, name: string): void {
  write({ [NAME]: name || undefined }, id);
}

export function deleteProfile(id: string): void {
  erase(keysByProfile().get(id) ?? [], id);
}

/** Returns false, and changes nothing, if some work is not stored. */
export function switchProfile(current: string): boolean {
  if (hasUnsaved.value || !write({ [PROFILES]: { ...readProfiles(), current } })) return false;
  if (!hasWork(PROFILE)) deleteProfile(PROFILE);
  return true;
}

/** Every open tab follows, or the next pupil would find the last one's work in another tab. */
export function followProfile(): void {
  const current = computed(() => readProfiles().current);
  effect(() => {
    if (current.value === PROFILE) return;
    history.replaceState(null, "", pageAddress());
    location.reload();
  });
}
