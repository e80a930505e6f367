/** A file in an archive. */
export interface Member {
  /** Where the archive is on disk. */
  archive: string;
  /** Its place among the archive's entries, from 0. */
  index: number;
  /** Bytes once unpacked. */
  size: number;
}

export interface Item {
  name: string;
  /** The path shown to the user, with archives treated as folders: class.zip/anna/fil.cpp. */
  path: string;
  /** Where it is on disk, or will be once it is unpacked. */
  location: string;
  /** Present for a folder or an archive, in order of name and without junk. */
  children?: Item[];
  /** Where the children are on disk. */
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
