import { compileKernel } from "../../scripts/compile-kernel.js";
import { leastCost } from "../../src/core/solver/cheapest-path.js";
import { solveClean } from "../../src/fast/clean-path.js";
import { parsePieces } from "../../src/input/parse.js";

// Small instances start sooner, and make every large room grow the memory.
const module = new WebAssembly.Module(await compileKernel(3));

/** Runs the command's fast path on bytes that arrive `pieceLength` at a time. */
export function runFastPath(input, pieceLength = 1 << 16) {
  const bytes = Buffer.from(input);
  let at = 0;
  const read = (into, start, end) => {
    const piece = bytes.subarray(at, at + Math.min(pieceLength, end - start));
    into.set(piece, start);
    at += piece.length;
    return piece.length;
  };
  const outcome = solveClean(new WebAssembly.Instance(module).exports, { read, isOversized: false });
  if (typeof outcome === "number") return { answer: outcome, stayedFast: true };
  const room = parsePieces([outcome.unread, bytes.subarray(at)], outcome.start);
  return { answer: leastCost(room), stayedFast: false, room };
}
