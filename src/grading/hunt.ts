// The whole hunt: what the program aims at, a small room that it fails, and the diagnosis.

import { aimOf } from "../diagnosis/aim.js";
import { type Finding, roomsOf } from "../diagnosis/finding.js";
import { type Catch, RoomSearch, type RoomSearchOptions, type Tried } from "../diagnosis/hunt/search.js";
import type { Subject } from "../diagnosis/subject.js";
import { parseRoom } from "../input/parse.js";
import type { Submission } from "../languages/language.js";
import { Budget } from "../run/budget.js";
import { under } from "../run/queue.js";
import type { Limits } from "../run/runner.js";
import { type Grade, gradeWith } from "../scoring/score.js";
import { belongsTo, type Subtask, subtasksOf } from "../task/subtasks.js";
import { solved } from "../task/test-set.js";
import type { Assessment } from "./assessment.js";
import { renamerTo } from "./own-name.js";
import { assess, BUDGET_SECONDS, type GradingEvent } from "./pipeline.js";
import type { GradingPlan } from "./steps.js";

export interface Hunt extends Pick<Assessment, "problem" | "findings" | "limits"> {
  tried: Tried;
  /** `within` is the subtask to which the search kept. */
  found?: Catch & { isFlaky: boolean; within: Subtask };
}

// A room of up to this many pillars is easy to follow, so a smaller one is no better.
const TINY = 4;

/** The pipeline, with a search for a failing room in place of the tests. */
export async function hunt(
  open: () => Promise<Submission>,
  {
    file,
    limits,
    defaultTime,
    describeError,
    ...options
  }: RoomSearchOptions & { file?: string; limits: Limits } & Pick<GradingPlan, "describeError" | "defaultTime">,
  listen?: (event: GradingEvent) => void,
): Promise<Hunt> {
  const { subtask: asked, budget } = options;
  const rules = { subtasks: [asked], limits, runsAll: false };
  let tried: Tried = { small: 0, extreme: 0, large: 0 };
  let found: Hunt["found"];
  const examine = async (subject: Subject): Promise<Grade> => {
    const search = new RoomSearch(subject, options);
    tried = search.tried;
    options.onProgress("searching", 0);
    const aim = asked.onlyRoom
      ? asked
      : await under({ budget: new Budget(BUDGET_SECONDS) }, () => aimOf(subject, asked)).catch(() => asked);
    // A partial solution fails outside its aim by design, so a mistake within it comes first.
    const subtasks = aim === asked ? [asked] : [aim, asked];
    for (const within of subtasks) {
      const first = await search.firstFailure(within, budget / subtasks.length);
      if (!first) continue;
      found = { ...(await search.smallestFrom(first, within)), within };
      const { room, outcome } = found;
      return gradeWith([outcome], [{ name: "", subtasks: subtasksOf(room), load: () => solved(room) }], rules);
    }
    return gradeWith([], [], rules);
  };
  const plan: GradingPlan = { tests: [], rules, goesTo: "diagnosis", examine, defaultTime, describeError };
  const { inAssessment, inRun } = renamerTo(file);
  const { problem, findings, limits: used } = inAssessment(await assess(open, plan, listen));
  return {
    problem,
    limits: used,
    tried,
    found: found && { ...found, ...roomToShow(inRun(found), found.within, findings[0]) },
    findings,
  };
}

/**
 * One mistake should come with one room, so the diagnosis's room replaces the hunt's unless it is larger or only slow.
 */
function roomToShow(found: Catch, within: Subtask, finding: Finding | undefined): Catch {
  const { failing } = roomsOf(finding);
  if (!failing || failing.pillars > Math.max(found.room.count, TINY) || failing.outcome.verdict === "TL") return found;
  const room = parseRoom(failing.input);
  return belongsTo(room, within) ? { room, outcome: failing.outcome } : found;
}
