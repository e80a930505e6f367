// Controls: changes that take one possible cause out of a room. A program that is right on the twin needs that cause.

import type { Pillar, RoomDescription } from "../../core/room.js";
import { both, type Wording } from "../../core/wording.js";
import { AXES, aboveZero, type Change, extentOf, mirrored, moved, reversed, SHIFT, withEach } from "./changes.js";

export interface Twin {
  room: RoomDescription;
  /** Says that the program is right on the twin, and how that differs. */
  fact: Wording;
  /** What that suggests, where the mistake has no name. */
  advice?: Wording;
  /** The one item that differs. A pillar's number starts from 1. */
  spot?: number | "source" | "target";
}

export type Control = (room: RoomDescription) => Iterable<Twin>;

export function rightWhen(en: string, pl: string): Wording {
  return both(`It is right when ${en}.`, `Program odpowiada dobrze, gdy ${pl}.`);
}

export function control(change: Change, fact: Wording, advice?: Wording): Control {
  return (room) => [{ room: change(room), fact, advice }];
}

export function* twinsOf(room: RoomDescription, controls: readonly Control[]): Iterable<Twin> {
  const own = JSON.stringify(room);
  for (const each of controls) for (const twin of each(room)) if (JSON.stringify(twin.room) !== own) yield twin;
}

const FARTHEST_CHANGE = 40;
const ENDS = { source: both("the source", "źródło"), target: both("the target", "cel") };

/** Changes one of these fields of one item, the least change first. Everything stays above zero. */
export function oneNumber(...fields: (keyof Pillar)[]): Control {
  const factOn = (who: Wording, field: keyof Pillar, right: number, wrong: number): Wording => {
    const name = { x: "x", y: "y", radius: "R", cost: "C" }[field];
    return rightWhen(
      `${who.en} has ${name} = ${right}, and wrong when ${name} = ${wrong}`,
      `${who.pl} ma ${name} = ${right}, a źle, gdy ${name} = ${wrong}`,
    );
  };
  return function* (room) {
    for (let distance = 1; distance <= FARTHEST_CHANGE; distance++)
      for (const field of fields)
        for (const change of [distance, -distance]) {
          for (const [index, pillar] of room.pillars.entries()) {
            const [changed, spot] = [{ ...pillar, [field]: pillar[field] + change }, index + 1];
            if (changed[field] < 0 || Math.min(changed.x, changed.y) <= changed.radius) continue;
            const fact = factOn(both(`pillar ${spot}`, `filar ${spot}`), field, changed[field], pillar[field]);
            yield {
              room: { ...room, pillars: room.pillars.map((other) => (other === pillar ? changed : other)) },
              fact,
              spot,
            };
          }
          for (const spot of ["target", "source"] as const) {
            if ((field !== "x" && field !== "y") || room[spot][field] + change <= 0) continue;
            const changed = { ...room[spot], [field]: room[spot][field] + change };
            const fact = factOn(ENDS[spot], field, changed[field], room[spot][field]);
            yield { room: { ...room, [spot]: changed }, fact, spot };
          }
        }
  };
}

export const withoutOnePillar: Control = (room) =>
  (room.pillars.length > 1 ? room.pillars : []).map((_, index) => ({
    room: { ...room, pillars: room.pillars.filter((_, other) => other !== index) },
    fact: rightWhen(
      `pillar ${index + 1} is taken away, which does not change the answer`,
      `usuniemy filar ${index + 1}, co nie zmienia wyniku`,
    ),
  }));

function withSparePillar(room: RoomDescription, place: "first" | "last"): RoomDescription {
  const [y, x] = AXES.map((axis) => extentOf(room, axis).high + 7);
  const spare = { x, y, radius: 0, cost: 0 };
  return { ...room, pillars: place === "first" ? [spare, ...room.pillars] : [...room.pillars, spare] };
}

const ORDER = both(
  "Look at where your loops start and end, and at what you number or sort.",
  "Sprawdź, gdzie zaczynają się i kończą pętle oraz co numerujesz lub sortujesz.",
);
const AXES_MIXED = both(
  "Look for an x in place of a y, or for a value left over from the other axis.",
  "Poszukaj x wpisanego zamiast y albo wartości, która została po drugiej osi.",
);
const ONE_SIDE = both(
  "Look for a step that treats one side differently from the other.",
  "Poszukaj kroku, który jedną stronę traktuje inaczej niż drugą.",
);

export const SPARE_PILLARS = [
  control(
    (room) => withSparePillar(room, "last"),
    rightWhen(
      "a pillar that changes nothing is added at the end of the list",
      "na końcu listy dopiszemy filar, który niczego nie zmienia",
    ),
    ORDER,
  ),
  control(
    (room) => withSparePillar(room, "first"),
    rightWhen(
      "a pillar that changes nothing is added at the start of the list",
      "na początku listy dopiszemy filar, który niczego nie zmienia",
    ),
    ORDER,
  ),
];

function above(high: "x" | "y", low: "x" | "y"): Control {
  return control(
    (room) => {
      const near = aboveZero(room);
      const shift = Math.max(SHIFT, extentOf(near, low).high);
      return high === "x" ? moved(near, shift, 0) : moved(near, 0, shift);
    },
    rightWhen(
      `the room is moved so that every ${high} is greater than every ${low}`,
      `pokój jest przesunięty tak, że każdy ${high} jest większy od każdego ${low}`,
    ),
    AXES_MIXED,
  );
}

/** For a mistake with no name. Each keeps the path of the light; those that say most about the cause come first. */
export const GENERAL_CONTROLS: readonly Control[] = [
  control(
    reversed,
    rightWhen("the same pillars are listed in reverse", "te same filary są podane w odwrotnej kolejności"),
    ORDER,
  ),
  above("y", "x"),
  above("x", "y"),
  ...SPARE_PILLARS,
  control(
    (room) => withEach(room, { cost: 0 }),
    rightWhen("all the costs are 0", "wszystkie koszty są zerami"),
    both("Look at where you add and compare costs.", "Sprawdź, gdzie dodajesz i porównujesz koszty."),
  ),
  control(
    (room) => mirrored(room, "x"),
    rightWhen("left and right are swapped", "zamienimy lewą stronę z prawą"),
    ONE_SIDE,
  ),
  control((room) => mirrored(room, "y"), rightWhen("top and bottom are swapped", "zamienimy górę z dołem"), ONE_SIDE),
];

/** The same answer for the same reason, in another order and place. A mistake in the rules must still show there. */
export const disguised: Change = (room) =>
  moved(withSparePillar(withSparePillar(reversed(room), "last"), "first"), ...farSide(room));

function farSide(room: RoomDescription): [right: number, up: number] {
  return extentOf(room, "x").low > extentOf(room, "y").low ? [0, 2 * SHIFT] : [2 * SHIFT, 0];
}
