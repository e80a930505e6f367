import { computed, type ReadonlySignal, signal } from "@preact/signals";

export interface Scoped<T> {
  value: T;
}

/** A value that holds only while `scope` stays the same, so that it cannot outlive the room that it is about. */
export function scopedTo<T>(scope: ReadonlySignal<unknown>, initial: T): Scoped<T> {
  // A new object each time, so that a return to an earlier scope starts afresh too.
  const epoch = computed(() => [scope.value]);
  const held = signal<{ epoch?: unknown; value: T }>({ value: initial });
  const current = computed(() => (held.value.epoch === epoch.value ? held.value.value : initial));
  return {
    get value(): T {
      return current.value;
    },
    set value(value: T) {
      held.value = { epoch: epoch.peek(), value };
    },
  };
}
