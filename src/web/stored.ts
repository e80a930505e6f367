// The browser's local storage, which may be blocked or full, and which all local files may share.
import { type Signal, signal } from "@preact/signals";

const PREFIX = "magiczne-filary.";

type Area = "localStorage" | "sessionStorage";

/** Undefined where the entry is absent or damaged. */
export function readStored(key: string, area: Area = "localStorage"): unknown {
  try {
    return JSON.parse(window[area].getItem(PREFIX + key) ?? "");
  } catch {
    return undefined;
  }
}

/** Returns whether it worked. Undefined removes the entry. */
export function writeStored(key: string, value: unknown, area: Area = "localStorage"): boolean {
  try {
    if (value === undefined) window[area].removeItem(PREFIX + key);
    else window[area].setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function storedKeys(start: string): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX + start) ? key.slice(PREFIX.length) : []));
  } catch {
    return [];
  }
}

/** Reports each entry that another tab writes or removes. */
export function onStoredElsewhere(listener: (key: string) => void): void {
  addEventListener("storage", ({ key }) => key?.startsWith(PREFIX) && listener(key.slice(PREFIX.length)));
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
