// Code that a pupil pasted into a platform's text box, and that comes to us as a web page.

/** Moodle's name for it, and Canvas's. */
export const PASTED_TEXT = /(^|[/_])(online)?text\.html$/i;

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'", nbsp: " " };

/** The page's blocks of code if it has any, or else all its text but the title that Canvas adds. */
export function pastedText(page: string): string {
  const html = page.replace(/\r\n?/g, "\n");
  const blocks = [...html.matchAll(/<pre\b[^<>]*>(.*?)(?:<\/pre>|$)/gis)].map(([, code]) => code);
  // Outside such a block, the line ends around tags only lay out the page.
  const body = html.replace(/<(head|h1)\b.*?(?:<\/\1>|$)/gis, "").replace(/\n[ \t]*(?=<)|(?<=>)\n/g, "");
  return (blocks.length > 0 ? blocks.join("\n") : body)
    .replace(/<br\b[^<>]*>|<\/(p|div|li)>/gi, "\n")
    .replace(/<[^<>]*>/g, "")
    .replace(/&(?:#(\d{1,6})|#x([\da-f]{1,5})|([a-z]+));/gi, (entity, decimal, hex, name) =>
      name ? (ENTITIES[name] ?? entity) : String.fromCodePoint(Number(decimal ?? `0x${hex}`)),
    )
    .replaceAll("\u00a0", " ")
    .replace(/^\s*\n/, "");
}
