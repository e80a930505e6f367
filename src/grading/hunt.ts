// The whole hunt: what the program aims at, a small room that it fails, and the diagnosis.

import { aimOf, diagnoseFailures, findRefusals } from "../diagnosis/diagnose.js";
import type { Finding } from "../diagnosis/finding.js";
import { type Catch, Search, type SearchOptions, type Tried } from "../diagnosis/hunt/search.js";
import { Subject } from "../diagnosis/subject.js";
import { formatRoom } from "../input/format.js";
import { parseRoom } from "../input/parse.js";
import type { Program } from "../run/runner.js";
import { belongsTo, type Subtask, subtasksOf } from "../task/subtasks.js";

export interface Hunt {
  tried: Tried;
  /** `within` is the subtask to which the search kept. */
  found?: Catch & { isFlaky: boolean; within: Subtask };
  findings: Finding[];
}

// A room of up to this many pillars is easy to follow, so a smaller one is no better.
const TINY = 4;

export async function hunt(program: Program, options: SearchOptions): Promise<Hunt> {
  const { subtask: asked, limits, budget, onProgress } = options;
  const subject = new Subject(program, limits);
  const search = new Search(program.run, options);
  const { tried } = search;
  onProgress("searching", 0);
  const aim = asked.onlyRoom ? asked : await aimOf(subject, asked);
  // A partial solution fails outside its aim by design, so a mistake within it comes first.
  const subtasks = aim === asked ? [asked] : [aim, asked];
  for (const within of subtasks) {
    const first = await search.firstFailure(within, budget / subtasks.length);
    if (!first) continue;
    const found = { ...(await search.smallestFrom(first, within)), within };
    onProgress("diagnosing", 0);
    const failure = { subtasks: subtasksOf(found.room), outcome: found.outcome, input: () => formatRoom(found.room) };
    const { findings } = await diagnoseFailures(subject, { asked, failures: [failure], passed: [] });
    return { tried, found: { ...found, ...roomToShow(found, within, findings[0]) }, findings };
  }
  return { tried, findings: findRefusals(program.source) };
}

/**
 * One mistake should come with one room, so the diagnosis's room replaces the hunt's unless it is larger or only slow.
 */
function roomToShow(found: Catch, within: Subtask, { failing }: Finding): Catch {
  if (!failing || failing.pillars > Math.max(found.room.count, TINY) || failing.outcome.verdict === "TL") return found;
  const room = parseRoom(failing.input);
  return belongsTo(room, within) ? { room, outcome: failing.outcome } : found;
}
