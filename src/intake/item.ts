import type { Member } from "./archive.js";

export interface Item {
  name: string;
  /** As the user would write it; it goes on through an archive as through a folder. */
  path: string;
  /** Where it lies on disk, or will once it is unpacked. */
  location: string;
  /** Present for a folder or an archive, in order of name and without junk. */
  children?: Item[];
  /** Where the children lie on disk. */
  folder?: string;
  /** Present for a file that is still in its archive. */
  member?: Member;
  /** Why it could not be read or unpacked. */
  fault?: unknown;
}

export const ARCHIVE = /\.(zip|tgz|tar|tar\.gz)$/i;

export function isArchive({ folder, location }: Item): boolean {
  return folder !== undefined && folder !== location;
}

export function filesIn(item: Item): Item[] {
  return item.children?.flatMap(filesIn) ?? [item];
}
