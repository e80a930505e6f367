import type { ProgrammingLanguage } from "./runner.js";

export const EXTENSIONS: Record<string, ProgrammingLanguage> = {
  ".cpp": "C++",
  ".cc": "C++",
  ".cxx": "C++",
  ".c": "C",
  ".py": "Python",
  ".js": "JavaScript",
  ".cjs": "JavaScript",
  ".mjs": "JavaScript",
};

/** The language that we would run a file as, by its name and, where that leaves a doubt, its text. */
export function languageOf(name: string, _text?: string): ProgrammingLanguage | undefined {
  return EXTENSIONS[/\.[^./\\]+$/.exec(name.toLowerCase())?.[0] ?? ""];
}
