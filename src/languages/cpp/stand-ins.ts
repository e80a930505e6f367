// What the judge's Linux and g++ have, and MinGW or libc++ lack.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { once } from "../../core/memoize.js";
import { IS_WINDOWS } from "../../run/tools.js";
import { scratchFolder } from "../../run/workspace.js";

// Our own <bits/stdc++.h> includes these. It is for a library that has none, or one that does not compile.
const STANDARD_HEADERS =
  `algorithm any array bit bitset cassert cctype cfloat charconv chrono cinttypes climits cmath compare
complex concepts cstddef cstdint cstdio cstdlib cstring ctime deque exception forward_list fstream functional iomanip
iostream iterator limits list map memory numbers numeric optional queue random ranges regex set span sstream stack stdexcept
string string_view tuple type_traits unordered_map unordered_set utility valarray variant vector`.split(/\s+/);

// Programs use it to ask for a larger stack, which they have anyway.
const RESOURCE = `#pragma once
typedef unsigned long long rlim_t;
struct rlimit { rlim_t rlim_cur, rlim_max; };
enum { RLIMIT_STACK = 3, RLIMIT_AS = 9 };
#define RLIM_INFINITY (~0ULL)
static inline int getrlimit(int resource, struct rlimit *limit) { limit->rlim_cur = limit->rlim_max = RLIM_INFINITY; return 0; }
static inline int setrlimit(int resource, const struct rlimit *limit) { return -1; }
`;

const UNLOCKED = "getchar putchar getc putc fgetc fputc fgets fputs fread fwrite fflush".split(" ");

/** It is put before a program only after that has failed for one of its names, since it rules out a precompiled header. */
const NAMES = `#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifndef __linux__
${UNLOCKED.map((name) => `#undef ${name}_unlocked\n#define ${name}_unlocked ${name}`).join("\n")}
typedef unsigned long long ulong;
#endif
#ifdef _WIN32
typedef unsigned uint, u_int32_t;
typedef unsigned short ushort;
typedef unsigned long long u_int64_t;
#define bzero(start, size) memset(start, 0, size)
#define srandom srand
#define random() ((rand() << 16) ^ (rand() << 1) ^ (rand() & 1))
#endif
#ifdef __cplusplus
#include <numeric>
#ifdef _LIBCPP_VERSION
namespace std {
template <class T> constexpr T __lg(T value) { return 63 - __builtin_clzll(value); }
template <class T> constexpr T gnu_gcd(T a, T b) { return b == 0 ? a : gnu_gcd<T>(b, a % b); }
}
#define __gcd gnu_gcd
#endif
#endif
`;

export const STAND_IN_FLAGS = ["-include", "linux-names.h"];
export const HAS_STAND_IN = /_unlocked\b|\b(uint|ulong|ushort|u_int\d+_t|bzero|s?random|__lg|__gcd)\b/;

/** The folder with our headers. */
export const standInFolder = once((): string => {
  const folder = scratchFolder();
  const all = STANDARD_HEADERS.map((name) => `#if __has_include(<${name}>)\n#include <${name}>\n#endif\n`);
  const files = {
    "bits/stdc++.h": all.join(""),
    "linux-names.h": NAMES,
    ...(IS_WINDOWS && { "sys/resource.h": RESOURCE }),
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
});
