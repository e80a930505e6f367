// A large test is made once, and read where it lies in the cache.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { once } from "../core/memoize.js";
import { CachedFile, cached, type Key, ourBuild } from "../run/cache.js";
import type { RunRequest } from "../run/runner.js";
import { SMALL } from "../task/subtasks.js";
import { ownTests, type TestCase } from "../task/test-set.js";

const files = new WeakMap<TestCase, CachedFile<string>>();
const NAME = "input";

/** `key` lists all that the test depends on. */
export function keptInCache<Test extends TestCase>(test: Test, key: Key): Test {
  const file = new CachedFile(["test", ...key], NAME, async (folder) => {
    const { input, expected } = test.load();
    writeFileSync(join(folder, NAME), input);
    return expected;
  });
  files.set(test, file);
  return test;
}

export function withInput<T>(
  test: TestCase,
  work: (input: RunRequest["input"], expected: string) => Promise<T>,
): Promise<T> {
  const file = files.get(test);
  if (file) return file.use(({ folder, facts }) => work({ file: join(folder, NAME) }, facts));
  const { input, expected } = test.load();
  return work(input, expected);
}

/** Our own tests. Listing them takes long too, so the list is cached with the small ones in it. */
export const cachedTests = once((): TestCase[] => {
  const made = once(ownTests);
  const list = cached(["tests", ourBuild()], () =>
    made().map(({ load, ...test }) => ({ ...test, small: test.pillars <= SMALL ? load() : undefined })),
  );
  return list.map(({ small, ...test }, index) =>
    small
      ? { ...test, load: () => small }
      : keptInCache({ ...test, load: () => made()[index].load() }, [ourBuild(), test.name]),
  );
});
