// Archives that are the same byte for byte on every run: fixed times and modes, and a compressor in plain JavaScript.
import { gzipSync, type Zippable, zipSync } from "fflate";

/** Contents by path. A path that ends in a slash is a folder. */
export type Tree = Map<string, Uint8Array>;

// Digits barely compress better at higher levels, which take far longer.
const LEVEL = 3;
const UNIX = 3;

function modeOf(path: string): number {
  return path.endsWith("/") ? 0o40755 : 0o100644;
}

export function toZip(tree: Tree): Uint8Array {
  // A zip file holds local time, so a local date gives the same bytes in every time zone.
  const mtime = new Date(2022, 7, 5, 12);
  const entries: Zippable = {};
  for (const [path, contents] of tree)
    entries[path] = [contents, { mtime, level: contents.length > 0 ? LEVEL : 0, os: UNIX, attrs: modeOf(path) << 16 }];
  return zipSync(entries);
}

export async function toTgz(tree: Tree): Promise<Uint8Array> {
  // An ES module, which early releases of Node 20 cannot require.
  const { packTar } = await import("modern-tar");
  const mtime = new Date(Date.UTC(2022, 7, 5, 12));
  const entries = [...tree].map(([name, body]) => {
    const isFolder = name.endsWith("/");
    const header = {
      name,
      size: body.length,
      type: isFolder ? "directory" : "file",
      mode: modeOf(name) & 0o777,
      mtime,
    } as const;
    return isFolder ? { header } : { header, body };
  });
  return gzipSync(await packTar(entries), { level: LEVEL, mtime: 0 });
}
