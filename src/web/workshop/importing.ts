import { RoomError } from "../../core/errors.js";
import { MAX_INPUT_BYTES } from "../../core/limits.js";
import { oversizedInput } from "../../input/faults.js";
import { parseRoom } from "../../input/parse.js";
import { dismissNotice, notify, wordingOf } from "../notice.js";
import { openRoom } from "../opening.js";
import { LARGE_ROOM } from "../saved-work.js";
import { isOn, TEXT_CONTROLS } from "./keyboard.js";

/** Opens the input's room, or keeps the present one and says what is wrong. */
export async function openInput(input: string | File): Promise<void> {
  try {
    const isText = typeof input === "string";
    if (!isText && input.size > MAX_INPUT_BYTES) throw new RoomError(oversizedInput());
    const room = parseRoom(isText ? input : await input.arrayBuffer());
    // A large room is still in its file, and would soon fill the storage.
    openRoom(room, room.count > LARGE_ROOM ? {} : { own: { fileName: isText ? undefined : input.name } });
    dismissNotice();
  } catch (error) {
    notify(wordingOf(error));
  }
}

function open(event: Event, data: DataTransfer | null): void {
  const [text, file] = [data?.getData("text/plain"), data?.files[0]];
  if (event.defaultPrevented || (isOn(event, TEXT_CONTROLS) && (!file || (text && event.type === "paste")))) return;
  event.preventDefault();
  // A spreadsheet puts a picture of the cells on the clipboard beside their text.
  openInput((event.type === "paste" ? text || file : file || text) ?? "");
}

export function acceptPasteAndDrop(options: AddEventListenerOptions): void {
  addEventListener("paste", (event) => open(event, event.clipboardData), options);
  addEventListener("drop", (event) => open(event, event.dataTransfer), options);
  const markDropping = (event: Event): void => {
    if (event.type === "dragover") event.preventDefault();
    document.body.classList.toggle("dropping", event.type === "dragover");
  };
  for (const type of ["dragover", "dragleave", "drop"]) addEventListener(type, markDropping, options);
}
