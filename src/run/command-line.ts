/** Splits text such as CXXFLAGS at spaces outside quotes. A backslash escapes nothing, as in a Windows path. */
export function splitWords(text: string): string[] {
  const words = text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

/** The Windows command line that a C program splits back into these words. */
export function commandLine(words: string[]): string {
  // Backslashes are doubled only where a quote follows them.
  const quote = (word: string): string => `"${word.replace(/(\\*)"/g, '$1$1\\"').replace(/(\\+)$/, "$1$1")}"`;
  return words.map((word) => (/^[\w.:=+,\\/-]+$/.test(word) ? word : quote(word))).join(" ");
}
