// "Find my mistake" without running anything: each next room is chosen by the answers so far.
import { createRoom, type Room, type RoomDescription } from "../../core/room.js";
import { both, type Wording } from "../../core/wording.js";
import { type Code, MISTAKES, type Scope, variantsWithin } from "./catalogue.js";
import { isCostOfPlan, predict } from "./predict.js";
import { probeRooms } from "./probe-rooms.js";
import { combine, type Quirks } from "./quirks.js";
import { RULE_MISTAKES } from "./rule-mistakes.js";
import { describeSpot, type Spot, simplest, twinsOf } from "./twins.js";

export const MOST_QUESTIONS = 10;

export interface Answered {
  room: Room;
  expected: string;
  actual: string;
}

export type QuizStep =
  | { kind: "question"; number: number; room: Room }
  | { kind: "all-right"; rooms: number }
  | {
      kind: "finding";
      /** "unknown" where the answers fit no mistake, and "partial" for a program that is right within a restriction. */
      code: Code;
      title: Wording;
      message: Wording;
      advice: Wording;
      /** The smallest room that was answered wrongly. */
      wrong: Answered;
      /** A room that was answered rightly and differs from `wrong` only at `spot`. */
      twin?: Answered & { spot: Spot; sentence: Wording };
    };

interface Suspect {
  code?: Code;
  scope: Scope;
  answer(room: RoomDescription): number;
}

interface Seen {
  room: RoomDescription;
  typed: string;
  answer: number;
}

type Twin = { twin: RoomDescription; spot: Spot };
/** Yields rooms, and is given what was seen on each. */
type Interview<T> = Generator<RoomDescription, T, Seen>;

const NO_ANSWER = -2;
const IGNORING: Record<Scope, Quirks> = {
  all: {},
  radii: { cost: () => 0 },
  neither: { cost: () => 0, radius: () => 0 },
};
const OPENING: RoomDescription = {
  source: { x: 1, y: 4 },
  target: { x: 14, y: 12 },
  pillars: [
    { x: 8, y: 12, radius: 1, cost: 7 },
    { x: 8, y: 4, radius: 1, cost: 5 },
  ],
};

function remembered(answer: Suspect["answer"]): Suspect["answer"] {
  const known = new WeakMap<RoomDescription, number>();
  return (room) => known.get(room) ?? (known.set(room, answer(room)).get(room) as number);
}

const truth = remembered(predict);

const SUSPECTS: Suspect[] = (["all", "radii", "neither"] as const).flatMap((scope): Suspect[] => {
  const right = remembered((room) => predict(room, IGNORING[scope]));
  const inDark = (answer: number): Suspect => ({
    code: "minus-one",
    scope,
    answer: (room) => (right(room) < 0 ? answer : right(room)),
  });
  const wrong = variantsWithin(scope).flatMap(({ code, quirks }) => {
    const all = combine(IGNORING[scope], quirks);
    return all ? { code, scope, answer: remembered((room) => predict(room, all)) } : [];
  });
  return [{ scope, answer: right }, inDark(NO_ANSWER), ...(scope === "all" ? [inDark(0)] : []), ...wrong];
});

/** `answers` holds what the program printed on each room so far; "" if it printed nothing or crashed. */
export function nextStep(answers: readonly string[]): QuizStep {
  const seen: Seen[] = [];
  const questions = interview(seen);
  let step = questions.next();
  while (!step.done) {
    if (seen.length === answers.length)
      return { kind: "question", number: seen.length + 1, room: createRoom(step.value) };
    const typed = answers[seen.length].trim().replace(/^[−–]/, "-");
    seen.push({ room: step.value, typed, answer: /^(-1|\d{1,5})$/.test(typed) ? Number(typed) : NO_ANSWER });
    if (
      typed !== String(truth(step.value)) &&
      typed.split(/[^\d-]+/).at(-1) === String(truth(step.value)) &&
      /\s|:/.test(typed)
    )
      return finding("extra-output", seen[seen.length - 1]);
    step = questions.next(seen[seen.length - 1]);
  }
  return step.value;
}

function* interview(seen: Seen[]): Interview<QuizStep> {
  const fitting = (): Suspect[] =>
    SUSPECTS.filter((suspect) => seen.every(({ room, answer }) => suspect.answer(room) === answer));
  yield OPENING;
  for (let suspects = fitting(); suspects.length > 0; suspects = fitting()) {
    const [first] = suspects;
    const isSettled = suspects.every(({ code, scope }) => code === first.code && scope === first.scope);
    const room = isSettled || seen.length === MOST_QUESTIONS ? undefined : mostTelling(suspects);
    if (room) yield room;
    else if (!first.code) return yield* conclude(first.scope, seen);
    else if (!isSettled) break;
    else {
      const verdict = yield* confirm(first, seen);
      if (verdict) return verdict;
      if (fitting().includes(first)) break;
    }
  }
  return yield* lookForDearerPlans(seen);
}

/** The room that leaves the fewest rival explanations; above all of right answers, if those may yet come. */
function mostTelling(suspects: Suspect[]): RoomDescription | undefined {
  const [first] = suspects;
  const doubt = (room: RoomDescription): number => {
    const [alike, kin] = [new Map<number, number>(), new Map<string, number>()];
    let rivalPairs = 0;
    for (const suspect of suspects) {
      const answer = suspect.answer(room);
      const kind = `${answer} ${suspect.code} ${suspect.scope}`;
      rivalPairs += (alike.get(answer) ?? 0) - (kin.get(kind) ?? 0);
      alike.set(answer, (alike.get(answer) ?? 0) + 1);
      kin.set(kind, (kin.get(kind) ?? 0) + 1);
    }
    return first.code ? rivalPairs : (alike.get(first.answer(room)) ?? 0);
  };
  const rooms = probeRooms(first.scope);
  const doubts = rooms.map(doubt);
  const least = Math.min(...doubts);
  return least < doubt(OPENING) ? rooms[doubts.indexOf(least)] : undefined;
}

/** Asks about the simplest room that shows the mistake, its twin, and more until chance is ruled out. */
function* confirm(suspect: Suspect, seen: Seen[]): Interview<QuizStep | undefined> {
  const { code = "unknown", scope } = suspect;
  const isWrong = (room: RoomDescription): boolean => suspect.answer(room) !== truth(room);
  const isInScope = ({ room }: Seen): boolean => scope === "all" || probeRooms(scope).includes(room);
  const failures = seen.filter((each) => isInScope(each) && isWrong(each.room));
  const unasked = probeRooms(scope).filter((room) => seen.every((each) => each.room !== room));
  const start = unasked.find(isWrong);
  if (!start) return undefined;
  const plainest = simplest(start, isWrong);
  const fields = code in RULE_MISTAKES ? RULE_MISTAKES[code as keyof typeof RULE_MISTAKES].twinsDifferIn : [];
  const pair = [...twinsOf(plainest, fields)].find(({ twin }) => truth(twin) === truth(plainest) && !isWrong(twin));
  const litRightly = (room: RoomDescription): boolean => truth(room) >= 0 && !isWrong(room);
  const lacking = (wanted: number, have: number, rooms: RoomDescription[]): RoomDescription[] =>
    rooms.reverse().slice(0, Math.max(0, wanted - have));
  const questions = [
    plainest,
    ...(pair ? [pair.twin] : []),
    ...lacking(2, failures.length, unasked.filter(isWrong)),
    ...lacking(2, seen.filter(({ room }) => litRightly(room)).length, unasked.filter(litRightly)),
  ].slice(0, MOST_QUESTIONS - seen.length);
  for (const room of questions) if ((yield room).answer !== suspect.answer(room)) return undefined;
  if (failures.length + questions.filter(isWrong).length < 2) return undefined;
  const wrong = seen.find(({ room }) => room === plainest) ?? failures[0];
  return finding(code, wrong, pair && questions.includes(pair.twin) ? pair : undefined);
}

/** Every answer was right, within the scope. Large costs need no large room, so one last question tries them. */
function* conclude(scope: Scope, seen: Seen[]): Interview<QuizStep> {
  if (scope !== "all") return { ...finding("partial", seen[0]), ...PARTIAL[scope] };
  if (seen.length < MOST_QUESTIONS) {
    const dear = {
      ...OPENING,
      pillars: [
        [8, 4],
        [8, 8],
        [11, 8],
        [11, 12],
      ].map(([x, y]) => ({ x, y, radius: 1, cost: 1e9 })),
    };
    const last = yield dear;
    if (last.typed !== String(truth(dear))) return finding(/^-?\d+$/.test(last.typed) ? "overflow" : "unknown", last);
  }
  return { kind: "all-right", rooms: seen.length };
}

const PARTIAL = {
  radii: {
    message: both(
      "Your program leaves out the costs. It was right on every room with C = 0.",
      "Twój program pomija koszty. Na wszystkich pokojach z C = 0 odpowiedział dobrze.",
    ),
    advice: both("Next, let it count what the upgrades cost.", "Teraz naucz go liczyć, ile kosztują ulepszenia."),
  },
  neither: {
    message: both(
      "Your program leaves out the radii and the costs. It was right on every room with R = C = 0.",
      "Twój program pomija promienie i koszty. Na wszystkich pokojach z R = C = 0 odpowiedział dobrze.",
    ),
    advice: both("Next, give the pillars their radii.", "Teraz uwzględnij promienie filarów."),
  },
};

/** A wrong search depends on the order of its edges, so no variant need match it. Its answers are real plans all the same. */
function* lookForDearerPlans(seen: Seen[]): Interview<QuizStep> {
  const failures = (): Seen[] =>
    seen
      .filter(({ room, answer }) => answer !== truth(room))
      .sort((a, b) => a.room.pillars.length - b.room.pillars.length);
  const areDearer = (): boolean =>
    failures().every(({ room, answer }) => answer > truth(room) && isCostOfPlan(room, {}, answer));
  const culprits = (room: RoomDescription): Code[] =>
    SUSPECTS.flatMap(({ code, scope, answer }) =>
      code && scope === "all" && answer(room) !== truth(room) ? code : [],
    );
  const searches = (room: RoomDescription): number => culprits(room).filter((code) => code === "not-cheapest").length;
  const isPlain = (room: RoomDescription): boolean =>
    room.pillars.every(({ radius }) => radius === 0) && !culprits(room).includes("parallel");
  const rooms = areDearer()
    ? probeRooms("all")
        .filter(isPlain)
        .sort((a, b) => searches(b) - searches(a))
    : [];
  for (const room of rooms) {
    if (!areDearer()) break;
    if (failures().length >= 3 && failures().some((each) => isPlain(each.room)))
      return finding("not-cheapest", failures()[0]);
    if (seen.length === MOST_QUESTIONS) break;
    if (seen.every((each) => each.room !== room)) yield room;
  }
  return failures().length > 0 ? finding("unknown", failures()[0]) : { kind: "all-right", rooms: seen.length };
}

function finding(code: Code, { room, typed }: Seen, pair?: Twin): QuizStep & { kind: "finding" } {
  const { title, message, advice } = MISTAKES[code];
  const expected = String(truth(room));
  const twin = pair && {
    room: createRoom(pair.twin),
    expected,
    actual: expected,
    spot: pair.spot,
    sentence: describeSpot(pair.spot),
  };
  return {
    kind: "finding",
    code,
    title,
    message,
    advice,
    wrong: { room: createRoom(room), expected, actual: typed },
    twin,
  };
}
