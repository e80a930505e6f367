// Beams and bands: everything that runs across the whole picture.
import { HORIZONTAL, VERTICAL } from "../core/light.js";
import { axisAcross, beamSpan, DIRECTIONS, type Direction, turned } from "../core/spans.js";
import { clamp, type Mark } from "./marks.js";
import type { DrawContext, Scene } from "./scene.js";
import { toPixelAcross, type Viewport } from "./viewport.js";

// Up to this many stripes of one direction get edges; more would be a blur of lines.
const MOST_EDGED = 48;
const DASH = 7;

/** Collects any number of parallel stripes into a few boxes, in O(1) each. */
class Stripes {
  readonly #origin: number;
  /** Negative for rows, as pixels count downwards. */
  readonly #scale: number;
  readonly #direction: Direction;
  readonly #first: number;
  readonly #last: number;
  readonly #along: number[];
  /** How many stripes begin, less how many end, at each pixel. */
  readonly #depthChange: Int32Array;
  readonly #edged = new Map<number, number[]>();

  constructor(view: Viewport, direction: Direction, along?: number[]) {
    const { left, top, right, bottom } = view.frame;
    this.#origin = toPixelAcross(view, direction, 0);
    this.#scale = direction === "horizontal" ? -view.scale : view.scale;
    this.#direction = direction;
    [this.#first, this.#last] = direction === "horizontal" ? [top, bottom] : [left, right];
    this.#along = along ?? (direction === "horizontal" ? [left, right] : [top, bottom]);
    this.#depthChange = new Int32Array(this.#last - this.#first + 2);
  }

  add(low: number, high: number): this {
    const start = this.#origin + this.#scale * (this.#scale > 0 ? low : high);
    const end = this.#origin + this.#scale * (this.#scale > 0 ? high : low);
    if (end < this.#first || start >= this.#last) return this;
    // This runs for every beam in every frame, where Math.round is slow.
    const from = start > this.#first ? (start - this.#first + 0.5) | 0 : 0;
    const to = Math.max(from + 1, (Math.min(end, this.#last) - this.#first + 0.5) | 0);
    this.#depthChange[from]++;
    this.#depthChange[to]--;
    if (this.#edged.size <= MOST_EDGED) this.#edged.set(from * 65_536 + to, [start, end]);
    return this;
  }

  marks(wash: string, edge: string, edgeWidth: number = 1): Mark[] {
    const washed: number[] = [];
    for (let pixel = 0, depth = 0, start = 0; pixel < this.#depthChange.length; pixel++) {
      if (depth === 0) start = pixel;
      depth += this.#depthChange[pixel];
      if (depth === 0 && start < pixel) washed.push(...this.#box(this.#first + start, pixel - start));
    }
    const edges = [...(this.#edged.size > MOST_EDGED ? [] : this.#edged.values())].flatMap(([start, end]) => {
      // A beam of no width is still a clear line.
      const lines =
        end - start < 3
          ? [[(start + end) / 2, 2 + edgeWidth]]
          : [
              [start, edgeWidth],
              [end, edgeWidth],
            ];
      const visible = lines.filter(([at]) => at >= this.#first && at < this.#last);
      return visible.flatMap(([at, width]) => this.#box(Math.round(at + 0.5 - width / 2), width));
    });
    return [
      { kind: "boxes", boxes: washed, fill: wash },
      { kind: "boxes", boxes: edges, fill: edge },
    ];
  }

  #box(start: number, thickness: number): number[] {
    const [from, to] = this.#along;
    return this.#direction === "horizontal" ? [from, start, to - from, thickness] : [start, from, thickness, to - from];
  }
}

/** `progress`, from 0 to 1, is how far the scene's new beam has spread. */
export function drawStripes(scene: Scene, { view, theme }: DrawContext, progress: number): Mark[] {
  const marks = DIRECTIONS.flatMap((direction) => {
    const isGrowing = progress < 1 && scene.newBeam?.direction === direction;
    const growing = isGrowing ? scene.newBeam?.by : undefined;
    const layers = [
      scene.bands ? bandStripes(scene, view, direction, 0) : beamStripes(scene, view, direction, growing),
    ];
    if (direction === "horizontal" && growing !== "source")
      layers.push(new Stripes(view, direction).add(scene.room.source.y, scene.room.source.y));
    if (growing !== undefined) layers.push(growingStripe(scene, view, direction, growing, progress));
    return layers.flatMap((layer) => layer.marks(theme[`${direction}Wash`], theme[direction]));
  });
  const dark = DIRECTIONS.flatMap((direction) =>
    scene.darkBands
      ? bandStripes(scene, view, direction, 1).marks(`${theme[direction]}10`, `${theme[direction]}48`)
      : [],
  );
  const highlights = (scene.highlights ?? []).flatMap(({ direction, low, high }) =>
    new Stripes(view, direction).add(low, high).marks(theme[`${direction}Wash`], theme.ink, 2),
  );
  const guides = (scene.guides ?? []).map((direction): Mark => {
    const at = toPixelAcross(view, direction, scene.room.target[axisAcross(direction)]) - 1;
    const boxes: number[] = [];
    for (let along = 0; along < Math.max(view.frame.right, view.frame.bottom); along += 2 * DASH) {
      boxes.push(...(direction === "horizontal" ? [along, at, DASH, 2] : [at, along, 2, DASH]));
    }
    return { kind: "boxes", boxes, fill: theme.muted };
  });
  return [...dark, ...marks, ...highlights, ...guides];
}

function beamStripes(
  { room, light }: Scene,
  view: Viewport,
  direction: Direction,
  except: number | "source" | undefined,
): Stripes {
  const stripes = new Stripes(view, direction);
  const [centre, bit] = [room[axisAcross(direction)], direction === "horizontal" ? HORIZONTAL : VERTICAL];
  for (let i = 0; i < room.count; i++) {
    if (light.states[i] & bit && i + 1 !== except) stripes.add(centre[i] - room.radius[i], centre[i] + room.radius[i]);
  }
  return stripes;
}

function bandStripes({ bands, darkBands }: Scene, view: Viewport, direction: Direction, isDark: 0 | 1): Stripes {
  const { low, high, rowCount } = bands as NonNullable<Scene["bands"]>;
  const stripes = new Stripes(view, direction);
  const [from, to] = direction === "horizontal" ? [0, rowCount] : [rowCount, low.length];
  for (let band = from; band < to; band++) if ((darkBands?.[band] ?? 0) === isDark) stripes.add(low[band], high[band]);
  return stripes;
}

function growingStripe(
  { room }: Scene,
  view: Viewport,
  direction: Direction,
  by: number | "source",
  progress: number,
): Stripes {
  const { left, top, right, bottom } = view.frame;
  const [first, last] = direction === "horizontal" ? [left, right] : [top, bottom];
  const along = turned(direction);
  const centre = clamp(
    toPixelAcross(view, along, by === "source" ? room.source.x : room[axisAcross(along)][by - 1]),
    first,
    last,
  );
  const reach = progress * Math.max(centre - first, last - centre);
  const { low, high } = beamSpan(room, by, direction);
  return new Stripes(view, direction, [Math.max(first, centre - reach), Math.min(last, centre + reach)]).add(low, high);
}
