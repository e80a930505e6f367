// One pupil's work on a shared computer is a profile. The list is read from the stored keys, so none can drop out of it.
import { computed, effect } from "@preact/signals";
import { pageAddress } from "./address.js";
import { erase, hasUnsaved, keysByProfile, PROFILE, readEntry, WORKED_AT, write } from "./entries.js";
import { holdsWork, storedLabels } from "./rooms.js";

const PROFILES = "profiles.v1";
const NAME = "name.v1";
/** Where the pupil was looking, which is no work, and what `tallyOf` judges by its contents. */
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
  tally: Tally;
}

/** How much there is of each kind of work. `plans` are ready-made rooms with upgrades. */
export type Tally = Record<"rooms" | "plans" | "questions" | "hints" | "replies", number>;

function readProfiles(): Profiles {
  const { current = "", earlier }: Partial<Profiles> = Object(readEntry(PROFILES));
  return { current: String(current), earlier: Array.isArray(earlier) ? earlier : [] };
}

export function nameOf(id: string): string {
  return String(readEntry(NAME, id) ?? "");
}

function tallyOf(id: string): Tally {
  const made = storedLabels(id).filter((label) => holdsWork(label, id));
  const rooms = made.filter(({ isEdited }) => isEdited).length;
  const keys = keysByProfile().get(id) ?? [];
  const entries = (kind: RegExp): unknown[] =>
    keys.filter((key) => kind.test(key)).flatMap((key) => readEntry(key, id));
  const lengths = (kind: RegExp): number[] => entries(kind).map((quiz) => Object(quiz).replies?.length ?? 0);
  return {
    rooms,
    plans: made.length - rooms,
    questions: entries(/^ladder\.\d+\.answer/).length,
    hints: entries(/^ladder\.\d+\.hints|^revealed/).reduce((sum: number, each) => sum + Number(each), 0),
    replies: Math.max(0, ...lengths(/^quiz\.(earlier|v1)/)) + (readEntry("quiz.typed.v1", id) ? 1 : 0),
  };
}

export function profileOf(id: string): Profile {
  const made = storedLabels(id).filter((label) => holdsWork(label, id));
  const leftAt = readProfiles().earlier.find((each) => each?.id === id)?.leftAt;
  const changedAt = Math.max(0, ...made.map((label) => label.changedAt));
  return {
    id,
    name: nameOf(id),
    workedAt: Number(readEntry(WORKED_AT, id)) || changedAt || Number(leftAt) || 0,
    tally: tallyOf(id),
  };
}

function hasWork(id: string): boolean {
  return (keysByProfile().get(id) ?? []).some((key) => !PLACES.test(key)) || Object.values(tallyOf(id)).some(Boolean);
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

/** Whether this tab's work has been put aside. */
export const isLeftBehind = computed(() => readProfiles().current !== PROFILE);

/** Every tab follows once its work is stored, or the next pupil would find the last one's work in another tab. */
export function followProfile(): void {
  effect(() => {
    if (!isLeftBehind.value || hasUnsaved.value) return;
    history.replaceState(null, "", pageAddress());
    location.reload();
  });
}
