import { findBands } from "../../core/solver/bands.js";
import type { Language } from "../../core/wording.js";
import { parseRoom } from "../../input/parse.js";
import { drawScene } from "../../picture/draw-scene.js";
import type { Mark, MeasureText } from "../../picture/marks.js";
import { LIGHT_THEME } from "../../picture/theme.js";
import { Timeline } from "../../picture/timeline.js";
import { fitRoom } from "../../picture/viewport.js";

/** The part of drawing that needs a font. */
export interface Painter {
  measure: MeasureText;
  toSvg(marks: Mark[], title: string, width: number, height: number): string;
}

// Small enough that its labels can be read at half a page's width.
const [WIDTH, HEIGHT] = [440, 300];

/** The room with its cheapest plan, as a data URL. */
export function pictureOf(input: string, language: Language, { measure, toSvg }: Painter): string {
  const room = parseRoom(input);
  const moment = new Timeline(room, findBands(room)).litRoom();
  const view = fitRoom(room, { left: 0, top: 0, right: WIDTH, bottom: HEIGHT });
  const svg = toSvg(drawScene(moment, { view, theme: LIGHT_THEME, measure }), moment.caption[language], WIDTH, HEIGHT);
  return `data:image/svg+xml;base64,${btoa(svg.replace(/[^\0-\x7f]/gu, (letter) => `&#${letter.codePointAt(0)};`))}`;
}
