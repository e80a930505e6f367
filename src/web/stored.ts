// The browser's local storage, which may be blocked or full, and which all local files may share.
import { type Signal, signal } from "@preact/signals";

const PREFIX = "magiczne-filary.";
/** These entries belong to the computer. All others belong to one profile: the work between two fresh starts. */
const SHARED = /^(language|dark|profiles)\./;

type Area = "localStorage" | "sessionStorage";

/** A tab keeps the profile that it opened with, so it never writes one pupil's work into another's. */
export const PROFILE: string = String(Object(readStored("profiles.v1")).current ?? "");

/** The first profile is "", and its keys have no mark. */
function fullKey(key: string, profile?: string): string {
  const owner = SHARED.test(key) ? "" : (profile ?? PROFILE);
  return PREFIX + (owner && `@${owner}.`) + key;
}

/** Undefined for an entry of another profile or another page. */
function shortKey(full: string, profile?: string): string | undefined {
  const key = full.slice(PREFIX.length).replace(/^@[^.]*\./, "");
  return fullKey(key, profile) === full ? key : undefined;
}

/** Undefined where the entry is absent or damaged. */
export function readStored(key: string, area: Area = "localStorage"): unknown {
  try {
    return JSON.parse(window[area].getItem(fullKey(key)) ?? "");
  } catch {
    return undefined;
  }
}

/** Returns whether it worked. Undefined removes the entry. */
export function writeStored(key: string, value: unknown, area: Area = "localStorage"): boolean {
  try {
    if (value === undefined) window[area].removeItem(fullKey(key));
    else window[area].setItem(fullKey(key), JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function canStore(): boolean {
  return writeStored("probe", true) && writeStored("probe", undefined);
}

/** The keys of one profile's own entries. */
export function storedKeys(profile: string = PROFILE): string[] {
  try {
    return Object.keys(localStorage)
      .flatMap((full) => shortKey(full, profile) ?? [])
      .filter((key) => !SHARED.test(key));
  } catch {
    return [];
  }
}

export function eraseProfile(profile: string): void {
  for (const key of storedKeys(profile)) localStorage.removeItem(fullKey(key, profile));
}

/** Reports each entry that another tab writes or removes. */
export function onStoredElsewhere(listener: (key: string) => void): void {
  addEventListener("storage", (event) => {
    const key = shortKey(event.key ?? "");
    if (key !== undefined) listener(key);
  });
}

/** A signal that outlives the tab. Other tabs follow it, so none writes an old value over a new one. */
export function stored<T>(
  name: string,
  version: number,
  initial: T,
  isValid: (value: unknown) => value is T,
): Signal<T> {
  const key = `${name}.v${version}`;
  let known = initial;
  const state = signal(initial);
  const read = (): void => {
    const value = readStored(key);
    known = value !== undefined && isValid(value) ? value : initial;
    state.value = known;
  };
  read();
  state.subscribe((value) => {
    if (value !== known) writeStored(key, value);
    known = value;
  });
  onStoredElsewhere((changed) => changed === key && read());
  // A page that comes back from the browser's cache has missed the events.
  addEventListener("pageshow", ({ persisted }) => persisted && readStored(key) !== undefined && read());
  return state;
}

/** A signal that is this tab's own and survives its reload. A new tab starts from the latest change in any tab. */
export function storedForTab<T>(
  name: string,
  version: number,
  initial: T,
  isValid: (value: unknown) => value is T,
): Signal<T> {
  const key = `${name}.v${version}`;
  const found = readStored(key, "sessionStorage") ?? readStored(key);
  let known = isValid(found) ? found : initial;
  const state = signal(known);
  state.subscribe((value) => {
    writeStored(key, value, "sessionStorage");
    if (value !== known) writeStored(key, value);
    known = value;
  });
  return state;
}
