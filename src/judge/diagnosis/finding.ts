import { inEach, type Wording } from "../../core/wording.js";
import { type Code, MISTAKES } from "../mistakes/catalogue.js";
import type { Source } from "../runner.js";
import type { Outcome } from "../verdict.js";

/** One run of the program. */
export interface Evidence {
  input: string;
  pillars: number;
  outcome: Outcome;
}

/** Plain data. Its texts can quote the program, with control characters escaped; `excerpt` and the outcomes' streams are raw. */
export interface Finding {
  code: Code;
  /** A few words, for a table's cell. */
  title: Wording;
  message: Wording;
  /** Where to look. */
  advice: Wording;
  /** From 1. */
  line?: number;
  /** That line with its neighbours. */
  excerpt?: { number: number; text: string }[];
  /** The smallest room that shows the mistake. */
  failing?: Evidence;
  /** A room like it on which the program is right. */
  passing?: Evidence;
  /** For a partial solution, the number of the subtask to aim for. */
  nextSubtask?: number;
}

export interface Particulars extends Partial<Pick<Finding, "advice" | "line" | "failing" | "passing" | "nextSubtask">> {
  /** Sentences that follow the catalogue's own. */
  facts?: (Wording | undefined)[];
  source?: Source;
}

const NEIGHBOURS = 2;

export function findingOf(code: Code, { facts = [], source, line, ...rest }: Particulars = {}): Finding {
  const { title, message, advice } = MISTAKES[code];
  const sentences = [message, ...facts.filter((fact) => fact !== undefined)];
  const lines = (source?.text.trimEnd().split(/\r\n?|\n/) ?? []).map((text, index) => ({ number: index + 1, text }));
  const place = line &&
    line <= lines.length && { line, excerpt: lines.filter(({ number }) => Math.abs(number - line) <= NEIGHBOURS) };
  return {
    code,
    title,
    message: inEach((language) => sentences.map((sentence) => sentence[language]).join(" ")),
    ...place,
    ...rest,
    advice: rest.advice ?? advice,
  };
}
