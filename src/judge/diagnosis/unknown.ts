// A mistake that we cannot name still gets its smallest room, and what is known about it.
import { describeRoom, type Room } from "../../core/room.js";
import { both, type Wording } from "../../core/wording.js";
import { parseRoom } from "../../input/parse.js";
import { isSameFault } from "../hunt/same-fault.js";
import { shrink } from "../hunt/shrink.js";
import type { Subtask } from "../subtasks.js";
import { findByCure } from "./cures.js";
import { type Evidence, type Finding, findingOf } from "./finding.js";
import { isRight, type Subject, type Trial } from "./subject.js";

// Shrinking may cost this many runs, and this many time limits; `hunt` goes further.
const MOST_RUNS = 120;
const MOST_LIMITS = 2;
// Making and solving a room of this size costs as much as a run.
const PILLARS_PER_RUN = 5000;
const HAND_SIZED = 12;
const LEAST_FOR_A_PATTERN = 4;

const NEVER_ENDS = both(
  "On so small a room it has probably fallen into a loop that never ends. Check what makes each loop stop, and that nothing is visited twice.",
  "Dla tak małego pokoju program najpewniej wpadł w nieskończoną pętlę. Sprawdź, co kończy każdą pętlę i czy niczego nie odwiedzasz w kółko.",
);
const WAITS = both(
  "It waits instead of working. Remove whatever pauses it: the judge presses no key.",
  "Program na coś czeka, zamiast liczyć. Usuń wszystko, co go wstrzymuje: sprawdzarka nie naciska żadnych klawiszy.",
);

export function unknownFinding(failing: Evidence, facts: (Wording | undefined)[] = []): Finding {
  return findingOf("unknown", { facts, failing, advice: adviceFor(failing) });
}

function adviceFor({ pillars, outcome }: Evidence): Wording | undefined {
  const { verdict, detail } = outcome;
  if (verdict === "TL" && detail) return WAITS;
  if (verdict === "TL" && pillars <= HAND_SIZED && outcome.wasStopped) return NEVER_ENDS;
  return pillars > HAND_SIZED
    ? both(
        "Look for something that only a larger room can reach: the size of an array, a fixed number of steps, a slow step.",
        "Poszukaj czegoś, co wychodzi na jaw dopiero w większym pokoju: rozmiaru tablicy, stałej liczby kroków, wolnego fragmentu.",
      )
    : undefined;
}

export async function narrowDown(
  subject: Subject,
  known: Evidence,
  aim: Subtask,
  facts: Wording[] = [],
): Promise<Finding> {
  const room = parseRoom(known.input);
  let failing: Trial = await subject.try(room, {});
  if (isRight(failing)) return unknownFinding(known, [describeRecovery(known, failing)]);
  if (!isSameFault(known.outcome, failing.outcome)) return unknownFinding(known, facts);
  if (failing.outcome.verdict === "TL") return unknownFinding(known, [...facts, describeSize(subject, known)]);

  const [first, began] = [failing.outcome, subject.millisecondsSpent];
  let runs = 0;
  const stillFails = async (smaller: Room): Promise<boolean> => {
    runs += 1 + smaller.count / PILLARS_PER_RUN;
    const trial = await subject.try(smaller);
    if (isSameFault(first, trial.outcome)) failing = trial;
    return failing === trial;
  };
  const hasTime = (): boolean =>
    runs < MOST_RUNS && subject.millisecondsSpent - began < MOST_LIMITS * subject.limits.time * 1000;
  await shrink(room, aim, stillFails, hasTime);
  // Where many small rooms failed, no cure helped them all, and one that helps here would prove nothing.
  const named = facts.length === 0 && (await findByCure(subject, [failing]));
  if (named) return named;
  return unknownFinding(failing, [...facts, describeSize(subject, failing), await describeOrder(subject, failing)]);
}

function describeRecovery(before: Evidence, now: Trial): Wording | undefined {
  if (before.outcome.verdict === "TL")
    return both(
      "Its time is near the limit: run again, it was just fast enough.",
      "Czas jest bliski limitu: przy kolejnym uruchomieniu program zdążył.",
    );
  return before.input.trim() === now.input.trim()
    ? both(
        "Run again on the same room, it was right.",
        "Uruchomiony jeszcze raz na tym samym pokoju odpowiedział dobrze.",
      )
    : both(
        "It is right on the same room written with single spaces and plain line ends.",
        "Program odpowiada dobrze, gdy ten sam pokój jest zapisany z pojedynczymi spacjami i zwykłymi końcami wierszy.",
      );
}

function describeSize(subject: Subject, { pillars }: Evidence): Wording | undefined {
  const least = Math.min(pillars, subject.fewestPillarsFailed);
  if (least <= HAND_SIZED) return undefined;
  return both(
    `It was right on every room that we tried with N < ${least}.`,
    `Na wszystkich sprawdzonych pokojach z N < ${least} program odpowiedział dobrze.`,
  );
}

async function describeOrder(subject: Subject, { room, outcome }: Trial): Promise<Wording | undefined> {
  if (room.count < 2 || outcome.verdict !== "WA") return undefined;
  const described = describeRoom(room);
  if (!isRight(await subject.try({ ...described, pillars: described.pillars.toReversed() }))) return undefined;
  return both(
    "It is right when the same pillars are listed in reverse.",
    "Program odpowiada dobrze, gdy te same filary są podane w odwrotnej kolejności.",
  );
}

/** What the wrong answers on many small rooms have in common. */
export function patternsIn(trials: Trial[]): Wording[] {
  const wrong = trials.filter((trial) => !isRight(trial));
  const facts = [
    both(
      `It fails on ${wrong.length} of ${trials.length} small rooms.`,
      `Program myli się na ${wrong.length} z ${trials.length} małych pokoi.`,
    ),
  ];
  if (wrong.length < LEAST_FOR_A_PATTERN) return facts;
  const always = (test: (answer: number, expected: number) => boolean): boolean =>
    wrong.every(({ answer, outcome }) => answer !== undefined && test(answer, Number(outcome.expected)));
  const pattern = PATTERNS.find(([test]) => always(test));
  if (pattern) facts.push(pattern[1]);
  if (wrong.every(({ outcome }) => outcome.verdict === "WA" && outcome.actual === ""))
    facts.push(both("Each time it prints nothing.", "Za każdym razem nic nie wypisuje."));
  const points = trials.filter(({ room }) => room.radius.every((radius) => radius === 0));
  if (points.length >= 3 * LEAST_FOR_A_PATTERN && points.every(isRight) && wrong.length >= trials.length / 10)
    facts.push(
      both("It is right on those where every R is 0.", "Na tych, w których wszystkie R są równe 0, odpowiada dobrze."),
    );
  return facts;
}

const PATTERNS: [(answer: number, expected: number) => boolean, Wording][] = [
  [
    (answer) => answer === -1,
    both(
      "Each time it prints -1, although the target can be lit.",
      "Za każdym razem wypisuje -1, choć cel da się oświetlić.",
    ),
  ],
  [
    (_, expected) => expected === -1,
    both(
      "Each time the target cannot be lit, and it says that it can.",
      "Za każdym razem celu nie da się oświetlić, a według programu się da.",
    ),
  ],
  [
    (answer, expected) => expected >= 0 && (answer === -1 || answer > expected),
    both("When it errs, its answer is too high or -1.", "Gdy się myli, wypisuje za duży wynik albo -1."),
  ],
  [
    (answer, expected) => answer >= 0 && (expected === -1 || answer < expected),
    both(
      "When it errs, it finds a plan that is too cheap, or does not exist.",
      "Gdy się myli, znajduje za tani plan albo taki, którego nie ma.",
    ),
  ],
];
