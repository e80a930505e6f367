// One rule for every control: once a press has changed it, the rest of a double click or of a held Enter is ignored.

// Windows' default. A longer setting shows in a mouse event's `detail`.
const DOUBLE_CLICK_MILLISECONDS = 500;
const SAME_PLACE_PIXELS = 24;
const CONTROLS = "button, summary, a, label, input, select, textarea, canvas";

interface Press {
  x: number;
  y: number;
  time: number;
  control: Element | undefined;
  text: string | null | undefined;
}

function controlAt(x: number, y: number): Element | undefined {
  return document.elementFromPoint(x, y)?.closest(CONTROLS) ?? undefined;
}

/** A button with a new text is a new button. */
function hasChanged({ x, y, control, text }: Press): boolean {
  const now = controlAt(x, y);
  return now !== control || now?.textContent !== text;
}

let entered: { control: Element; text: string | null } | undefined;

/** Only the text box and a button that stays the same, such as "Next step", take Enter again and again. */
function ignoreHeldEnter(event: KeyboardEvent): void {
  if (event.key !== "Enter") return;
  const control = event.target as Element;
  if (!event.repeat) entered = { control, text: control.textContent };
  else if (control !== entered?.control || control.textContent !== entered.text || control.matches("input"))
    event.preventDefault();
}

export function guardAgainstDoubleClicks(): void {
  let [previous, latest]: (Press | undefined)[] = [];
  let isIgnored = false;

  const onPress = (event: MouseEvent): void => {
    const { clientX: x, clientY: y, timeStamp: time } = event;
    if (event.type === "pointerdown") {
      // A third click is compared with the first one, too.
      if (!isIgnored) previous = latest;
      isIgnored = false;
    }
    // After a tap, "mousedown" comes too, moved to the nearest control.
    const control = controlAt(x, y);
    latest = { x, y, time, control, text: control?.textContent };
    if (!previous || Math.hypot(x - previous.x, y - previous.y) > SAME_PLACE_PIXELS) return;
    isIgnored ||= (event.detail > 1 || time - previous.time < DOUBLE_CLICK_MILLISECONDS) && hasChanged(previous);
  };
  const swallow = (event: MouseEvent): void => {
    const isFromKeyboard = event.type === "click" && event.detail === 0;
    if (!isIgnored || isFromKeyboard) return;
    event.stopImmediatePropagation();
    if (event.type !== "pointerdown") event.preventDefault();
  };
  for (const type of ["pointerdown", "mousedown"] as const) addEventListener(type, onPress, true);
  for (const type of ["pointerdown", "mousedown", "click", "dblclick"] as const) addEventListener(type, swallow, true);
  addEventListener("keydown", ignoreHeldEnter, true);
  addEventListener("pointerup", ({ timeStamp }) => latest && Object.assign(latest, { time: timeStamp }), true);
}
