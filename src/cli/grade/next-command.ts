// The one command that is most useful after a grade.

import { both, type Language } from "../../core/wording.js";
import { roomsOf } from "../../diagnosis/finding.js";
import { parseRoom } from "../../input/parse.js";
import { isAboutLight, MOST_PILLARS_SHOWN } from "../../report/diagnosis.js";
import type { Entry } from "../../report/report.js";
import { SUBTASKS, subtasksOf } from "../../task/subtasks.js";
import { keepInTemporaryFolder } from "../files.js";
import { programWords } from "../run-options.js";
import { FOR_THE_SCORE, suggest, suggestWatching } from "../suggestion.js";
import { quotedPath } from "../terminal.js";
import type { GradeOptions } from "./options.js";

const MOST_NAMES_REPEATED = 3;

function testWords({ tests, subtask, count }: GradeOptions): string {
  return (
    (tests === undefined ? "" : ` --tests ${quotedPath(tests)}`) +
    (subtask ? ` --subtask ${subtask.id}` : "") +
    (count ? " --count" : "")
  );
}

export function nextForClass(names: string[], options: GradeOptions, language: Language): string[] {
  if (options.output !== undefined) return [];
  const programs = names.length > MOST_NAMES_REPEATED ? "…" : names.map(quotedPath).join(" ");
  const level = options.pupilLevel === undefined ? "" : ` --pupil-level ${options.pupilLevel}`;
  const words = `grade ${programs}${level} ${programWords(undefined, options)}`.trimEnd() + testWords(options);
  const purpose = both("For a report with a page for each pupil:", "Raport z osobną stroną dla każdego ucznia:");
  return suggest(purpose, `${words} -o ${both("report", "raport")[language]}.html`, language);
}

export function nextForProgram(
  entry: Entry,
  file: string | undefined,
  options: GradeOptions,
  language: Language,
): string[] {
  const program = programWords(file, options);
  const failed = entry.marks?.subtasks.find(({ failedTest }) => failedTest !== undefined);
  if (entry.problem) return [];
  if (options.examples) {
    const purpose = failed ? both("To look for the mistake:", "Aby poszukać błędu:") : FOR_THE_SCORE;
    return suggest(purpose, `grade ${program}`, language);
  }
  if (!failed) return [];

  const findings = entry.findings.filter(({ code }) => code !== "encoding");
  // A mistake is mended before a partial solution is extended.
  const finding = findings.find(({ code }) => code !== "partial") ?? findings.at(0);
  const failing = finding ? roomsOf(finding).failing : entry.failures[0];
  if (findings.some(({ repair }) => repair) && !options.showFix) {
    const purpose = both(
      "Try to find the change yourself. To see it:",
      "Spróbuj znaleźć tę zmianę samodzielnie. Aby ją zobaczyć:",
    );
    return suggest(purpose, `grade ${program}${testWords(options)} --show-fix`, language);
  }
  if (failing && isAboutLight(failing.pillars, failing.outcome, finding))
    return suggestWatching(keepInTemporaryFolder(both("room.in", "pokoj.in")[language], failing.input), language);
  const isLarge = (failing?.pillars ?? 0) > MOST_PILLARS_SHOWN;
  if (failing?.outcome.verdict !== "TL" && (!finding || (finding.code === "unknown" && isLarge))) {
    const purpose = both(
      "To look for a smaller room that fails:",
      "Poszukaj mniejszego pokoju, w którym program zawodzi:",
    );
    return suggest(purpose, `hunt ${program}${options.subtask ? ` --subtask ${options.subtask.id}` : ""}`, language);
  }
  if (failing?.outcome.verdict === "TL") {
    const room = keepInTemporaryFolder(both("slow.in", "wolny.in")[language], failing.input);
    const purpose = both("To time it on that room after a change:", "Aby po zmianie zmierzyć czas dla tego pokoju:");
    return suggest(purpose, `grade ${program} --tests ${quotedPath(room)}`, language);
  }
  const containingSubtasks = failing && isLarge ? subtasksOf(parseRoom(failing.input)) : [];
  const subtaskToCheck =
    finding?.nextSubtask ??
    entry.marks?.subtasks.find(({ id, failedTest }) => failedTest !== undefined && containingSubtasks.includes(id))?.id;
  const failsExample = options.tests === undefined && /^fil[012]\D/.test(failed.failedTest ?? "");
  const check =
    failsExample && !subtaskToCheck
      ? " --examples"
      : testWords({ ...options, subtask: SUBTASKS[(subtaskToCheck ?? failed.id) - 1] });
  return suggest(
    both("A quick check after you change the program:", "Szybkie sprawdzenie po zmianie programu:"),
    `grade ${program}${check}`,
    language,
  );
}
