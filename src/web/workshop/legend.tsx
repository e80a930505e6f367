import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { LEGEND, type LegendEntry, legendName } from "../../picture/legend.js";
import { paint } from "../paint.js";
import { inLanguage, theme } from "../settings.js";
import { moment } from "./modes.js";

const showsBands = computed(() => moment.value.bands !== undefined);

function Entry({ entry }: { entry: LegendEntry }): JSX.Element {
  const swatch = useRef<HTMLCanvasElement>(null);
  const [{ symbol }, colours] = [entry, theme.value];
  useLayoutEffect(
    () => paint(swatch.current as HTMLCanvasElement, 28, 28, 3, symbol(14, 14, colours)),
    [colours, symbol],
  );
  return (
    <li>
      <canvas ref={swatch} />
      {inLanguage(legendName(entry, showsBands.value))}
    </li>
  );
}

/** Always whole, so that its height, and with it the picture's, does not change under a drag. */
export function Legend(): JSX.Element {
  return (
    <ul id="legend" class="row muted">
      {LEGEND.map((entry) => (
        <Entry key={entry.name.en} entry={entry} />
      ))}
    </ul>
  );
}
