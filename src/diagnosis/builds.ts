// Other builds of a C or C++ program. Each is made once, and each is optional: a compiler may lack what it needs.
import type { Limits, Program, Runner, RunRequest } from "../run/runner.js";
import type { Subject } from "./subject.js";
import { isBroken, type Trial } from "./trial.js";

export interface Build {
  run: Runner;
  messages: string;
}

const WARNINGS = ["-Wall", "-Wextra", "-Wframe-larger-than=100000000"];
const FILL = "-ftrivial-auto-var-init=pattern";
const SANITIZERS = ["-O0", "-g", "-fsanitize=address,undefined"];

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
const FLAGS = {
  // The judge's flags, with the forbidden calls allowed.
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

const made = new WeakMap<object, Map<string, Promise<Build | undefined>>>();

export function buildOf(program: Program, kind: keyof typeof FLAGS): Promise<Build | undefined> {
  if (!program.rebuild) return Promise.resolve(undefined);
  const builds = made.get(program.rebuild) ?? new Map<string, Promise<Build | undefined>>();
  const build = builds.get(kind) ?? firstThatCompiles(program, FLAGS[kind]);
  made.set(program.rebuild, builds.set(kind, build));
  return build;
}

async function firstThatCompiles(program: Program, choices: string[][]): Promise<Build | undefined> {
  for (const flags of choices) {
    const { run, messages = "" } = (await program.rebuild?.(flags)) ?? {};
    if (run) return { run, messages };
  }
  return undefined;
}

/** Checks cost time and memory. A short trace keeps the start of the report within the part of stderr that is kept. */
export function checkedRequest({ time, memory, wall }: Limits, { pillars, outcome }: Trial): Partial<RunRequest> {
  // A crash can take long even on a small room, since the stack that it fills is larger too.
  const slowdown = pillars > 100 || outcome.crash ? 5 : 1;
  const options = 'handle_abort=1:detect_leaks=0:print_legend=0:malloc_context_size=0:stack_trace_format="%s:%l"';
  return {
    // The stack must run out well before the memory does, or the run is stopped before the sanitizer reports.
    limits: { time: slowdown * time, memory: memory + 1024, stack: memory + 512, wall: slowdown * wall },
    environment: { ASAN_OPTIONS: options, UBSAN_OPTIONS: 'print_stacktrace=1:stack_trace_format="%s:%l"' },
  };
}

export function behaviourOf(trials: Trial[]): string {
  return trials.map((trial) => (isBroken(trial) ? "broken" : trial.outcome.actual)).join();
}

export async function behaviourIn(
  build: Build,
  subject: Subject,
  trials: Trial[],
  environment?: Record<string, string>,
): Promise<string> {
  const { time, memory, wall } = subject.limits;
  const request = { limits: { time: 3 * time, memory, wall: 3 * wall }, environment };
  return behaviourOf(await Promise.all(trials.map(({ room }) => subject.try(room, request, build.run))));
}

export async function differsUnoptimised(subject: Subject, trials: Trial[]): Promise<boolean> {
  const build = await buildOf(subject.program, "unoptimised");
  return build !== undefined && (await behaviourIn(build, subject, trials)) !== behaviourOf(trials);
}
