// What grading keeps in the cache: our large tests, and the tests that each file failed last time.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Marks } from "../../report/report.js";
import { readText, writeText } from "../../run/cache.js";
import { SMALL } from "../../task/subtasks.js";
import { ownTests, type TestCase } from "../../task/test-set.js";

export function cachedTests(): TestCase[] {
  // The tests depend on nothing but the code of this bundle.
  const code = createHash("sha1")
    .update(readFileSync(import.meta.filename))
    .digest("hex");
  let tests: ReturnType<typeof ownTests> | undefined;
  const generated = (): ReturnType<typeof ownTests> => {
    tests ??= ownTests();
    return tests;
  };
  const cached = (name: string, make: () => string): string => {
    const found = readText(["tests", code, name]);
    if (found !== undefined) return found;
    const text = make();
    writeText(["tests", code, name], text);
    return text;
  };
  // The list is slow to generate too. Caching it defers generation to `load`, which runs during compilation.
  const list: ReturnType<typeof ownTests> = JSON.parse(cached("list", () => JSON.stringify(generated())));
  return list.map((test, index) => ({
    ...test,
    load: () => {
      if (test.pillars <= SMALL) return generated()[index].load();
      const text = cached(test.name, () => {
        const { expected, input } = generated()[index].load();
        return `${expected}\n${input}`;
      });
      const split = text.indexOf("\n");
      return { expected: text.slice(0, split), input: text.slice(split + 1) };
    },
  }));
}

export function failedLastTime(file: string): string[] {
  return readText(["failed", resolve(file)])?.split("\n") ?? [];
}

export function rememberFailures(file: string, { subtasks }: Marks): void {
  writeText(["failed", resolve(file)], subtasks.flatMap(({ failedTest }) => failedTest ?? []).join("\n"));
}
