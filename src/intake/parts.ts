// Telling a program from a header or a module that belongs to one.
import { dirname } from "node:path";
import type { Classified } from "./classify.js";
import { HEADER } from "./kinds.js";

const MAIN = /\bmain\s*\(/;
const DEFINES = /^(def|class|export) |\bexports\b/m;
const READS = /\binput\b|stdin|\bopen\(0|readFileSync/;
const PRINTS = /\bprint\b|stdout|console\.log/;

/**
 * The source among `others` that `file` is a part of. The test is stricter unless all belong to one pupil:
 * a classmate's queue.py is not part of a program that imports the standard one.
 */
export function findOwner(file: Classified, others: Classified[], isSamePupil: boolean): Classified | undefined {
  const { kind } = file;
  const name = file.name.replace(/.*\//, "");
  // bands.cpp belongs to the program that includes bands.h.
  const spellings = [`"${name}"`, `"${name.replace(/\.\w+$/, "")}.h`];
  const findSource = (fits: (text: string, isBeside: boolean) => boolean): Classified | undefined =>
    others.find(
      (other) =>
        other !== file &&
        other.kind.is === "source" &&
        fits(other.kind.text, dirname(other.location) === dirname(file.location)),
    );
  const includer = (): Classified | undefined =>
    findSource((text, isBeside) => isBeside && spellings.some((spelling) => text.includes(spelling)));
  if (kind.is !== "source") return HEADER.test(name) ? includer() : undefined;
  if (kind.language === "C" || kind.language === "C++") {
    if (MAIN.test(kind.text)) return undefined;
    return includer() ?? (isSamePupil ? findSource((text) => MAIN.test(text) && text.includes("#include")) : undefined);
  }

  const [reads, prints] = [READS.test(kind.text), PRINTS.test(kind.text)];
  if (isSamePupil ? reads && prints : reads || prints || !DEFINES.test(kind.text)) return undefined;
  const module = /(\w+)(?:\/__init__)?\.\w+$/.exec(file.name)?.[1];
  const imports = new RegExp(`(^[ \\t]*(import|from) |require\\().{0,200}\\b${module}\\b`, "m");
  return module === undefined
    ? undefined
    : findSource((text, isBeside) => (isBeside || isSamePupil) && imports.test(text));
}

/** A script that is graded by itself may also be a module, if it defines something and reads no input. */
export function mayBeImported(text: string): boolean {
  return (DEFINES.test(text) || text.includes("__name__")) && !READS.test(text);
}
