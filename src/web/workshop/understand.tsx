import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { findDarkBands } from "../../core/light.js";
import { conclusion } from "../../core/narration.js";
import { axisAcross, bandDirection, bandSpans, membersOf } from "../../core/spans.js";
import { both, counted, inEach, PILLARS, type Wording } from "../../core/wording.js";
import { bandName } from "../../picture/names.js";
import type { Moment } from "../../picture/timeline.js";
import type { Pointer } from "../hit.js";
import { measureText } from "../paint.js";
import { grouped, inLanguage, say } from "../settings.js";
import { bands, room, timeline } from "../store/work.js";
import { positionOf } from "./edits.js";
import { GraphDrawing, type Pointed } from "./graph.js";
import { layOutGraph, undrawnAt } from "./graph-layout.js";
import type { Panel } from "./panel.js";
import { scopedTo } from "./scoped.js";

const NEAR_BAND_PIXELS = 6;

const LINES: Record<string, Wording> = {
  S: both(
    "The source's beam touches no pillar, so S is in no band.",
    "Wiązka ze źródła nie dotyka żadnego filaru, więc S nie leży w żadnym paśmie.",
  ),
  F: both(
    "No pillar can shine on the target, so F is in no band.",
    "Żaden filar nie może oświetlić celu, więc F nie leży w żadnym paśmie.",
  ),
  SF: both(
    "The target is on the source's own line, so it is lit for free.",
    "Cel leży na tej samej prostej co źródło, więc jest oświetlony za darmo.",
  ),
};

const pointed = scopedTo<Pointed>(room, { bands: [] });
const chosenBands = scopedTo<number[]>(room, []);
const spans = computed(() => bandSpans(room.value, bands.value));
const base = computed(
  (): Moment => ({ ...timeline.value.litRoom(), route: [], caption: conclusion(timeline.value.story) }),
);
const darkBands = computed(() => findDarkBands(bands.value, base.value.light));
const graph = computed(() => {
  const { cost, upgrades } = timeline.value.story;
  return layOutGraph(room.value, bands.value, cost < 0 ? undefined : upgrades, measureText, chosenBands.value);
});

const undrawn = computed(() =>
  graph.value.nodes.map(({ band }) => (band === undefined ? 0 : undrawnAt(room.value, bands.value, graph.value, band))),
);

function pointAt(next: Pointed): void {
  if (JSON.stringify(next) !== JSON.stringify(pointed.value)) pointed.value = next;
}

function underPointer({ x, y, view, pillar }: Pointer): Pointed {
  if (pillar !== undefined) return { bands: [bands.value.rowOf[pillar], bands.value.columnOf[pillar]], pillar };
  const { low, high, rowCount } = spans.value;
  const nearest = (value: number, from: number, to: number): number[] => {
    let [found, least] = [-1, NEAR_BAND_PIXELS / view.scale];
    for (let band = from; band < to; band++) {
      const distance = Math.max(low[band] - value, value - high[band]);
      if (distance < least) [found, least] = [band, distance];
    }
    return found < 0 ? [] : [found];
  };
  return { bands: [...nearest(y, 0, rowCount), ...nearest(x, rowCount, low.length)] };
}

function follow(pointer: Pointer | undefined): undefined {
  pointAt(pointer ? underPointer(pointer) : { bands: [] });
}

function describePillar(index: number): Wording {
  const { rowOf, columnOf, rowCount } = bands.value;
  const [number, cost] = [index + 1, room.value.cost];
  const [row, column] = [rowOf[index], columnOf[index]].map((band) => bandName(band, rowCount));
  const joins = both(
    `Pillar ${number} joins ${row} and ${column} for ${cost[index]}.`,
    `Filar ${number} łączy ${row} i ${column} za ${cost[index]}.`,
  );
  const parallel = membersOf(bands.value, rowOf[index]).filter((other) => columnOf[other] === columnOf[index]);
  if (parallel.length === 1) return joins;
  const least = parallel.reduce((best, other) => Math.min(best, cost[other]), cost[index]);
  return least === cost[index]
    ? both(
        `${joins.en} Of the ${parallel.length} pillars that join them, none is cheaper.`,
        `${joins.pl} Spośród ${parallel.length} filarów, które je łączą, żaden nie jest tańszy.`,
      )
    : both(`${joins.en} Another does it for ${least}.`, `${joins.pl} Inny filar łączy je za ${least}.`);
}

function describeBand(band: number): Wording {
  const [name, from, to] = [bandName(band, bands.value.rowCount), spans.value.low[band], spans.value.high[band]];
  const [axis, size] = [
    axisAcross(bandDirection(bands.value, band)),
    counted(membersOf(bands.value, band).length, PILLARS),
  ];
  return both(
    `${name}: ${axis} from ${from} to ${to}, ${size.en}.`,
    `${name}: ${axis} od ${from} do ${to}, ${size.pl}.`,
  );
}

function describe({ bands: chosen, pillar, role }: Pointed): Wording | undefined {
  if (role !== undefined) return LINES[role];
  if (pillar !== undefined) return describePillar(pillar);
  return chosen.length > 0
    ? inEach((language) => chosen.map((band) => describeBand(band)[language]).join(" "))
    : undefined;
}

/** Everything that the drawing leaves out or merges. */
const remarks = computed((): string[] => {
  const { nodes, edges, gap } = graph.value;
  const skipped = gap?.upgrades.reduce((sum, number) => sum + room.value.cost[number - 1], 0);
  const [shown, all] = [nodes.filter(({ band }) => band !== undefined).length, bands.value.count];
  return [
    ...nodes.flatMap(({ band, role }) => (band === undefined ? inLanguage(LINES[role]) : [])),
    gap !== undefined &&
      say(
        `The dotted line is the middle of the path. Its edges: ${gap.upgrades.length}, at a cost of ${skipped}.`,
        `Kropkowana linia to środek ścieżki. Liczba jego krawędzi: ${gap.upgrades.length}, ich koszt: ${skipped}.`,
      ),
    edges.some(({ parallel }) => parallel > 1) &&
      say(
        "* Several pillars join these two bands; the edge is the cheapest of them.",
        "* Te dwa pasma łączy kilka filarów; krawędź to najtańszy z nich.",
      ),
    shown < all &&
      say(
        `Bands shown: ${shown} of ${all}. Click a band in the picture to see it here.`,
        `Widoczne pasma: ${shown} z ${all}. Kliknij pasmo na rysunku, aby je tu zobaczyć.`,
      ),
    undrawn.value.some((count) => count > 0) &&
      say(
        "The number under a band counts its edges that are not drawn. Click the band to see them.",
        "Liczba pod pasmem mówi, ilu jego krawędzi nie widać. Kliknij pasmo, aby je zobaczyć.",
      ),
    darkBands.value.includes(1) &&
      say("Light does not reach the pale bands in the picture.", "Do bladych pasm na rysunku światło nie dociera."),
    say("Point at a band or an edge, here or in the picture.", "Wskaż pasmo lub krawędź, tutaj albo na rysunku."),
  ].filter((remark) => remark !== false);
});

function Controls(): JSX.Element {
  return (
    <section class="stack">
      <p>
        {say(
          "Beams that touch form a band, which light fills for free. Each pillar joins its horizontal band (H) to its vertical one (V) at its cost. The answer is the cheapest path from S to F.",
          "Stykające się wiązki tworzą pasmo, które światło wypełnia za darmo. Każdy filar łączy za swój koszt pasmo poziome (H) z pionowym (V). Odpowiedź to koszt najtańszej ścieżki z S do F.",
        )}
      </p>
      <GraphDrawing
        graph={graph.value}
        undrawn={undrawn.value}
        pointed={pointed.value}
        onPoint={pointAt}
        onChoose={(band) => {
          chosenBands.value = band === undefined ? [] : [band];
        }}
      />
      <div id="remarks" class="muted">
        {remarks.value.map((remark) => (
          <p key={remark}>{grouped(remark)}</p>
        ))}
      </div>
    </section>
  );
}

export const understandPanel: Panel = {
  Controls,
  moment: () => {
    const { low, high } = spans.value;
    const highlights = pointed.value.bands.map((band) => ({
      direction: bandDirection(bands.value, band),
      low: low[band],
      high: high[band],
    }));
    const caption = describe(pointed.value) ?? base.value.caption;
    const focus = pointed.value.pillar;
    return { ...base.value, bands: spans.value, darkBands: darkBands.value, highlights, focus, caption };
  },
  centre: () => (pointed.value.pillar === undefined ? undefined : positionOf(room.value, pointed.value.pillar)),
  hover: follow,
  click: (pointer) => {
    follow(pointer);
    chosenBands.value = pointed.value.bands;
  },
};
