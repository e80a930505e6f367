// Set by the build, from scripts/compile-lesson.ts.
/** False in the page for homework, whose other constants then hold no idea and no solution. */
declare const HAS_SOLUTIONS: boolean;
declare const STATEMENT_HTML: import("./prose.js").Prose;
declare const STATEMENT_TEXT: import("./prose.js").Prose;
declare const GALLERY_TEXT: import("./prose.js").Prose;
declare const LARGE_ROOMS_HTML: import("./prose.js").Prose;
/** By the points of the rung. */
declare const LADDER_HTML: Record<number, import("./prose.js").Prose>;
/** The files of programs/lesson/, by name. */
declare const LESSON_PROGRAMS: Record<string, string>;
declare const PLAIN_SOLVER_SOURCE: string;
