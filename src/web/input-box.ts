// The room as text, in step with the picture, and the ways to take it in and out of the page.
import type { Room } from "../core/room.js";
import { formatPieces, formatRoom } from "../input/format.js";
import { parseRoom } from "../input/parse.js";
import { drawPoster, POSTER_HEIGHT, POSTER_WIDTH } from "../picture/poster.js";
import { button, download, html, setText } from "./dom.js";
import { openInput } from "./importing.js";
import { measureText, paint } from "./paint.js";
import type { Panel, Part } from "./part.js";
import { cached, type State, wordingOf } from "./state.js";
import { shareLink } from "./storage.js";

// A browser takes seconds to lay out a much longer text box.
const MOST_EDITABLE_PILLARS = 2000;
const LONGEST_TYPED_PASTE = 100_000;
const PREVIEW_LINES = 50;

export function createInputBox(state: State, panel: () => Panel): Part {
  const title = state.say("The room as text", "Pokój jako tekst");
  const text = html("textarea", { id: "text", rows: 5, spellcheck: "false", "aria-label": title });
  const [error, help] = [
    html("p", { id: "text-error", class: "error", role: "status" }),
    html("p", { class: "muted" }),
  ];
  let shown: Room | undefined;

  text.addEventListener("input", () => {
    try {
      shown = parseRoom(text.value);
      state.openings++;
      state.edit(shown, text);
    } catch {
      state.set({ draft: text.value });
    }
  });
  text.addEventListener("paste", (event) => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    if (!text.readOnly && pasted.length <= LONGEST_TYPED_PASTE) return;
    event.preventDefault();
    openInput(state, pasted);
  });
  const faultOf = cached((draft: string): string => {
    try {
      parseRoom(draft);
      return "";
    } catch (fault) {
      return wordingOf(fault)[state.settings.language];
    }
  });

  const update = (): void => {
    const { room, settings } = state;
    text.readOnly = room.count > MOST_EDITABLE_PILLARS;
    if (settings.draft !== undefined) {
      if (text.value !== settings.draft) text.value = settings.draft;
      shown = undefined;
    } else if (shown !== room) {
      text.value = text.readOnly ? preview(room) : formatRoom(room);
      shown = room;
    }
    text.ariaInvalid = String(settings.draft !== undefined);
    setText(error, settings.draft === undefined ? "" : faultOf(settings.draft));
    const usual = state.say(
      "N Xs Ys Xf Yf, then N lines X Y R C. Type, paste or drop a file.",
      "N Xs Ys Xf Yf, potem N wierszy X Y R C. Wpisz, wklej albo upuść plik.",
    );
    const large = state.say(
      "Only the first lines of so large a room are shown. Pasting replaces it.",
      "Z tak dużego pokoju widać tylko pierwsze wiersze. Wklejenie go zastąpi.",
    );
    setText(help, text.readOnly ? large : usual);
  };
  const contents = html("div", { class: "stack" }, text, error, help, fileButtons(state, panel));
  return { element: html("details", { open: "" }, html("summary", {}, title), contents), update };
}

function preview(room: Room): string {
  const [header, firstPillars] = formatPieces(room);
  return `${header}${firstPillars.split("\n", PREVIEW_LINES).join("\n")}\n…`;
}

function fileButtons(state: State, panel: () => Panel): HTMLElement {
  const chooser = html("input", { type: "file", hidden: "" });
  chooser.addEventListener("change", async () => {
    if (chooser.files?.[0]) await openInput(state, chooser.files[0]);
    chooser.value = "";
  });
  const saveImage = (): void => {
    const canvas = html("canvas");
    paint(canvas, POSTER_WIDTH, POSTER_HEIGHT, 2, drawPoster(panel().moment(), state.settings.language, measureText));
    canvas.toBlob((image) => image && download("filary.png", image));
  };
  return html(
    "div",
    { class: "fields" },
    button(state.say("Open a file", "Otwórz plik"), () => chooser.click()),
    button(state.say("Share a link", "Udostępnij link"), () => shareLink(state)),
    button(state.say("Download input", "Pobierz dane"), () =>
      download("filary.in", new Blob([...formatPieces(state.room)])),
    ),
    button(state.say("Download image", "Pobierz obrazek"), saveImage),
    chooser,
  );
}
