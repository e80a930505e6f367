import { both, type Wording } from "../core/wording.js";
import { type Finding, findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import { EXTENSIONS, languageOf } from "../languages/recognise.js";
import type { Source } from "../run/runner.js";
import type { Mistake } from "./mistake.js";

export const fileType: Mistake = {
  code: "file-type",
  title: both("another kind of file", "plik innego rodzaju"),
  message: both(
    "This file is not what the ending of its name says.",
    "Ten plik nie jest tym, na co wskazuje końcówka jego nazwy.",
  ),
  advice: both(
    "Renaming it does not turn it into code. Copy the program into Code::Blocks, IDLE or Notepad, and save it there.",
    "Zmiana nazwy nie zamienia go w kod. Skopiuj program do Code::Blocks, IDLE albo Notatnika i tam go zapisz.",
  ),
};

const DOCUMENTS: [RegExp, Wording][] = [
  [/^PK.*word\/document/s, both("a Word document", "dokument Worda")],
  [/^PK.*opendocument/s, both("a LibreOffice document", "dokument LibreOffice")],
  [/^PK\p{Cc}/u, both("a zip archive", "archiwum zip")],
  [/^\{\\rtf/, both("an RTF document", "dokument RTF")],
  [/^%PDF/, both("a PDF document", "dokument PDF")],
  [/^\s*\{\s*"(cells|metadata|nbformat)"/, both("a Jupyter notebook", "notatnik Jupytera")],
];

const isReally = ({ en, pl }: Wording): Wording => both(`It is ${en}.`, `To ${pl}.`);

export function findDocument(source: Source | undefined): Finding | undefined {
  const kind = DOCUMENTS.find(([start]) => start.test(source?.text ?? ""))?.[1];
  return kind && findingOf(fileType, { facts: [isReally(kind)] });
}

/** For a source that does not compile. */
export function findOtherLanguage({ text, language }: Source): Finding | undefined {
  const isCpp = /^[ \t]*(#[ \t]*include[ \t]*<(\w+|bits\/.*)>|using namespace std)/m.test(text);
  const shown = languageOf("", text);
  if (!shown || shown === language || (shown === "C++" && language === "C" && !isCpp)) return undefined;
  const [ending] = Object.entries(EXTENSIONS).find(([, each]) => each === shown) ?? [];
  return findingOf(fileType, {
    facts: [isReally(both(`a program in ${shown}`, `program w języku ${shown}`))],
    advice: both(`Give its name the ending ${ending}.`, `Zmień końcówkę jego nazwy na ${ending}.`),
  });
}

export const detectDocument: Detector = async ({ subject }) => findDocument(subject.program.source);
