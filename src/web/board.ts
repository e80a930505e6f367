// The picture of the room. It outlives a change of language, and so does its view.
import type { Point } from "../core/room.js";
import type { Moment } from "../picture/film.js";
import { drawScene } from "../picture/scene.js";
import { DARK_THEME, LIGHT_THEME, type Theme } from "../picture/theme.js";
import { Camera } from "./camera.js";
import { html } from "./dom.js";
import { measureText, paint } from "./paint.js";
import type { Panel } from "./part.js";
import { followPointer } from "./pointing.js";
import type { State } from "./state.js";

const SPREAD_MILLISECONDS = 550;
const prefersStillness = matchMedia("(prefers-reduced-motion: reduce)");

export function themeOf(state: State): Theme {
  return state.settings.isDark ? DARK_THEME : LIGHT_THEME;
}

export class Board {
  readonly canvas = html("canvas", { id: "picture", tabindex: 0, role: "img" });
  readonly readout = html("output", { id: "pointer", "aria-live": "off" });
  readonly camera: Camera;
  readonly #state: State;
  readonly #panel: () => Panel;
  #fittedOpening = -1;
  #shown: { moment: Moment; since: number } | undefined;
  #isFrameRequested = false;

  constructor(state: State, panel: () => Panel) {
    this.#state = state;
    this.#panel = panel;
    const onMove = (point: Point | undefined): void => {
      this.readout.value = point ? `x = ${Math.round(point.x)}, y = ${Math.round(point.y)}` : "";
    };
    const isDragging = followPointer(this.canvas, {
      room: () => state.room,
      view: () => this.camera.view,
      panel,
      onMove,
    });
    this.camera = new Camera(
      this.canvas,
      () => !isDragging(),
      () => this.redraw(),
    );
    new ResizeObserver(() => {
      // A fitted view follows the size of the window, but must not jump under a drag.
      if (this.camera.isFitted && !isDragging()) this.camera.fit(state.room);
      this.redraw();
    }).observe(this.canvas);
  }

  redraw(): void {
    if (this.#isFrameRequested) return;
    this.#isFrameRequested = true;
    requestAnimationFrame((now) => {
      this.#isFrameRequested = false;
      this.#draw(now);
    });
  }

  #draw(now: number): void {
    const state = this.#state;
    if (this.#fittedOpening !== state.openings) this.camera.fit(state.room);
    this.#fittedOpening = state.openings;

    const panel = this.#panel();
    const moment = panel.moment();
    if (moment !== this.#shown?.moment) this.#shown = { moment, since: now };
    const progress =
      moment.newBeam && !prefersStillness.matches ? Math.min(1, (now - this.#shown.since) / SPREAD_MILLISECONDS) : 1;
    const easel = { view: this.camera.view, theme: themeOf(state), measure: measureText };
    const { right, bottom } = easel.view.frame;
    paint(this.canvas, right, bottom, devicePixelRatio, [
      ...drawScene(moment, easel, progress),
      ...(panel.overlay?.(easel) ?? []),
    ]);
    if (progress < 1) this.redraw();
  }
}
