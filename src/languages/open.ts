// From a file to a submission, by its language.

import { statSync } from "node:fs";
import { UserError } from "../core/errors.js";
import { both } from "../core/wording.js";
import { isSandboxOn } from "../run/sandbox.js";
import { IS_WINDOWS, isRunnable } from "../run/tools.js";
import { openExecutable } from "./command.js";
import { compiledToolchain } from "./cpp/cpp.js";
import { JAVASCRIPT } from "./javascript.js";
import type { LanguageName, Submission, Toolchain } from "./language.js";
import { type IsOwn, ownFilesOf } from "./own-files.js";
import { PYTHON } from "./python/python.js";
import { EXTENSIONS, languageOf } from "./recognise.js";
import { readSource } from "./source.js";

// The text of a longer file is not read to guess its language.
const MAX_SNIFFED_BYTES = 1 << 20;
export const TOOLCHAINS: Record<LanguageName, Toolchain> = {
  "C++": compiledToolchain("C++"),
  C: compiledToolchain("C"),
  Python: PYTHON,
  JavaScript: JAVASCRIPT,
};

/** By default the file's name and text decide the language, and its own files are the code in and below its folder. */
export async function openFile(
  file: string,
  { megabytes, language, isOwn = ownFilesOf(file) }: { megabytes: number; language?: LanguageName; isOwn?: IsOwn },
): Promise<Submission> {
  const isExecutable = isRunnable(file) && (!IS_WINDOWS || /\.(exe|com)$/i.test(file));
  const stats = statSync(file);
  const maySniff = !isExecutable && stats.isFile() && stats.size < MAX_SNIFFED_BYTES;
  language ??= languageOf(file, maySniff ? readSource(file).text : undefined);
  if (language)
    return {
      language,
      checkedAs: language,
      ...(await TOOLCHAINS[language].open(file, { megabytes, isOwn: isSandboxOn() ? isOwn : () => true })),
    };
  if (isExecutable) return openExecutable(file);
  const known = Object.keys(EXTENSIONS).join(" ");
  throw new UserError(
    both(
      `neither a known source (${known}) nor an executable; use --run "COMMAND"`,
      `tego pliku nie da się uruchomić. Podaj plik z kodem (${known}) lub plik wykonywalny albo użyj --run "POLECENIE"`,
    ),
  );
}
