import { UserError } from "../core/errors.js";
import { both } from "../core/wording.js";

const NO_KOFFI = both(
  "a part of filary that is made for this system is missing (koffi). Unpack the whole zip again, or install again with npm, without --omit=optional. An antivirus program may have removed it.",
  "brakuje części programu filary przeznaczonej dla tego systemu (koffi). Rozpakuj ponownie cały plik zip albo zainstaluj program jeszcze raz przez npm, bez --omit=optional. Mógł ją usunąć program antywirusowy.",
);

/** Call it before importing a module that uses koffi, so that a broken installation gets a clear message. */
export async function requireKoffi(): Promise<void> {
  await import("koffi").catch(() => Promise.reject(new UserError(NO_KOFFI)));
}
