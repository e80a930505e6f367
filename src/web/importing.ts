import { RoomError } from "../core/errors.js";
import { MAX_INPUT_BYTES } from "../core/limits.js";
import { oversizedInput } from "../input/faults.js";
import { parseRoom } from "../input/parse.js";
import { isTyping } from "./dom.js";
import { type State, wordingOf } from "./state.js";

/** Opens the input's room, or keeps the present one and says what is wrong. */
export async function openInput(state: State, input: string | File): Promise<void> {
  try {
    if (typeof input !== "string" && input.size > MAX_INPUT_BYTES) throw new RoomError(oversizedInput());
    state.open(parseRoom(typeof input === "string" ? input : await input.arrayBuffer()));
  } catch (error) {
    state.set({ notice: wordingOf(error) });
  }
}

export function acceptPasteAndDrop(state: State): void {
  const open = (event: Event, data: DataTransfer | null): void => {
    const input = data?.getData("text/plain");
    const file = data?.files[0];
    if (!file && isTyping(event)) return;
    event.preventDefault();
    // A spreadsheet puts a picture of the cells on the clipboard beside their text.
    openInput(state, (event.type === "paste" ? input || file : file || input) ?? "");
  };
  addEventListener("paste", (event) => open(event, event.clipboardData));
  addEventListener("drop", (event) => open(event, event.dataTransfer));
  for (const type of ["dragover", "dragleave", "drop"]) {
    addEventListener(type, (event) => {
      if (type === "dragover") event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
    });
  }
}
