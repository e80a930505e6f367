import { STATEMENT_ROOMS } from "../core/examples.js";
import type { Room } from "../core/room.js";
import { both, type Wording } from "../core/wording.js";
import { TRAP_ROOMS } from "../judge/mistakes/trap-rooms.js";
import { button, html, iconButton, setText } from "./dom.js";
import type { Part } from "./part.js";
import { MODES, type Mode, type State } from "./state.js";

const MODE_NAMES: Record<Mode, Wording> = {
  watch: both("Watch", "Obejrzyj"),
  try: both("Try", "Spróbuj"),
  edit: both("Edit", "Zmień"),
  understand: both("Understand", "Zrozum"),
};

const FROM_STATEMENT = Object.entries(STATEMENT_ROOMS).map(([name, room]) => ({ name, room, title: both(name, name) }));
const GALLERY: { name: string; room: Room; title: Wording; moral?: Wording }[] = [...FROM_STATEMENT, ...TRAP_ROOMS];

export function createHeader(state: State): Part {
  const { language } = state.settings;
  const tabs = MODES.map((mode) => button(MODE_NAMES[mode][language], () => state.set({ mode, isPlaying: false })));
  const group = (label: string, entries: readonly { name: string; title: Wording }[]): HTMLElement =>
    html("optgroup", { label }, ...entries.map(({ name, title }) => html("option", { value: name }, title[language])));
  const gallery = html(
    "select",
    { id: "gallery", "aria-label": state.say("Gallery", "Galeria") },
    html("option", { value: "", disabled: "" }, state.say("Gallery…", "Galeria…")),
    group(state.say("From the statement", "Z treści zadania"), FROM_STATEMENT),
    group(state.say("Traps", "Pułapki"), TRAP_ROOMS),
  );
  gallery.addEventListener("change", () => {
    const entry = GALLERY.find(({ name }) => name === gallery.value);
    if (entry) state.open(entry.room, entry.moral);
  });
  const otherLanguage = language === "en" ? "pl" : "en";
  const tools = [
    gallery,
    button(state.say("Polski", "English"), () => state.set({ language: otherLanguage }), {
      id: "language",
      lang: otherLanguage,
    }),
    iconButton("theme", state.say("Light or dark", "Jasny lub ciemny"), () =>
      state.set({ isDark: !state.settings.isDark }),
    ),
  ];

  return {
    element: html(
      "header",
      {},
      html("h1", {}, "Magiczne filary"),
      html("nav", {}, ...tabs),
      html("div", { class: "row" }, ...tools),
    ),
    update: () => {
      for (const [index, tab] of tabs.entries()) tab.ariaPressed = String(MODES[index] === state.settings.mode);
      gallery.value = GALLERY.find(({ room }) => room === state.room)?.name ?? "";
    },
  };
}

export function createNotice(state: State): Part {
  const text = html("p", { class: "grow" });
  const close = iconButton("close", state.say("Close", "Zamknij"), () => state.set({ notice: undefined }));
  const element = html("div", { id: "notice", class: "row", role: "alert" }, text, close);
  return {
    element,
    update: () => {
      element.hidden = !state.settings.notice;
      setText(text, state.settings.notice?.[state.settings.language] ?? "");
    },
  };
}
