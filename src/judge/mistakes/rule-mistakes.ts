import { roomOf } from "../../core/examples.js";
import { both } from "../../core/wording.js";
import type { RuleMistake } from "./mistake.js";
import { trapRoom } from "./trap-rooms.js";
import { INPUT_ORDER, NEIGHBOURS, NESTED, ONE_WAY, RADIUS, TOUCHING } from "./variants.js";

export const RULE_MISTAKES = {
  touching: {
    title: both("touching is not counted", "pominięte dotknięcie"),
    message: both(
      "Your program does not count a beam that only touches a pillar or the target.",
      "Twój program nie uwzględnia wiązki, która tylko dotyka filaru albo celu.",
    ),
    advice: both(
      "The edge of a beam is lit too. Look at the comparisons that decide whether light arrives.",
      "Brzeg wiązki też świeci. Przyjrzyj się porównaniom, które decydują, czy światło dociera na miejsce.",
    ),
    room: trapRoom("touching"),
    twinsDifferIn: ["x", "y", "radius"],
    variants: TOUCHING,
  },
  neighbours: {
    title: both("light jumps a gap of one", "przeoczona przerwa"),
    message: both(
      "Your program lets light jump a gap of one, as from [1, 2] to [3, 4].",
      "W twoim programie światło przeskakuje przerwę długości 1, na przykład z [1, 2] do [3, 4].",
    ),
    advice: both(
      "Intervals meet only if they share a point. Look at the comparison that decides this.",
      "Przedziały łączą się tylko wtedy, gdy mają wspólny punkt. Przyjrzyj się porównaniu, które o tym decyduje.",
    ),
    room: trapRoom("near-miss"),
    twinsDifferIn: ["x", "y"],
    variants: NEIGHBOURS,
  },
  nested: {
    title: both("an interval inside another", "przedział wewnątrz innego"),
    message: both(
      "Your program loses light when a short interval lies inside a long one.",
      "Twój program gubi światło, gdy krótki przedział leży wewnątrz długiego.",
    ),
    advice: both(
      "Look at what you sort the intervals by, and at how far you think the light reaches after the short one. The source and the target count as intervals of length 0.",
      "Sprawdź, według czego sortujesz przedziały i dokąd według programu sięga światło po dołączeniu tego krótkiego. Źródło i cel to też przedziały, o długości 0.",
    ),
    room: trapRoom("nested"),
    twinsDifferIn: ["x", "y", "radius"],
    variants: NESTED,
  },
  radius: {
    title: both("a radius is misused", "źle użyty promień"),
    message: both(
      "Your program leaves out a pillar's radius, or uses it wrongly.",
      "Twój program pomija promień filaru albo źle go używa.",
    ),
    advice: both(
      "A beam is an endless strip that reaches R to each side, and lights all that it touches. Look at every place where R matters: the source's beam, two pillars, the target.",
      "Wiązka to nieskończony pas, który sięga na R w obie strony i oświetla wszystko, czego dotknie. Sprawdź każde miejsce, w którym liczy się R: wiązkę ze źródła, parę filarów i cel.",
    ),
    room: roomOf([1, 2, 10, 12], [4, 3, 2, 5], [8, 7, 3, 8]),
    twinsDifferIn: ["x", "y"],
    variants: RADIUS,
  },
  "one-way": {
    title: both("a beam goes one way", "zgubiona połowa wiązki"),
    message: both(
      "In your program a beam shines one way only.",
      "W twoim programie wiązka świeci tylko w jedną stronę.",
    ),
    advice: both(
      "A beam is endless both ways. Look for a condition on which side a pillar or the target lies.",
      "Wiązka jest nieskończona w obie strony. Poszukaj warunku, który sprawdza, po której stronie leży filar albo cel.",
    ),
    room: roomOf([8, 6, 3, 1], [3, 6, 1, 4]),
    twinsDifferIn: ["x", "y"],
    variants: ONE_WAY,
  },
  "source-vertical": {
    title: both("the source shines vertically", "zbędna pionowa wiązka ze źródła"),
    message: both(
      "In your program the source also shines vertically.",
      "W twoim programie źródło świeci także w pionie.",
    ),
    advice: both(
      "The source sends one horizontal beam. Look at where your search starts.",
      "Źródło wysyła tylko wiązkę poziomą. Sprawdź, od czego zaczyna się przeszukiwanie.",
    ),
    room: trapRoom("above-source"),
    twinsDifferIn: ["x"],
    variants: [{ shinesVertically: true }, { shinesVertically: true, sourceSeesTarget: ["y"] }],
  },
  "source-line": {
    title: both("the target on the source's line", "przeoczony cel na linii źródła"),
    message: both(
      "Your program misses a target that the source lights by itself.",
      "Twój program nie zauważa celu, który źródło oświetla samo, bez pomocy filarów.",
    ),
    advice: both(
      "Think what happens when the target is level with the source, and no pillar stands on that line.",
      "Zastanów się, co się dzieje, gdy cel leży na tej samej wysokości co źródło, a na tej linii nie stoi żaden filar.",
    ),
    room: trapRoom("source-line"),
    twinsDifferIn: ["y"],
    variants: [{ sourceSeesTarget: [] }],
  },
  "target-direction": {
    title: both("the target is lit one way", "pominięty kierunek oświetlenia celu"),
    message: both(
      "Your program lights the target from one direction only.",
      "Twój program oświetla cel tylko z jednego kierunku.",
    ),
    advice: both(
      "A horizontal beam and a vertical one are equally good. Look at where you read off the answer.",
      "Wiązka pozioma i pionowa są tak samo dobre. Sprawdź miejsce, w którym odczytujesz wynik.",
    ),
    room: trapRoom("vertical-finish"),
    twinsDifferIn: [],
    variants: [
      { finish: { axis: "y", knowsSourceLine: true } },
      { finish: { axis: "x", knowsSourceLine: true } },
      { finish: { axis: "x", knowsSourceLine: false } },
    ],
  },
  parallel: {
    title: both("several pillars for one turn", "kilka filarów na jednym skręcie"),
    message: both(
      "When several pillars can make the same turn, your program does not take the cheapest.",
      "Gdy ulepszenie każdego z kilku filarów daje to samo światło, twój program nie wybiera najtańszego z nich.",
    ),
    advice: both(
      "Look at where you store the cost of a turn: what happens when a second pillar offers the same one?",
      "Sprawdź, gdzie zapisujesz koszt ulepszenia: co się dzieje, gdy drugi filar łączy te same wiązki?",
    ),
    room: trapRoom("parallel"),
    twinsDifferIn: ["cost"],
    variants: [
      { keeps: (earlier) => earlier },
      { keeps: (_earlier, later) => later },
      { keeps: (a, b) => Math.max(a, b) },
    ],
  },
  "not-cheapest": {
    title: both("not the cheapest plan", "nie najtańszy plan"),
    message: both(
      "Your program finds a way to light the target, but not always the cheapest.",
      "Twój program znajduje sposób na oświetlenie celu, ale nie zawsze najtańszy.",
    ),
    advice: both(
      "The first way found need not be the cheapest. Look at the order in which your search takes things, and at when it treats a cost as final.",
      "Pierwsza znaleziona droga nie musi być najtańsza. Sprawdź, w jakiej kolejności idzie przeszukiwanie i kiedy uznaje koszt za ostateczny.",
    ),
    room: trapRoom("horizontal-finish"),
    twinsDifferIn: [],
    variants: [
      { search: "breadth-first" },
      { search: "dearest-first" },
      { search: "closed-on-push" },
      { search: "depth-first" },
      { search: "ends-on-push" },
      { search: "by-edge" },
    ],
  },
  "input-order": {
    title: both("numbers in the wrong order", "zła kolejność liczb"),
    message: both(
      "Your program takes the numbers of the input in the wrong order.",
      "Twój program bierze liczby z wejścia w złej kolejności.",
    ),
    advice: both(
      "The first line is N Xs Ys Xf Yf, and each pillar is X Y R C. Compare that with how you read and use them.",
      "Pierwszy wiersz to N Xs Ys Xf Yf, a każdy filar to X Y R C. Porównaj to z tym, jak je wczytujesz i jak ich używasz.",
    ),
    room: roomOf([1, 3, 7, 9], [7, 3, 1, 4]),
    twinsDifferIn: [],
    variants: INPUT_ORDER,
  },
  "turn-direction": {
    title: both("light turns one way", "brak skrętu w drugą stronę"),
    message: both(
      "In your program an upgraded pillar turns a horizontal beam into a vertical one, or the reverse, but not both.",
      "W twoim programie ulepszenie działa tylko dla jednego rodzaju wiązki, a powinno i dla poziomej, i dla pionowej.",
    ),
    advice: both(
      "Look at what an upgrade connects, and in which directions.",
      "Sprawdź, co łączy ulepszenie i w które strony.",
    ),
    room: roomOf([1, 1, 9, 6], [4, 1, 0, 2], [4, 6, 0, 3]),
    twinsDifferIn: [],
    variants: [{ turnsFrom: "y" }],
  },
  "skipped-pillar": {
    title: both("a pillar is left out", "pominięty filar"),
    message: both(
      "Your program leaves out the first or the last pillar of the input.",
      "Twój program pomija pierwszy albo ostatni filar z wejścia.",
    ),
    advice: both(
      "Look at where your loops start and end, and whether they all count from the same number.",
      "Sprawdź, gdzie zaczynają się i kończą pętle oraz czy wszystkie liczą od tej samej liczby.",
    ),
    room: roomOf([1, 1, 4, 6], [4, 1, 1, 2]),
    twinsDifferIn: [],
    variants: [
      { read: (room) => ({ ...room, pillars: room.pillars.slice(0, -1) }) },
      { read: (room) => ({ ...room, pillars: room.pillars.slice(1) }) },
    ],
  },
} satisfies Record<string, RuleMistake>;
