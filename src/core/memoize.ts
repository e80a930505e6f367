/** Calls `compute` once for each key. */
export function memoize<T, Key = string>(compute: (key: Key) => T): (key: Key) => T {
  const results = new Map<Key, T>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as T;
  };
}

/** Calls `compute` when its result is first asked for, and never again. */
export function once<T>(compute: () => T): () => T {
  const memoized = memoize(compute);
  return () => memoized("");
}
