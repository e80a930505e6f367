import type { Camera } from "./camera.js";
import { isTyping } from "./dom.js";
import type { Panel } from "./part.js";
import type { State } from "./state.js";

export const ZOOM_STEP = 2;
const PAN_PIXELS = 60;

/** Steps right and up. */
export const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export function listenToKeys(state: State, camera: Camera, panel: () => Panel): void {
  const use = (event: KeyboardEvent): boolean => {
    const key = event.key.toLowerCase();
    if (event.ctrlKey || event.metaKey) {
      if (key === "y" || (key === "z" && event.shiftKey)) state.redo();
      else if (key === "z") state.undo();
      return key === "y" || key === "z";
    }
    if (panel().press?.(event)) return true;
    if (event.key in ARROWS) camera.panBy(ARROWS[event.key][0] * PAN_PIXELS, ARROWS[event.key][1] * PAN_PIXELS);
    else if (key === "+" || key === "=") camera.zoomBy(ZOOM_STEP);
    else if (key === "-") camera.zoomBy(1 / ZOOM_STEP);
    else if (key === "0") camera.fit(state.room);
    else return false;
    return true;
  };
  addEventListener("keydown", (event) => {
    const ownKeys = event.key === " " ? "button, summary" : event.key in ARROWS ? "input" : undefined;
    const belongsToControl = ownKeys !== undefined && event.target instanceof Element && event.target.matches(ownKeys);
    if (!event.altKey && !isTyping(event) && !belongsToControl && use(event)) event.preventDefault();
  });
}
