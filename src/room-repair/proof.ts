// Small rooms prove nothing. A repair counts only if the edited program, graded in full like the original, earns more
// and loses no subtask. It is whole if the program then passes all that it aims at.

import { FREE, findAim, forSmallRooms, ignoresLight, isForFewPillars, isForLargeRooms } from "../diagnosis/aim.js";
import { failuresOf, type TestFailure, within } from "../diagnosis/failures.js";
import type { Observations } from "../diagnosis/observations.js";
import type { Subject } from "../diagnosis/subject.js";
import { isBroken } from "../diagnosis/trial.js";
import { parseRoom } from "../input/parse.js";
import { type Grade, passedIn } from "../scoring/score.js";
import { includes, scopeOf } from "../task/rooms/scope.js";
import { SUBTASKS } from "../task/subtasks.js";

/** The tests that the edited program still fails within its aim. `seen` is the pupil's own program. */
export async function shortfallOf(edited: Subject, grade: Grade, seen: Observations): Promise<TestFailure[]> {
  const failures = failuresOf(grade);
  if (failures.length === 0) return [];
  const own = await findAim(edited, seen.known.asked);
  const before = seen.basics.every(isBroken) ? undefined : (await seen.failures()).aim;
  const isBruteForce = before && (await isForFewPillars(edited, own)) && (await isForFewPillars(seen.subject, own));
  if (isBruteForce || (await ignoresLight(edited)))
    return failures.filter(({ subtasks }) => subtasks.some((id) => SUBTASKS[id - 1].onlyRoom));
  // An edit must not avoid a mistake by ignoring the costs or the radii.
  const widest = before && !includes(scopeOf(own), scopeOf(before)) ? before : own;
  const [all, smaller] = [within(failures, widest), forSmallRooms(widest)];
  if (all.length === 0 || !smaller) return all;
  const small = within(failures, smaller);
  const copes = small.length === 0 && !(await wasAlwaysSlow(seen.subject, all));
  return copes && (await isForLargeRooms(edited, widest)) ? all : small;
}

/** Whether the original is too slow too, on a large room with C = 0. Then both programs aim at N ≤ 1000. */
async function wasAlwaysSlow(original: Subject, failures: TestFailure[]): Promise<boolean> {
  const [slow] = within(failures, FREE);
  if (!slow || failures.some(({ outcome }) => outcome.verdict !== "TL")) return false;
  return (await original.try(parseRoom(slow.input()))).outcome.verdict === "TL";
}

/** Whether the edited program still heeds the costs and the radii, if the pupil's own did. */
export async function keepsScope(edited: Subject, seen: Observations): Promise<boolean> {
  return includes(scopeOf(await findAim(edited, seen.known.asked)), scopeOf(await seen.aim()));
}

export function losesNothing(grade: Grade, before: Grade): boolean {
  return passedIn(before).every((id) => passedIn(grade).includes(id));
}

export function isBetter(grade: Grade, before: Grade): boolean {
  return grade.score > before.score && losesNothing(grade, before);
}

/** An open test is one room, and the first one's answer is 0, so an edit can win it by luck. */
export function winsHiddenTests(grade: Grade, before: Grade): boolean {
  return passedIn(grade).some((id) => !SUBTASKS[id - 1].onlyRoom && !passedIn(before).includes(id));
}
