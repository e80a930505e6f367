// Grading again at every save.

import { basename } from "node:path";
import { setTimeout } from "node:timers/promises";
import { isatty } from "node:tty";
import { UserError } from "../../core/errors.js";
import { both, type Language, printable } from "../../core/wording.js";
import { exitOnSignals } from "../../run/on-exit.js";
import { stampOf } from "../../run/stamp.js";
import { STDERR, STDOUT } from "../descriptors.js";
import { reportFailure } from "../failure.js";
import { printToStderr } from "../output.js";

// Polling by name also sees a save that renames a new file into place, and works on a network drive.
const POLL_MILLISECONDS = 150;

const WAITING = both(
  "Save the file to grade it again. Ctrl-C ends this.",
  "Zapisz plik, a zostanie oceniony ponownie. Ctrl-C kończy pracę.",
);

/** Until a signal ends the process. `gradeOnce` names each other file that the program is made of. */
export async function atEverySave(
  file: string | undefined,
  gradeOnce: (signal: AbortSignal, onRead: (path: string) => void) => Promise<void>,
  language: Language,
): Promise<void> {
  if (file === undefined) throw new UserError(both("--watch needs a file", "--watch wymaga pliku"));
  const stamps = new Map([[file, stampOf(file)]]);
  const hasChanged = (): boolean => {
    const changed = [...stamps].filter(([path, stamp]) => stampOf(path) !== stamp);
    for (const [path] of changed) stamps.set(path, stampOf(path));
    return changed.length > 0;
  };
  const onRead = (path: string): void => {
    if (!stamps.has(path)) stamps.set(path, stampOf(path));
  };
  exitOnSignals();
  for (;;) {
    const outdated = new AbortController();
    const grading = gradeOnce(outdated.signal, onRead)
      .catch((error) => reportFailure(error, language))
      .then(() => outdated.signal.aborted || printToStderr(`\n${WAITING[language]}\n`));
    while (!hasChanged()) await setTimeout(POLL_MILLISECONDS);
    outdated.abort();
    await grading;
    // An editor may write in parts, or take the file away for a moment.
    do await setTimeout(POLL_MILLISECONDS);
    while (hasChanged());
    const time = new Date().toLocaleTimeString(language === "en" ? "en-GB" : language);
    // The older result describes a program that no longer exists.
    printToStderr(
      `${isatty(STDERR) && isatty(STDOUT) ? "\x1b[2J\x1b[H" : "\n"}${time}  ${printable(basename(file))}\n\n`,
    );
  }
}
