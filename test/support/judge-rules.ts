/** The body of a C++ main that should print 5, and the verdict that sio2jail's default policy gives it. */
export const JUDGE_CASES = [
  ['puts("5");', "OK"],
  ['puts("5"); system("pause");', "RE"],
  ['if (getenv("NEVER_SET")) system("pause"); puts("5");', "OK"],
  ['popen("true", "r"); puts("5");', "RE"],
  ['std::thread([] { puts("5"); }).join();', "RE"],
  ['puts("5"); fclose(stdout);', "RE"],
  ['close(0); puts("5");', "RE"],
  ['freopen("fil.in", "r", stdin); puts("5");', "RE"],
  ['freopen("log.txt", "w", stderr); puts("5");', "RE"],
  ['freopen(0, "rb", stdin); puts("5");', "RE"],
  ['if (FILE *f = fopen("fil.in", "r")) fclose(f); fputs("debug", stderr); puts("5");', "OK"],
  ['puts(fseek(stdin, 0, SEEK_END) == -1 && ftell(stdin) == -1 && lseek(0, 0, SEEK_SET) == -1 ? "5" : "4");', "OK"],
  ['std::cin.seekg(0, std::ios::end); puts(std::cin.fail() ? "5" : "4");', "OK"],
  ["std::ios::sync_with_stdio(false); int n; std::cin >> n; std::cout << 5;", "OK"],
];

const HEADERS = ["cstdio", "cstdlib", "iostream", "thread", "unistd.h"].map((name) => `#include <${name}>\n`).join("");
export const judgeCase = (body) => `${HEADERS}int main() {\n${body}\n}\n`;
