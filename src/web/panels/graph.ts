// The graph of bands as a drawing: rows on the left, columns on the right, a pillar for each edge.
import type { Room } from "../../core/room.js";
import { otherBand } from "../../core/solve.js";
import { type Bands, NONE } from "../../core/solver/bands.js";
import { membersOf } from "../../core/spans.js";
import { type Box, boxAround, overlaps } from "../../picture/marks.js";
import { bandName } from "../../picture/scene.js";
import { svg } from "../dom.js";
import { measureText } from "../paint.js";

const MOST_ON_A_SIDE = 9;
const WIDTH = 336;
const LEAST_HEIGHT = 220;
const ROW_HEIGHT = 40;

interface Graph {
  element: SVGElement;
  /** By band, and by the index of the cheapest pillar between two bands. */
  nodes: Map<number, SVGElement>;
  edges: Map<number, SVGElement>;
}

/** All bands if they fit; otherwise the start of the cheapest path, then the bands nearest to it. */
function chooseBands(bands: Bands, path: number[]): number[][] {
  const sides = [new Set<number>(), new Set<number>()];
  const queue: number[] = [];
  const offer = (band: number): void => {
    const side = sides[band < bands.rowCount ? 0 : 1];
    if (band === NONE || side.size >= MOST_ON_A_SIDE || side.has(band)) return;
    side.add(band);
    queue.push(band);
  };
  for (const band of [bands.sourceRow, ...path.slice(0, 2 * MOST_ON_A_SIDE), bands.targetRow, bands.targetColumn])
    offer(band);
  for (const band of queue) for (const pillar of membersOf(bands, band)) offer(otherBand(bands, pillar, band));
  for (let band = 0; band < bands.count; band++) offer(band);
  // A part of a graph reads best in the order of the path; a whole one in the order of the picture.
  if (queue.length < bands.count) return sides.map((side) => [...side]);
  return [[...sides[0]].sort((a, b) => b - a), [...sides[1]].sort((a, b) => a - b)];
}

export function drawGraph(room: Room, bands: Bands, upgrades: number[]): Graph {
  const path = upgrades.flatMap((number) => [bands.rowOf[number - 1], bands.columnOf[number - 1]]);
  const [rows, columns] = chooseBands(bands, [...new Set(path)]);
  const height = Math.max(LEAST_HEIGHT, ROW_HEIGHT * Math.max(rows.length, columns.length));
  const nodeWidth = Math.max(44, measureText(`V${bands.count}`, 14, true) + 12);
  const [left, right] = [28 + nodeWidth, WIDTH - 28 - nodeWidth];
  const yOf = (band: number): number => {
    const side = band < bands.rowCount ? rows : columns;
    return ((side.indexOf(band) + 0.5) * height) / side.length;
  };

  const planned = new Set(upgrades.map((number) => number - 1));
  const cheapest = rows.flatMap((row) => {
    const byColumn = new Map<number, number>();
    for (const pillar of membersOf(bands, row)) {
      const rival = byColumn.get(bands.columnOf[pillar]);
      if (rival === undefined || room.cost[pillar] < room.cost[rival] || planned.has(pillar))
        byColumn.set(bands.columnOf[pillar], pillar);
    }
    return columns.flatMap((column) => byColumn.get(column) ?? []);
  });
  cheapest.sort((a, b) => Number(planned.has(b)) - Number(planned.has(a)));

  const edges = new Map<number, SVGElement>();
  const taken: Box[] = [];
  const prices = cheapest.flatMap((pillar) => {
    const ends = { x1: left, y1: yOf(bands.rowOf[pillar]), x2: right, y2: yOf(bands.columnOf[pillar]) };
    const onPath = planned.has(pillar) ? " on-path" : "";
    edges.set(
      pillar,
      svg(
        "g",
        { class: `edge${onPath}` },
        svg("line", { ...ends, class: "wire" }),
        svg("line", { ...ends, class: "grip" }),
      ),
    );
    const price = String(room.cost[pillar]);
    // Edges cross in the middle, so a price there would belong to several.
    const places = [0.2, 0.8, 0.33, 0.67, 0.1, 0.9].map((share) =>
      boxAround(
        left + share * (right - left),
        ends.y1 + share * (ends.y2 - ends.y1),
        measureText(price, 14, true) / 2 + 2,
        8,
      ),
    );
    const box = places.find(
      (place) => place.left > left && place.right < right && !taken.some((other) => overlaps(place, other)),
    );
    if (!box) return [];
    taken.push(box);
    return svg("text", { class: `price${onPath}`, x: (box.left + box.right) / 2, y: box.top + 8 }, price);
  });

  const onPath = new Set(path);
  const nodes = new Map<number, SVGElement>();
  for (const band of [...rows, ...columns]) {
    const isRow = band < bands.rowCount;
    const [x, y] = [isRow ? left - nodeWidth : right, yOf(band)];
    const role =
      (band === bands.sourceRow ? "S" : "") + (band === bands.targetRow || band === bands.targetColumn ? "F" : "");
    const look = {
      class: onPath.has(band) ? "node on-path" : "node",
      style: `--band: var(--${isRow ? "horizontal" : "vertical"})`,
      tabindex: 0,
    };
    const frame = svg("rect", { x, y: y - 14, width: nodeWidth, height: 28, rx: 8 });
    const name = svg("text", { x: x + nodeWidth / 2, y }, bandName(band, bands.rowCount));
    nodes.set(band, svg("g", look, frame, name, svg("text", { x: isRow ? 14 : WIDTH - 14, y }, role)));
  }
  const element = svg(
    "svg",
    { id: "graph", viewBox: `0 0 ${WIDTH} ${height}` },
    ...[...edges.values()].reverse(),
    ...prices,
    ...nodes.values(),
  );
  return { element, nodes, edges };
}
