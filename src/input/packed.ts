// A room as base64 of 32-bit integers: half the size of its text, and nothing to parse. The page embeds and stores
// rooms in this form. It is not a format for users.
import type { Room } from "../core/room.js";

// Xs, Ys, Xf and Yf.
const HEADER = 4;
// A multiple of 3, so that the pieces of base64 join without padding.
const PIECE_BYTES = 3 * 4096;

export function packRoom({ count, source, target, x, y, radius, cost }: Room): string {
  const numbers = new Int32Array(HEADER + 4 * count);
  numbers.set([source.x, source.y, target.x, target.y]);
  for (const [index, column] of [x, y, radius, cost].entries()) numbers.set(column, HEADER + index * count);
  const bytes = new Uint8Array(numbers.buffer);
  let packed = "";
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    packed += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + PIECE_BYTES)));
  return packed;
}

export function unpackRoom(packed: string): Room {
  const characters = atob(packed);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  const numbers = new Int32Array(bytes.buffer);
  const count = (numbers.length - HEADER) / 4;
  const [x, y, radius, cost] = [0, 1, 2, 3].map((index) =>
    numbers.slice(HEADER + index * count, HEADER + (index + 1) * count),
  );
  return {
    source: { x: numbers[0], y: numbers[1] },
    target: { x: numbers[2], y: numbers[3] },
    count,
    x,
    y,
    radius,
    cost,
  };
}
