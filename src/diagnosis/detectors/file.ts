// Problems of the file itself: what it is, how it was saved, and why it does not compile.

import { both, type Wording } from "../../core/wording.js";
import type { CompileError, Program, Source } from "../../languages/language.js";
import { otherLanguageOf } from "../../languages/recognise.js";
import { documentIn } from "../../languages/source.js";
import { compileError } from "../../mistakes/compile-error.js";
import { empty } from "../../mistakes/empty.js";
import { encoding } from "../../mistakes/encoding.js";
import { fileType } from "../../mistakes/file-type.js";
import { windowsOnly } from "../../mistakes/windows-only.js";
import { type Finding, findingOf } from "../finding.js";
import type { Detector } from "../observations.js";
import { reportOf } from "../proof.js";

const THE_FILE = reportOf("file");

const isReally = ({ en, pl }: Wording): Wording => both(`It is ${en}.`, `To ${pl}.`);

function findUnusableFile(source: Source | undefined): Finding<never> | undefined {
  if (source?.text.trim() === "") return findingOf(empty, THE_FILE);
  const kind = documentIn(source?.text ?? "");
  return kind && findingOf(fileType, THE_FILE, { facts: [isReally(kind)] });
}

function findOtherLanguage(source: Source): Finding | undefined {
  const [extension, name] = otherLanguageOf(source) ?? [];
  if (!name) return undefined;
  return findingOf(fileType, THE_FILE, {
    facts: [isReally(both(`a program in ${name}`, `program w języku ${name}`))],
    advice: both(`Give its name the ending ${extension}.`, `Zmień końcówkę jego nazwy na ${extension}.`),
  });
}

function findEncoding(source: Source | undefined): Finding[] {
  if (!source || source.encoding === "UTF-8") return [];
  return [
    findingOf(encoding, THE_FILE, {
      facts: [both(`It is in ${source.encoding}.`, `Ma kodowanie ${source.encoding}.`)],
    }),
  ];
}

/** What the real judge would refuse, although the program works here. */
export function findRefusals({ source, hints }: Program): Finding[] {
  if (source && documentIn(source.text)) return [];
  // On Windows such a program runs, so no run here can show it.
  const line = hints?.["windows-only"]?.()?.line;
  return [...findEncoding(source), ...(line ? [findingOf(windowsOnly, THE_FILE, { source, line })] : [])];
}

export function diagnoseCompileError(
  { source, hint: { line, advice, isWindowsOnly } }: CompileError,
  subtasks: number[],
): Finding[] {
  const misnamed = findUnusableFile(source) ?? findOtherLanguage(source);
  if (misnamed) return [{ ...misnamed, code: compileError.code, subtasks }];
  return [
    findingOf(isWindowsOnly ? windowsOnly : compileError, reportOf("compiler"), { source, line, advice, subtasks }),
    ...findEncoding(source),
  ];
}

export const detectUnusableFile: Detector = async ({ subject }) => {
  const finding = findUnusableFile(subject.program.source);
  return finding && { ...finding, explains: () => true };
};
