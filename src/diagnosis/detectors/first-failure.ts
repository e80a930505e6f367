// For a mistake with no name: the checks that the program passes, and the first one that it fails.

import type { RoomDescription } from "../../core/room.js";
import { both, sentences, type Wording } from "../../core/wording.js";
import {
  AXES,
  type Axis,
  aboveZero,
  type Change,
  extentOf,
  mirrored,
  moved,
  reversed,
} from "../../task/rooms/changes.js";
import {
  allChecks,
  type Check,
  LARGE_NUMBERS,
  MANY_PILLARS,
  MIXED_ROOMS,
  SAME_ANSWER,
  SHIFT,
} from "../../task/rooms/checks.js";
import { scopeOf } from "../../task/rooms/scope.js";
import { shrunk } from "../failures.js";
import { type Evidence, type Finding, firstFailure, type Particulars } from "../finding.js";
import { type Detector, FEW_PILLARS } from "../observations.js";
import type { Subject } from "../subject.js";
import { isRight, type Trial } from "../trial.js";
import { describeScope } from "./rules.js";

const NEVER_ENDS = both(
  "On so small a room it has probably fallen into a loop that never ends. Check what makes each loop stop, and that nothing is visited twice.",
  "Dla tak małego pokoju program najpewniej wpadł w nieskończoną pętlę. Sprawdź, co kończy każdą pętlę i czy niczego nie odwiedzasz w kółko.",
);
const WAITS = both(
  "It waits instead of working. Remove whatever pauses it: the judge presses no key.",
  "Program na coś czeka, zamiast liczyć. Usuń wszystko, co go wstrzymuje: sprawdzarka nie naciska żadnych klawiszy.",
);
const TOO_SLOW = both(
  "It runs out of time here. Measure which part takes longest, and count how often each pillar is visited.",
  "Tutaj brakuje mu czasu. Zmierz, która część trwa najdłużej, i policz, ile razy odwiedzasz każdy filar.",
);

function withSparePillar(room: RoomDescription, place: number): RoomDescription {
  const [x, y] = (["x", "y"] as const).map((axis) => extentOf(room, axis).high + 7);
  return { ...room, pillars: room.pillars.toSpliced(place, 0, { x, y, radius: 0, cost: 0 }) };
}

const ORDER = both(
  "Look too at where your loops start and end, and at what you number or sort.",
  "Sprawdź też, gdzie zaczynają się i kończą pętle oraz co numerujesz lub sortujesz.",
);
const AXES_MIXED = both(
  "Look too for an x in place of a y, or for a value left over from the other axis.",
  "Poszukaj też x wpisanego zamiast y albo wartości, która została po drugiej osi.",
);

/** Each text ends the sentence "It answers correctly when…". The changes that say most about the cause come first. */
const TWINS: [Change, Wording, advice?: Wording][] = [
  [reversed, both("the same pillars are listed in reverse", "te same filary są podane w odwrotnej kolejności"), ORDER],
  [
    (room) => moved(aboveZero(room), 0, SHIFT),
    both(
      "the room is moved so that every y is greater than every x",
      "pokój jest przesunięty tak, że każdy y jest większy od każdego x",
    ),
    AXES_MIXED,
  ],
  [
    (room) => moved(aboveZero(room), SHIFT, 0),
    both(
      "the room is moved so that every x is greater than every y",
      "pokój jest przesunięty tak, że każdy x jest większy od każdego y",
    ),
    AXES_MIXED,
  ],
  [
    (room) => withSparePillar(room, room.pillars.length),
    both(
      "a pillar that changes nothing is added at the end of the list",
      "na końcu listy dopiszemy filar, który niczego nie zmienia",
    ),
    ORDER,
  ],
  [
    (room) => withSparePillar(room, 0),
    both(
      "a pillar that changes nothing is added at the start of the list",
      "na początku listy dopiszemy filar, który niczego nie zmienia",
    ),
    ORDER,
  ],
  [(room) => mirrored(room, "x"), both("left and right are swapped", "zamienimy lewą stronę z prawą")],
  [(room) => mirrored(room, "y"), both("top and bottom are swapped", "zamienimy górę z dołem")],
];

async function findTwin(subject: Subject, failing: Trial): Promise<Particulars> {
  const isSmall = (axis: Axis): boolean => {
    const { low, high } = extentOf(failing.room, axis);
    return high - low < SHIFT && Math.abs(low) < 10 * SHIFT;
  };
  if (failing.outcome.wasStopped || failing.pillars > FEW_PILLARS) return {};
  for (const [change, { en, pl }, advice] of AXES.every(isSmall) ? TWINS : TWINS.slice(0, 1)) {
    const passing = await subject.try(change(failing.room));
    if (isRight(passing))
      return { passing, facts: [both(`It is right when ${en}.`, `Program odpowiada dobrze, gdy ${pl}.`)], advice };
  }
  return {};
}

function adviceOn({ pillars, outcome: { verdict, detail, wasStopped } }: Evidence): Wording | undefined {
  if (verdict === "TL" && detail) return WAITS;
  if (wasStopped && pillars <= 2 * FEW_PILLARS) return NEVER_ENDS;
  return verdict === "TL" ? TOO_SLOW : undefined;
}

/** For a failure that no check shows. */
export function bareFailure(failing: Evidence, passed: Check[] = [], particulars: Particulars = {}): Finding {
  const check =
    failing.pillars > FEW_PILLARS ? MANY_PILLARS : /\d{4}/.test(failing.input) ? LARGE_NUMBERS : MIXED_ROOMS;
  return firstFailure(passed, check, { failing, advice: adviceOn(failing), ...particulars });
}

export const detectFirstFailure: Detector = async (seen) => {
  const { subject } = seen;
  const { aim, trials, passedAgain } = await seen.failures();
  if (trials.length === 0 && !passedAgain) return undefined;
  const scope = await describeScope(seen);
  const checks = allChecks(scopeOf(aim));
  const passed: Check[] = [];
  for (const check of checks) {
    const failing = (await subject.tryAll(check.rooms)).find(subject.fails);
    if (!failing) {
      passed.push(check);
      continue;
    }
    const sibling = checks.find(({ id }) => id === check.sibling);
    const across = await subject.tryAll(sibling?.rooms ?? []);
    const worksAcross = sibling && across.every(isRight);
    if (worksAcross && !passed.includes(sibling)) passed.push(sibling);
    const {
      passing = worksAcross ? across[check.rooms.indexOf(failing.room)] : undefined,
      facts = [],
      advice,
    } = await findTwin(subject, failing);
    return firstFailure(passed, check, {
      failing,
      passing,
      facts: [...facts, scope],
      advice: adviceOn(failing) ?? sentences(check.advice, advice),
    });
  }
  if (passedAgain) {
    const fact = both(
      "It failed this room in the tests, and passed it when we ran it again.",
      "W testach program zawiódł w tym pokoju, a przy kolejnym uruchomieniu odpowiedział dobrze.",
    );
    return firstFailure(passed, SAME_ANSWER, { failing: passedAgain, facts: [fact] });
  }
  const [first] = await seen.smallest();
  const failing = first === trials[0] ? await shrunk(subject, first, aim) : first;
  const { passing, facts = [] } = await findTwin(subject, failing);
  return bareFailure(failing, passed, { passing, facts: [...facts, scope] });
};
