import { compileKernel } from "../../scripts/compile-kernel.js";
import { answerInKernel } from "../../src/fast/kernel.js";
import { copiedOut, readOn } from "../../src/fast/read.js";
import { Scanner } from "../../src/fast/scanner.js";
import { byteSource } from "../../src/fast/sources.js";

// A small start makes every large room grow the memory.
const module = new WebAssembly.Module(await compileKernel(3));
const reused = new WebAssembly.Instance(module).exports;

/** Runs the command's path on bytes that arrive `pieceLength` at a time. */
export function runFastPath(input, pieceLength = 1 << 16) {
  const kernel = input.length > 10_000 ? new WebAssembly.Instance(module).exports : reused;
  kernel.freeAll();
  const source = byteSource(Buffer.from(input));
  const read = (into, start, end) => source.read(into, start, Math.min(end, start + pieceLength));
  const scanner = new Scanner(kernel, { read });
  const plain = scanner.scanRoom();
  const found = plain ?? readOn(scanner);
  const room = copiedOut(found);
  return { room, answer: answerInKernel(kernel, found), stayedFast: plain !== undefined };
}
