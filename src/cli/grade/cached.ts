// What grading keeps in the cache: our large tests, and the tests that each file failed last time.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { SMALL } from "../../judge/subtasks.js";
import type { TestCase } from "../../judge/test-set.js";
import { ownTests } from "../../judge/test-set.js";
import { readText, writeText } from "../../process/cache.js";
import type { Marks } from "../../report/report.js";

export function cachedTests(): TestCase[] {
  // The tests depend on nothing but the code of this bundle.
  const code = createHash("sha1")
    .update(readFileSync(import.meta.filename))
    .digest("hex");
  let tests: ReturnType<typeof ownTests> | undefined;
  const made = (): ReturnType<typeof ownTests> => {
    tests ??= ownTests();
    return tests;
  };
  const kept = (name: string, make: () => string): string => {
    const found = readText(["tests", code, name]);
    if (found !== undefined) return found;
    const text = make();
    writeText(["tests", code, name], text);
    return text;
  };
  // Even the list takes long to make, and this way that is done while the compiler works.
  const list: ReturnType<typeof ownTests> = JSON.parse(kept("list", () => JSON.stringify(made())));
  return list.map((test, index) => ({
    ...test,
    load: () => {
      if (test.pillars <= SMALL) return made()[index].load();
      const text = kept(test.name, () => {
        const { expected, input } = made()[index].load();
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
