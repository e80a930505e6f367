import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

export const hashOf = (text) => createHash("sha256").update(text).digest("hex").slice(0, 12);

/** Lines of a name and its hash. A released line never changes. */
export const pinned = (kind) => readFileSync(`test/task/${kind}.hashes`, "utf8").trim().split("\n");
