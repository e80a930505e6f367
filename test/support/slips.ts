// A pupil's solver, and that solver with one slip. It shares nothing with src/, which must work out what it prints.

const CORRECT = {
  read: (room) => room,
  /** `site` is "source", "pillars" or "target". The source and the target have radius 0. */
  arrives: (from, to, axis, _site) => Math.abs(from[axis] - to[axis]) <= from.radius + to.radius,
  onSourceLine: ({ source, target }, axis) => source[axis] === target[axis],
  // A beam is named after the coordinate that stays the same along it: "y" is horizontal.
  sourceAxes: ["y"],
  targetAxes: ["y", "x"],
  turningAxes: ["y", "x"],
  /** With this, the search runs over bands. Otherwise it compares every pair of pillars. */
  extend: undefined,
  keepsFirstEdge: false,
  keepsFirstPrice: false,
  splitsAtTouch: false,
  hasMaxHeap: false,
};

const across = (axis) => (axis === "y" ? "x" : "y");
const asPillar = (point) => ({ ...point, radius: 0 });

function overBeams(room, { arrives, onSourceLine, sourceAxes, targetAxes, turningAxes }) {
  if (sourceAxes.some((axis) => onSourceLine(room, axis))) return 0;
  const [source, target] = [room.source, room.target].map(asPillar);
  const beams = room.pillars.flatMap((pillar) => ["y", "x"].map((axis) => ({ pillar, axis, price: Infinity })));
  for (const beam of beams)
    if (sourceAxes.includes(beam.axis) && arrives(source, beam.pillar, beam.axis, "source")) beam.price = 0;
  const stepCost = (from, to) => {
    if (from.axis === to.axis) return arrives(from.pillar, to.pillar, from.axis, "pillars") ? 0 : Infinity;
    return from.pillar === to.pillar && turningAxes.includes(from.axis) ? from.pillar.cost : Infinity;
  };
  for (const _round of beams)
    for (const from of beams) for (const to of beams) to.price = Math.min(to.price, from.price + stepCost(from, to));
  const last = beams.filter(({ pillar, axis }) => targetAxes.includes(axis) && arrives(pillar, target, axis, "target"));
  return Math.min(...last.map(({ price }) => price));
}

function overBands(room, { extend, keepsFirstEdge, keepsFirstPrice, splitsAtTouch, hasMaxHeap }) {
  const items = [...room.pillars, asPillar(room.source), asPillar(room.target)];
  const [rows, columns] = ["y", "x"].map((axis) => {
    const spans = items.map((item, index) => ({
      index,
      low: item[axis] - item.radius,
      high: item[axis] + item.radius,
    }));
    const bands = [];
    let [band, end] = [undefined, -Infinity];
    for (const { index, low, high } of spans.sort((a, b) => a.low - b.low || a.high - b.high)) {
      if (low > end || (splitsAtTouch && low === end)) [band, end] = [{ price: Infinity, edges: [] }, high];
      end = extend(end, high);
      bands[index] = band;
    }
    return bands;
  });
  for (const [index, { cost }] of room.pillars.entries()) {
    const [row, column] = [rows[index], columns[index]];
    if (keepsFirstEdge && row.edges.some(({ to }) => to === column)) continue;
    row.edges.push({ to: column, cost });
    column.edges.push({ to: row, cost });
  }
  if (hasMaxHeap) priceDearestFirst(rows.at(-2));
  else priceInTurn(rows.at(-2), keepsFirstPrice);
  return Math.min(rows.at(-1).price, columns.at(-1).price);
}

function priceInTurn(start, keepsFirstPrice) {
  const queue = [Object.assign(start, { price: 0 })];
  for (const band of queue)
    for (const { to, cost } of band.edges)
      if (keepsFirstPrice ? to.price === Infinity : band.price + cost < to.price)
        queue.push(Object.assign(to, { price: band.price + cost }));
}

function priceDearestFirst(start) {
  for (const heap = [{ band: start, price: 0 }]; heap.length > 0; ) {
    const { band, price } = heap.sort((a, b) => a.price - b.price).pop();
    if (band.price < Infinity) continue;
    band.price = price;
    for (const { to, cost } of band.edges) heap.push({ band: to, price: price + cost });
  }
}

export function solverWith(slip = {}) {
  const steps = { ...CORRECT, ...slip };
  return (room) => {
    const price = (steps.extend ? overBands : overBeams)(steps.read(room), steps);
    return price === Infinity ? -1 : price;
  };
}

/** The solver that writes `<` for `<=` at the given sites. */
export const missesTouchesAt = (...sites) =>
  solverWith({
    arrives: (from, to, axis, site) =>
      sites.includes(site)
        ? Math.abs(from[axis] - to[axis]) < from.radius + to.radius
        : CORRECT.arrives(from, to, axis),
  });

/** A program for each mistake in the rules, by its code. */
export const SLIPS = {
  touching: missesTouchesAt("pillars"),
  neighbours: solverWith({
    arrives: (from, to, axis, site) =>
      Math.abs(from[axis] - to[axis]) <= from.radius + to.radius + (site === "pillars" ? 1 : 0),
  }),
  nested: solverWith({ extend: (_end, high) => high }),
  radius: solverWith({ arrives: (from, to, axis) => from[axis] === to[axis] }),
  "one-way": solverWith({
    arrives: (from, to, axis) => CORRECT.arrives(from, to, axis) && to[across(axis)] >= from[across(axis)],
    onSourceLine: ({ source, target }) => source.y === target.y && target.x >= source.x,
  }),
  "source-vertical": solverWith({ sourceAxes: ["y", "x"] }),
  "source-line": solverWith({ onSourceLine: () => false }),
  "target-direction": solverWith({ targetAxes: ["y"] }),
  parallel: solverWith({ extend: Math.max, keepsFirstEdge: true }),
  "not-cheapest": solverWith({ extend: Math.max, keepsFirstPrice: true }),
  "input-order": solverWith({
    read: ({ source, target, pillars }) => ({
      source: { x: source.x, y: target.x },
      target: { x: source.y, y: target.y },
      pillars,
    }),
  }),
  "turn-direction": solverWith({ turningAxes: ["y"] }),
  "skipped-pillar": solverWith({ read: (room) => ({ ...room, pillars: room.pillars.slice(0, -1) }) }),
};
