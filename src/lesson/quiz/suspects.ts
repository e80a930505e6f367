// The programs that the quiz can tell apart: right ones, and one for each variant in the catalogue.
import type { RoomDescription } from "../../core/room.js";
import { type Code, type Scope, variantsWithin } from "../../judge/mistakes/catalogue.js";
import { predict } from "../../judge/mistakes/predict.js";
import { probeRooms } from "../../judge/mistakes/probe-rooms.js";
import { combine, type Quirks } from "../../judge/mistakes/quirks.js";
import { LOOKALIKES, type Lookalike } from "./lookalikes.js";
import { NO_ANSWER } from "./printed.js";

type Answer = (room: RoomDescription) => number;

export interface Suspect {
  /** Absent for a program that is right within its scope. */
  code?: Code;
  scope: Scope;
  /** How likely it is beforehand, against the others. */
  weight: number;
  answer: Answer;
  isLookalike?: boolean;
}

/** The widest first. */
export const SCOPES: readonly Scope[] = ["all", "radii", "neither"];

const IGNORING: Record<Scope, Quirks> = {
  all: {},
  radii: { cost: () => 0 },
  neither: { cost: () => 0, radius: () => 0 },
};
// Against 1 for all the variants of one mistake.
const WEIGHT_OF_RIGHT = 3;
const WEIGHT_OF_LOOKALIKE = 0.02;
const CROWD = 150;

function remembered(answer: Answer): Answer {
  const known = new WeakMap<RoomDescription, number>();
  return (room) => known.get(room) ?? (known.set(room, answer(room)).get(room) as number);
}

export const truth = remembered(predict);

function gather(scope: Scope): Suspect[] {
  const answerWith = (quirksIn: Lookalike["quirksIn"]): Answer =>
    remembered((room) => predict(room, { ...IGNORING[scope], ...quirksIn(room) }));
  const right = answerWith(() => ({}));
  const inDark = (answer: number): Answer => {
    return (room) => (right(room) < 0 ? answer : right(room));
  };
  const listed: { code: Code; answer: Answer }[] = [
    ...variantsWithin(scope)
      .filter(({ quirks }) => combine(IGNORING[scope], quirks))
      .map(({ code, quirks }) => ({ code, answer: answerWith(() => quirks) })),
    { code: "minus-one", answer: inDark(NO_ANSWER) },
    // Without costs, 0 in the dark is a program that always prints 0.
    { code: scope === "all" ? "minus-one" : "unknown", answer: inDark(0) },
  ];
  const known = [right, ...listed.map(({ answer }) => answer)];
  const lookalikes = LOOKALIKES.map(({ code, quirksIn }) => ({ code, answer: answerWith(quirksIn) }));
  // The first is a program that lights nothing, which no name would describe even if a variant did the same.
  const distinct = lookalikes.filter(
    ({ answer }, index) =>
      index === 0 || !known.some((other) => probeRooms(scope).every((room) => other(room) === answer(room))),
  );
  const weightOf = (code: Code): number => 1 / listed.filter((other) => other.code === code).length;
  return [
    { scope, weight: WEIGHT_OF_RIGHT, answer: right },
    ...listed.map((each) => ({ ...each, scope, weight: weightOf(each.code) })),
    ...distinct.map((each) => ({ ...each, scope, weight: WEIGHT_OF_LOOKALIKE, isLookalike: true })),
  ];
}

const gathered = new Map<Scope, Suspect[]>();

export function suspectsOf(scope: Scope): Suspect[] {
  const suspects = gathered.get(scope) ?? gather(scope);
  gathered.set(scope, suspects);
  return suspects;
}

export function scopeOf({ pillars }: RoomDescription): Scope {
  if (pillars.some(({ cost }) => cost > 0)) return "all";
  return pillars.some(({ radius }) => radius > 0) ? "radii" : "neither";
}

/** What the pupil would be told. */
export function verdictOn({ code, scope }: Suspect): string {
  return code ?? scope;
}

/** The room that leaves the least doubt between the verdicts, or none if no room tells them apart. */
export function mostTelling(suspects: readonly Suspect[]): RoomDescription | undefined {
  const doubtAfter = (answerOf: (suspect: Suspect) => number): number => {
    const [alike, kin] = [new Map<number, number>(), new Map<string, number>()];
    let doubt = 0;
    for (const suspect of suspects) {
      const answer = answerOf(suspect);
      const kind = `${answer} ${verdictOn(suspect)}`;
      const [ofAnswer, ofKind] = [alike.get(answer) ?? 0, kin.get(kind) ?? 0];
      doubt += suspect.weight * (ofAnswer - ofKind);
      alike.set(answer, ofAnswer + suspect.weight);
      kin.set(kind, ofKind + suspect.weight);
    }
    return doubt;
  };
  const scopes = SCOPES.filter((scope) => suspects.some((suspect) => suspect.scope === scope));
  // Trying every room on a crowd would keep the pupil waiting.
  const { scope: likeliest } = suspects.find(({ code }) => !code) ?? suspects[0];
  const rooms = (suspects.length > CROWD ? [likeliest] : scopes).flatMap((scope) => probeRooms(scope));
  const doubts = rooms.map((room) => doubtAfter(({ answer }) => answer(room)));
  const least = Math.min(...doubts);
  return least < doubtAfter(() => 0) ? rooms[doubts.indexOf(least)] : undefined;
}
