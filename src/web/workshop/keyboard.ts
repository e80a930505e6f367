import { fit, panBy, ZOOM_STEP, zoomBy } from "./camera.js";
import { ARROWS } from "./edits.js";
import { panel } from "./modes.js";
import { undoKeyOf, undoOrRedo } from "./undo-redo.js";

const PAN_PIXELS = 60;

export function isOn(event: Event, selector: string): boolean {
  return event.target instanceof Element && event.target.matches(selector);
}

export const TEXT_CONTROLS = "textarea, input:not([type=range])";

/** Page Up and Page Down belong to no control but the text box, as a presenter's remote sends them. */
function belongsToControl(event: KeyboardEvent): boolean {
  if (event.key === "PageUp" || event.key === "PageDown") return isOn(event, "textarea");
  if (event.key === " ") return isOn(event, `${TEXT_CONTROLS}, button, summary, select`);
  return isOn(event, event.key in ARROWS ? "textarea, input, select" : TEXT_CONTROLS);
}

function use(event: KeyboardEvent): boolean {
  const { key } = event;
  if (panel.value.press?.(event)) return true;
  if (key in ARROWS) panBy(ARROWS[key][0] * PAN_PIXELS, ARROWS[key][1] * PAN_PIXELS);
  else if (key === "+" || key === "=") zoomBy(ZOOM_STEP, panel.value.centre?.());
  else if (key === "-") zoomBy(1 / ZOOM_STEP, panel.value.centre?.());
  else if (key === "0") fit();
  else return key.startsWith("Page") && isOn(event, "select");
  return true;
}

export function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented) return;
  const way = undoKeyOf(event);
  // A box that is no part of the room, such as its name, has the browser's own undo.
  if (way && isOn(event, TEXT_CONTROLS) && !isOn(event, ".fields input")) return;
  if (way) undoOrRedo(way);
  else if (event.altKey || event.ctrlKey || event.metaKey || belongsToControl(event) || !use(event)) return;
  event.preventDefault();
}
