// The caption, the running cost, and the picture with its buttons.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { totalTitle } from "../../picture/poster.js";
import { IconButton } from "../controls.js";
import { hasFonts } from "../paint.js";
import { grouped, inLanguage, say } from "../settings.js";
import { keepPainting } from "./board.js";
import { canvas, fit, followSize, ZOOM_STEP, zoomBy } from "./camera.js";
import { moment, panel } from "./modes.js";
import { pointedAt } from "./pointing.js";
import { StalePictureWarning } from "./text-box.js";
import { currentStack, undoOrRedo } from "./undo-redo.js";

const CAPTION_SIZES = ["100%", "88%", "78%", "70%"];

/** Its height is fixed, so a long caption shrinks instead of moving the picture. */
function Headline(): JSX.Element {
  const { caption, total } = moment.value;
  const ref = useRef<HTMLParagraphElement>(null);
  const [text, figure] = [grouped(inLanguage(caption)), grouped(total ?? "?")];
  useLayoutEffect(() => {
    const element = ref.current as HTMLParagraphElement;
    const shrink = (): void => {
      for (const size of CAPTION_SIZES) {
        element.style.fontSize = size;
        if (element.scrollHeight <= element.clientHeight + 1) return;
      }
    };
    shrink();
    addEventListener("resize", shrink);
    return () => removeEventListener("resize", shrink);
  }, [text, figure, hasFonts.value]);
  return (
    <div id="headline">
      <p id="caption" ref={ref} aria-live="polite">
        {text}
      </p>
      <div class="total">
        <span class="muted">{inLanguage(totalTitle(total ?? 0))}</span>
        <output id="figure" class={figure.length > 7 ? "long" : undefined}>
          {figure}
        </output>
      </div>
    </div>
  );
}

function Readout(): JSX.Element {
  const point = pointedAt.value;
  return (
    <output id="pointer" aria-live="off">
      {point && grouped(`x = ${Math.round(point.x)}, y = ${Math.round(point.y)}`)}
    </output>
  );
}

function Tools(): JSX.Element {
  const { canUndo, canRedo } = currentStack();
  const zoom = (factor: number): void => zoomBy(factor, panel.value.centre?.());
  return (
    <div id="tools">
      <IconButton icon="plus" label={say("Zoom in", "Przybliż")} onClick={() => zoom(ZOOM_STEP)} />
      <IconButton icon="minus" label={say("Zoom out", "Oddal")} onClick={() => zoom(1 / ZOOM_STEP)} />
      <IconButton icon="fit" label={say("Show the whole room", "Pokaż cały pokój")} onClick={fit} />
      <span class="grow" />
      <IconButton icon="undo" label={say("Undo", "Cofnij")} disabled={!canUndo} onClick={() => undoOrRedo("undo")} />
      <IconButton icon="redo" label={say("Redo", "Ponów")} disabled={!canRedo} onClick={() => undoOrRedo("redo")} />
    </div>
  );
}

export function Stage(): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    holder.current?.append(canvas);
    followSize();
    return keepPainting();
  }, []);
  const label = say(
    "The room. Arrows pan, plus and minus zoom, 0 shows it all.",
    "Pokój. Strzałki przesuwają, plus i minus przybliżają i oddalają, 0 pokazuje całość.",
  );
  useLayoutEffect(() => canvas.setAttribute("aria-label", label), [label]);
  return (
    <>
      <Headline />
      <div id="board">
        <div ref={holder} />
        <Readout />
        <StalePictureWarning />
      </div>
      <Tools />
    </>
  );
}
