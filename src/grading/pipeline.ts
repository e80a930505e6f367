// The way of one program: build → tests → score → findings → repair. All else only listens to its events.

import type { Submission } from "../languages/language.js";
import { Budget } from "../run/budget.js";
import { under } from "../run/queue.js";
import type { Assessment } from "./assessment.js";
import { type GradingPlan, type Stage, Steps } from "./steps.js";

export type GradingEvent =
  | { type: "progress"; stage: Stage; done?: number; total?: number }
  /** The first finding, and later each repair, while more are looked for. It does not come for a remembered result. */
  | { type: "found"; assessment: Assessment }
  /** Each comes once, in this order, with all that is known by then. */
  | { type: "scored" | "diagnosed" | "finished"; assessment: Assessment };

/** Seconds of processor time for all that follows a program's score, builds included. */
export const BUDGET_SECONDS = 120;

// Every score goes before any diagnosis, and every diagnosis before any repair. Within each, pupils go in turn.
const [SCORES, DIAGNOSES, REPAIRS] = [0, 1e6, 2e6];
let arrivals = 0;

/** It rejects only if the signal aborts. A fault of the computer leaves the program not graded, or gives a note. */
export async function assess(
  open: () => Promise<Submission>,
  plan: GradingPlan,
  listen: (event: GradingEvent) => void = () => {},
  signal?: AbortSignal,
): Promise<Assessment> {
  const [place, leftovers] = [arrivals++, new AbortController()];
  const budget = new Budget(plan.budgetSeconds ?? BUDGET_SECONDS);
  const steps: Steps = new Steps(
    open,
    plan,
    (stage, done, total) => listen({ type: "progress", stage, done, total }),
    (findings) => listen({ type: "found", assessment: { ...steps.assessment, findings } }),
  );
  const step = async (
    type: "scored" | "diagnosed" | "finished",
    rank: number,
    work: () => Promise<void>,
  ): Promise<void> => {
    const ticket = { rank: rank + place, signal: leftovers.signal, budget: rank === SCORES ? undefined : budget };
    await under({ signal }, () => under(ticket, work)).catch((error) => steps.fail(error));
    signal?.throwIfAborted();
    listen({ type, assessment: steps.assessment });
  };
  try {
    await step("scored", SCORES, () => steps.score());
    await under({ rank: SCORES + place, signal }, () => steps.keepScore());
    await step("diagnosed", DIAGNOSES, () => steps.diagnose());
    await step("finished", REPAIRS, () => steps.repair());
    return steps.assessment;
  } finally {
    // Builds that were started in advance.
    leftovers.abort();
  }
}
