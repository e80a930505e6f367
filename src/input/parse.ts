import { RoomError } from "../core/errors.js";
import { MAX_INPUT_BYTES, PIECE_BYTES } from "../core/limits.js";
import { notARoom, type Room } from "../core/room.js";
import { both } from "../core/wording.js";
import { Decoder } from "./decoder.js";
import { oversizedInput } from "./faults.js";
import { RoomReader } from "./room-reader.js";

/** Reads a room in any ordinary form and encoding, or throws a RoomError that names the cause. O(length). */
export function parseRoom(input: string | Uint8Array | ArrayBuffer): Room {
  const content = checkedContent(input);
  if (typeof content !== "string") return parsePieces(bytePieces(content));
  const reader = new RoomReader();
  for (const piece of textPieces(content)) reader.push(piece);
  return reader.finish();
}

/** The same for bytes that arrive in pieces; a piece may be overwritten once the next is asked for. */
export function parsePieces(pieces: Iterable<Uint8Array>): Room {
  const decoder = new Decoder(true);
  const reader = new RoomReader();
  for (const piece of pieces) reader.push(decoder.push(piece, false));
  reader.push(decoder.push(new Uint8Array(0), true));
  return reader.finish();
}

/** Throws unless the input is text or bytes of an allowed size. */
export function checkedContent(input: string | Uint8Array | ArrayBuffer): string | Uint8Array {
  const content = typeof input === "string" ? input : asBytes(input);
  if (content.length > MAX_INPUT_BYTES) throw new RoomError(oversizedInput());
  return content;
}

export function* textPieces(text: string): Iterable<string> {
  for (let at = 0; at < text.length; at += PIECE_BYTES) yield text.slice(at, at + PIECE_BYTES);
}

function* bytePieces(bytes: Uint8Array): Iterable<Uint8Array> {
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.subarray(at, at + PIECE_BYTES);
}

function asBytes(input: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  throw notARoom(both("a string, a Uint8Array or an ArrayBuffer", "napis, Uint8Array lub ArrayBuffer"));
}
