import type { TestCase } from "../task/test-set.js";

const MOST_CHARACTERS_HELD = 250_000_000;

/** Loads tests in order until `awaited` (the compilation) resolves. Each stays in memory until its first use. */
export async function preloadTests(tests: TestCase[], awaited: Promise<unknown>): Promise<TestCase[]> {
  const made = new Map<TestCase, ReturnType<TestCase["load"]>>();
  const isOver = awaited.then(() => true);
  let held = 0;
  for (const test of tests) {
    const hasPaused = new Promise<boolean>((resolve) => setTimeout(resolve, 0, false));
    if (held > MOST_CHARACTERS_HELD || (await Promise.race([isOver, hasPaused]))) break;
    const loaded = test.load();
    made.set(test, loaded);
    held += loaded.input.length;
  }
  return tests.map((test) => ({
    ...test,
    load: () => {
      const loaded = made.get(test) ?? test.load();
      made.delete(test);
      return loaded;
    },
  }));
}
