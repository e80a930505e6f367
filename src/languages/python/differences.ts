// What the judge's Python has and this computer's may lack. Such a program is not graded.

import { UserError } from "../../core/errors.js";
import { both } from "../../core/wording.js";
import { IS_WINDOWS } from "../../run/tools.js";
import { onlyAtTheJudge } from "../messages.js";

export const JUDGE_MINOR_VERSION = 11;

const NO_NUMPY = both(
  "the program uses NumPy, which the real judge has and this computer lacks. Install it with: pip install numpy",
  "program używa biblioteki NumPy, która jest na prawdziwej sprawdzarce, a tutaj jej brak. Zainstaluj ją poleceniem: pip install numpy",
);

const UNIX_ONLY =
  /^ModuleNotFoundError: No module named '(fcntl|posix|pwd|grp|termios|readline)'|^AttributeError: module '(os|signal)' has no attribute '(fork|alarm|SIGALRM|SIGPIPE|sysconf|setitimer)'/m;
// Names and uses that came in Python 3.8 to 3.11.
const NEWER =
  /^(Attribute|Import|ModuleNotFound)Error: .*'(isqrt|prod|comb|dist|lcm|cache|pairwise|bit_count|removeprefix|removesuffix|graphlib|Self)'|^TypeError: ('type' object is not subscriptable|'key' is an invalid keyword argument for (bisect|insort)|zip\(\) takes no keyword)/m;

export function tooOld(minor: number): UserError {
  return new UserError(
    both(
      `Python 3.${minor} is too old for this program; the real judge has 3.${JUDGE_MINOR_VERSION}`,
      `Python 3.${minor} jest za stary dla tego programu; prawdziwa sprawdzarka ma wersję 3.${JUDGE_MINOR_VERSION}`,
    ),
  );
}

export function refuseIfOnlyHere(stderr: string, minor: number): void {
  if (/^ModuleNotFoundError: No module named 'numpy'\s*$/m.test(stderr)) throw new UserError(NO_NUMPY);
  if (minor < JUDGE_MINOR_VERSION && NEWER.test(stderr)) throw tooOld(minor);
  const error = IS_WINDOWS && UNIX_ONLY.exec(stderr)?.[0];
  if (error) throw new UserError(onlyAtTheJudge(error));
}
