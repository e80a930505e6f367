// The part of solving that only unusual input, an error or a lack of WebAssembly needs. Its lazy imports load
// node:tty, which takes as long as reading a valid room.
import { leastCost } from "../core/solver/cheapest-path.js";
import type { Language } from "../core/wording.js";
import { answerInKernel } from "../fast/kernel.js";
import { readOn } from "../fast/read.js";
import type { Scanner } from "../fast/scanner.js";
import type { InputFile } from "./input-file.js";
import { localeLanguage } from "./locale.js";
import { withinLimit } from "./size-limit.js";

export async function solveRest(source: InputFile, scanner: Scanner | null, language?: Language): Promise<number> {
  if (scanner) {
    const room = withinLimit(source, () => readOn(scanner));
    return answerInKernel(scanner.kernel, room);
  }
  const { readWithoutKernel } = await import("./read-room.js");
  return leastCost(readWithoutKernel(source, language ?? localeLanguage()));
}

export async function reportSolveFailure(error: unknown, file: string | undefined, language?: Language): Promise<void> {
  const { aboutFile, reportFailure } = await import("./failure.js");
  reportFailure(aboutFile(error, file), language ?? localeLanguage());
}
