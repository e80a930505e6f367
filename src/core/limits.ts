/** The bound on |X|, |Y|, R and C. */
export const MAX_VALUE = 1_000_000_000;

/** The statement's bound on N. */
export const CONTEST_PILLARS = 100_000;

/** An answer is at most MAX_PILLARS · MAX_VALUE = 5·10^15, below 2^53, so a float holds it exactly. */
export const MAX_PILLARS = 5_000_000;

/** About twice the size of the largest room in the exact format. */
export const MAX_INPUT_BYTES = 512 * 1024 * 1024;

/** The real judge refuses a longer source. */
export const MAX_SOURCE_KIB = 100;

/** Input is read, and long output written, in pieces of this size. */
export const PIECE_BYTES = 1 << 16;
