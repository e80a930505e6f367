import { both } from "../core/wording.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import { linesIn } from "../diagnosis/tool-output.js";
import { isBroken } from "../diagnosis/trial.js";
import type { Mistake } from "./mistake.js";

const GROWS = both(
  "Look for a table with a cell for every pair of pillars or for every coordinate, and for a queue or a list that grows without end.",
  "Poszukaj tablicy, która ma komórkę na każdą parę filarów albo na każdą współrzędną, oraz kolejki lub listy, która rośnie bez końca.",
);

export const memory: Mistake = {
  code: "memory",
  title: both("too much memory", "za dużo pamięci"),
  message: both(
    "Your program needs more memory than the limit allows.",
    "Twój program potrzebuje więcej pamięci, niż pozwala limit.",
  ),
  advice: both(
    "Add up the sizes of your arrays: an int takes 4 bytes, a long long 8. The judge counts all that is declared, even if it is never used.",
    "Zsumuj rozmiary tablic: int zajmuje 4 bajty, a long long 8. Sprawdzarka liczy wszystko, co zadeklarujesz, nawet jeśli tego nie używasz.",
  ),
  signs: [[/^[\w.]*MemoryError|std::bad_alloc/m, () => ({ advice: GROWS })]],
};

/** The program was refused at the start or ended normally, so its memory is too large but does not grow without end. */
export const detectDeclaredMemory: Detector = async ({ subject, failures }) => {
  const [failing] = (await failures()).trials;
  if (failing?.outcome.verdict !== "ML" || failing.outcome.wasStopped || failing.outcome.crash) return undefined;
  return findingOf(memory, { advice: subject.program.rebuild ? undefined : GROWS, failing });
};

/** One large local array fills the stack as recursion does, but the trace of the crash is short. */
export const detectLargeFrame: Detector = async ({
  subject: {
    program: { source },
  },
  inspection,
}) => {
  const {
    sample: [failing],
    warnings,
    fault,
  } = await inspection();
  const frame = warnings.find(({ text }) => text.includes("-Wframe-larger-than"));
  const lines = linesIn(fault?.report ?? "", source);
  // The trace is also short if the run was stopped before the sanitizer's last line.
  const isWholeTrace = fault?.mistake.code === "recursion" && /^SUMMARY: /m.test(fault.report);
  const isShallow = isWholeTrace && new Set(lines).size > lines.length - 3;
  if (!failing || !isBroken(failing) || !(isShallow || (frame && failing.outcome.crash))) return undefined;
  return findingOf(memory, { source, line: fault?.line, failing });
};

export const detectGrowingMemory: Detector = async ({ failures }) => {
  const [failing] = (await failures()).trials;
  return failing?.outcome.verdict === "ML" ? findingOf(memory, { advice: GROWS, failing }) : undefined;
};
