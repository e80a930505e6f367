import { RoomError } from "../core/errors.js";
import { MAX_INPUT_BYTES } from "../core/limits.js";
import { notARoom, type Room } from "../core/room.js";
import { both } from "../core/wording.js";
import { Decoder } from "./decoder.js";
import { oversizedInput } from "./faults.js";
import { type CleanStart, RoomReader } from "./room-reader.js";

const PIECE_LENGTH = 1 << 16;

/** Reads a room in any ordinary form and encoding, or throws a RoomError that names the cause. O(length). */
export function parseRoom(input: string | Uint8Array | ArrayBuffer): Room {
  if (typeof input !== "string") return parsePieces(piecesOf(asBytes(input)));
  checkInputSize(input.length);
  const reader = new RoomReader();
  for (let at = 0; at < input.length; at += PIECE_LENGTH) reader.push(input.slice(at, at + PIECE_LENGTH));
  return reader.finish();
}

/** The same for bytes that arrive in pieces; a piece may be overwritten once the next is asked for. */
export function parsePieces(pieces: Iterable<Uint8Array>, start?: CleanStart): Room {
  const decoder = new Decoder(start !== undefined);
  const reader = new RoomReader(start);
  for (const piece of pieces) reader.push(decoder.push(piece, false));
  reader.push(decoder.push(new Uint8Array(0), true));
  return reader.finish();
}

function checkInputSize(bytes: number): void {
  if (bytes > MAX_INPUT_BYTES) throw new RoomError(oversizedInput());
}

function asBytes(input: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  throw notARoom(both("a string, a Uint8Array or an ArrayBuffer", "napis, Uint8Array lub ArrayBuffer"));
}

function* piecesOf(bytes: Uint8Array): Iterable<Uint8Array> {
  checkInputSize(bytes.length);
  for (let at = 0; at < bytes.length; at += PIECE_LENGTH) yield bytes.subarray(at, at + PIECE_LENGTH);
}
