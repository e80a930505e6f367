import type { Subtask } from "../../judge/subtasks.js";
import type { RunOptions } from "../contestant.js";

export interface GradeOptions extends RunOptions {
  examples?: true;
  subtask?: Subtask;
  all?: true;
  diagnosis: boolean;
  showFix?: true;
  tests?: string;
  pupilLevel?: number;
  output?: string;
  json?: true;
  csv?: true;
}
