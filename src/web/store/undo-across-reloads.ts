// A tab hands its steps of undo to its own next page, through session storage.
import { PROFILE, readEntry, write } from "./entries.js";
import { type Contents, contentsOf, type Work, workOf } from "./rooms.js";
import type { Steps } from "./undo.js";
import { clicks, edits, work } from "./work.js";

const KEY = "undo.v1";
/** In all the steps of one direction together. More would not fit. */
const MOST_PILLARS = 50_000;

type Packed = [id: string, origin: string, contents: Contents];

interface Handed {
  /** The steps fit only this state of the open room. */
  open: Packed;
  edits: Steps<Packed>;
  clicks: Steps<number[]>;
}

function pack(step: Work): Packed {
  return [step.id, step.origin, contentsOf(step)];
}

function packNearest(steps: Work[]): Packed[] {
  let [first, pillars] = [steps.length, work.value.room.count];
  for (; first > 0 && pillars + steps[first - 1].room.count <= MOST_PILLARS; first--)
    pillars += steps[first - 1].room.count;
  return steps.slice(first).map(pack);
}

export function keepUndoAcrossReloads(): void {
  const handed = readEntry(KEY, PROFILE, "sessionStorage") as Handed | undefined;
  edits.clear();
  if (handed && JSON.stringify(handed.open) === JSON.stringify(pack(work.value))) {
    edits.steps = handed.edits.map((steps) => steps.flatMap((step) => workOf(...step) ?? []));
    clicks.steps = handed.clicks.map((steps) => steps.map((numbers) => new Set(numbers)));
  }
  addEventListener("pagehide", () => {
    const next: Handed = {
      open: pack(work.value),
      edits: edits.steps.map(packNearest),
      clicks: clicks.steps.map((steps) => steps.map((numbers) => [...numbers])),
    };
    if (!write({ [KEY]: next }, PROFILE, "sessionStorage")) write({ [KEY]: undefined }, PROFILE, "sessionStorage");
  });
}
