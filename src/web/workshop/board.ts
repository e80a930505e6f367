// Keeps the canvas painted: at most once a frame, and only when something that it shows has changed.
import { computed, effect } from "@preact/signals";
import { drawScene } from "../../picture/draw-scene.js";
import type { PosterScene } from "../../picture/timeline.js";
import { hasFonts, measureText, paint } from "../paint.js";
import { mediaSignal, theme } from "../settings.js";
import { canvas, view } from "./camera.js";
import { moment, panel } from "./modes.js";

const SPREAD_MILLISECONDS = 550;
const prefersStillness = mediaSignal("(prefers-reduced-motion: reduce)");

const context = computed(() => ({ view: view.value, theme: theme.value, measure: measureText }));
const overlay = computed(() => panel.value.overlay?.(context.value));

/** Returns how to stop. */
export function keepPainting(): () => void {
  let shown: { moment: PosterScene; since: number } | undefined;
  let frame = 0;

  const draw = (now: number): void => {
    frame = 0;
    if (moment.value !== shown?.moment) shown = { moment: moment.value, since: now };
    const isSpreading = shown.moment.newBeam && !prefersStillness.value;
    const progress = isSpreading ? Math.min(1, (now - shown.since) / SPREAD_MILLISECONDS) : 1;
    const { right, bottom } = view.value.frame;
    if (right === 0 || bottom === 0) return;
    const marks = drawScene(
      shown.moment,
      { ...context.value, keepClear: overlay.value && [overlay.value.box] },
      progress,
    );
    paint(canvas, right, bottom, devicePixelRatio, [...marks, ...(overlay.value?.marks ?? [])]);
    if (progress < 1) frame = requestAnimationFrame(draw);
  };

  const stop = effect(() => {
    void [moment.value, context.value, overlay.value, hasFonts.value];
    frame ||= requestAnimationFrame(draw);
  });
  return () => {
    stop();
    cancelAnimationFrame(frame);
  };
}
