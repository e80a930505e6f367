// What a program was written for, told by which numbers change its answers and which rooms defeat it.
import type { Pillar, RoomDescription } from "../../core/room.js";
import { generate } from "../generate.js";
import type { Scope } from "../mistakes/catalogue.js";
import { times } from "../shapes/canvas.js";
import { SUBTASKS, type Subtask } from "../subtasks.js";
import { buildOf, checkedRequest } from "./builds.js";
import { withEach } from "./changes.js";
import { failureFarAway } from "./magnitude.js";
import { readChecks } from "./reports.js";
import { measureGrowth } from "./slowness.js";
import { codeOf, uses } from "./source-text.js";
import { isBroken, isRight, type Subject, type Trial } from "./subject.js";

function room([sourceX, sourceY, targetX, targetY]: number[], ...centres: number[][]): RoomDescription {
  const pillars = centres.map(([x, y]) => ({ x, y, radius: 0, cost: 0 }));
  return { source: { x: sourceX, y: sourceY }, target: { x: targetX, y: targetY }, pillars };
}

/** Rooms that every partial solution must get right, lit and dark. */
export const PLAIN_ROOMS = [
  room([60, 62, 66, 68], [66, 62]),
  room([60, 62, 75, 78], [67, 70]),
  room([60, 62, 75, 68], [66, 62], [66, 68]),
  room([60, 62, 75, 78], [66, 62], [70, 70], [70, 78]),
  // A pillar at every crossing: it takes an upgrade in whatever order the numbers are read.
  room([60, 66, 72, 78], ...times(16, (index) => [60 + 6 * (index % 4), 60 + 6 * (index >> 2)])),
];

/** A program that says the same of a lit room and a dark one shows nothing of what it was written for. */
export function followsLight(plain: Trial[]): boolean {
  return new Set(plain.filter(isRight).map(({ answer }) => answer)).size > 1;
}

/** Both values of a pair are above zero, so a program that refuses such rooms does not seem to use them. */
async function heeds(subject: Subject, ...changes: Partial<Pillar>[]): Promise<boolean> {
  // An assertion is how a partial solution refuses a room; any other crash is a mistake.
  const fails = (trial: Trial): boolean =>
    isBroken(trial) &&
    !/assert/i.test(trial.execution.stderr) &&
    (!!trial.execution.crash || trial.execution.stderr !== "" || trial.outcome.verdict !== "RE");
  for (const plain of PLAIN_ROOMS) {
    const [a, b] = await Promise.all(changes.map((change) => subject.try(withEach(plain, change))));
    if (a.outcome.actual !== b.outcome.actual) return true;
    if (fails(a) && fails(b) && !isBroken(await subject.try(plain))) return true;
    if (a.outcome.wasStopped) break;
  }
  return false;
}

async function findScope(subject: Subject): Promise<Scope> {
  for (const radius of [1, 0]) if (await heeds(subject, { radius, cost: 1 }, { radius, cost: 47 })) return "all";
  return (await heedsRadii(subject)) ? "radii" : "neither";
}

export function heedsRadii(subject: Subject): Promise<boolean> {
  return heeds(subject, { radius: 1 }, { radius: 47 });
}

export function scopeOf({ bounds }: Subtask): Scope {
  return bounds.cost > 0 ? "all" : bounds.radius > 0 ? "radii" : "neither";
}

const [SMALL_AND_FREE, NEAR_POINTS, SMALL, POINTS, FREE, WHOLE] = SUBTASKS.slice(2);

/** Leaves open whether the program is only for N ≤ 1000, which takes longer to tell. */
export async function findAim(subject: Subject, asked: Subtask): Promise<Subtask> {
  const scope = await findScope(subject);
  let own = { all: WHOLE, radii: FREE, neither: POINTS }[scope];
  if (scope !== "all") {
    const far = await failureFarAway(subject, (await subject.tryAll(PLAIN_ROOMS)).filter(isRight));
    if (far && (scope === "neither" || isBroken(far.failing))) own = NEAR_POINTS;
  }
  const isShared = ({ id }: Subtask): boolean =>
    [own, asked].every((each) => each.id === id || each.includes.includes(id));
  return SUBTASKS.findLast((subtask) => !subtask.onlyRoom && isShared(subtask)) ?? (asked.onlyRoom ? own : asked);
}

/** The same restriction with N ≤ 1000, if the scoring table has it. */
export function forSmallRooms(aim: Subtask): Subtask | undefined {
  return aim === WHOLE ? SMALL : aim === FREE ? SMALL_AND_FREE : undefined;
}

// Above any array sized for N ≤ 1000, even for 4N things, and below the 10^4 of a dropped zero.
export const MIDDLE_SIZE = 9000;

/** Whether its arrays or a guard keep the program to small rooms, or it is quadratic even on the plainest large ones. */
export async function isForSmallRooms(subject: Subject, { bounds }: Subtask): Promise<boolean> {
  const shapes = ["chain", "broken-chain", "parallel"] as const;
  const [chain, cut, parallel] = await Promise.all(
    shapes.map((shape) => subject.try(generate(shape, MIDDLE_SIZE, 1, bounds))),
  );
  const giveUp = !isRight(parallel) && !(isRight(chain) && isRight(cut));
  // A guard that prints 0 is right wherever the light gets through for free.
  const guessesZero = chain.answer === 0 && cut.answer === 0;
  const isSlow = ({ outcome }: Trial): boolean => outcome.verdict === "TL";
  if ((giveUp && !isSlow(chain)) || guessesZero) return true;
  // Sorting is of no use but for large rooms, so the author of a slow program that sorts wants to know why it is slow.
  if (uses(subject.program.source, /sort/i)) return false;
  if (await overrunsArray(subject, chain)) return true;
  const large = isBroken(parallel) ? parallel : await subject.try(generate("parallel", bounds.pillars, 1, bounds));
  if (isRight(large)) return false;
  return (await measureGrowth(subject, bounds.pillars, (count) => generate("chain", count, 1, bounds))) !== undefined;
}

/** Arrays that lie side by side can be overrun without a crash, so only a run with checks tells. */
async function overrunsArray(subject: Subject, { room }: Trial): Promise<boolean> {
  // Without a size of four digits in the source, the build is not worth its time.
  if (!uses(subject.program.source, /\b(\d{4}|1e3)\b/)) return false;
  const build = await buildOf(subject.program, "checkedLightly");
  const checked = build && (await subject.try(room, checkedRequest(subject.limits, room.count), build.run));
  return checked !== undefined && readChecks(checked.execution, subject.program.source)?.code === "out-of-bounds";
}

const LONGEST_RECITAL = 25;

/** Whether the answer depends on nothing but N, in a program too short to be meant as more. */
export async function isForOpenTests(subject: Subject): Promise<boolean> {
  const { source } = subject.program;
  const code = codeOf(source);
  const loops = code.match(/\b(for|while)\b/g) ?? [];
  if (!source || loops.length > 1 || (code.match(/\S.*/g) ?? []).length > LONGEST_RECITAL) return false;
  const [lit, dark] = await subject.tryAll(PLAIN_ROOMS);
  return lit.answer !== undefined && lit.answer === dark?.answer;
}
