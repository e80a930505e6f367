import { CONTEST_LIMITS } from "../run/runner.js";
import type { LanguageName, Source } from "./language.js";

export const EXTENSIONS: Record<string, LanguageName> = {
  ".cpp": "C++",
  ".cc": "C++",
  ".cxx": "C++",
  ".c++": "C++",
  ".c": "C",
  ".py": "Python",
  ".pyw": "Python",
  ".js": "JavaScript",
  ".cjs": "JavaScript",
  ".mjs": "JavaScript",
};

// The first match decides. Patterns start at a line's start, so that prose about code does not match.
const TELLING_LINES: [RegExp, LanguageName | undefined][] = [
  [/\0/, undefined],
  [/^#!\/usr\/bin\/(env )?python3?\s/, "Python"],
  [/^#!\/usr\/bin\/(env )?node\s/, "JavaScript"],
  [/^#!/, undefined],
  [/^[ \t]*(#[ \t]*include[ \t]*[<"]|using namespace std|int main ?\()/m, "C++"],
  [/^[ \t]*(import java\.|using System|package \w+|public class |fn main\(|begin\b)/m, undefined],
  [
    /^[ \t]*(console\.log\(|process\.std|(const|let|var) .{1,80}(require\(|=>)|import .{1,80} from ["'])/m,
    "JavaScript",
  ],
  [/^[ \t]*(import [\w, ]+$|from \w+ import |def \w+\(.*:|print ?\(|[\w, ]{1,80}=.{0,80}\binput\()/m, "Python"],
];

/** A file's extension, ignoring the `.txt` that Notepad adds. A long ending, as in "uczen.pierwszy", is not one. */
export function extensionOf(name: string): string {
  return /\.[a-z][a-z0-9+~]{0,3}$/i.exec(name.replace(/(\.txt){1,3}$/i, ""))?.[0] ?? "";
}

/** The language of a file, by its extension or, without a clear one, by its text. */
export function languageOf(name: string, text: string = ""): LanguageName | undefined {
  const extension = extensionOf(name);
  // .C is C++ to a compiler, but also how DOS spells .c.
  if (extension !== "" && extension !== ".C") return EXTENSIONS[extension.toLowerCase()];
  const language =
    extension === ".C" ? "C++" : TELLING_LINES.find(([pattern]) => pattern.test(text.replace(/^\ufeff/, "")))?.[1];
  return language === "C++" && isOnlyC(text) ? "C" : language;
}

/** Most C is valid C++. The usual exception in pupils' code is malloc without a cast. */
function isOnlyC(text: string): boolean {
  return /= ?(m|c|re)alloc ?\(/.test(text) && !/#[ \t]*include[ \t]*<(\w+|bits\/.*)>/.test(text);
}

/** The language that a source which does not compile is really in, and that language's extension. */
export function otherLanguageOf({ text, language }: Source): [extension: string, LanguageName] | undefined {
  const isCpp = /^[ \t]*(#[ \t]*include[ \t]*<(\w+|bits\/.*)>|using namespace std)/m.test(text);
  const shown = languageOf("", text);
  if (shown === language || (shown === "C++" && language === "C" && !isCpp)) return undefined;
  return Object.entries(EXTENSIONS).find(([, each]) => each === shown);
}

/**
 * The seconds that the package gives, and `grade` by default. A good Python solution takes about 0.9 s at the judge,
 * and a teacher's contest gives full points only under half the limit.
 */
export function packageSeconds(language?: LanguageName): number {
  return language === "Python" ? 3 : CONTEST_LIMITS.time;
}
