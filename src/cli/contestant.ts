// Opens the program that `grade` or `hunt` was given.

import { UserError } from "../core/errors.js";
import { both, type Language, type Wording } from "../core/wording.js";
import { openCommand } from "../languages/command.js";
import type { LanguageName, Submission } from "../languages/language.js";
import { openFile } from "../languages/open.js";
import type { IsOwn } from "../languages/own-files.js";
import { type Harm, harmsLeft, turnSandboxOff } from "../run/sandbox.js";
import { refuseFolder } from "./files.js";
import { printToStderr } from "./output.js";
import { NO_PROGRAM, type RunOptions } from "./run-options.js";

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

/** Warns about what the sandbox does not block on this machine. */
export async function warnOfSandboxGaps(language: Language): Promise<void> {
  const harms = (await harmsLeft()).map((harm) => HARM_NAMES[harm][language]).join(", ");
  const warning = both(
    `on this computer a graded program can still: ${harms}`,
    `na tym komputerze oceniany program może: ${harms}`,
  );
  if (harms) printToStderr(`filary: ${warning[language]}\n`);
}
