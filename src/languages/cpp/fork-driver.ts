// Where a process can fork, one runs many mutants: each child goes on into main with its own mutant and input.
// Forking is ten times as quick as starting the program again.

import type { Limits } from "../../run/runner.js";
import type { Case } from "../language.js";
import { strictWith } from "./judge-rules.js";
import { CHOICE_VARIABLE, CHOSEN } from "./switched-build.js";

const DRIVER = `#include <ctype.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
extern int ${CHOSEN};
pid_t __real_fork(void);
int __real_close(int), __real_dup2(int, int);
static struct { double seconds; int allows_blank_line; char *expected; } cases[1000];

static void become_mutant(int index, int output, long megabytes) {
  char name[32];
  long microseconds = (long) (cases[index].seconds * 1e6);
  struct itimerval time = {{0, 0}, {microseconds / 1000000, microseconds % 1000000}};
  struct rlimit memory = {(rlim_t) megabytes << 20, (rlim_t) megabytes << 20};
  sprintf(name, "case%d", index);
  __real_dup2(open(name, O_RDONLY), 0);
  __real_dup2(output, 1);
  __real_dup2(open("/dev/null", O_WRONLY), 2);
  setrlimit(RLIMIT_AS, &memory);
  setitimer(ITIMER_PROF, &time, 0);
}

// Reading stops at the first wrong letter, so a mutant that prints without end dies of a broken pipe.
static int is_right(pid_t child, int output, int index) {
  const char *start = cases[index].expected, *next = start;
  char text[4096];
  int count, status = 1, is_same = 1, is_after_space = 0;
  while (is_same && (count = read(output, text, sizeof text)) > 0)
    for (int at = 0; is_same && at < count; at++) {
      if (!isspace(text[at])) is_same = (!is_after_space || *next++ == ' ') && *next && *next++ == text[at];
      else if (next == start && text[at] == '\\n') is_same = cases[index].allows_blank_line || !*start;
      is_after_space = isspace(text[at]) && next > start;
    }
  __real_close(output);
  waitpid(child, &status, 0);
  return is_same && !*next && status == 0;
}

// It runs before the program's own constructors, and leaves stdin and stdout untouched for it.
__attribute__((constructor(101))) static void drive(void) {
  if (getenv("${CHOICE_VARIABLE}")) return;
  FILE *order = fdopen(dup(0), "r");
  int most, count, megabytes, length;
  fscanf(order, "%d %d %d", &most, &count, &megabytes);
  for (int index = 0; index < count; index++) {
    fscanf(order, "%lf %d %d:", &cases[index].seconds, &cases[index].allows_blank_line, &length);
    fread(cases[index].expected = (char *) calloc(length + 1, 1), 1, length, order);
  }
  int mutants[1000], total = 0;
  while (total < 1000 && fscanf(order, "%d", &mutants[total]) == 1) total++;
  for (int mutant = 0; mutant < total; mutant++) {
    int misses = 0, ends[2];
    for (int index = 0; index < count && misses <= most && pipe(ends) == 0; index++) {
      ${CHOSEN} = mutants[mutant];
      pid_t child = __real_fork();
      __real_close(ends[child == 0 ? 0 : 1]);
      if (child == 0) { become_mutant(index, ends[1], megabytes); return; }
      misses += !is_right(child, ends[0], index);
    }
    dprintf(1, "%d ", misses);
  }
  _exit(0);
}`;

export const WITH_FORK_DRIVER = strictWith(DRIVER);

export function forkOrder(numbers: number[], cases: Case[], most: number, { memory }: Limits): string {
  const described = cases.map(
    ({ seconds, allowsBlankLine, expected }) =>
      `${seconds} ${allowsBlankLine ? 1 : 0} ${Buffer.byteLength(expected)}:${expected}`,
  );
  return [most, cases.length, memory, ...described, ...numbers].join(" ");
}
