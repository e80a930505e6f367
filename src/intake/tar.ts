import { gunzipSync } from "node:zlib";
import { DAMAGED, type Member, NOT_A_FILE } from "./archive.js";
import { TOO_LARGE, Unusable } from "./limits.js";
import { splitPath } from "./names.js";

const GZIP = Buffer.of(0x1f, 0x8b);

/** The members of a tar, gzipped or not, of at most `mostBytes`. */
export async function tarMembers(archive: Buffer, mostBytes: number): Promise<Member[]> {
  // An ES module, which early releases of Node 20 cannot require.
  const { unpackTar } = await import("modern-tar");
  try {
    const isGzipped = GZIP.equals(archive.subarray(0, 2));
    const tar = isGzipped ? gunzipSync(archive, { maxOutputLength: Math.max(1, mostBytes) }) : archive;
    return (await unpackTar(tar, { strict: true })).map(({ header, data = new Uint8Array(0) }) => {
      const read = (): Uint8Array => {
        if (header.type !== "file") throw new Unusable(NOT_A_FILE);
        return data;
      };
      const names = splitPath(Buffer.from(header.name));
      return { names, size: data.length, read: header.type === "directory" ? undefined : read };
    });
  } catch (error) {
    throw new Unusable((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE" ? TOO_LARGE : DAMAGED);
  }
}
