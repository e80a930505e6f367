import { execSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import manifest from "../package.json" with { type: "json" };

export function npmWithoutScripts(words: string, cwd: string): void {
  execSync(`npm ${words} --ignore-scripts --loglevel=error`, { cwd, stdio: ["ignore", "ignore", "inherit"] });
}

/** Returns the tarball's path. Packing in place would run the build again, so it is done on a copy with no scripts. */
export function packInto(folder: string): string {
  const copy = join(folder, "package");
  for (const name of [...manifest.files, "README.md", "LICENSE"]) cpSync(name, join(copy, name), { recursive: true });
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: undefined }, null, 2));
  npmWithoutScripts("pack --pack-destination ..", copy);
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
}
