import { type Box, boxAround, type Mark, overlaps } from "./marks.js";
import type { Easel } from "./shot.js";

export interface Label {
  /** What is labelled, and how far from it the label keeps. */
  x: number;
  y: number;
  clearances: number[];
  name: string;
  /** Smaller text after the name, dropped where space is short. */
  detail?: string;
  fill: string;
}

const NAME_SIZE = 16;
const DETAIL_SIZE = 13;
const GAP = 5;
// Diagonals come first, since beams and arrows run along the axes.
const SIDES = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
];

/** Places labels in order of importance. One that finds no free place is left out, so none ever collide. */
export function placeLabels(labels: Label[], obstacles: Box[], area: Box, { theme, measure }: Easel): Mark[] {
  const taken = [...obstacles];
  const isFree = (box: Box): boolean =>
    box.left >= area.left &&
    box.right <= area.right &&
    box.top >= area.top &&
    box.bottom <= area.bottom &&
    !taken.some((other) => overlaps(box, other));

  return labels.flatMap((label): Mark[] => {
    const nameWidth = measure(label.name, NAME_SIZE, true);
    for (const detail of label.detail ? [label.detail, ""] : [""]) {
      const box = candidates(label, nameWidth + (detail ? GAP + measure(detail, DETAIL_SIZE) : 0)).find(isFree);
      if (!box) continue;
      taken.push(box);
      const text = { kind: "text", x: box.left + 2, y: box.bottom - 4, fill: label.fill, halo: theme.paper } as const;
      const name: Mark = { ...text, text: label.name, size: NAME_SIZE, bold: true };
      return detail ? [name, { ...text, text: detail, size: DETAIL_SIZE, x: text.x + nameWidth + GAP }] : [name];
    }
    return [];
  });
}

function candidates({ x, y, clearances }: Label, textWidth: number): Box[] {
  const [halfWidth, halfHeight] = [textWidth / 2 + 2, NAME_SIZE / 2 + 2];
  return clearances.flatMap((clearance) =>
    SIDES.map(([right, down]) => {
      const away = clearance / Math.hypot(right, down);
      return boxAround(x + right * (away + halfWidth), y + down * (away + halfHeight), halfWidth, halfHeight);
    }),
  );
}
