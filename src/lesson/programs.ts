import type { Language } from "../core/wording.js";

export const PROGRAM_LANGUAGES = { cpp: "C++", py: "Python" } as const;
export type Extension = keyof typeof PROGRAM_LANGUAGES;

/** A file of programs/lesson/. Its comments begin with "en:" or "pl:", and only those in `language` stay. */
export function lessonProgram(name: string | number, extension: Extension, language: Language): string {
  const comment = /^( *(?:\/\/|#) )(en|pl): (.*\n)/gm;
  return LESSON_PROGRAMS[`${name}.${extension}`].replace(comment, (_, start, written, text) =>
    written === language ? start + text : "",
  );
}

/** Code::Blocks saves Polish letters in Windows-1250, which a judge may refuse; so code leaves the page without them. */
export function withoutAccents(code: string): string {
  return code.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ł", "l").replaceAll("Ł", "L");
}
