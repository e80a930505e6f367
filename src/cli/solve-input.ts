// The solving path, shared by `filary`, `filary solve` and the submission. What it imports lazily stays
// unloaded for clean input.
import type { Language } from "../core/wording.js";
import { type Handover, solveClean } from "../fast/clean-path.js";
import { startKernel } from "../fast/kernel.js";
import { STDOUT, writeAll } from "./descriptors.js";
import { Source } from "./source.js";

export async function solveInput(file: string | undefined, language?: Language): Promise<void> {
  try {
    const source = new Source(file);
    const kernel = source.isDevice || source.isOversized ? null : startKernel(Buffer.from(KERNEL_BASE64, "base64"));
    const outcome: number | Handover | undefined = kernel ? solveClean(kernel, source) : undefined;
    const answer =
      typeof outcome === "number" ? outcome : (await import("./slow-path.js")).solveRest(source, outcome, language);
    writeAll(STDOUT, Buffer.from(`${answer}\n`, "latin1"));
  } catch (error) {
    return (await import("./slow-path.js")).reportSolveFailure(error, file, language);
  }
  // Leaving at once skips the orderly teardown of the heap and of the compiler's threads.
  process.exit(0);
}
