import { type RenderedImage, Resvg } from "@resvg/resvg-js";
import type { Room } from "../core/room.js";
import { findBands } from "../core/solver/bands.js";
import type { Language } from "../core/wording.js";
import { Film, type Moment } from "../picture/film.js";
import { drawPoster } from "../picture/poster.js";
import { measureText } from "./font.js";
import { posterToSvg } from "./svg.js";

const PNG_ZOOM = 2;

export function momentToSvg(moment: Moment, language: Language, progress: number = 1): string {
  return posterToSvg(drawPoster(moment, language, measureText, progress), moment.caption[language]);
}

export function rasterise(svg: string, zoom: number): RenderedImage {
  return new Resvg(svg, { font: { loadSystemFonts: false }, fitTo: { mode: "zoom", value: zoom } }).render();
}

export function roomToSvg(room: Room, language: Language): string {
  return momentToSvg(new Film(room, findBands(room)).litRoom(), language);
}

export function roomToPng(room: Room, language: Language): Uint8Array {
  return rasterise(roomToSvg(room, language), PNG_ZOOM).asPng();
}
