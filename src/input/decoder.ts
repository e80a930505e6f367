const SNIFFED_BYTES = 64;

// What Notepad's "ANSI" (Windows-1250 or -1252) and the Polish console (code page 852) write for the
// characters that matter among numbers. Their other high bytes can only belong to a title.
const LEGACY_CHARACTERS: Record<number, string> = { 150: "\u2013", 151: "\u2014", 160: "\u00a0", 255: "\u00a0" };

type Decode = (bytes: Uint8Array, isLast: boolean) => string;

/** Turns bytes into text piece by piece, with the same result wherever the pieces are cut. */
export class Decoder {
  #decode: Decode | undefined;
  #unsniffed: Uint8Array = new Uint8Array(0);

  constructor(isNotUtf16: boolean = false) {
    if (isNotUtf16) this.#decode = utf8Decoder();
  }

  push(bytes: Uint8Array, isLast: boolean): string {
    if (this.#decode) return this.#decode(bytes, isLast);
    this.#unsniffed = joined(this.#unsniffed, bytes);
    if (this.#unsniffed.length < SNIFFED_BYTES && !isLast) return "";
    const encoding = detectUtf16(this.#unsniffed);
    this.#decode = encoding ? utf16Decoder(encoding) : utf8Decoder();
    return this.#decode(this.#unsniffed, isLast);
  }
}

/** The kind of UTF-16 that the first bytes show, if any. */
export function detectUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, SNIFFED_BYTES);
  if (start[0] === 0xff && start[1] === 0xfe) return "utf-16le";
  if (start[0] === 0xfe && start[1] === 0xff) return "utf-16be";
  // Without a byte order mark, UTF-16 has a zero in most even or most odd bytes.
  const zeros = [0, 0];
  for (const [index, byte] of start.entries()) if (byte === 0) zeros[index % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= start.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function utf16Decoder(encoding: string): Decode {
  const decoder = new TextDecoder(encoding);
  return (bytes, isLast) => decoder.decode(bytes, { stream: !isLast });
}

/** UTF-8, where each byte outside a valid sequence is read in the legacy code pages. */
function utf8Decoder(): Decode {
  const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
  let heldBack: Uint8Array = new Uint8Array(0);
  return (piece, isLast) => {
    const bytes = joined(heldBack, piece);
    let end = bytes.length;
    for (let at = Math.max(0, end - 3); at < end && !isLast; at++) {
      if (at + sequenceLength(bytes[at]) > bytes.length) end = at;
    }
    heldBack = bytes.slice(end);
    const text = utf8.decode(bytes.subarray(0, end));
    if (!text.includes("\ufffd")) return text;

    let repaired = "";
    let start = 0;
    for (let at = 0; at < end; ) {
      const length = sequenceLength(bytes[at]);
      if (bytes[at] < 0x80 || (length > 1 && !utf8.decode(bytes.subarray(at, at + length)).includes("\ufffd"))) {
        at += length;
      } else {
        repaired += utf8.decode(bytes.subarray(start, at)) + (LEGACY_CHARACTERS[bytes[at]] ?? "\ufffd");
        start = ++at;
      }
    }
    return repaired + utf8.decode(bytes.subarray(start, end));
  };
}

function sequenceLength(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 1;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}
