// The statement, followed literally: beams, discs and every subset of upgrades. It shares nothing with src/.

function lightsPoint(beam, x, y) {
  return beam.vertical
    ? beam.x - beam.width <= x && x <= beam.x + beam.width
    : beam.y - beam.width <= y && y <= beam.y + beam.width;
}

/** Whether the lit point nearest to the pillar's centre lies in its disc. */
export function hits(beam, pillar) {
  const nearest = (value, centre) => Math.min(Math.max(value, centre - beam.width), centre + beam.width);
  const x = beam.vertical ? nearest(pillar.x, beam.x) : pillar.x;
  const y = beam.vertical ? pillar.y : nearest(pillar.y, beam.y);
  return BigInt(pillar.x - x) ** 2n + BigInt(pillar.y - y) ** 2n <= BigInt(pillar.radius) ** 2n;
}

export const sourceBeam = ({ source }) => ({ ...source, width: 0, vertical: false });
export const pillarBeam = ({ x, y, radius }, vertical) => ({ x, y, width: radius, vertical });
export const lightsTarget = (beam, { target }) => lightsPoint(beam, target.x, target.y);

/** Every beam in the room once the given pillars (numbered from 1) are upgraded. */
export function beamsOf(room, upgrades) {
  const beams = [sourceBeam(room)];
  const emitted = new Set();
  for (const beam of beams) {
    for (const [index, pillar] of room.pillars.entries()) {
      if (!hits(beam, pillar)) continue;
      for (const vertical of upgrades.includes(index + 1) ? [false, true] : [beam.vertical]) {
        if (!emitted.has(`${index} ${vertical}`)) beams.push({ ...pillarBeam(pillar, vertical), index });
        emitted.add(`${index} ${vertical}`);
      }
    }
  }
  return beams;
}

export const isLit = (room, upgrades) => beamsOf(room, upgrades).some((beam) => lightsTarget(beam, room));
export const costOf = (room, upgrades) => upgrades.reduce((sum, number) => sum + room.pillars[number - 1].cost, 0);

export function oracleAnswer(room) {
  let best = -1;
  for (let subset = 0; subset < 2 ** room.pillars.length; subset++) {
    const upgrades = room.pillars.map((_, index) => index + 1).filter((number) => (subset >> (number - 1)) & 1);
    const cost = costOf(room, upgrades);
    if ((best < 0 || cost < best) && isLit(room, upgrades)) best = cost;
  }
  return best;
}
