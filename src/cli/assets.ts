import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Reads a file of the installed package, by its path from the package's root. The bundles live in dist/. */
export function readAsset(path: string): string {
  return readFileSync(join(__dirname, "..", path), "utf8");
}
