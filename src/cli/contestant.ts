// Opens the program that `grade` or `hunt` was given.

import { UserError } from "../core/errors.js";
import { both, inEach, type Language, sentences, type Wording } from "../core/wording.js";
import { checkComputer, HARMS, type Harm } from "../grading/computer.js";
import { openCommand } from "../languages/command.js";
import type { LanguageName, Submission } from "../languages/language.js";
import { openFile } from "../languages/open.js";
import type { IsOwn } from "../languages/own-files.js";
import { isSandboxOn, turnSandboxOff } from "../run/sandbox.js";
import { refuseFolder } from "./files.js";
import { printToStderr } from "./output.js";
import { NO_PROGRAM, type RunOptions } from "./run-options.js";
import { showProgress, withProgress } from "./terminal.js";

export async function openProgram(
  file: string | undefined,
  { run, memoryLimit, sandbox }: RunOptions,
  language?: LanguageName,
  isOwn?: IsOwn,
): Promise<Submission> {
  if (!sandbox) turnSandboxOff();
  if (file !== undefined) refuseFolder(file);
  if (run !== undefined) return openCommand(run, file);
  if (file === undefined) throw new UserError(NO_PROGRAM);
  return openFile(file, { megabytes: memoryLimit, language, isOwn });
}

const HARM_NAMES: Record<Harm, Wording> = {
  reading: both("read your files", "czytać twoje pliki"),
  writing: both("change your files", "zmieniać twoje pliki"),
  signals: both("reach other programs", "sięgać do innych programów"),
  network: both("use the network", "korzystać z sieci"),
};

const CHECKING = both("Checking this computer…", "Sprawdzanie komputera…");

export class Uncontained extends UserError {
  constructor(readonly reason: Wording) {
    const advice = both(
      "If you trust their authors, add --no-sandbox to run them all the same.",
      "Jeśli ufasz ich autorom, dopisz --no-sandbox, żeby mimo to je uruchomić.",
    );
    super(sentences(both("no program was run, because", "nie uruchomiono żadnego programu, bo"), reason, advice));
  }
}

/** What programs in these languages could do despite the sandbox. Tools that do not work run nothing, so they add nothing. */
async function sandboxGaps(languages: (LanguageName | undefined)[], language: Language): Promise<Wording | undefined> {
  const checks = await withProgress(() => {
    showProgress(CHECKING[language]);
    return Promise.allSettled([...new Set(languages)].map((name) => name && checkComputer(name)));
  });
  const found = checks.flatMap((check) => (check.status === "fulfilled" ? (check.value?.harms ?? HARMS) : []));
  const { en, pl } = inEach((spoken) =>
    HARMS.flatMap((harm) => (found.includes(harm) ? HARM_NAMES[harm][spoken] : [])).join(", "),
  );
  const [whereEn, wherePl] = languages.includes(undefined)
    ? ["under --run", "przy --run"]
    : ["on this computer", "na tym komputerze"];
  return en
    ? both(`${whereEn} a graded program can still: ${en}.`, `${wherePl} oceniany program może: ${pl}.`)
    : undefined;
}

/** Other people's programs never run uncontained by default. Undefined stands for a command. */
export async function refuseIfUncontained(languages: (LanguageName | undefined)[], language: Language): Promise<void> {
  const gaps = await sandboxGaps(languages, language);
  if (gaps) throw new Uncontained(gaps);
}

/** One program is usually one's own, so it runs after a warning. */
export async function openAfterWarning(opening: Promise<Submission>, language: Language): Promise<Submission> {
  const submission = await opening;
  const gaps = isSandboxOn() && submission.checkedAs && (await sandboxGaps([submission.checkedAs], language));
  if (gaps) printToStderr(`filary: ${gaps[language]}\n`);
  return submission;
}
