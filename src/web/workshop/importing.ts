import { RoomError } from "../../core/errors.js";
import { MAX_INPUT_BYTES } from "../../core/limits.js";
import { oversizedInput } from "../../input/faults.js";
import { parseRoom } from "../../input/parse.js";
import { fragmentToRoom } from "../link.js";
import { dismissNotice, notify, wordingOf } from "../notice.js";
import { bringRoom } from "../store/opening.js";
import { isOn, TEXT_CONTROLS } from "./keyboard.js";

/** The part of a share link that holds its room. */
export function fragmentIn(text: string): string | undefined {
  return /^\S*?(#v\d+\.\S*)$/.exec(text.trim())?.[1];
}

/** Opens the room of an input or a share link, or keeps the present one and says what is wrong. */
export async function openInput(input: string | File): Promise<void> {
  dismissNotice();
  try {
    const isText = typeof input === "string";
    if (!isText && input.size > MAX_INPUT_BYTES) throw new RoomError(oversizedInput());
    const fragment = isText && fragmentIn(input);
    const room = fragment ? fragmentToRoom(fragment) : parseRoom(isText ? input : await input.arrayBuffer());
    bringRoom(room, isText ? undefined : input.name);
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
