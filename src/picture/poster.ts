// A picture that stands on its own: a caption and the running cost above the room, the legend below it.
import { both, type Language, type Wording } from "../core/wording.js";
import { grouped } from "./digits.js";
import { drawScene } from "./draw-scene.js";
import { LEGEND, legendName } from "./legend.js";
import type { Mark, MeasureText } from "./marks.js";
import { LIGHT_THEME as theme } from "./theme.js";
import type { PosterScene } from "./timeline.js";
import { fitRoom } from "./viewport.js";

export const POSTER_WIDTH = 840;
export const POSTER_HEIGHT = 640;
const HEADER = 72;
const FOOTER = 44;
const PADDING = 18;

export function totalTitle(total: number): Wording {
  return total < 0 ? both("answer", "odpowiedź") : both("cost", "koszt");
}

export function drawPoster(
  moment: PosterScene,
  language: Language,
  measure: MeasureText,
  progress: number = 1,
): Mark[] {
  const frame = { left: 0, top: HEADER, right: POSTER_WIDTH, bottom: POSTER_HEIGHT - FOOTER };
  return [
    ...drawScene(moment, { view: fitRoom(moment.room, frame), theme, measure }, progress),
    { kind: "boxes", boxes: [0, 0, POSTER_WIDTH, HEADER, 0, frame.bottom, POSTER_WIDTH, FOOTER], fill: theme.paper },
    { kind: "boxes", boxes: [0, HEADER - 1, POSTER_WIDTH, 1, 0, frame.bottom, POSTER_WIDTH, 1], fill: theme.grid },
    ...header(moment, language, measure),
    ...legend(moment, frame.bottom + FOOTER / 2, language, measure),
  ];
}

function header({ caption, total }: PosterScene, language: Language, measure: MeasureText): Mark[] {
  const [title, figure] = [totalTitle(total ?? 0)[language], grouped(total ?? "?")];
  const [titleWidth, figureWidth] = [measure(title, 13), measure(figure, 28, true)];
  const right = POSTER_WIDTH - PADDING;
  const room = right - Math.max(titleWidth, figureWidth) - 2 * PADDING;
  const layouts = [21, 18, 15].map((size) => ({
    size,
    lines: wrapped(grouped(caption[language]), room, (text) => measure(text, size)),
  }));
  const { size, lines } = layouts.find((layout) => layout.lines.length <= 2) ?? layouts[2];
  const firstBaseline = HEADER / 2 + size * 0.35 - (lines.length - 1) * size * 0.62;
  return [
    ...lines.map(
      (text, line): Mark => ({
        kind: "text",
        text,
        x: PADDING,
        y: firstBaseline + line * size * 1.24,
        size,
        fill: theme.ink,
      }),
    ),
    { kind: "text", text: title, x: right - titleWidth, y: 25, size: 13, fill: theme.muted },
    { kind: "text", text: figure, x: right - figureWidth, y: 55, size: 28, bold: true, fill: theme.upgraded },
  ];
}

function wrapped(text: string, width: number, widthOf: (text: string) => number): string[] {
  const [first, ...words] = text.split(" ");
  const lines = [first];
  for (const word of words) {
    const longer = `${lines[lines.length - 1]} ${word}`;
    if (widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function legend(moment: PosterScene, y: number, language: Language, measure: MeasureText): Mark[] {
  const entries = LEGEND.filter(({ isIn }) => isIn?.(moment) ?? true);
  const names = entries.map((entry) => legendName(entry, moment.bands !== undefined)[language]);
  const widths = names.map((name) => 31 + measure(name, 13));
  const spare = POSTER_WIDTH - 2 * PADDING - widths.reduce((sum, width) => sum + width);
  const gap = Math.min(16, spare / (entries.length - 1));
  let left = PADDING;
  return entries.flatMap(({ symbol }, index): Mark[] => {
    const x = left;
    left += Math.floor(widths[index] + gap);
    return [
      ...symbol(x + 14, y, theme),
      { kind: "text", text: names[index], x: x + 31, y: y + 5, size: 13, fill: theme.muted },
    ];
  });
}
