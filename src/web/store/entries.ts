// The browser's local storage, which may be blocked or full, and which all local files may share.
import { batch, computed, type Signal, signal } from "@preact/signals";

const PREFIX = "magiczne-filary.";
/** These entries belong to the computer. All others belong to one profile, which is one pupil's work. */
const SHARED = /^(language|dark|profiles)\./;
export const WORKED_AT = "worked-at.v1";

type Area = "localStorage" | "sessionStorage";

/** Whatever reads an entry inside a signal follows its changes, in this tab and in others. */
const revision = signal(0);
/** For each entry that did not fit, how to try again. */
const retries = signal<Record<string, () => void>>({});
export const hasUnsaved = computed(() => Object.keys(retries.value).length > 0);

// A page that comes back from the browser's cache has missed the events.
for (const type of ["storage", "pageshow"]) addEventListener(type, () => void revision.value++);

/** A tab keeps the profile that it opened with, so it never writes one pupil's work into another's. */
export const PROFILE: string = String(Object(readEntry("profiles.v1", "")).current ?? "");

export function uniqueId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

/** The first profile is "", and its keys have no mark. */
function fullKey(key: string, profile: string): string {
  return PREFIX + (profile && !SHARED.test(key) ? `@${profile}.` : "") + key;
}

export function readText(key: string, profile: string = PROFILE, area: Area = "localStorage"): string | undefined {
  void revision.value;
  try {
    return window[area].getItem(fullKey(key, profile)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Undefined where the entry is absent or damaged. */
export function readEntry(key: string, profile?: string, area?: Area): unknown {
  try {
    return JSON.parse(readText(key, profile, area) ?? "");
  } catch {
    return undefined;
  }
}

/** The keys of every profile that has any. */
export function keysByProfile(): Map<string, string[]> {
  void revision.value;
  const found = new Map<string, string[]>();
  try {
    for (const full of Object.keys(localStorage).filter((each) => each.startsWith(PREFIX))) {
      const [, profile = "", key] = /^(?:@([^.]*)\.)?(.*)/s.exec(full.slice(PREFIX.length)) as string[];
      if (!SHARED.test(key)) found.set(profile, [...(found.get(profile) ?? []), key]);
    }
  } catch {
    // Blocked storage holds nothing.
  }
  return found;
}

/** Writes all the entries or none, and returns which. Undefined removes an entry. */
export function write(
  entries: Record<string, unknown>,
  profile: string = PROFILE,
  area: Area = "localStorage",
): boolean {
  const put = (key: string, text: string | null | undefined): void =>
    typeof text === "string" ? window[area].setItem(key, text) : window[area].removeItem(key);
  const overwritten: [string, string | null][] = [];
  try {
    for (const [key, value] of Object.entries(entries)) {
      const full = fullKey(key, profile);
      const old = window[area].getItem(full);
      put(full, JSON.stringify(value));
      overwritten.unshift([full, old]);
    }
  } catch {
    for (const [full, old] of overwritten) put(full, old);
    return false;
  }
  if (area === "localStorage") revision.value = revision.peek() + 1;
  return true;
}

export function erase(keys: string[], profile?: string): void {
  write(Object.fromEntries(keys.map((key) => [key, undefined])), profile);
}

/** Notes that the work under `key` is only in memory, and how to store it later. Without `retry`, that it is safe. */
export function setUnsaved(key: string, retry: (() => void) | undefined): void {
  const { [key]: _, ...others } = retries.peek();
  retries.value = retry ? { ...others, [key]: retry } : others;
}

export function retryUnsaved(): void {
  batch(() => {
    for (const retry of Object.values(retries.peek())) retry();
  });
}

/** A signal that outlives the tab. Other tabs follow it, so none writes an old value over a new one. */
export function stored<T>(key: string, initial: T, isValid: (value: unknown) => value is T): Signal<T> {
  let known = initial;
  const state = signal(initial);
  computed(() => readText(key)).subscribe((text) => {
    if (text === JSON.stringify(known)) return;
    const value = readEntry(key);
    known = value !== undefined && isValid(value) ? value : initial;
    state.value = known;
  });
  const store = (): void => {
    const isWork = !SHARED.test(key);
    const fits = write({ [key]: known, ...(isWork && { [WORKED_AT]: Date.now() }) });
    setUnsaved(key, fits || !isWork ? undefined : store);
  };
  state.subscribe((value) => {
    if (value === known) return;
    known = value;
    store();
  });
  return state;
}

/** A place or a choice that is this tab's own and survives its reload. A new tab starts from the latest in any tab. */
export function storedForTab<T>(
  key: string,
  initial: T,
  isValid: (value: unknown) => value is T,
  isWork: boolean = false,
): Signal<T> {
  const found = readEntry(key, PROFILE, "sessionStorage") ?? readEntry(key);
  let known = isValid(found) ? found : initial;
  const state = signal(known);
  state.subscribe((value) => {
    write({ [key]: value }, PROFILE, "sessionStorage");
    if (value !== known) write({ [key]: value, ...(isWork && { [WORKED_AT]: Date.now() }) });
    known = value;
  });
  return state;
}
