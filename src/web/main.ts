// Puts the page together, and updates its parts once after each batch of changes.
import { STATEMENT_ROOMS } from "../core/examples.js";
import { type Language, languageOfLocale } from "../core/wording.js";
import { unpackRoom } from "../input/packed.js";
import { Board, themeOf } from "./board.js";
import { html } from "./dom.js";
import { createHeader, createNotice } from "./header.js";
import { acceptPasteAndDrop } from "./importing.js";
import { createInputBox } from "./input-box.js";
import { listenToKeys } from "./keyboard.js";
import { checksum } from "./link.js";
import { createEditPanel } from "./panels/edit.js";
import { createTryPanel } from "./panels/try.js";
import { createUnderstandPanel } from "./panels/understand.js";
import { createWatchPanel } from "./panels/watch.js";
import type { Panel, Part } from "./part.js";
import { createStage } from "./stage.js";
import { cached, MODES, type Mode, State } from "./state.js";
import { keepWork } from "./storage.js";

const embedded = document.getElementById("room") as HTMLScriptElement;
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const state = new State(embedded.text ? unpackRoom(embedded.text) : STATEMENT_ROOMS.fil0a, {
  language: languageOfLocale(embedded.dataset.language || navigator.language),
  isDark: prefersDark.matches,
});
const currentPanel = (): Panel => layoutFor(state.settings.language).panels[state.settings.mode];
const board = new Board(state, currentPanel);

const layoutFor = cached((language: Language): { parts: Part[]; panels: Record<Mode, Panel> } => {
  const panels = {
    watch: createWatchPanel(state, board.camera),
    try: createTryPanel(state),
    edit: createEditPanel(state, board.camera),
    understand: createUnderstandPanel(state),
  };
  const parts = [createHeader(state), createNotice(state), createStage(state, board, currentPanel)];
  const inputBox = createInputBox(state, currentPanel);
  const credit = state.say(
    "The task is “Pilar Ajaib” (KSN 2020) by Andreas Martin and Lie Maximilianus Maria Kolbe, CC BY 4.0.",
    "Zadanie „Pilar Ajaib” (KSN 2020) ułożyli Andreas Martin i Lie Maximilianus Maria Kolbe, CC BY 4.0.",
  );
  const side = html(
    "aside",
    { class: "stack" },
    ...MODES.map((mode) => panels[mode].element),
    inputBox.element,
    html("footer", {}, credit),
  );
  const hadFocus = document.activeElement?.id;
  document.documentElement.lang = language;
  document.body.replaceChildren(...parts.map(({ element }) => element), side);
  if (hadFocus) document.getElementById(hadFocus)?.focus();
  return { parts: [...parts, inputBox], panels };
});

const afterChange = keepWork(state, checksum(location.pathname + embedded.text));

function update(): void {
  const { language, mode, isDark } = state.settings;
  const { style } = document.documentElement;
  style.colorScheme = isDark ? "dark" : "light";
  for (const [name, colour] of Object.entries(themeOf(state))) style.setProperty(`--${name}`, colour);
  const { parts, panels } = layoutFor(language);
  for (const other of MODES) panels[other].element.hidden = other !== mode;
  for (const part of [...parts, panels[mode]]) part.update();
  board.redraw();
  afterChange();
}

let isUpdateQueued = false;
state.onChange = () => {
  if (isUpdateQueued) return;
  isUpdateQueued = true;
  queueMicrotask(() => {
    isUpdateQueued = false;
    update();
  });
};

prefersDark.addEventListener("change", ({ matches }) => state.set({ isDark: matches }));
listenToKeys(state, board.camera, currentPanel);
acceptPasteAndDrop(state);
update();
// A canvas does not repaint by itself when a font arrives.
Promise.all(["400", "700"].map((weight) => document.fonts.load(`${weight} 16px Lato`, "ał"))).then(() =>
  board.redraw(),
);
