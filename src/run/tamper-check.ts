// Where there is no sandbox, one program can rewrite our copy of another.

import { UserError } from "../core/errors.js";
import { both } from "../core/wording.js";
import type { Runner } from "./runner.js";
import { isIntact, sealOf } from "./stamp.js";

const CHANGED = both(
  "our copy of this program was changed or removed during the grading, by another program or an antivirus; grade it separately",
  "nasza kopia tego programu została zmieniona albo usunięta podczas oceniania przez inny program albo przez antywirusa; oceń go osobno",
);

/** The same runner, which rejects if the file has changed since this call. */
export function withTamperCheck(file: string, run: Runner): Runner {
  const seal = sealOf(file);
  const check = (): void => {
    if (!isIntact(file, seal)) throw new UserError(CHANGED);
  };
  return async (request) => {
    check();
    return run(request).finally(check);
  };
}
