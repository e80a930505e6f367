// Bytes to text, for rooms, sources and answers. Statistical detectors misread a file with only a few Polish letters.
const START_BYTES = 4;
const UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export interface Decoded {
  text: string;
  encoding: "UTF-8" | "UTF-16" | "Windows-1250";
}

/** The whole of a file, without its byte order mark. */
export function decode(bytes: Uint8Array): Decoded {
  const utf16 = utf16Decoder(bytes);
  if (utf16) return { text: utf16.decode(bytes), encoding: "UTF-16" };
  const { text, encoding } = decodeEightBit(bytes);
  return { text: text.replace(/^\ufeff/, ""), encoding };
}

/** Undefined unless the file starts with a byte order mark of UTF-16, or with zeros in every other byte. */
export function utf16Decoder([a, b, c, d]: Uint8Array): TextDecoder | undefined {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && !d)) return new TextDecoder("utf-16le");
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && !c)) return new TextDecoder("utf-16be");
  return undefined;
}

function decodeEightBit(bytes: Uint8Array): Decoded {
  try {
    return { text: UTF8.decode(bytes), encoding: "UTF-8" };
  } catch {
    return { text: new TextDecoder("windows-1250").decode(bytes), encoding: "Windows-1250" };
  }
}

/** Decodes a file piece by piece. A file in one encoding gives the same numbers wherever it is cut. */
export class Decoder {
  #isAtStart: boolean;
  #utf16: TextDecoder | undefined;
  #held: Uint8Array = new Uint8Array(0);

  constructor(isAtStart: boolean) {
    this.#isAtStart = isAtStart;
  }

  push(piece: Uint8Array, isLast: boolean): string {
    const bytes = new Uint8Array(this.#held.length + piece.length);
    bytes.set(this.#held);
    bytes.set(piece, this.#held.length);
    this.#held = bytes;
    if (this.#isAtStart && bytes.length < START_BYTES && !isLast) return "";
    if (this.#isAtStart) this.#utf16 = utf16Decoder(bytes);
    this.#isAtStart = false;
    // A cut character of UTF-8 has its first byte among the last three.
    const cut = isLast || this.#utf16 ? undefined : [1, 2, 3].find((back) => bytes[bytes.length - back] >= 0xc0);
    const whole = bytes.subarray(0, bytes.length - (cut ?? 0));
    this.#held = bytes.subarray(whole.length);
    return this.#utf16?.decode(whole, { stream: !isLast }) ?? decodeEightBit(whole).text;
  }
}
