// Places the graph of bands: rows on the left, columns on the right, and only as many edges as stay legible.

import type { Point, Room } from "../../core/room.js";
import { type Bands, NONE } from "../../core/solver/bands.js";
import { grouped } from "../../picture/digits.js";
import {
  type Box,
  boxAround,
  crossesBox,
  distanceToBox,
  distanceToLine,
  type MeasureText,
  overlaps,
} from "../../picture/marks.js";
import { bandName } from "../../picture/names.js";
import { chooseBands, type Edge, edgesBetween, neighboursOf, pathOf, withChosen } from "./graph-bands.js";

export const GRAPH_WIDTH = 336;
export const PRICE_SIZE = 13;
const PRICE_HALF_HEIGHT = 9;
const LEAST_HEIGHT = 200;
const ROW_HEIGHT = 52;
const MOST_EDGES = 16;
// How near the pointer must be to an edge.
const REACH = 10;
const SHARES = [0.5, 0.25, 0.75, 0.18, 0.82, 0.33, 0.67, 0.42, 0.58, 0.11, 0.89];

export interface GraphNode extends Point {
  /** Undefined for the line of the source or the target where no pillar touches it. */
  band: number | undefined;
  name: string;
  width: number;
  isRow: boolean;
  isOnPath: boolean;
  /** "S", "F", both or neither. */
  role: string;
}

export interface GraphEdge extends Edge {
  from: Point;
  to: Point;
  price: string;
  box: Box;
}

export interface Graph {
  height: number;
  nodes: GraphNode[];
  edges: GraphEdge[];
  /** The middle of a path that is too long to draw: its two ends, and its pillars' numbers. */
  gap?: { from: Point; to: Point; upgrades: number[] };
}

type Wire = Omit<GraphEdge, "box">;

function halfWidthOf({ price }: Wire, measure: MeasureText): number {
  return measure(price, PRICE_SIZE, true) / 2 + 4;
}

/** Edges that fan out of one band lie too close to carry prices, so each ends at its price, beside its other band. */
function withPriceAt(end: "from" | "to", wire: Wire, measure: MeasureText): GraphEdge {
  const [{ x, y }, halfWidth] = [wire[end], halfWidthOf(wire, measure)];
  const inwards = end === "from" ? halfWidth : -halfWidth;
  return { ...wire, [end]: { x: x + 2 * inwards, y }, box: boxAround(x + inwards, y, halfWidth, PRICE_HALF_HEIGHT) };
}

/** Puts each price on its own edge. `isClear` tells whether every one is also clear of the other edges and prices. */
function placePrices(own: Wire[], placed: GraphEdge[], measure: MeasureText): { edges: GraphEdge[]; isClear: boolean } {
  const [edges, wires] = [[...placed], [...placed, ...own]];
  let isClear = true;
  for (const wire of own) {
    const { from, to } = wire;
    const halfWidth = halfWidthOf(wire, measure);
    const places = SHARES.map((share) =>
      boxAround(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y), halfWidth, PRICE_HALF_HEIGHT),
    );
    const free = places.filter(
      (place) => place.left >= from.x && place.right <= to.x && !edges.some((other) => overlaps(place, other.box)),
    );
    const crossings = (place: Box): number =>
      wires.filter((other) => other !== wire && crossesBox(other.from, other.to, place)).length;
    const [best] = free.sort((a, b) => crossings(a) - crossings(b));
    isClear &&= best !== undefined && crossings(best) === 0;
    edges.push({ ...wire, box: best ?? places[0] });
  }
  return { edges, isClear };
}

function placeNodes(
  room: Room,
  bands: Bands,
  sides: number[][],
  path: number[],
  measure: MeasureText,
): Pick<Graph, "height" | "nodes"> {
  const isOnSourceLine = room.target.y === room.source.y;
  const [rows, columns] = sides.map((side) =>
    side.map((band): Pick<GraphNode, "band" | "name" | "role"> => {
      const isTarget = band === bands.targetRow || band === bands.targetColumn;
      return {
        band,
        name: bandName(band, bands.rowCount),
        role: `${band === bands.sourceRow ? "S" : ""}${isTarget ? "F" : ""}`,
      };
    }),
  );
  const isSourceAlone = bands.sourceRow === NONE;
  if (isSourceAlone) rows.unshift({ band: undefined, name: "", role: isOnSourceLine ? "SF" : "S" });
  if (!isOnSourceLine && bands.targetRow === NONE && bands.targetColumn === NONE)
    columns.push({ band: undefined, name: "", role: "F" });

  const height = Math.max(LEAST_HEIGHT, ROW_HEIGHT * Math.max(rows.length, columns.length));
  const width = Math.max(40, ...[...rows, ...columns].map(({ name }) => measure(name, 14, true) + 10));
  const nodes = [rows, columns].flatMap((side) =>
    side.map((node, place) => ({
      ...node,
      x: side === rows ? 26 + width / 2 : GRAPH_WIDTH - 26 - width / 2,
      y: ((place + 0.5) * height) / Math.max(rows.length, columns.length),
      width,
      isRow: side === rows,
      isOnPath: node.band === undefined ? node.role === "SF" : path.includes(node.band),
    })),
  );
  return { height, nodes };
}

/** `upgrades` is the cheapest plan, if there is one. The edges of its path and of the `chosen` bands are always drawn. */
export function layOutGraph(
  room: Room,
  bands: Bands,
  upgrades: number[] | undefined,
  measure: MeasureText,
  chosen: number[] = [],
): Graph {
  const plan = upgrades ?? [];
  const path = pathOf(bands, plan);
  const sides = withChosen(room, bands, chooseBands(bands, path), chosen);
  const candidates = edgesBetween(room, bands, sides, plan);
  const isRequired = ({ isOnPath, row, column }: Edge): boolean =>
    isOnPath || chosen.includes(row) || chosen.includes(column);

  const inOrder = (ordered: number[][], required: Edge[], optional: Edge[]): Graph => {
    const { height, nodes } = placeNodes(room, bands, ordered, upgrades ? path : [], measure);
    const endOf = (band: number, side: number): Point => {
      const { x, y, width } = nodes.find((node) => node.band === band) as GraphNode;
      return { x: x + (side * width) / 2, y };
    };
    const wireOf = (edge: Edge): Wire => ({
      ...edge,
      price: grouped(room.cost[edge.pillar]) + (edge.parallel > 1 ? "*" : ""),
      from: endOf(edge.row, 1),
      to: endOf(edge.column, -1),
    });
    const fan = required
      .filter(({ isOnPath }) => !isOnPath)
      .map((edge) => withPriceAt(chosen.includes(edge.row) ? "to" : "from", wireOf(edge), measure));
    let { edges } = placePrices(required.filter(({ isOnPath }) => isOnPath).map(wireOf), fan, measure);
    // A fan leaves no space for other edges.
    for (const edge of fan.length > 0 ? [] : optional) {
      if (edges.length >= MOST_EDGES) break;
      const tried = placePrices([...edges, wireOf(edge)], [], measure);
      if (tried.isClear) edges = tried.edges;
    }
    const isUndrawn = (number: number): boolean => edges.every(({ pillar }) => pillar !== number - 1);
    const [first, last] = [plan.findIndex(isUndrawn), plan.findLastIndex(isUndrawn)];
    const [from, to] = [first, last + 1].map((step) => first >= 0 && endOf(path[step], step % 2 === 0 ? 1 : -1));
    return { height, nodes, edges, gap: from && to ? { from, to, upgrades: plan.slice(first, last + 1) } : undefined };
  };

  // A whole graph reads best in the order of the picture; a part in the order of the path, which then never crosses itself.
  if (sides.flat().length === bands.count && candidates.length <= MOST_EDGES) {
    const whole = inOrder([[...sides[0]].sort((a, b) => b - a), [...sides[1]].sort((a, b) => a - b)], [], candidates);
    if (whole.edges.length === candidates.length) return whole;
  }
  return inOrder(
    sides,
    candidates.filter(isRequired),
    candidates.filter((edge) => !isRequired(edge)),
  );
}

/** How many of a band's edges are not drawn. */
export function undrawnAt(room: Room, bands: Bands, { edges }: Graph, band: number): number {
  return (
    neighboursOf(room, bands, band).length - edges.filter(({ row, column }) => row === band || column === band).length
  );
}

/** The edge whose price is under the point, or else the nearest one within reach. */
export function edgeAt({ edges }: Graph, point: Point): GraphEdge | undefined {
  const distance = ({ box, from, to }: GraphEdge): number =>
    distanceToBox(point, box) === 0 ? -1 : distanceToLine(point, from, to);
  return edges.filter((edge) => distance(edge) <= REACH).sort((a, b) => distance(a) - distance(b))[0];
}
