import { UserError } from "../core/errors.js";
import { both, inEach, type Language, printable, type Wording } from "../core/wording.js";
import { errorCode, isAboutStandardOutput } from "./descriptors.js";
import { printToStderr } from "./output.js";

export const NEGATIVE_VERDICT = 1;
export const BAD_USAGE_OR_INPUT = 2;

const NO_SUCH_FILE = both("no such file or folder", "nie ma takiego pliku ani folderu");
export const IS_A_FOLDER = both("this is a folder, not a file", "to folder, a nie plik");
const NO_PERMISSION = both("permission denied", "brak uprawnień");
const SYSTEM_ERRORS: Record<string, Wording> = {
  ENOENT: NO_SUCH_FILE,
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EISDIR: IS_A_FOLDER,
  ENOTDIR: both("a part of this path is a file, not a folder", "część tej ścieżki to plik, a nie folder"),
  EEXIST: both("a file with this name already exists", "w tym miejscu jest już plik"),
  EBUSY: both("another program has this file open", "inny program ma otwarty ten plik"),
  ENOSPC: both("the disk is full", "dysk jest pełny"),
  EDQUOT: both("your disk quota is used up", "twój limit miejsca na dysku jest wyczerpany"),
  EFBIG: both("the file would be larger than the system allows", "plik byłby większy, niż pozwala system"),
  EIO: both("the disk or device reports an error", "dysk lub urządzenie zgłasza błąd"),
  ELOOP: both("the links in this path form a loop", "dowiązania w tej ścieżce tworzą pętlę"),
  EROFS: both("the disk is read-only", "dysk jest tylko do odczytu"),
  ENAMETOOLONG: both("the name is too long", "nazwa jest za długa"),
};

export function describeFailure(error: unknown): Wording {
  if (error instanceof UserError) return inEach((language) => error.messageIn(language));
  const cause =
    SYSTEM_ERRORS[errorCode(error) ?? ""] ??
    inEach(() => printable(error instanceof Error ? error.message : String(error)));
  return isAboutStandardOutput(error)
    ? both(`standard output: ${cause.en}`, `standardowe wyjście: ${cause.pl}`)
    : cause;
}

/** The same failure, with the file that it concerns named in front. */
export function aboutFile(error: unknown, file: string | undefined): unknown {
  if (file === undefined || file === "-" || file === "" || isAboutStandardOutput(error)) return error;
  const failure = describeFailure(error);
  const mayBeCommand = errorCode(error) === "ENOENT" && /^[a-z]+$/.test(file);
  const help = mayBeCommand
    ? both(" (filary --help lists the commands)", " (listę poleceń pokaże filary --help)")
    : both("", "");
  return new UserError(inEach((language) => `${printable(file)}: ${failure[language]}${help[language]}`));
}

export function withFile<T>(file: string | undefined, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw aboutFile(error, file);
  }
}

export function reportFailure(error: unknown, language: Language): void {
  process.exitCode = BAD_USAGE_OR_INPUT;
  printToStderr(`filary: ${describeFailure(error)[language]}\n`);
}
