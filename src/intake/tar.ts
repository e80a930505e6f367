import { createReadStream } from "node:fs";
import { PassThrough, pipeline, type Writable } from "node:stream";
import { createGunzip } from "node:zlib";
import { type ArchiveReader, NOT_A_FILE } from "./archive.js";
import { readStart } from "./kinds.js";
import { Unusable } from "./limits.js";

const HEADER_BYTES = 512;

export const readTar: ArchiveReader = async function* (file, spend) {
  // An ES module, which early releases of Node 20 cannot require.
  const { createTarDecoder } = await import("modern-tar");
  const { readable, writable } = createTarDecoder({ strict: true });
  // A declared size stops a bomb before it is read. The real one also counts padding and extended headers.
  const totals = { declared: 0, real: 0 };
  const count = (total: keyof typeof totals, bytes: number): void => {
    const before = Math.max(totals.declared, totals.real);
    totals[total] += bytes;
    spend(Math.max(0, totals[total] - before));
  };
  async function* counted(pieces: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
    for await (const piece of pieces) {
      count("real", piece.length);
      yield piece;
    }
  }
  const unzip =
    readStart(file, 2).toString("hex") === "1f8b" ? createGunzip({ chunkSize: 1 << 18 }) : new PassThrough();
  // An error reaches the loop through `readable`. Node takes a web stream here, though its types do not say so.
  pipeline(createReadStream(file), unzip, counted, writable as unknown as Writable, () => {});
  for await (const { header, body } of readable) {
    count("declared", HEADER_BYTES + header.size);
    const read = (): AsyncIterable<Uint8Array> => {
      if (header.type !== "file") throw new Unusable(NOT_A_FILE);
      return body;
    };
    yield { path: Buffer.from(header.name), isFolder: header.type === "directory", size: header.size, read };
    if (header.size > 0) await body.cancel();
  }
};
