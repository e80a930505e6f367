import { both } from "../core/wording.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import type { Execution } from "../run/runner.js";
import type { Mistake } from "./mistake.js";

export const exitCode: Mistake = {
  code: "exit-code",
  title: both("exit code other than 0", "kod wyjścia inny niż 0"),
  message: both(
    "Your program prints the right answer, but ends with an exit code other than 0.",
    "Twój program wypisuje dobry wynik, ale kończy się kodem innym niż 0.",
  ),
  advice: both(
    "The judge takes that for an error. Look at every return in main, and at every exit.",
    "Sprawdzarka uznaje to za błąd. Przejrzyj każde return w funkcji main i każde exit.",
  ),
};

export const detectExitCode: Detector = async ({ failures }) => {
  const failing = (await failures()).trials.find(
    ({ outcome: { verdict, crash, stderr, actual, expected } }) =>
      verdict === "RE" && !crash && !stderr.trim() && actual === expected,
  );
  const read = (execution: Execution): Execution =>
    execution.crash || execution.stderr.trim() ? execution : { ...execution, exitCode: 0 };
  return failing && { findings: [findingOf(exitCode, { failing })], workaround: { read } };
};
