// The plain solver as the step-through shows it.

/** Each line that a step can stand on, by how it begins. */
const BEGINNINGS = {
  sourceLine: "if (room.target.y === room.source.y)",
  sort: "intervals.sort(",
  open: "band = {",
  extend: "band.high =",
  noStart: "if (first === rowOf.length)",
  start: "queue.push(0, start)",
  take: "const [price, band] =",
  stale: "if (price > band.price)",
  found: "if (holds(band, room.target))",
  reject: "if (total >= next.price)",
  improve: "queue.push(total, next)",
  noWay: "return -1",
};

export type Line = keyof typeof BEGINNINGS;

/** Without the imports, the reports, and the comments, for which the captions speak in the pupil's language. */
export function listingLines(): string[] {
  const kept = PLAIN_SOLVER_SOURCE.split("\n").filter((line) => !/^\s*(import |\/\/|\/\*\*|see\?\.)/.test(line));
  return kept
    .join("\n")
    .replace(/, see(\?: Observer)?|export /g, "")
    .trim()
    .split("\n");
}

export function indexOfLine(lines: string[], line: Line): number {
  return lines.findIndex((text) => text.trimStart().startsWith(BEGINNINGS[line]));
}
