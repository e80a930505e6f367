// The part of solving that only unusual input, an error or a lack of WebAssembly needs.
import { leastCost } from "../core/solver/cheapest-path.js";
import type { Language } from "../core/wording.js";
import { answerInKernel } from "../fast/kernel.js";
import { readOn } from "../fast/read.js";
import type { Scanner } from "../fast/scanner.js";
import { aboutFile, reportFailure } from "./failure.js";
import { localeLanguage } from "./locale.js";
import { readWithoutKernel, withinLimit } from "./read-room.js";
import type { Source } from "./source.js";

export function solveRest(source: Source, scanner: Scanner | null, language: Language | undefined): number {
  if (!scanner) return leastCost(readWithoutKernel(source, language ?? localeLanguage()));
  const room = withinLimit(source, () => readOn(scanner));
  return answerInKernel(scanner.kernel, room);
}

export function reportSolveFailure(error: unknown, file: string | undefined, language: Language | undefined): void {
  reportFailure(aboutFile(error, file), language ?? localeLanguage());
}
