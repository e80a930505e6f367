import type { Point } from "../core/room.js";
import {
  type Anchor,
  isUnambiguous,
  type Leader,
  leaderOf,
  nearestPlace,
  placesBeside,
  placesNear,
  type Size,
} from "./label-places.js";
import {
  type Box,
  boxAround,
  circlePath,
  crossesBox,
  distanceToLine,
  isInside,
  linePath,
  type Mark,
  overlaps,
} from "./marks.js";
import type { DrawContext } from "./scene.js";

export interface Label extends Anchor {
  name: string;
  /** Smaller text after or under the name. A label that has it gets any free place in the picture. */
  detail?: string;
  fill: string;
  /** The index of the pillar that it names. */
  pillar?: number;
}

export interface Surroundings {
  area: Box;
  /** Every pillar in sight, labelled or not; a label is its own pillar's entry. */
  pillars: Anchor[];
  /** What no label may cover. */
  obstacles: Box[];
}

interface Placed {
  label: Label;
  box: Box;
  leader?: Leader;
}

const NAME_SIZES = [16, 14, 12];
const SMALL_PICTURE = 340;
const GAP = 4;

function detailSize(nameSize: number): number {
  return Math.max(11, nameSize - 3);
}

/** On one line, and where there is a detail, on two. */
function sizesOf({ name, detail }: Label, size: number, { measure }: DrawContext): Size[] {
  const nameWidth = measure(name, size, true) + 4;
  if (!detail) return [{ width: nameWidth, height: size + 2 }];
  const detailWidth = measure(detail, detailSize(size));
  return [
    { width: nameWidth + GAP + detailWidth, height: size + 2 },
    { width: Math.max(nameWidth, detailWidth + 4), height: size + detailSize(size) + 2 },
  ];
}

function arrange(
  labels: Label[],
  { area, pillars, obstacles }: Surroundings,
  size: number,
  context: DrawContext,
): Placed[] {
  const placed: Placed[] = [];
  const bodies = pillars.map(({ x, y, radius }) => boxAround(x, y, 0.7 * radius));
  const centres = pillars.map(({ x, y }) => boxAround(x, y, 5));
  const isFree = (box: Box, avoided: Box[] = bodies): boolean =>
    isInside(box, area) &&
    !placed.some((other) => overlaps(box, other.box)) &&
    !obstacles.some((other) => overlaps(box, other)) &&
    !avoided.some((other) => overlaps(box, other));
  const isTidy = (box: Box): boolean =>
    isFree(box) && !placed.some(({ leader }) => leader && crossesBox(leader.from, leader.to, box));
  const hasClearLeader = (box: Box, label: Label): boolean => {
    const { from, to } = leaderOf(box, label);
    // A disc that holds the leader's end cannot be avoided, and one on the very same spot need not be.
    const isInTheWay = (other: Anchor): boolean =>
      apart(other, label) > 2 && distanceToLine(other, from, to) < (apart(other, to) > other.radius ? other.radius : 4);
    return !placed.some((other) => crossesBox(from, to, other.box)) && !pillars.some(isInTheWay);
  };

  const pointedAt = labels.filter((label) => {
    const rivals = pillars.includes(label) ? pillars : [];
    const places = sizesOf(label, size, context).flatMap((shape) => placesBeside(label, shape));
    const box = places.find((place) => isFree(place) && isUnambiguous(place, label, rivals));
    if (box) placed.push({ label, box });
    return !box;
  });
  for (const label of pointedAt) {
    const sizes = sizesOf(label, size, context);
    const anywhere = (test: (box: Box) => boolean): Box | undefined =>
      label.detail
        ? (nearestPlace(label, sizes[0], area, test) ?? nearestPlace(label, sizes[1], area, test))
        : undefined;
    const isGood = (box: Box): boolean => isTidy(box) && hasClearLeader(box, label);
    const box =
      placesNear(label, sizes).find(isGood) ?? anywhere(isTidy) ?? anywhere((place) => isFree(place, centres));
    if (box) placed.push({ label, box, leader: leaderOf(box, label) });
  }
  return placed;
}

/** The last resort: cells of one size waste no space, though their leaders may cross. */
function tabulate(
  labels: Label[],
  { area, pillars, obstacles }: Surroundings,
  size: number,
  context: DrawContext,
): Placed[] {
  const placed: Placed[] = [];
  const sizeOf = (label: Label): Size => sizesOf(label, size, context)[0];
  const cell = { width: Math.max(...labels.map((label) => sizeOf(label).width)), height: size + 2 };
  const centres = pillars.map(({ x, y }) => boxAround(x, y, 3));
  for (const label of labels) {
    const taken = [...obstacles, ...placed.map(({ box }) => box)];
    const clearOf = (boxes: Box[]): Box | undefined =>
      nearestPlace(label, sizeOf(label), area, (place) => !boxes.some((other) => overlaps(place, other)), cell);
    const box = clearOf([...taken, ...centres]) ?? clearOf(taken);
    if (box) placed.push({ label, box, leader: leaderOf(box, label) });
  }
  return placed;
}

function apart(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/**
 * Places labels so that none collide, each plainly beside its own pillar or else tied to it by a line.
 * The text shrinks until every label with a detail has a place; others are left out where space is short.
 */
export function placeLabels(labels: Label[], surroundings: Surroundings, context: DrawContext): Mark[] {
  const { left, top, right, bottom } = surroundings.area;
  const detailed = labels.filter(({ detail }) => detail);
  const isComplete = (): boolean => placed.filter(({ label }) => label.detail).length === detailed.length;
  let [placed, size]: [Placed[], number] = [[], 0];
  for (size of NAME_SIZES.slice(Math.min(right - left, bottom - top) < SMALL_PICTURE ? 1 : 0)) {
    placed = arrange(labels, surroundings, size, context);
    if (isComplete()) break;
  }
  if (!isComplete()) {
    const plain = placed.filter(({ label }) => !label.detail);
    const obstacles = [...surroundings.obstacles, ...plain.map(({ box }) => box)];
    placed = [...plain, ...tabulate(detailed, { ...surroundings, obstacles }, size, context)];
  }
  return [...placed.flatMap(drawLeader), ...placed.flatMap((each) => drawText(each, size, context))];
}

function drawLeader({ leader, label: { fill } }: Placed): Mark[] {
  if (!leader) return [];
  const { from, to } = leader;
  return [
    { kind: "path", path: linePath(from.x, from.y, to.x, to.y) + circlePath(to.x, to.y, 1), stroke: fill, width: 1 },
  ];
}

function drawText(
  { label: { name, detail, fill, pillar }, box }: Placed,
  size: number,
  { theme, measure }: DrawContext,
): Mark[] {
  const text = { kind: "text", fill, halo: theme.paper } as const;
  const [nameWidth, width] = [measure(name, size, true), box.right - box.left];
  const isStacked = box.bottom - box.top > size + 3;
  const x = box.left + (isStacked ? (width - nameWidth) / 2 : 2);
  const labelOf = pillar === undefined ? undefined : { pillar, box };
  const first: Mark = { ...text, text: name, x, y: box.top + size - 1, size, bold: true, labelOf };
  if (!detail) return [first];
  // A halo alone lets a band's edge show between the small letters.
  const plate: Mark = {
    kind: "path",
    path: `M${box.left} ${box.top}H${box.right}V${box.bottom}H${box.left}Z`,
    fill: theme.paper,
  };
  const detailX = isStacked ? box.left + 2 : x + nameWidth + GAP;
  return [plate, first, { ...text, text: detail, x: detailX, y: box.bottom - 3, size: detailSize(size) }];
}
