import type { ProgrammingLanguage } from "../run/runner.js";

export const EXTENSIONS: Record<string, ProgrammingLanguage> = {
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
const SIGNS: [RegExp, ProgrammingLanguage | undefined][] = [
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
export function languageOf(name: string, text: string = ""): ProgrammingLanguage | undefined {
  const extension = extensionOf(name);
  // .C is C++ to a compiler, but also how DOS spells .c.
  if (extension !== "" && extension !== ".C") return EXTENSIONS[extension.toLowerCase()];
  const language = extension === ".C" ? "C++" : SIGNS.find(([sign]) => sign.test(text.replace(/^\ufeff/, "")))?.[1];
  return language === "C++" && isOnlyC(text) ? "C" : language;
}

/** Most C is valid C++. The usual exception in pupils' code is malloc without a cast. */
function isOnlyC(text: string): boolean {
  return /= ?(m|c|re)alloc ?\(/.test(text) && !/#[ \t]*include[ \t]*<(\w+|bits\/.*)>/.test(text);
}

/** Headers that MinGW or Visual Studio has and the judge's Linux lacks. */
export const WINDOWS_HEADER = /\b(conio|windows|dos|io|direct|process|intrin|tchar|stdafx|pch)\.h\b|bits\\stdc/i;
