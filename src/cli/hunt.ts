// The work of `hunt`. It stands apart from the options, so that other commands do not load the judge.

import { UserError } from "../core/errors.js";
import { both, counted, inEach, type Language, PILLARS, type Wording } from "../core/wording.js";
import type { RoomSearchOptions } from "../diagnosis/hunt/search.js";
import { type Hunt, hunt } from "../grading/hunt.js";
import type { GradingEvent } from "../grading/pipeline.js";
import { formatRoom } from "../input/format.js";
import { describeDiagnosis, isAboutLight } from "../report/diagnosis.js";
import { huntJson, huntText, ROOMS } from "../report/hunt.js";
import { describeProgress } from "../report/progress.js";
import { type Subtask, WHOLE_TASK } from "../task/subtasks.js";
import { openAfterWarning, openProgram } from "./contestant.js";
import { aboutFile, describeFailure, NEGATIVE_VERDICT } from "./failure.js";
import { checkOutput, isStandardOutput, keepInTemporaryFolder, plainName, writeWhole } from "./files.js";
import { print, printLines } from "./output.js";
import { limitsOf, programWords, type RunOptions } from "./run-options.js";
import { FOR_THE_SCORE, suggest, suggestWatching } from "./suggestion.js";
import { showProgress, withProgress } from "./terminal.js";

export interface HuntOptions extends RunOptions {
  output?: string;
  subtask?: Subtask;
  budget: number;
  seed: number;
  json?: true;
}

const SEARCH_STAGES = {
  searching: (rooms: number): Wording =>
    both(`Searching: ${counted(rooms, ROOMS).en}`, `Szukanie: ${counted(rooms, ROOMS).pl}`),
  shrinking: (pillars: number): Wording =>
    both(`Shrinking: ${counted(pillars, PILLARS).en}`, `Zmniejszanie: ${counted(pillars, PILLARS).pl}`),
};

export async function huntFor(file: string | undefined, options: HuntOptions, language: Language): Promise<void> {
  const { output, subtask = WHOLE_TASK, budget, seed, json } = options;
  if (output !== undefined) checkOutput(plainName(output), file, options.run);
  const given = limitsOf(options);
  const onProgress: RoomSearchOptions["onProgress"] = (stage, figure) =>
    showProgress(SEARCH_STAGES[stage](figure)[language]);
  const listen = (event: GradingEvent): void => {
    if (event.type === "progress") showProgress(describeProgress(event)[language]);
  };
  const settings = { file, subtask, ...given, budget, seed, onProgress, describeError: describeFailure };
  const result = await withProgress(() =>
    hunt(() => openAfterWarning(openProgram(file, options), language), settings, listen),
  );
  const { problem, findings, limits = given.limits } = result;
  if (problem) {
    const explained = inEach((spoken) => [problem[spoken], ...describeDiagnosis(findings, limits, spoken)].join("\n"));
    throw aboutFile(new UserError(explained), file);
  }

  let saved: string | undefined;
  if (result.found) {
    const input = formatRoom(result.found.room);
    if (output !== undefined) writeWhole(output, input);
    saved = output === undefined || isStandardOutput(output) ? keepInTemporaryFolder("room.in", input) : output;
    process.exitCode = NEGATIVE_VERDICT;
  }
  if (json) print(huntJson(result, saved));
  else
    printLines([
      ...huntText(result, saved, subtask, limits, language),
      ...nextCommand(result, saved, programWords(file, options), language),
    ]);
}

function nextCommand(
  { found, findings }: Hunt,
  saved: string | undefined,
  program: string,
  language: Language,
): string[] {
  if (!found || saved === undefined) return [];
  const [cause] = findings;
  if (isAboutLight(found.room.count, found.outcome, cause)) return suggestWatching(saved, language);
  const purpose =
    cause?.code === "partial" ? FOR_THE_SCORE : both("After you change the program:", "Po zmianie programu:");
  return suggest(purpose, `grade ${program}`, language);
}
