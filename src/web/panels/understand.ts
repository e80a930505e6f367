import { conclusion } from "../../core/narration.js";
import type { Room } from "../../core/room.js";
import { axisAcross, bandDirection, bandSpans, membersOf } from "../../core/spans.js";
import { both, counted, inEach, PILLARS, type Wording } from "../../core/wording.js";
import type { Moment } from "../../picture/film.js";
import { bandName } from "../../picture/scene.js";
import { html, setText } from "../dom.js";
import type { Panel, Pointer } from "../part.js";
import { cached, type State } from "../state.js";
import { drawGraph } from "./graph.js";

const NEAR_BAND_PIXELS = 6;

export function createUnderstandPanel(state: State): Panel {
  const { settings } = state;
  const holder = html("div");
  const spansOf = cached((room: Room) => ({ ...bandSpans(room, state.bands), rowCount: state.bands.rowCount }));
  const baseOf = cached(
    (_: Room): Moment => ({ ...state.film.litRoom(), route: [], caption: conclusion(state.film.story) }),
  );

  const pointAt = (bands: number[], pillar?: number): void => {
    if (pillar !== settings.pointedPillar || bands.join() !== settings.pointedBands.join())
      state.set({ pointedBands: bands, pointedPillar: pillar });
  };
  const pointAtPillar = (index: number): void =>
    pointAt([state.bands.rowOf[index], state.bands.columnOf[index]], index);
  const follow = (pointer: Pointer | undefined): undefined => {
    if (!pointer) return void pointAt([]);
    if (typeof pointer.item === "number") return void pointAtPillar(pointer.item);
    const { low, high, rowCount } = spansOf(state.room);
    const nearest = (value: number, from: number, to: number): number[] => {
      let [found, least] = [-1, NEAR_BAND_PIXELS / pointer.view.scale];
      for (let band = from; band < to; band++) {
        const distance = Math.max(low[band] - value, value - high[band]);
        if (distance < least) [found, least] = [band, distance];
      }
      return found < 0 ? [] : [found];
    };
    return void pointAt([...nearest(pointer.y, 0, rowCount), ...nearest(pointer.x, rowCount, low.length)]);
  };

  const graphOf = cached((room: Room) => {
    const graph = drawGraph(room, state.bands, state.film.story.upgrades);
    const onPointing = (element: SVGElement, point: () => void): void => {
      for (const type of ["pointerenter", "focus"]) element.addEventListener(type, point);
      element.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && pointAt([]));
    };
    for (const [band, node] of graph.nodes) onPointing(node, () => pointAt([band]));
    for (const [pillar, edge] of graph.edges) onPointing(edge, () => pointAtPillar(pillar));
    holder.replaceChildren(graph.element);
    return graph;
  });

  const describePointed = (): Wording | undefined => {
    const { room, bands } = state;
    const { pointedBands, pointedPillar } = settings;
    const names = pointedBands.map((band) => bandName(band, bands.rowCount));
    if (pointedPillar !== undefined) {
      const [number, cost] = [pointedPillar + 1, room.cost[pointedPillar]];
      return both(
        `Pillar ${number} joins ${names.join(" and ")} for ${cost}.`,
        `Filar ${number} łączy ${names.join(" i ")} za ${cost}.`,
      );
    }
    const { low, high } = spansOf(room);
    const sentences = pointedBands.map((band, index) => {
      const [axis, size] = [axisAcross(bandDirection(bands, band)), counted(membersOf(bands, band).length, PILLARS)];
      const [name, from, to] = [names[index], low[band], high[band]];
      return both(
        `${name}: ${axis} from ${from} to ${to}, ${size.en}.`,
        `${name}: ${axis} od ${from} do ${to}, ${size.pl}.`,
      );
    });
    return sentences.length > 0
      ? inEach((language) => sentences.map((sentence) => sentence[language]).join(" "))
      : undefined;
  };

  const method = state.say(
    "Beams that touch form a band, which light fills for free. Each pillar joins its horizontal band (H) to its vertical one (V) at its cost. The answer is the cheapest path from S to F.",
    "Stykające się wiązki tworzą pasmo, które światło wypełnia za darmo. Każdy filar łączy za swój koszt pasmo poziome (H) z pionowym (V). Odpowiedź to najtańsza ścieżka z S do F.",
  );
  const note = html("p", { class: "muted" });

  return {
    element: html("section", { class: "stack" }, html("p", {}, method), holder, note),
    moment: () => {
      const [base, bands] = [baseOf(state.room), spansOf(state.room)];
      const highlights = settings.pointedBands.map((band) => ({
        direction: bandDirection(state.bands, band),
        low: bands.low[band],
        high: bands.high[band],
      }));
      return { ...base, bands, highlights, focus: settings.pointedPillar, caption: describePointed() ?? base.caption };
    },
    update: () => {
      const { bands } = state;
      const { nodes, edges } = graphOf(state.room);
      const isPointed = (band: number): boolean => settings.pointedBands.includes(band);
      for (const [band, node] of nodes) node.classList.toggle("pointed", isPointed(band));
      for (const [pillar, edge] of edges)
        edge.classList.toggle("pointed", isPointed(bands.rowOf[pillar]) && isPointed(bands.columnOf[pillar]));
      const part = state.say(
        `Shown: ${nodes.size} of ${bands.count} bands, from the source on. `,
        `Widać ${nodes.size} z ${bands.count} pasm, od źródła. `,
      );
      const help = state.say(
        "Point at a band or an edge, here or in the picture.",
        "Wskaż pasmo lub krawędź, tutaj albo na rysunku.",
      );
      setText(note, (nodes.size < bands.count ? part : "") + help);
    },
    hover: follow,
    click: follow,
  };
}
