// The real judge's rules on system calls, for C and C++ on any system. The linker sends the program's calls through
// wrappers. This gives the judge's verdict, and is not a security measure.

import { FORBIDDEN_MARK, type Offence } from "../../run/runner.js";
import { IS_WINDOWS } from "../../run/tools.js";
import { callsOf, childOf, nodesOf, type Syntax } from "../syntax.js";

const FORBIDDEN_CALLS: Record<Offence, string[]> = {
  process: ["system", "popen", "fork", "vfork", "posix_spawn", "posix_spawnp", "execl", "execlp", "execv", "execvp"],
  thread: ["pthread_create", "thrd_create"],
  stream: ["fclose", "close", "dup2", "freopen", "freopen64"],
  // These calls only return an error, and the program continues.
  seek: ["fseek", "fseeko", "fseeko64", "ftell", "ftello", "ftello64", "lseek", "lseek64", "rewind"],
};

const [END, FAIL] = ["fflush(stdout); _exit(1)", "errno = ESPIPE; return -1"];
const OFFSET = IS_WINDOWS ? "long long" : "off64_t";

/** In C. The parameter `it` is the stream or the descriptor; `action` is what happens if that is a standard one. */
type StreamCall = [result: string, parameters: string, values: string, action: string];

const STREAM_CALLS: Record<string, StreamCall> = {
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
STREAM_CALLS.fseeko = STREAM_CALLS.fseek;
STREAM_CALLS.ftello = STREAM_CALLS.ftell;
if (!IS_WINDOWS) STREAM_CALLS.freopen64 = STREAM_CALLS.freopen;

const SPAWN_CALLS = [...FORBIDDEN_CALLS.process, ...FORBIDDEN_CALLS.thread];

// MinGW calls popen through a pointer.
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

function marked(name: string): string {
  const [offence] = Object.entries(FORBIDDEN_CALLS).find(([, names]) => names.includes(name)) ?? [];
  return `mark("${offence} ${name}", ${Number(offence !== "seek")})`;
}

function streamWrapper([name, [result, parameters, values, action]]: [string, StreamCall]): string {
  const isStandard = parameters.includes("FILE *it")
    ? "it == stdin || it == stdout || it == stderr"
    : "it >= 0 && it <= 2";
  return `${result} __real_${name}(${parameters});
${result} __wrap_${name}(${parameters}) {
  if (${isStandard}) { ${marked(name)}; ${action}; }
  return __real_${name}(${values});
}`;
}

/** The judge's rules, and more code to link. A diagnosis sets `filary_line` to learn which of several calls it was. */
export const strictWith = (code: string): Wrapping =>
  wrapping(
    [...SPAWN_CALLS, ...Object.keys(STREAM_CALLS), ...(IS_WINDOWS ? ["__imp__popen"] : [])],
    `int filary_line;
static void mark(const char *call, int is_fatal) { fprintf(stderr, "\\n${FORBIDDEN_MARK} %s %d %d\\n", call, filary_line, is_fatal); fflush(stderr); }
${SPAWN_CALLS.map((name) => `void __wrap_${name}(void) { ${marked(name)}; ${END}; }`).join("\n")}
${IS_WINDOWS ? IMPORTED_POPEN : ""}
${Object.entries(STREAM_CALLS).map(streamWrapper).join("\n")}
${code}`,
  );
export const STRICT = strictWith("");

/** Every call is allowed, as on the pupil's own computer, but system("pause") and its like do nothing. */
export const LENIENT = wrapping(["system"], "int __wrap_system(void) { return 0; }");

/** The places in a C or C++ source that may break this rule. */
export function placesOf(offence: Offence, root: Syntax | undefined): Syntax[] {
  const calls = callsOf(root, new RegExp(`^(std)?(::)?(${FORBIDDEN_CALLS[offence].join("|")})$`));
  const onStandard = calls.filter((call) =>
    /\bstd(in|out|err)|^\(\s*[012]\b/i.test(childOf(call, "arguments")?.text ?? ""),
  );
  if (offence === "stream") return onStandard;
  if (offence === "seek") return [...onStandard, ...callsOf(root, /\bc(in|out)\.(seek|tell)[gp]$/)];
  const objects = nodesOf(root, "type_identifier", "identifier").filter(({ text }) => /^(j?thread|async)$/.test(text));
  return offence === "thread" ? [...calls, ...objects] : calls;
}
