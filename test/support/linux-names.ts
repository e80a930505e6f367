const cpp = (body, header = "") => [
  `#include <bits/stdc++.h>\n${header}\nusing namespace std;\nint main() { ${body} }\n`,
  "cpp",
];

/** Each prints 5 on the example at the judge, and needs a name that MinGW, libc++ or Windows lacks. */
export const LINUX_NAMES = [
  cpp(
    "uint a = __gcd(-10, 15) ? 0 : 1; ulong b = 1; putchar_unlocked(getchar_unlocked() + a + (b << 40 >> 40) + __lg(2));",
  ),
  cpp('rlimit r; getrlimit(RLIMIT_STACK, &r); setrlimit(RLIMIT_STACK, &r); puts("5");', "#include <sys/resource.h>"),
  ["import resource\nresource.getrlimit(resource.RLIMIT_STACK)\nprint(5)", "py"],
];
