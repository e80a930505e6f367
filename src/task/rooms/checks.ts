// Small rooms in order of difficulty. Each check's rooms need one ability more than those before.

import type { RoomDescription } from "../../core/room.js";
import { type Change, mirrored, moved, reversed, SHIFT } from "./changes.js";
import {
  columnToPillar,
  columnToTarget,
  type Meeting,
  ROOMS,
  rowToPillar,
  rowToTarget,
  sourceToPillar,
} from "./check-rooms.js";
import { includes, type Scope, within } from "./scope.js";

/** A failure here says where to look for a simple room, and nothing about its cause. */
export interface Check {
  /** Released in JSON. */
  id: string;
  rooms: RoomDescription[];
  /** The narrowest scope in which its rooms keep their meaning. */
  needs?: Scope;
}

function check(id: string, rooms: RoomDescription[], needs?: Scope): Check {
  return { id, rooms, needs };
}

const [OVERLAP, TOUCH, GAP_OF_ONE, WIDE_GAP] = [-1, 0, 1, 3];

/** The five comparisons that a program makes. */
const MEETINGS = Object.entries<Meeting>({
  "source-hit": sourceToPillar,
  "target-vertical": columnToTarget,
  "target-horizontal": rowToTarget,
  "pass-vertical": (gap) => [...columnToPillar(gap), ...(gap === OVERLAP ? ROOMS.longColumns : [])],
  "pass-horizontal": (gap) => [...rowToPillar(gap), ...(gap === OVERLAP ? ROOMS.longRows : [])],
});

const everywhere = (gap: number): RoomDescription[] => MEETINGS.flatMap(([, meeting]) => meeting(gap).slice(0, 2));

/** Their rooms are run with all C = 0, so that only the path of the light matters. */
const LIGHT_CHECKS = [
  check("source-beam", ROOMS.sourceBeam),
  check("dark-target", ROOMS.darkTarget),
  check("one-turn", ROOMS.oneTurn),
  check("dark-pillar", ROOMS.darkPillars),
  ...MEETINGS.map(([id, meeting]) => check(id, meeting(OVERLAP), "radii")),
  check("two-turns", ROOMS.twoTurns),
  check("many-turns", ROOMS.manyTurns),
  check("one-beam", ROOMS.oneBeam),
  check("going-back", ROOMS.goingBack),
  check("dead-end", ROOMS.deadEnds),
  check("loop", ROOMS.loops),
  ...MEETINGS.map(([id, meeting]) => check(`${id}-gap`, meeting(WIDE_GAP).slice(0, 2), "radii")),
  check("between-beams", ROOMS.betweenBeams),
  check("touch", everywhere(TOUCH), "radii"),
  check("gap-of-one", everywhere(GAP_OF_ONE), "radii"),
  check("wide-and-narrow", ROOMS.nested, "radii"),
  check("overlapping", ROOMS.overlapping, "radii"),
  check("zero-radius", ROOMS.points, "radii"),
];

const COST_CHECKS = [
  check("one-cost", ROOMS.oneTurn),
  check(
    "free-passing",
    [rowToTarget, rowToPillar, columnToPillar].map((meeting) => meeting(OVERLAP)[0]).concat(ROOMS.longColumns),
  ),
  check("adding-costs", [...ROOMS.twoTurns, ...ROOMS.manyTurns]),
  check("needed-costs", [...ROOMS.oneBeam, ...ROOMS.deadEnds]),
  check("cheaper-pillar", ROOMS.rivals),
  check("cheaper-route", [...ROOMS.twoRoutes, ...ROOMS.detours]),
];

/** Each is a change to the rooms of the basic checks. */
const CHANGED_CHECKS = Object.entries<Change[]>({
  reordered: [reversed],
  mirrored: [(room) => mirrored(room, "x"), (room) => mirrored(room, "y")],
});

/** The ids for a failure that no check's own rooms show. */
export const OTHER_CHECKS = {
  mixed: "mixed-rooms",
  largeNumbers: "large-numbers",
  manyPillars: "many-pillars",
  sameAnswer: "same-answer",
};

// Programs with hard-coded answers recognise the statement's rooms by a number or two, all below this.
const MARGIN = 20;

const made = new Map<Scope, Check[]>();

export function basicChecks(scope: Scope): Check[] {
  const placed = (check: Check, numbers: Scope): Check => ({
    ...check,
    rooms: check.rooms.map((room, index) =>
      moved(within(numbers, room), MARGIN + (index % 2 ? 0 : SHIFT), MARGIN + (index % 2 ? SHIFT : 0)),
    ),
  });
  const checks = made.get(scope) ?? [
    ...LIGHT_CHECKS.filter(({ needs }) => includes(scope, needs)).map((check) =>
      placed(check, scope === "all" ? "radii" : scope),
    ),
    ...(scope === "all" ? COST_CHECKS.map((check) => placed(check, scope)) : []),
    check(
      "same-numbers",
      ROOMS.sameNumbers.map((room) => moved(within(scope, room), MARGIN, MARGIN)),
    ),
  ];
  made.set(scope, checks);
  return checks;
}

export function allChecks(scope: Scope): Check[] {
  const basic = basicChecks(scope);
  const rooms = basic.flatMap((check) => check.rooms.slice(-2)).filter(({ pillars }) => pillars.length > 1);
  const changed = CHANGED_CHECKS.map(([id, changes]) =>
    check(
      id,
      rooms.map((room, index) => changes[index % changes.length](room)),
    ),
  );
  return [...basic, ...changed];
}
