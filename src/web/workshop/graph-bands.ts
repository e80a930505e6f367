// Which bands and pillars the drawing of the graph may show.
import type { Room } from "../../core/room.js";
import { otherBand } from "../../core/solve.js";
import { type Bands, isRow, NONE } from "../../core/solver/bands.js";
import { membersOf } from "../../core/spans.js";

const MOST_ON_A_SIDE = 9;
const MOST_ON_A_SIDE_OF_A_PART = 6;
const MOST_NEIGHBOURS = 30;

/** All the pillars between two bands, as the one that a cheapest path would take. */
export interface Edge {
  pillar: number;
  row: number;
  column: number;
  parallel: number;
  isOnPath: boolean;
}

/** The bands that the plan passes, in order. */
export function pathOf(bands: Bands, upgrades: number[]): number[] {
  const path = [bands.sourceRow];
  for (const number of upgrades) path.push(otherBand(bands, number - 1, path[path.length - 1]));
  return path;
}

/** Rows and columns, from the start of the path on: all if they fit, or the nearest to it, or only its two ends. */
export function chooseBands(bands: Bands, path: number[]): number[][] {
  const fits = Math.max(bands.rowCount, bands.count - bands.rowCount) <= MOST_ON_A_SIDE;
  const most = fits || path.length > 2 * MOST_ON_A_SIDE_OF_A_PART ? MOST_ON_A_SIDE : MOST_ON_A_SIDE_OF_A_PART;
  const sides = [new Set<number>(), new Set<number>()];
  const queue: number[] = [];
  const offer = (band: number): void => {
    const side = sides[isRow(bands, band) ? 0 : 1];
    if (band === NONE || side.size >= most || side.has(band)) return;
    side.add(band);
    queue.push(band);
  };
  // The path leaves a place on each side for the target's bands. Its second part starts with a row.
  const isCut = !fits && path.length > 2 * most - 2;
  const ends = isCut ? [...path.slice(0, most - 1), ...path.slice(-(most - 1) + (path.length % 2))] : path;
  for (const band of [...ends, bands.targetRow, bands.targetColumn]) offer(band);
  if (isCut) return sides.map((side) => [...side]);
  for (const band of queue) for (const pillar of membersOf(bands, band)) offer(otherBand(bands, pillar, band));
  for (let band = 0; band < bands.count; band++) offer(band);
  return sides.map((side) => [...side]);
}

/** The bands that one pillar joins to this one, from the cheapest on. */
export function neighboursOf(room: Room, bands: Bands, band: number): number[] {
  const pillars = [...membersOf(bands, band)].sort((a, b) => room.cost[a] - room.cost[b]);
  return [...new Set(pillars.map((pillar) => otherBand(bands, pillar, band)))];
}

/** Adds the chosen bands and their neighbours at the end, so that no node moves under the pointer. */
export function withChosen(room: Room, bands: Bands, sides: number[][], chosen: number[]): number[][] {
  const added = chosen.flatMap((band) => [band, ...neighboursOf(room, bands, band).slice(0, MOST_NEIGHBOURS)]);
  return sides.map((side, index) => [
    ...new Set([...side, ...added.filter((band) => isRow(bands, band) === (index === 0))]),
  ]);
}

/** The path's edges first, then the source's, then the cheapest. O(the rows' pillars). */
export function edgesBetween(room: Room, bands: Bands, [rows, columns]: number[][], upgrades: number[]): Edge[] {
  const planned = new Set(upgrades);
  const edges = rows.flatMap((row) => {
    const byColumn = new Map<number, Edge>();
    for (const pillar of membersOf(bands, row)) {
      const [column, isOnPath] = [bands.columnOf[pillar], planned.has(pillar + 1)];
      const edge = byColumn.get(column) ?? { pillar, row, column, parallel: 0, isOnPath };
      if (isOnPath || room.cost[pillar] < room.cost[edge.pillar]) Object.assign(edge, { pillar, isOnPath });
      edge.parallel++;
      byColumn.set(column, edge);
    }
    return columns.flatMap((column) => byColumn.get(column) ?? []);
  });
  const rank = ({ isOnPath, row }: Edge): number => (isOnPath ? 0 : row === bands.sourceRow ? 1 : 2);
  return edges.sort((a, b) => rank(a) - rank(b) || room.cost[a.pillar] - room.cost[b.pillar]);
}
