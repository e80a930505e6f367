import { stringify } from "yaml";
import { packageSeconds } from "../languages/recognise.js";
import { CONTEST_LIMITS } from "../run/runner.js";
import { SUBTASKS } from "../task/subtasks.js";

export const STATUSES_FILE = "statuses.json";

/** For each solution's file, its status in groups 0 to 8, separated by spaces. */
export type Statuses = Record<string, string>;

export function configYaml(statuses: Statuses): string {
  const expectedScores = Object.entries(statuses).map(([file, line]) => {
    const groups = line
      .split(" ")
      .map((status, group) => ({ points: status === "OK" ? (SUBTASKS[group - 1]?.points ?? 0) : 0, status }));
    return [file, { expected: new Map(groups.entries()), points: groups.reduce((sum, { points }) => sum + points, 0) }];
  });
  // Maps keep the numbers of the groups as integers.
  return stringify({
    title: "Magiczne filary",
    sinol_task_id: "fil",
    sinol_contest_type: "oij",
    time_limit: packageSeconds() * 1000,
    override_limits: { py: { time_limit: packageSeconds("Python") * 1000 } },
    memory_limit: CONTEST_LIMITS.memory * 1024,
    scores: new Map(SUBTASKS.map(({ id, points }) => [id, points])),
    subtask_dependencies: new Map(
      SUBTASKS.filter(({ includes }) => includes.length > 0).map(({ id, includes }) => [id, includes]),
    ),
    sinol_expected_scores: Object.fromEntries(expectedScores),
  });
}
