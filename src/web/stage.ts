// The middle of the page: the caption, the picture with its zoom buttons, and the legend.
import { LEGEND, legendNames } from "../picture/legend.js";
import { totalTitle } from "../picture/poster.js";
import { type Board, themeOf } from "./board.js";
import { html, iconButton, setText } from "./dom.js";
import { ZOOM_STEP } from "./keyboard.js";
import { paint } from "./paint.js";
import type { Panel, Part } from "./part.js";
import { cached, type State } from "./state.js";

export function createStage(state: State, { canvas, camera, readout }: Board, panel: () => Panel): Part {
  const { language } = state.settings;
  const caption = html("p", { id: "caption", "aria-live": "polite" });
  const [title, figure] = [html("span", { class: "muted" }), html("output", { id: "figure" })];
  const swatches = LEGEND.map(() => html("canvas", { "aria-hidden": "true" }));
  const paintLegend = cached((theme: ReturnType<typeof themeOf>) => {
    for (const [index, { symbol }] of LEGEND.entries()) paint(swatches[index], 28, 28, 3, symbol(14, 14, theme));
  });
  canvas.ariaLabel = state.say(
    "The room. Arrows pan, plus and minus zoom, 0 shows it all.",
    "Pokój. Strzałki przesuwają, plus i minus przybliżają, 0 pokazuje całość.",
  );

  const zoomButtons = html(
    "div",
    { class: "zoom stack" },
    iconButton("plus", state.say("Zoom in", "Przybliż"), () => camera.zoomBy(ZOOM_STEP)),
    iconButton("minus", state.say("Zoom out", "Oddal"), () => camera.zoomBy(1 / ZOOM_STEP)),
    iconButton("fit", state.say("Show the whole room", "Pokaż cały pokój"), () => camera.fit(state.room)),
  );
  const names = LEGEND.map(() => html("span"));
  const entries = names.map((name, index) => html("span", { class: "row" }, swatches[index], name));
  const element = html(
    "main",
    {},
    html("div", { class: "headline" }, caption, html("div", { class: "figure" }, title, figure)),
    html("div", { class: "board" }, canvas, zoomButtons),
    html("div", { class: "legend row muted" }, ...entries, readout),
  );

  const update = (): void => {
    const moment = panel().moment();
    setText(caption, moment.caption[language]);
    setText(title, totalTitle(moment.total)[language]);
    setText(figure, String(moment.total));
    for (const [index, name] of legendNames(moment).entries()) setText(names[index], name[language]);
    paintLegend(themeOf(state));
  };
  return { element, update };
}
