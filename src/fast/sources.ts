import type { ByteSource } from "./scanner.js";

export function byteSource(bytes: Uint8Array): ByteSource {
  let at = 0;
  return {
    read(into: Uint8Array, start: number, end: number): number {
      const piece = bytes.subarray(at, at + end - start);
      into.set(piece, start);
      at += piece.length;
      return piece.length;
    },
  };
}

/** Gives the text as UTF-8. */
export function textSource(pieces: Iterable<string>): ByteSource {
  const encoder = new TextEncoder();
  const iterator = pieces[Symbol.iterator]();
  let rest = "";
  return {
    read(into: Uint8Array, start: number, end: number): number {
      while (rest === "") {
        const next = iterator.next();
        if (next.done) return 0;
        rest = next.value;
      }
      const { read, written } = encoder.encodeInto(rest, into.subarray(start, end));
      rest = rest.slice(read);
      return written;
    },
  };
}
