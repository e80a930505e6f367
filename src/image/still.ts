import { type RenderedImage, Resvg } from "@resvg/resvg-js";
import type { Room } from "../core/room.js";
import { findBands } from "../core/solver/bands.js";
import type { Language } from "../core/wording.js";
import { drawScene } from "../picture/draw-scene.js";
import { drawPoster } from "../picture/poster.js";
import type { Scene } from "../picture/scene.js";
import { PAPER_THEME } from "../picture/theme.js";
import { type PosterScene, Timeline, unsolved } from "../picture/timeline.js";
import { fitRoom } from "../picture/viewport.js";
import { measureText } from "./font.js";
import { posterToSvg } from "./svg.js";

const PNG_ZOOM = 2;

export function momentToSvg(moment: PosterScene, language: Language, progress: number = 1): string {
  return posterToSvg(drawPoster(moment, language, measureText, progress), moment.caption[language]);
}

export function rasterise(svg: string, zoom: number): RenderedImage {
  return new Resvg(svg, { font: { loadSystemFonts: false }, fitTo: { mode: "zoom", value: zoom } }).render();
}

export function roomToSvg(room: Room, language: Language, isUnsolved: boolean = false): string {
  return momentToSvg(isUnsolved ? unsolved(room) : new Timeline(room, findBands(room)).litRoom(), language);
}

export function roomToPng(room: Room, language: Language, isUnsolved: boolean = false): Uint8Array {
  return rasterise(roomToSvg(room, language, isUnsolved), PNG_ZOOM).asPng();
}

export function dataUrlOf(svg: string): string {
  return `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;
}

/** The data URL of a picture in black and white, without caption or legend. */
export function drawForPaper(scene: Scene, width: number, height: number): string {
  const view = fitRoom(scene.room, { left: 0, top: 0, right: width, bottom: height });
  return dataUrlOf(
    posterToSvg(drawScene(scene, { view, theme: PAPER_THEME, measure: measureText }), "", width, height),
  );
}
