// The calls for which the real judge ends a program.
import { callsOf, childOf, nodesOf, type Syntax } from "./syntax.js";

export const FORBIDDEN_CALLS = {
  process: ["system", "popen", "fork", "vfork", "posix_spawn", "posix_spawnp", "execl", "execlp", "execv", "execvp"],
  thread: ["pthread_create", "thrd_create"],
  stream: ["fclose", "close", "dup2", "freopen", "freopen64"],
  // These calls only return an error, and the program continues.
  seek: ["fseek", "fseeko", "fseeko64", "ftell", "ftello", "ftello64", "lseek", "lseek64", "rewind"],
};
export type Offence = keyof typeof FORBIDDEN_CALLS;

/** A program writes this to standard error when it makes such a call, with the call's name and perhaps its line. */
export const FORBIDDEN_MARK = "filary-forbidden-call";

export interface ForbiddenCall {
  name: string;
  line?: number;
}

/** Python's calls are not in the table, so threads and processes are recognised by a pattern. */
export function offenceOf({ name }: ForbiddenCall): Offence {
  const own = (["stream", "seek"] as const).find((offence) => FORBIDDEN_CALLS[offence].includes(name));
  return own ?? (/thr(ea)?d/.test(name) ? "thread" : "process");
}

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
