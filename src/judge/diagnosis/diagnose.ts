import { type Grade, isFailure } from "../grade.js";
import type { CompileError, Limits, Program } from "../runner.js";
import { type Finding, findingOf } from "./finding.js";

/** What is wrong with a graded program, the main cause first. Empty for a right one. It rejects if the machine fails. */
export async function diagnose(_program: Program, grade: Grade, _limits: Limits): Promise<Finding[]> {
  const failure = grade.tests.find(isFailure);
  if (!failure) return [];
  const { input } = failure.test.load();
  return [findingOf("unknown", { failing: { input, pillars: Number.parseInt(input, 10), outcome: failure.outcome } })];
}

export function diagnoseCompileError({ source }: CompileError): Finding[] {
  return [findingOf("compile-error", { source })];
}
