import { blankRoom, type Room } from "../core/room.js";
import { both, type Wording } from "../core/wording.js";
import { Random } from "./random.js";
import type { Draw } from "./shapes/canvas.js";
import { cross, heaps, longest, point, umbrella } from "./shapes/giants.js";
import { brokenChain, chain, discount, hub, isolated, parallel, web } from "./shapes/graphs.js";
import { crowded, extreme, gap, nested, scattered, tangent } from "./shapes/intervals.js";
import { brokenMaze, maze } from "./shapes/maze.js";
import { backwards, organPipe, sorted } from "./shapes/orders.js";
import { puzzle } from "./shapes/puzzle.js";
import { braid, diamonds, fountain, nearTies } from "./shapes/searches.js";
import { type Bounds, CONTEST_BOUNDS } from "./subtasks.js";

interface Shape {
  draw: Draw;
  description: Wording;
  /** Set if the order of the pillars matters, so that they are not shuffled. */
  keepsOrder?: true;
}

function shape(draw: Draw, en: string, pl: string): Shape {
  return { draw, description: both(en, pl) };
}

function ordered(draw: Draw, en: string, pl: string): Shape {
  return { ...shape(draw, en, pl), keepsOrder: true };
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
  discount: ordered(
    discount,
    "two bands joined by ever cheaper pillars",
    "dwa pasma połączone coraz tańszymi filarami",
  ),
  crowded: shape(
    crowded,
    "small numbers, so that edge cases abound",
    "małe liczby, więc mnóstwo przypadków brzegowych",
  ),
  extreme: shape(extreme, "numbers at the limits", "liczby na granicy limitów"),
  maze: shape(maze, "a path through bands that barely hold together", "ścieżka przez pasma, które ledwo się trzymają"),
  "broken-maze": shape(brokenMaze, "that maze, cut in the middle", "ten sam labirynt przecięty w połowie"),
  point: shape(point, "all pillars on one point", "wszystkie filary w jednym punkcie"),
  longest: ordered(longest, "the longest file; the last pillar decides", "najdłuższy plik; rozstrzyga ostatni filar"),
  cross: ordered(cross, "one full row and one full column", "jeden pełny wiersz i jedna pełna kolumna"),
  umbrella: shape(umbrella, "a wide pillar over many narrow ones", "szeroki filar nad wieloma wąskimi"),
  heaps: shape(heaps, "two heaps of wide pillars, one unit apart", "dwa stosy szerokich filarów z przerwą o jeden"),
  backwards: ordered(backwards, "the most expensive path, listed from its end", "najdroższa ścieżka wypisana od końca"),
  sorted: ordered(sorted, "2N + 2 bands, in rising order", "2N + 2 pasm, w kolejności rosnącej"),
  "organ-pipe": ordered(
    organPipe,
    "2N + 4 bands, rising and then falling",
    "2N + 4 pasm, najpierw rosnąco, potem malejąco",
  ),
  braid: shape(braid, "a long strip in which costs keep falling", "długi splot, w którym koszty wciąż maleją"),
  diamonds: ordered(diamonds, "a row of forks with detours of 2^k", "ciąg rozwidleń z objazdami za 2^k"),
  fountain: shape(
    fountain,
    "a long path that keeps improving a band of many pillars",
    "długa ścieżka, która wciąż poprawia koszt pasma z wieloma filarami",
  ),
  "near-ties": shape(nearTies, "huge costs that differ by 1", "ogromne koszty różniące się o 1"),
  puzzle: shape(puzzle, "a small room to solve in pencil", "mały pokój do rozwiązania z ołówkiem w ręku"),
} satisfies Record<string, Shape>;

export type ShapeName = keyof typeof SHAPES;
/** The shapes that fit any count and bounds. A hunt picks from this list, so adding one changes a seed's rooms. */
export const SHAPE_NAMES = (Object.keys(SHAPES) as ShapeName[]).filter((name) => name !== "puzzle");

/** A room of exactly `count` pillars (at least 1) with numbers within `bounds`. A puzzle ignores the bounds. */
export function generate(name: ShapeName, count: number, seed: number, bounds: Bounds = CONTEST_BOUNDS): Room {
  const { draw, keepsOrder }: Shape = SHAPES[name];
  const random = new Random(seed);
  const { source, target, pillars } = draw({ count, bounds, random });
  // Numbers are shuffled in their columns: visiting 100,000 objects in random order takes as long as drawing them.
  const room = blankRoom(count, source, target);
  const places = new Int32Array(count);
  if (!keepsOrder) {
    const order = random.permutation(count);
    for (let place = 0; place < count; place++) places[order[place]] = place;
  }
  for (let index = 0; index < count; index++) {
    const { x, y, radius, cost } = pillars[index];
    const place = keepsOrder ? index : places[index];
    room.x[place] = x;
    room.y[place] = y;
    room.radius[place] = radius;
    room.cost[place] = cost;
  }
  return room;
}
