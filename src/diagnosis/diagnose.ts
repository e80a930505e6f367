// From the lost subtasks to their causes. Each round looks into one kind of failure, the one with the most points at
// stake. When every loss has a finding, further rounds look for the mistakes that those hide.

import { STATEMENT_ROOMS } from "../core/examples.js";
import { both, type Wording } from "../core/wording.js";
import { OutOfTime } from "../run/budget.js";
import { findRefusals } from "./detectors/file.js";
import type { Known } from "./failures.js";
import { type Finding, MOST_FINDINGS } from "./finding.js";
import { Losses } from "./losses.js";
import { Rounds } from "./rounds.js";
import type { Subject } from "./subject.js";
import { isRight } from "./trial.js";

/** It rejects if the machine fails. Out of time, it says of the other losses only what the tests showed. */
export async function diagnose(
  subject: Subject,
  known: Known,
  onFirst: (finding: Finding) => void = () => {},
): Promise<Finding[]> {
  const refusals = findRefusals(subject.program);
  if (known.failures.length === 0) return refusals;
  const losses = new Losses(known);
  let first: Finding | undefined;
  let example: Wording | undefined;
  const lead = (finding: Finding | undefined): void => {
    if (first || !finding) return;
    first = Object.assign(finding, { failedExample: example });
    onFirst({ ...first });
  };
  try {
    example = await describeFailedExample(subject);
    const rounds = new Rounds(subject, known, losses);
    while (await rounds.next()) lead(losses.leader());
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  for (let [test] = losses.open(); test; [test] = losses.open()) losses.addBare(test);
  lead(losses.findings[0]);
  return [...losses.shortList(Math.max(1, MOST_FINDINGS - refusals.length), first), ...refusals];
}

async function describeFailedExample(subject: Subject): Promise<Wording | undefined> {
  const { fil0a, fil0b, fil0c } = STATEMENT_ROOMS;
  const number = 1 + (await subject.tryAll([fil0a, fil0b, fil0c])).findIndex((trial) => !isRight(trial));
  return number === 0
    ? undefined
    : both(
        `Your program fails example ${number} of the statement.`,
        `Twój program nie przechodzi przykładu ${number} z treści zadania.`,
      );
}
