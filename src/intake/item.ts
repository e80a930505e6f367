import { statSync } from "node:fs";

export interface Item {
  name: string;
  /** As the user would write it; it goes on through an archive as through a folder. */
  path: string;
  /** Where it lies on disk. */
  location: string;
  /** Present for a folder or an archive, in order of name and without litter. */
  children?: Item[];
  /** Why it could not be read or unpacked. */
  fault?: unknown;
}

export const ARCHIVE = /\.(zip|tgz|tar|tar\.gz)$/i;

export function isArchive({ name, location }: Item): boolean {
  return ARCHIVE.test(name) && statSync(location).isFile();
}

export function filesIn(item: Item): Item[] {
  return item.children?.flatMap(filesIn) ?? [item];
}
