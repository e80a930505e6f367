import type { Room } from "../core/room.js";

const PILLARS_PER_PIECE = 4096;

/** The room in the statement's exact format, in pieces of whole lines. */
export function* formatPieces({ count, source, target, x, y, radius, cost }: Room): Iterable<string> {
  yield `${count} ${source.x} ${source.y} ${target.x} ${target.y}\n`;
  for (let start = 0; start < count; start += PILLARS_PER_PIECE) {
    const lines: string[] = [];
    for (let i = start; i < Math.min(count, start + PILLARS_PER_PIECE); i++) {
      lines.push(`${x[i]} ${y[i]} ${radius[i]} ${cost[i]}\n`);
    }
    yield lines.join("");
  }
}

export function formatRoom(room: Room): string {
  return [...formatPieces(room)].join("");
}
