// The solving path, shared by `filary`, `filary solve` and the submission. What it imports lazily stays
// unloaded for plain input.
import type { Language } from "../core/wording.js";
import { answerInKernel, startKernel } from "../fast/kernel.js";
import { Scanner } from "../fast/scanner.js";
import { STDOUT, writeAll } from "./descriptors.js";
import { InputFile } from "./input-file.js";

export async function solveInput(file: string | undefined, language?: Language): Promise<void> {
  try {
    const source = new InputFile(file);
    const kernel = source.isDevice ? null : startKernel();
    const scanner = kernel && new Scanner(kernel, source);
    const room = scanner?.scanRoom();
    const answer =
      kernel && room && !source.isOversized
        ? answerInKernel(kernel, room)
        : await (await import("./slow-path.js")).solveRest(source, scanner, language);
    writeAll(STDOUT, Buffer.from(`${answer}\n`, "latin1"));
  } catch (error) {
    return (await import("./slow-path.js")).reportSolveFailure(error, file, language);
  }
  // Exiting at once skips the orderly teardown of the heap and of the compiler's threads.
  process.exit(0);
}
