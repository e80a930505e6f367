// Release 1.0.0 kept a tab's work in session storage, where a reload onto this page still finds it.
import { unpackRoom } from "../input/packed.js";
import { GIVEN_TEXT } from "./given.js";
import { checksum } from "./link.js";
import { goTo, isMode } from "./navigation.js";
import { save } from "./saved-work.js";
import { chooseDark, isLanguage, language } from "./settings.js";
import { freshWork, type Work } from "./work.js";

/** Moves that work to local storage, and takes over its mode, language and theme. */
export function takeVersion1Work(): Work | undefined {
  try {
    if (sessionStorage.length === 0) return undefined;
    const key = `magiczne-filary.v1.${checksum(location.pathname + GIVEN_TEXT)}`;
    const old = JSON.parse(sessionStorage.getItem(key) ?? "");
    const draft = typeof old.draft === "string" ? old.draft : undefined;
    const isEdited = Boolean(old.room) || draft !== undefined;
    const found = { ...freshWork(old.room ? unpackRoom(old.room) : undefined), draft, isEdited };
    if (isMode(old.mode)) goTo(old.mode);
    if (isLanguage(old.language)) language.value = old.language;
    chooseDark(old.isDark === true);
    if (save(found, Date.now())) sessionStorage.removeItem(key);
    return found;
  } catch {
    // Storage is blocked or holds no such work.
    return undefined;
  }
}
