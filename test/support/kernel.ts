import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { answerInKernel } from "../../src/fast/kernel.js";
import { copiedOut, readOn } from "../../src/fast/read.js";
import { Scanner } from "../../src/fast/scanner.js";
import { byteSource } from "../../src/fast/sources.js";

// The memory section asks for 256 pages. With 3, every large room has to grow the memory.
const code = readFileSync("dist/kernel.wasm");
code.set([5, 4, 1, 0, 0x83, 0], code.indexOf(Buffer.of(5, 4, 1, 0, 0x80, 2)));
const module = new WebAssembly.Module(code);
const reused = new WebAssembly.Instance(module).exports;
assert.equal(reused.memory.buffer.byteLength, 3 << 16);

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
