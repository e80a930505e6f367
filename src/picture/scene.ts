import type { Light } from "../core/light.js";
import type { Room } from "../core/room.js";
import type { Direction, Span } from "../core/spans.js";
import type { Step } from "../core/story.js";
import type { Box, MeasureText } from "./marks.js";
import type { Theme } from "./theme.js";
import type { Viewport } from "./viewport.js";

/** A room in some state: everything that a picture shows, before it is turned into pixels. */
export interface Scene {
  room: Room;
  light: Light;
  /** Steps whose beams are drawn as arrows. */
  route?: Step[];
  /** The index of a pillar to single out. */
  focus?: number;
  /** A beam that has only just appeared, and can be shown spreading from its centre. */
  newBeam?: { by: number | "source"; direction: Direction };
  /** Drawn in place of the beams. Rows come first. */
  bands?: { low: Int32Array; high: Int32Array; rowCount: number };
  /** Dashed lines through the target, where a beam would have to pass. */
  guides?: Direction[];
  highlights?: (Span & { direction: Direction })[];
  /** For each of `bands`, whether to draw it pale, as one that no light fills. */
  darkBands?: Uint8Array;
  /** For each of `bands`, what to write in place of its name. */
  bandLabels?: string[];
  /** Pillars are named by their numbers alone. */
  hidesCosts?: boolean;
  /** A line at every whole coordinate, for telling a touch from a gap of one. */
  isSquared?: boolean;
}

/** What a scene is drawn with. */
export interface DrawContext {
  view: Viewport;
  theme: Theme;
  measure: MeasureText;
  /** Where something else will be drawn, so that no label goes there. */
  keepClear?: Box[];
}
