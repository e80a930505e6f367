import { both, sentences, type Wording } from "../core/wording.js";
import type { Source } from "../languages/language.js";
import type { Mistake } from "../mistakes/mistake.js";
import { unknown } from "../mistakes/unknown.js";
import type { Outcome } from "../run/verdict.js";
import { type Check, describeChecks } from "../task/rooms/checks.js";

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
  score: number;
  isCloseToLimit: boolean;
  /** Those lines as they are, with their neighbours. */
  excerpt: SourceLine[];
}

/** Plain data. Its texts escape what they quote from the program; `excerpt` and the outcomes' streams are raw. */
export interface Finding extends Pick<Mistake, "code" | "title" | "message" | "advice"> {
  /** A message to the pupil that is true of every program with this title. */
  summary: Wording;
  /** For the code "unknown", the id of the first check that fails. */
  check?: string;
  /** From 1. */
  line?: number;
  /** That line with its neighbours. */
  excerpt?: SourceLine[];
  /** On the main finding only. */
  repair?: Repair;
  /** The smallest room that shows the mistake. */
  failing?: Evidence;
  /** A room like it on which the program is right. */
  passing?: Evidence;
  /** For a partial solution, the number of the subtask to aim for. */
  nextSubtask?: number;
  /** No small edit can mend it. */
  isBeyondEdits?: boolean;
  /** What the search for a repair has learnt in place of one. */
  afterword?: Wording;
}

/** A text that is given replaces the mistake's own. */
export interface Particulars extends Partial<Omit<Finding, "code" | "excerpt">> {
  /** Sentences that follow the message. */
  facts?: (Wording | undefined)[];
  source?: Source;
  /** Another line that the message speaks of. */
  cites?: number;
}

const NEIGHBOURS = 2;

export function findingOf(mistake: Mistake, particulars: Particulars = {}): Finding {
  const {
    title = mistake.title,
    message = mistake.message,
    advice = mistake.advice,
    summary = particulars.title ? message : mistake.message,
    ...rest
  } = particulars;
  const { facts = [], source, line, cites, failing, passing, nextSubtask, isBeyondEdits } = rest;
  // A trial holds much more, and a class's findings stay in memory together.
  const bare = (run?: Evidence): Evidence | undefined =>
    run && { input: run.input, pillars: run.pillars, outcome: run.outcome };
  const excerpt = linesAround(source, line ? [line, cites ?? line] : []);
  return {
    code: mistake.code,
    title,
    summary,
    message: sentences(message, ...facts),
    advice,
    ...(excerpt.some(({ number }) => number === line) && { line, excerpt }),
    failing: bare(failing),
    passing: bare(passing),
    nextSubtask,
    isBeyondEdits,
  };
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

/** A finding that says only what was seen. */
export function firstFailure(passed: Check[], failed: Check, particulars: Particulars): Finding {
  const finding = findingOf(unknown, {
    title: both(`first failure: ${failed.name.en}`, `nie działa: ${failed.name.pl}`),
    summary: failed.advice,
    message: describeChecks(passed, failed),
    ...particulars,
    advice: particulars.advice ?? failed.advice,
  });
  return { ...finding, check: failed.id };
}
