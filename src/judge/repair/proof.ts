// A repair counts only if the edited program, graded whole, earns more and passes all that it aims at.

import { findAim, forSmallRooms, ignoresLight, isForLargeRooms } from "../diagnosis/aim.js";
import type { TestFailure } from "../diagnosis/failures.js";
import { failuresOf } from "../diagnosis/failures.js";
import type { Subject } from "../diagnosis/subject.js";
import type { Grade } from "../grade.js";
import { includes, scopeOf } from "../rooms/scope.js";
import type { Subtask } from "../subtasks.js";
import { SUBTASKS } from "../subtasks.js";

const passedIn = ({ subtasks }: Grade): number[] =>
  subtasks.flatMap(({ subtask, points }) => (points > 0 ? subtask.id : []));

/** The tests that the edited program still fails within its aim. `before` is the aim that the pupil's own program showed. */
export async function shortfallOf(
  edited: Subject,
  grade: Grade,
  asked: Subtask,
  before: Subtask | undefined,
): Promise<TestFailure[]> {
  const failures = failuresOf(grade);
  if (failures.length === 0) return [];
  if (await ignoresLight(edited))
    return failures.filter(({ subtasks }) => subtasks.some((id) => SUBTASKS[id - 1].onlyRoom));
  const own = await findAim(edited, asked);
  // An edit must not get round a mistake by leaving the costs or the radii out.
  const widest = before && !includes(scopeOf(own), scopeOf(before)) ? before : own;
  const within = ({ id }: Subtask): TestFailure[] => failures.filter(({ subtasks }) => subtasks.includes(id));
  const smaller = forSmallRooms(widest);
  if (within(widest).length === 0 || !smaller) return within(widest);
  return within(smaller).length === 0 && (await isForLargeRooms(edited, widest)) ? within(widest) : within(smaller);
}

export function isBetter(grade: Grade, before: Grade): boolean {
  return grade.score > before.score && passedIn(before).every((id) => passedIn(grade).includes(id));
}
