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
import { chooseBands, type Edge, edgesBetween, pathOf } from "./graph-bands.js";

export const GRAPH_WIDTH = 336;
export const PRICE_SIZE = 13;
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
  /** How many edges between these nodes are left out. */
  hidden: number;
}

type Wire = Omit<GraphEdge, "box">;

/** Each price on its own edge and clear of the others, or undefined where one finds no such place. */
function priced(wires: Wire[], measure: MeasureText): GraphEdge[] | undefined {
  const edges: GraphEdge[] = [];
  for (const wire of wires) {
    const { from, to } = wire;
    const box = SHARES.map((share) => ({ x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) }))
      .map(({ x, y }) => boxAround(x, y, measure(wire.price, PRICE_SIZE, true) / 2 + 4, 9))
      .find(
        (place) =>
          place.left >= from.x &&
          place.right <= to.x &&
          !edges.some((other) => overlaps(place, other.box)) &&
          !wires.some((other) => other !== wire && crossesBox(other.from, other.to, place)),
      );
    if (!box) return undefined;
    edges.push({ ...wire, box });
  }
  return edges;
}

function placeNodes(
  room: Room,
  bands: Bands,
  sides: number[][],
  path: number[],
  measure: MeasureText,
): Omit<Graph, "edges" | "hidden"> {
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

/** `upgrades` is the cheapest plan, if there is one. The edges of the band `chosen` come before all but the path's. */
export function layOutGraph(
  room: Room,
  bands: Bands,
  upgrades: number[] | undefined,
  measure: MeasureText,
  chosen?: number,
): Graph {
  const path = pathOf(bands, upgrades ?? []);
  const sides = chooseBands(bands, path);
  const candidates = edgesBetween(room, bands, sides, upgrades ?? []);
  const rank = ({ isOnPath, row, column }: Edge): number =>
    isOnPath ? 2 : Number(row === chosen || column === chosen);

  const inOrder = (ordered: number[][], queue: Edge[]): Graph => {
    const { height, nodes } = placeNodes(room, bands, ordered, upgrades ? path : [], measure);
    const endOf = (band: number, side: number): Point => {
      const { x, y, width } = nodes.find((node) => node.band === band) as GraphNode;
      return { x: x + (side * width) / 2, y };
    };
    let edges: GraphEdge[] = [];
    for (const edge of queue) {
      if (edges.length >= MOST_EDGES && !edge.isOnPath) break;
      const price = grouped(room.cost[edge.pillar]) + (edge.parallel > 1 ? "*" : "");
      edges =
        priced([...edges, { ...edge, price, from: endOf(edge.row, 1), to: endOf(edge.column, -1) }], measure) ?? edges;
    }
    return { height, nodes, edges, hidden: queue.length - edges.length };
  };

  // A whole graph reads best in the order of the picture; a part in the order of the path, which then never crosses itself.
  if (sides.flat().length === bands.count && candidates.length <= MOST_EDGES) {
    const whole = inOrder([[...sides[0]].sort((a, b) => b - a), [...sides[1]].sort((a, b) => a - b)], candidates);
    if (whole.hidden === 0) return whole;
  }
  return inOrder(
    sides,
    candidates.sort((a, b) => rank(b) - rank(a)),
  );
}

/** The edge whose price is under the point, or else the nearest one within reach. */
export function edgeAt({ edges }: Graph, point: Point): GraphEdge | undefined {
  const distance = ({ box, from, to }: GraphEdge): number =>
    distanceToBox(point, box) === 0 ? -1 : distanceToLine(point, from, to);
  return edges.filter((edge) => distance(edge) <= REACH).sort((a, b) => distance(a) - distance(b))[0];
}
