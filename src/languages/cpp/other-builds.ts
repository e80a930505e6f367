// Builds for the diagnosis. Each is optional, since a compiler may lack what it needs.

import type { Offence, Runner, RunRequest } from "../../run/runner.js";
import type { Build, BuildKind, Source } from "../language.js";
import { replaced, spliced } from "../syntax.js";
import type { Compiled } from "./build.js";
import { placesOf, type Wrapping } from "./judge-rules.js";
import { warningsIn } from "./symptoms.js";

const WARNINGS = ["-Wall", "-Wextra", "-Wframe-larger-than=100000000"];
const FILL = "-ftrivial-auto-var-init=pattern";
const SANITIZERS = ["-O0", "-g1", "-fsanitize=address,undefined"];

// MinGW's g++ can insert checks of array indices, but lacks the library that reports them. -Wp passes the option on
// without linking that library, and a macro puts our own reporter before main. It prints the library's message.
const REPORTER = [
  "filary_unused();",
  "struct filary_site { const char *file; unsigned line, column; const char *type; };",
  'extern "C" void __ubsan_handle_out_of_bounds(void *data, void *index) {',
  "filary_site *site = (filary_site *) data;",
  `__builtin_printf("\\n%s:%u: runtime error: index %d out of bounds for type %s\\n",`,
  "site->file, site->line, (signed) (__INTPTR_TYPE__) index, site->type + 4);",
  "__builtin_exit(1); }",
  "signed main",
].join(" ");
const OWN_CHECKS = ["-O0", "-Wp,-fsanitize=bounds", `-Dmain=${REPORTER}`];

// For each build, sets of flags in order of preference. _GLIBCXX_DEBUG reports the index and the size, and a comparison
// that is not strict, but makes each heap operation linear, so large rooms get the light checks.
const FLAGS: Record<BuildKind, string[][]> = {
  lenient: [[]],
  warned: [WARNINGS],
  // These passes give an uninitialised variable an arbitrary value before g++ can warn about it.
  warnedMore: [[...WARNINGS, "-O1", ...["ccp", "forwprop", "fre", "copy-prop"].map((pass) => `-fno-tree-${pass}`)]],
  unoptimised: [["-O0"]],
  zeroed: [["-O0", "-ftrivial-auto-var-init=zero"]],
  filled: [["-O0", FILL]],
  checked: [[...SANITIZERS, FILL], SANITIZERS, OWN_CHECKS, ["-O0"]].map((flags) => [...flags, "-D_GLIBCXX_DEBUG"]),
  checkedLightly: [
    [...SANITIZERS, FILL, "-D_GLIBCXX_ASSERTIONS"],
    [...SANITIZERS, "-D_GLIBCXX_ASSERTIONS"],
    [...OWN_CHECKS, "-D_GLIBCXX_DEBUG"],
    ["-D_GLIBCXX_DEBUG"],
  ],
};

// A short trace keeps the start of the report within the part of stderr that is kept.
const TRACE = 'stack_trace_format="%s:%l"';
const REPORTING = {
  ASAN_OPTIONS: `handle_abort=1:detect_leaks=0:print_legend=0:malloc_context_size=0:${TRACE}`,
  UBSAN_OPTIONS: `print_stacktrace=1:${TRACE}`,
};
const ENVIRONMENTS: Partial<Record<BuildKind, Record<string, string>>> = {
  checked: REPORTING,
  checkedLightly: REPORTING,
  // glibc fills new memory with the complement of this byte.
  zeroed: { MALLOC_PERTURB_: "255" },
  filled: { MALLOC_PERTURB_: "1" },
};

/** Builds an edited text, or else the program's own with the forbidden calls allowed. */
export type Rebuild = (flags: string[], text?: string, rules?: Wrapping) => Promise<Compiled>;

export async function otherBuild(kind: BuildKind, source: Source, rebuild: Rebuild): Promise<Build | undefined> {
  for (const flags of FLAGS[kind]) {
    const { run, result } = await rebuild(flags);
    if (!run) continue;
    const runWithReport: Runner = async (request) => {
      const execution = await run({ ...request, environment: ENVIRONMENTS[kind] });
      const report = /\n.*: runtime error: index .*\n$/.exec(execution.stdout.slice(-500).replaceAll("\r", ""));
      // Our own reporter prints last on standard output.
      return { ...execution, stderr: execution.stderr + (report ?? "") };
    };
    return { run: runWithReport, warnings: warningsIn(result.stderr, source) };
  }
  return undefined;
}

/** If several lines may have made the call, a build that records the line at each of them tells which did. */
export async function lineOfCall(
  offence: Offence,
  request: RunRequest,
  { text, syntax }: Source,
  rebuild: Rebuild,
): Promise<number | undefined> {
  const places = placesOf(offence, syntax);
  if (offence === "thread" || new Set(places.map(({ line }) => line)).size < 2) return places[0]?.line;
  const marks = places.map((place) =>
    replaced(place, `(({ extern signed filary_line; filary_line = ${place.line}; }), ${place.text})`),
  );
  const { run } = await rebuild(["-O0"], spliced(text, marks));
  return (await run?.(request))?.forbidden?.line;
}
