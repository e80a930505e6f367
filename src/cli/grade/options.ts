import type { Subtask } from "../../task/subtasks.js";
import type { RunOptions } from "../run-options.js";

export interface GradeOptions extends RunOptions {
  examples?: true;
  subtask?: Subtask;
  all?: true;
  count?: true;
  diagnosis: boolean;
  showFix?: true;
  watch?: boolean;
  tests?: string;
  output?: string[];
  perPupil?: boolean;
  gradebook?: string;
  /** Started from the Windows launcher, whose user types no commands. */
  isLaunched?: boolean;
  /** The launcher's user has agreed to run a class with as much of the sandbox as works. */
  trustsPrograms?: boolean;
  pupilLevel?: number;
  json?: true;
  csv?: true;
}
