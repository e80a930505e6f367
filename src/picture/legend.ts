import { both, type Wording } from "../core/wording.js";
import { linePath, type Mark, polygonPath } from "./marks.js";
import type { Scene } from "./scene.js";
import { sourceSymbol, targetSymbol, upgradeSymbols } from "./symbols.js";
import type { Theme } from "./theme.js";

export interface LegendEntry {
  name: Wording;
  /** What the symbol means where bands are drawn in place of beams. */
  asBand?: Wording;
  /** For a symbol that only some pictures have. */
  isIn?: (scene: Scene) => boolean;
  /** Fits a square of 28 pixels around (x, y). */
  symbol: (x: number, y: number, theme: Theme) => Mark[];
}

export const LEGEND: LegendEntry[] = [
  { name: both("source S", "źródło S"), symbol: sourceSymbol },
  { name: both("target F", "cel F"), symbol: (x, y, theme) => targetSymbol(x, y, false, theme) },
  {
    name: both("upgraded pillar", "ulepszony filar"),
    symbol: (x, y, theme) => [upgradeSymbols([{ x, y }], 12, theme)],
  },
  {
    name: both("horizontal light", "światło poziome"),
    asBand: both("horizontal band", "pasmo poziome"),
    symbol: (x, y, theme) => [
      { kind: "boxes", boxes: [x - 12, y - 6, 24, 12], fill: theme.horizontalWash },
      { kind: "boxes", boxes: [x - 12, y - 6, 24, 1, x - 12, y + 5, 24, 1], fill: theme.horizontal },
    ],
  },
  {
    name: both("vertical light", "światło pionowe"),
    asBand: both("vertical band", "pasmo pionowe"),
    symbol: (x, y, theme) => [
      { kind: "boxes", boxes: [x - 6, y - 12, 12, 24], fill: theme.verticalWash },
      { kind: "boxes", boxes: [x - 6, y - 12, 1, 24, x + 5, y - 12, 1, 24], fill: theme.vertical },
    ],
  },
  {
    name: both("the light's way", "droga światła"),
    isIn: ({ route = [] }) => route.length > 0,
    symbol: (x, y, theme) => [
      { kind: "path", path: linePath(x - 12, y, x + 3, y), stroke: theme.ink, width: 2 },
      {
        kind: "path",
        path: polygonPath([
          [x + 12, y],
          [x + 3, y - 5],
          [x + 3, y + 5],
        ]),
        fill: theme.ink,
      },
    ],
  },
  {
    name: both("line through the target", "prosta przez cel"),
    isIn: ({ guides = [] }) => guides.length > 0,
    symbol: (x, y, theme) => [
      { kind: "boxes", boxes: [-12, -3, 6].flatMap((left) => [x + left, y - 1, 6, 2]), fill: theme.muted },
    ],
  },
];

export function legendName({ name, asBand }: LegendEntry, showsBands: boolean): Wording {
  return (showsBands && asBand) || name;
}
