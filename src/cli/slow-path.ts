// The part of solving that only unusual input, an error or a lack of WebAssembly needs.
import { leastCost } from "../core/solver/cheapest-path.js";
import type { Language } from "../core/wording.js";
import type { Handover } from "../fast/clean-path.js";
import { aboutFile, reportFailure } from "./failure.js";
import { localeLanguage } from "./locale.js";
import { readRest } from "./read-room.js";
import type { Source } from "./source.js";

export function solveRest(source: Source, handover: Handover | undefined, language: Language | undefined): number {
  return leastCost(readRest(source, language ?? localeLanguage(), handover));
}

export function reportSolveFailure(error: unknown, file: string | undefined, language: Language | undefined): void {
  reportFailure(aboutFile(error, file), language ?? localeLanguage());
}
