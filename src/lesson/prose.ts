// The lesson's prose is Markdown in prose/, cut into parts by comments such as <!-- hint --> or <!-- example fil0a -->.
// scripts/compile-lesson.ts renders it at build time, so nothing parses Markdown later.
import type { Language } from "../core/wording.js";

export interface Part {
  /** The first word of the comment before it; empty for the start of the file. */
  marker: string;
  /** The comment's second word, if any. */
  subject: string;
  /** HTML, or for the terminal plain text with one paragraph to a line. */
  body: string;
}

export type Prose = Record<Language, Part[]>;
