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
  return ownTests().map((test) => {
    const key = ["test", code, test.name];
    const load = (): ReturnType<TestCase["load"]> => {
      const kept = readText(key);
      const split = kept?.indexOf("\n") ?? 0;
      if (kept) return { expected: kept.slice(0, split), input: kept.slice(split + 1) };
      const made = test.load();
      writeText(key, `${made.expected}\n${made.input}`);
      return made;
    };
    return test.pillars > SMALL ? { ...test, load } : test;
  });
}

export function failedLastTime(file: string): string[] {
  return readText(["failed", resolve(file)])?.split("\n") ?? [];
}

export function rememberFailures(file: string, { subtasks }: Marks): void {
  writeText(["failed", resolve(file)], subtasks.flatMap(({ failedTest }) => failedTest ?? []).join("\n"));
}
