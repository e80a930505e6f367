import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { SHARED } from "./command.js";

/** The shared programs, each with its mistake's code and the most points that it deserves. */
export function labelledPrograms() {
  const [, ...rows] = readFileSync(join(SHARED, "programs/labels.tsv"), "utf8").trim().split("\n");
  assert.ok(rows.length >= 37);
  return rows
    .map((row) => row.split("\t"))
    .map(([name, code, , deserved]) => ({
      name,
      path: join(SHARED, "programs", name),
      code,
      deserved: Number(deserved),
      isRight: code === "none" || code === "partial",
    }));
}
