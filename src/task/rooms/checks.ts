// What a program must be able to do, in order of difficulty. Each check's rooms need one ability more than those before.
import type { RoomDescription } from "../../core/room.js";
import { both, inEach, type Wording } from "../../core/wording.js";
import { type Change, mirrored, moved, reversed } from "./changes.js";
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

export interface Check {
  /** Released in JSON. */
  id: string;
  name: Wording;
  /** The rule that its rooms are about. */
  advice: Wording;
  rooms: RoomDescription[];
  /** The narrowest scope in which its rooms keep their meaning. */
  needs?: Scope;
  /** The same check in the other direction. */
  sibling?: string;
}

function check(id: string, name: Wording, advice: Wording, rooms: RoomDescription[] = [], needs?: Scope): Check {
  return { id, name, advice, rooms, needs };
}

const toPillar = (axis: string): Wording =>
  both(
    `The beam of one pillar hits another exactly when their ${axis} differ by at most the sum of both radii. Look at where you decide that, and at what you do with the pillar that is hit.`,
    `Wiązka jednego filaru trafia drugi dokładnie wtedy, gdy ich ${axis} różnią się najwyżej o sumę obu promieni. Sprawdź, gdzie o tym decydujesz i co robisz z trafionym filarem.`,
  );
const toTarget = (axis: string): Wording =>
  both(
    `A pillar's beam lights the target exactly when their ${axis} differ by at most R. Look at where you decide that.`,
    `Wiązka filaru oświetla cel dokładnie wtedy, gdy ich ${axis} różnią się najwyżej o R. Sprawdź, gdzie o tym decydujesz.`,
  );

/** The five comparisons that a program makes. Each has a check with an overlap and one with a gap. */
const MEETINGS: [id: string, Meeting, overlap: Wording, gap: Wording, advice: Wording][] = [
  [
    "source-hit",
    sourceToPillar,
    both("the source hitting a pillar off its centre", "trafienie ze źródła w bok filaru"),
    both("a pillar beside the source's beam", "filar obok wiązki ze źródła"),
    both(
      "The source's beam hits a pillar exactly when Ys and the pillar's Y differ by at most R. Look at where your search starts.",
      "Wiązka ze źródła trafia filar dokładnie wtedy, gdy Ys i Y filaru różnią się najwyżej o R. Sprawdź, od czego zaczyna się przeszukiwanie.",
    ),
  ],
  [
    "target-vertical",
    columnToTarget,
    both("the target in a wide vertical beam", "cel w szerokiej wiązce pionowej"),
    both("the target beside a vertical beam", "cel obok wiązki pionowej"),
    toTarget("X"),
  ],
  [
    "target-horizontal",
    rowToTarget,
    both("the target in a wide horizontal beam", "cel w szerokiej wiązce poziomej"),
    both("the target beside a horizontal beam", "cel obok wiązki poziomej"),
    toTarget("Y"),
  ],
  [
    "pass-vertical",
    (gap) => [...columnToPillar(gap), ...(gap === OVERLAP ? ROOMS.longColumns : [])],
    both("passing light on vertically", "przekazanie światła w pionie"),
    both("a pillar beside a vertical beam", "filar obok wiązki pionowej"),
    toPillar("X"),
  ],
  [
    "pass-horizontal",
    (gap) => [...rowToPillar(gap), ...(gap === OVERLAP ? ROOMS.longRows : [])],
    both("passing light on horizontally", "przekazanie światła w poziomie"),
    both("a pillar beside a horizontal beam", "filar obok wiązki poziomej"),
    toPillar("Y"),
  ],
];
const [OVERLAP, TOUCH, GAP_OF_ONE, WIDE_GAP] = [-1, 0, 1, 3];

function meetingChecks(gap: number): Check[] {
  return MEETINGS.map(([place, meeting, overlap, beside, advice]) => {
    const id = gap === OVERLAP ? place : `${place}-gap`;
    const other = id.replace(/vertical|horizontal/, (word) => (word === "vertical" ? "horizontal" : "vertical"));
    const rooms = gap === OVERLAP ? meeting(gap) : meeting(gap).slice(0, 2);
    const sibling = other === id ? undefined : other;
    return { ...check(id, gap === OVERLAP ? overlap : beside, advice, rooms, "radii"), sibling };
  });
}

const everywhere = (gap: number): RoomDescription[] => MEETINGS.flatMap(([, meeting]) => meeting(gap).slice(0, 2));

/** Their rooms are run with all C = 0, so that only the path of the light matters. */
const LIGHT_CHECKS = [
  check(
    "source-beam",
    both("the source's own beam", "wiązka z samego źródła"),
    both(
      "The source lights its whole horizontal line, with or without pillars on it. When Ys = Yf, the answer is 0.",
      "Źródło oświetla całą swoją poziomą linię, z filarami czy bez nich. Gdy Ys = Yf, wynikiem jest 0.",
    ),
    ROOMS.sourceBeam,
  ),
  check(
    "dark-target",
    both("a target that no light reaches", "cel, do którego światło nie dociera"),
    both(
      "Here no beam can reach the target, so the answer is -1. Find out what makes your program print something else.",
      "Tutaj żadna wiązka nie może dotrzeć do celu, więc wynikiem jest -1. Sprawdź, dlaczego program wypisuje coś innego.",
    ),
    ROOMS.darkTarget,
  ),
  check(
    "one-turn",
    both("one turn", "jeden skręt"),
    both(
      "The source hits the pillar, and once upgraded it lights the target vertically. Check these steps in turn: the hit, the upgrade, the target.",
      "Źródło trafia filar, a ten po ulepszeniu oświetla cel w pionie. Sprawdź po kolei te trzy kroki: trafienie, ulepszenie i cel.",
    ),
    ROOMS.oneTurn,
  ),
  check(
    "dark-pillar",
    both("a pillar that no light reaches", "filar, do którego światło nie dociera"),
    both(
      "A pillar shines only after light has reached it. Print which pillars your program takes for lit.",
      "Filar świeci dopiero wtedy, gdy dotrze do niego światło. Wypisz, które filary twój program uznaje za oświetlone.",
    ),
    ROOMS.darkPillars,
  ),
  ...meetingChecks(OVERLAP),
  check(
    "two-turns",
    both("two turns", "dwa skręty"),
    both(
      "The vertical beam of the first pillar hits the second, which once upgraded lights the target horizontally. Check these steps in turn.",
      "Pionowa wiązka pierwszego filaru trafia drugi, a ten po ulepszeniu oświetla cel w poziomie. Sprawdź te kroki po kolei.",
    ),
    ROOMS.twoTurns,
  ),
  check(
    "many-turns",
    both("three or more turns", "trzy skręty lub więcej"),
    both(
      "Light can turn any number of times. Print the pillars that your program lights, and see where it stops.",
      "Światło może skręcać dowolnie wiele razy. Wypisz filary, które twój program oświetla, i zobacz, gdzie się zatrzymuje.",
    ),
    ROOMS.manyTurns,
  ),
  check(
    "one-beam",
    both("several pillars in one beam", "kilka filarów w jednej wiązce"),
    both(
      "Nothing blocks a beam, so it hits every pillar on its way. Check that your program goes on after the first.",
      "Nic nie zasłania wiązki, więc trafia ona każdy filar po drodze. Sprawdź, czy program nie kończy na pierwszym.",
    ),
    ROOMS.oneBeam,
  ),
  check(
    "going-back",
    both("light going left and down", "światło biegnące w lewo i w dół"),
    both(
      "A beam is endless both ways, so light can return to pillars with smaller coordinates. Look for a step that relies on their order.",
      "Wiązka jest nieskończona w obie strony, więc światło może wracać do filarów o mniejszych współrzędnych. Poszukaj kroku, który polega na ich kolejności.",
    ),
    ROOMS.goingBack,
  ),
  check(
    "dead-end",
    both("dead ends", "ślepe zaułki"),
    both(
      "Some pillars here lead nowhere. Check that your program tries every pillar that is hit, not just one.",
      "Niektóre filary prowadzą tu donikąd. Sprawdź, czy program próbuje każdego trafionego filaru, a nie tylko jednego.",
    ),
    ROOMS.deadEnds,
  ),
  check(
    "loop",
    both("light going round in a loop", "światło krążące w kółko"),
    both(
      "Here light returns to a pillar that is lit already. Look at how you remember what you have visited.",
      "Tutaj światło wraca do filaru, który już świeci. Sprawdź, jak zapamiętujesz, co jest już odwiedzone.",
    ),
    ROOMS.loops,
  ),
  ...meetingChecks(WIDE_GAP),
  check(
    "between-beams",
    both("a gap between two beams", "przerwa między dwiema wiązkami"),
    both(
      "What lies between two beams stays dark. Look at how you remember which places are lit.",
      "To, co leży między dwiema wiązkami, pozostaje ciemne. Sprawdź, jak zapamiętujesz, które miejsca są oświetlone.",
    ),
    ROOMS.betweenBeams,
  ),
  check(
    "touch",
    both("a beam that only touches", "wiązka, która tylko dotyka"),
    both(
      "The edge of a beam is lit too. Find the place in this room where a beam only touches something.",
      "Brzeg wiązki też świeci. Znajdź w tym pokoju miejsce, w którym wiązka tylko czegoś dotyka.",
    ),
    everywhere(TOUCH),
    "radii",
  ),
  check(
    "gap-of-one",
    both("a gap of one", "przerwa długości 1"),
    both(
      "Light does not cross even a gap of one. Find the place in this room where a beam just misses something.",
      "Światło nie przeskoczy nawet przerwy długości 1. Znajdź w tym pokoju miejsce, w którym wiązka o włos coś mija.",
    ),
    everywhere(GAP_OF_ONE),
    "radii",
  ),
  check(
    "wide-and-narrow",
    both("a narrow pillar in a wide beam", "wąski filar w szerokiej wiązce"),
    both(
      "The wide pillar's beam reaches past the narrow one. Check how far the light reaches in your program.",
      "Wiązka szerokiego filaru sięga dalej niż wąski filar. Sprawdź, dokąd sięga światło w twoim programie.",
    ),
    ROOMS.nested,
    "radii",
  ),
  check(
    "overlapping",
    both("pillars that overlap", "filary, które na siebie nachodzą"),
    both(
      "Pillars may overlap, and then each lies in both beams of the other.",
      "Filary mogą na siebie nachodzić i wtedy każdy leży w obu wiązkach drugiego.",
    ),
    ROOMS.overlapping,
    "radii",
  ),
  check(
    "zero-radius",
    both("pillars with R = 0", "filary z R = 0"),
    both(
      "A pillar with R = 0 is a point. It can still be hit, and its beam is a line.",
      "Filar z R = 0 jest punktem. Nadal można go trafić, a jego wiązka jest linią.",
    ),
    ROOMS.points,
    "radii",
  ),
];

const COST_CHECKS = [
  check(
    "one-cost",
    both("paying for one upgrade", "koszt jednego ulepszenia"),
    both(
      "The light has to turn at this pillar, so the answer is its C. Look at where you add a cost.",
      "Światło musi skręcić na tym filarze, więc wynikiem jest jego C. Sprawdź, gdzie doliczasz koszt.",
    ),
    ROOMS.oneTurn,
  ),
  check(
    "free-passing",
    both("passing light on for free", "przekazanie światła za darmo"),
    both(
      "A pillar passes light on in the same direction for free; only a turn costs C. Look at where you add a cost.",
      "Filar przekazuje światło w tym samym kierunku za darmo; C kosztuje tylko skręt. Sprawdź, gdzie doliczasz koszt.",
    ),
    [rowToTarget, rowToPillar, columnToPillar].map((meeting) => meeting(OVERLAP)[0]).concat(ROOMS.longColumns),
  ),
  check(
    "adding-costs",
    both("adding up costs", "sumowanie kosztów"),
    both(
      "The answer is the sum of C over the pillars at which the light turns. Print the cost that your program has after each step.",
      "Wynik to suma C tych filarów, na których światło skręca. Wypisz, jaki koszt ma twój program po każdym kroku.",
    ),
    [...ROOMS.twoTurns, ...ROOMS.manyTurns],
  ),
  check(
    "needed-costs",
    both("paying only for turns on the way", "płacenie tylko za potrzebne skręty"),
    both(
      "Some lit pillars here need no upgrade. Check whose costs your program adds.",
      "Niektórych oświetlonych filarów nie trzeba tu ulepszać. Sprawdź, czyje koszty dolicza twój program.",
    ),
    [...ROOMS.oneBeam, ...ROOMS.deadEnds],
  ),
  check(
    "cheaper-pillar",
    both("choosing the cheaper pillar", "wybór tańszego filaru"),
    both(
      "Several pillars here can make the same turn, and the cheapest counts. Check what happens when a cheaper way turns up later.",
      "Ten sam skręt można tu zrobić na kilku filarach, a liczy się najtańszy. Sprawdź, co się dzieje, gdy tańszy sposób pojawia się później.",
    ),
    ROOMS.rivals,
  ),
  check(
    "cheaper-route",
    both("choosing the cheaper route", "wybór tańszej drogi"),
    both(
      "Light can reach the target in two ways here. The cheaper counts, also when it is longer or found later.",
      "Światło może tu dotrzeć do celu dwiema drogami. Liczy się tańsza, także wtedy, gdy jest dłuższa albo znaleziona później.",
    ),
    [...ROOMS.twoRoutes, ...ROOMS.detours],
  ),
];

const SAME_NUMBERS = check(
  "same-numbers",
  both("an X equal to some Y", "X równy któremuś Y"),
  both(
    "A row and a column with the same number are different lines. Check that you do not store them together.",
    "Wiersz i kolumna o tym samym numerze to różne linie. Sprawdź, czy nie trafiają do jednej tablicy.",
  ),
  ROOMS.sameNumbers,
);

/** Each is a change to the rooms of the basic checks. */
const CHANGED_CHECKS: [Check, Change[]][] = [
  [
    check(
      "reordered",
      both("pillars listed in another order", "filary podane w innej kolejności"),
      both(
        "The order of the pillars must not matter, so light has to reach those that are listed earlier too.",
        "Kolejność filarów nie może mieć znaczenia, więc światło musi docierać także do tych podanych wcześniej.",
      ),
    ),
    [reversed],
  ],
  [
    check(
      "mirrored",
      both("a mirrored room", "pokój odbity w lustrze"),
      both(
        "A mirrored room has the same answer. Look for a step that treats one side differently from the other.",
        "Pokój odbity w lustrze ma ten sam wynik. Poszukaj kroku, który jedną stronę traktuje inaczej niż drugą.",
      ),
    ),
    [(room) => mirrored(room, "x"), (room) => mirrored(room, "y")],
  ],
];

// These have no rooms of their own: they describe a failure that no other check shows.
export const MIXED_ROOMS = check(
  "mixed-rooms",
  both("a room with several things at once", "pokój z kilkoma rzeczami naraz"),
  both(
    "Work this room out on paper. Then print what your program finds at each step, and look for the first difference.",
    "Rozwiąż ten pokój na kartce. Potem wypisz, co twój program ustala w każdym kroku, i poszukaj pierwszej różnicy.",
  ),
);
export const LARGE_NUMBERS = check(
  "large-numbers",
  both("large numbers", "duże liczby"),
  both(
    "Look for a starting value, a constant or a type that is too small for these numbers, or a step that is done for every coordinate.",
    "Poszukaj wartości początkowej, stałej albo typu, które są za małe na takie liczby, lub kroku wykonywanego dla każdej współrzędnej.",
  ),
);
export const MANY_PILLARS = check(
  "many-pillars",
  both("a room with many pillars", "pokój z wieloma filarami"),
  both(
    "Look for something that only a larger room can reach, such as the size of an array or a fixed number of steps.",
    "Poszukaj czegoś, co wychodzi na jaw dopiero w większym pokoju, na przykład rozmiaru tablicy albo stałej liczby kroków.",
  ),
);
export const SAME_ANSWER = check(
  "same-answer",
  both("the same answer every time", "ten sam wynik za każdym razem"),
  both(
    "Look for something that the answer must not depend on: a random number, a variable without a value, or spaces in the input.",
    "Poszukaj czegoś, od czego wynik nie powinien zależeć: losowania, zmiennej bez wartości albo odstępów w danych.",
  ),
);

/** Puts all x above all y, or the reverse, so that a program that confuses them fails. */
export const SHIFT = 40;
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
    { ...SAME_NUMBERS, rooms: SAME_NUMBERS.rooms.map((room) => moved(within(scope, room), MARGIN, MARGIN)) },
  ];
  made.set(scope, checks);
  return checks;
}

export function allChecks(scope: Scope): Check[] {
  const basic = basicChecks(scope);
  const rooms = basic.flatMap((check) => check.rooms.slice(-2)).filter(({ pillars }) => pillars.length > 1);
  const changed = CHANGED_CHECKS.map(([check, changes]) => ({
    ...check,
    rooms: rooms.map((room, index) => changes[index % changes.length](room)),
  }));
  return [...basic, ...changed];
}

/** Lists at most `most` passed checks: the hardest, which are the nearest to the failure. */
export function describeChecks(passed: Check[], failed: Check, most: number = 4): Wording {
  const list = inEach((language) =>
    passed
      .slice(-most)
      .map(({ name }) => name[language])
      .join("; "),
  );
  const works =
    passed.length > most
      ? both(
          `Works: every simpler check, such as ${list.en}.\n`,
          `Działa wszystko, co prostsze, na przykład: ${list.pl}.\n`,
        )
      : both(`Works: ${list.en}.\n`, `Działa: ${list.pl}.\n`);
  const failure = both(`First failure: ${failed.name.en}.`, `Pierwsza rzecz, która nie działa: ${failed.name.pl}.`);
  return inEach((language) => (passed.length > 0 ? works[language] : "") + failure[language]);
}
