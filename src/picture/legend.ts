import { both, type Wording } from "../core/wording.js";
import type { Mark } from "./marks.js";
import type { Shot } from "./shot.js";
import { sourceSymbol, targetSymbol, upgradeSymbols } from "./symbols.js";
import type { Theme } from "./theme.js";

export interface LegendEntry {
  name: Wording;
  /** What the symbol means where bands are drawn in place of beams. */
  asBand?: Wording;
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
];

export function legendNames({ bands }: Shot): Wording[] {
  return LEGEND.map(({ name, asBand }) => (bands && asBand) ?? name);
}
