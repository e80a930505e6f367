import { sentences, type Wording } from "../core/wording.js";
import type { Source } from "../languages/language.js";
import type { Mistake, Symptom } from "../mistakes/mistake.js";
import { partial } from "../mistakes/partial.js";
import type { Outcome } from "../run/verdict.js";
import { SUBTASKS } from "../task/subtasks.js";
import type { Proof, Sighting } from "./proof.js";

/** One run of the program. */
export interface Evidence {
  input: string;
  pillars: number;
  outcome: Outcome;
}

export interface SourceLine {
  number: number;
  text: string;
}

export interface Repair {
  /**
   * Each text replaces that line of the pupil's file. It may be empty or hold several lines. With `inserted` the line
   * itself stays, and the text only adds those lines before or after it.
   */
  edits: { line: number; text: string; inserted?: { side: "before" | "after"; text: string } }[];
  /** What was wrong, where the edit itself shows it. */
  reason?: Wording;
  /** With this repair and without it. Both count the repairs of the findings before it. */
  score: number;
  scoreBefore: number;
  /** An earlier finding has a repair too. */
  isOnTop: boolean;
  isCloseToLimit: boolean;
  /** Those lines as they are, with their neighbours. */
  excerpt: SourceLine[];
}

/** Plain data. Its texts escape what they quote from the program; `excerpt` and the outcomes' streams are raw. */
export interface Finding<R = Evidence> extends Pick<Mistake, "code" | "title" | "message" | "advice"> {
  /** At least one. Only a partial solution has more: one for each thing that it leaves out. */
  proofs: (Proof<R> | Sighting<R>)[];
  /** The lost subtasks that it explains. Another finding may explain some of them too. */
  subtasks: number[];
  /** The kind of room on which it was found, and the inputs of the small ones that are known to fail by it alone. */
  foundOn?: string;
  ownInputs?: string[];
  /** Said once for a program, on its first finding, and about the program as a whole. */
  failedExample?: Wording;
  /** For the code "unknown", the id of the first check that fails. */
  check?: string;
  /** From 1. */
  line?: number;
  /** That line with its neighbours. */
  excerpt?: SourceLine[];
  repair?: Repair;
  /** For a partial solution, the number of the subtask to aim for. */
  nextSubtask?: number;
  /** No small edit can mend it. */
  isBeyondEdits?: boolean;
  /** What the search for a repair has learnt in place of one. */
  afterword?: Wording;
}

/** A text that is given replaces the mistake's own. */
export interface Particulars extends Partial<Omit<Finding, "code" | "excerpt" | "proofs">> {
  /** Sentences that follow the message and those of the pairs. */
  facts?: (Wording | undefined)[];
  source?: Source;
  /** Another line that the message speaks of. */
  cites?: number;
}

/** More would be too much to take in at once. */
export const MOST_FINDINGS = 3;

const NEIGHBOURS = 2;

/** The only way to make a finding. */
export function findingOf<R>(mistake: Symptom, proof: Proof<R> | Sighting<R>, particulars?: Particulars): Finding<R>;
export function findingOf<R>(
  mistake: Mistake,
  proof: Proof<R> | [Proof<R>, ...Proof<R>[]],
  particulars?: Particulars,
): Finding<R>;
export function findingOf<R>(
  mistake: Mistake,
  proof: Finding<R>["proofs"][number] | Proof<R>[],
  particulars: Particulars = {},
): Finding<R> {
  const { title = mistake.title, message = mistake.message, advice = mistake.advice, ...rest } = particulars;
  const { facts = [], source, line, cites, subtasks = [], ...others } = rest;
  const proofs = [proof].flat();
  const excerpt = linesAround(source, line ? [line, cites ?? line] : []);
  return {
    code: mistake.code,
    title,
    message: sentences(message, ...proofs.map((each) => (each.by === "pair" ? each.fact : undefined)), ...facts),
    advice,
    proofs,
    subtasks,
    ...(excerpt.some(({ number }) => number === line) && { line, excerpt }),
    ...others,
  };
}

/** The rooms to show: the smallest that fails, and its twin. A partial solution needs none. */
export function roomsOf<R>(finding: Finding<R> | undefined): { failing?: R; passing?: R } {
  return finding && finding.code !== partial.code ? finding.proofs[0] : {};
}

export function pointsOf(subtasks: number[]): number {
  return subtasks.reduce((sum, id) => sum + SUBTASKS[id - 1].points, 0);
}

export function numberedLines(whole: string): SourceLine[] {
  return whole
    .trimEnd()
    .split(/\r\n?|\n/)
    .map((text, index) => ({ number: index + 1, text }));
}

export function linesAround(source: Source | undefined, places: number[]): SourceLine[] {
  const lines = source ? numberedLines(source.text) : [];
  return lines.filter(({ number }) => places.some((place) => Math.abs(number - place) <= NEIGHBOURS));
}
