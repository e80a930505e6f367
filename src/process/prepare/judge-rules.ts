// The real judge's rules on system calls, for C and C++ on any system. The linker sends the program's calls through
// wrappers. This gives the judge's verdict, and is no protection.
import { FORBIDDEN_CALLS, FORBIDDEN_MARK } from "../../judge/forbidden.js";
import { IS_WINDOWS } from "./tools.js";

const [END, FAIL] = ["fflush(stdout); _exit(1)", "errno = ESPIPE; return -1"];
const OFFSET = IS_WINDOWS ? "long long" : "off64_t";

/** Each takes a stream or a descriptor as `it`: its result, its parameters, its arguments, and what it does to a standard one. */
const ON_STREAMS: Record<string, [string, string, string, string]> = {
  fclose: ["int", "FILE *it", "it", END],
  close: ["int", "int it", "it", END],
  dup2: ["int", "int from, int it", "from, it", END],
  freopen: ["FILE *", "const char *path, const char *mode, FILE *it", "path, mode, it", END],
  fseek: ["int", "FILE *it, long by, int from", "it, by, from", FAIL],
  fseeko64: ["int", `FILE *it, ${OFFSET} by, int from`, "it, by, from", FAIL],
  ftell: ["long", "FILE *it", "it", FAIL],
  ftello64: [OFFSET, "FILE *it", "it", FAIL],
  lseek: ["long", "int it, long by, int from", "it, by, from", FAIL],
  lseek64: [OFFSET, `int it, ${OFFSET} by, int from`, "it, by, from", FAIL],
  rewind: ["void", "FILE *it", "it", "return"],
};
// The same functions under the names that other headers give them.
for (const [name, like] of Object.entries({
  fseeko: "fseek",
  ftello: "ftell",
  ...(!IS_WINDOWS && { freopen64: "freopen" }),
}))
  ON_STREAMS[name] = ON_STREAMS[like];

const STARTERS = [...FORBIDDEN_CALLS.process, ...FORBIDDEN_CALLS.thread];

// MinGW calls it through a pointer.
const IMPORTED_POPEN = "void (*__wrap___imp__popen)(void) = __wrap_popen;";

export interface Wrapping {
  /** C that is also C++. */
  text: string;
  /** For the linker. */
  flag: string;
}

function wrapping(names: string[], code: string): Wrapping {
  const headers = ["errno", "stdio", "unistd"].map((name) => `#include <${name}.h>\n`).join("");
  const inCpp = (line: string): string => `#ifdef __cplusplus\n${line}\n#endif\n`;
  return {
    text: `#undef _GNU_SOURCE\n#define _GNU_SOURCE\n${headers}${inCpp('extern "C" {')}${code}\n${inCpp("}")}`,
    flag: `-Wl,${names.map((name) => `--wrap=${name}`).join()}`,
  };
}

function streamWrapper([name, [result, parameters, values, act]]: [string, string[]]): string {
  const isStandard = parameters.includes("FILE *it")
    ? "it == stdin || it == stdout || it == stderr"
    : "it >= 0 && it <= 2";
  return `${result} __real_${name}(${parameters});
${result} __wrap_${name}(${parameters}) {
  if (${isStandard}) { mark("${name}"); ${act}; }
  return __real_${name}(${values});
}`;
}

/** A diagnosis sets `filary_line` to learn which of several calls it was. */
export const STRICT = wrapping(
  [...STARTERS, ...Object.keys(ON_STREAMS), ...(IS_WINDOWS ? ["__imp__popen"] : [])],
  `int filary_line;
static void mark(const char *name) { fprintf(stderr, "\\n${FORBIDDEN_MARK} %s %d\\n", name, filary_line); fflush(stderr); }
${STARTERS.map((name) => `void __wrap_${name}(void) { mark("${name}"); ${END}; }`).join("\n")}
${IS_WINDOWS ? IMPORTED_POPEN : ""}
${Object.entries(ON_STREAMS).map(streamWrapper).join("\n")}`,
);

/** As on the pupil's own computer, but with no pause. */
export const LENIENT = wrapping(["system"], "int __wrap_system(void) { return 0; }");
