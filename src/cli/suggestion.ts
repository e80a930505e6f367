// The next command that `grade` and `hunt` end with.
import { both, type Language, type Wording } from "../core/wording.js";
import { quotedPath } from "./terminal.js";

export const FOR_THE_SCORE = both("For the score on all tests:", "Wynik na wszystkich testach:");

export function suggest(purpose: Wording, words: string, language: Language): string[] {
  return ["", purpose[language], `  filary ${words}`];
}

export function suggestWatching(roomFile: string, language: Language): string[] {
  const purpose = both("To see where the correct answer comes from:", "Zobacz, skąd się bierze poprawna odpowiedź:");
  return suggest(purpose, `view ${quotedPath(roomFile)}`, language);
}
