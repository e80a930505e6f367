import { createRoom, type Room } from "../core/room.js";
import { both, type Wording } from "../core/wording.js";
import { Random } from "./random.js";
import type { Draw } from "./shapes/canvas.js";
import { brokenChain, chain, discount, hub, isolated, parallel, web } from "./shapes/graphs.js";
import { crowded, extreme, gap, nested, scattered, tangent } from "./shapes/intervals.js";
import { type Bounds, CONTEST_BOUNDS } from "./subtasks.js";

interface Shape {
  draw: Draw;
  description: Wording;
  /** Set where the order of the pillars is the point. */
  keepsOrder?: true;
}

function shape(draw: Draw, en: string, pl: string): Shape {
  return { draw, description: both(en, pl) };
}

export const SHAPES = {
  scattered: shape(scattered, "pillars anywhere, a few to a band", "filary gdziekolwiek, po kilka w paśmie"),
  chain: shape(
    chain,
    "one path through every pillar, at the highest costs",
    "jedna ścieżka przez wszystkie filary, najwyższe koszty",
  ),
  "broken-chain": shape(brokenChain, "that path with one link missing", "ta sama ścieżka bez jednego ogniwa"),
  parallel: shape(parallel, "few bands, each pair joined by many pillars", "mało pasm, każdą parę łączy wiele filarów"),
  tangent: shape(tangent, "a staircase of neighbours that only touch", "schody z sąsiadów, którzy ledwie się stykają"),
  gap: shape(gap, "that staircase with one gap of a single unit", "te same schody z jedną przerwą o jeden"),
  nested: shape(
    nested,
    "that staircase with small pillars inside large ones",
    "te same schody z małymi filarami w dużych",
  ),
  web: shape(web, "a connected random graph of bands", "spójny losowy graf pasm"),
  isolated: shape(isolated, "almost 2N bands", "prawie 2N pasm"),
  hub: shape(hub, "a band whose cost improves N/2 times", "pasmo, którego koszt poprawia się N/2 razy"),
  discount: {
    ...shape(discount, "two bands joined by ever cheaper pillars", "dwa pasma połączone coraz tańszymi filarami"),
    keepsOrder: true,
  },
  crowded: shape(
    crowded,
    "small numbers, so that edge cases abound",
    "małe liczby, więc mnóstwo przypadków brzegowych",
  ),
  extreme: shape(extreme, "numbers at the limits", "liczby na granicy limitów"),
} satisfies Record<string, Shape>;

export type ShapeName = keyof typeof SHAPES;
export const SHAPE_NAMES = Object.keys(SHAPES) as ShapeName[];

/** A room of exactly `count` pillars (at least 1) whose numbers keep `bounds`. */
export function generate(name: ShapeName, count: number, seed: number, bounds: Bounds = CONTEST_BOUNDS): Room {
  const { draw, keepsOrder }: Shape = SHAPES[name];
  const random = new Random(seed);
  const { source, target, pillars } = draw({ count, bounds, random });
  return createRoom({ source, target, pillars: keepsOrder ? pillars : random.shuffled(pillars) });
}
