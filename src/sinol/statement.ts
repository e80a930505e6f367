import type { Part } from "../lesson/prose.js";
import { sampleOf, scoringTable } from "../lesson/statement.js";

export const PICTURE_FILE = "fil0a.png";

const PICTURE = `<p><img src="${PICTURE_FILE}" width="840" height="640" alt="Pokój z przykładu fil0a: światło biegnie od źródła przez filary 1, 2 i 3 do celu."></p>`;

function table([headings, ...rows]: string[][]): string {
  const row = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>\n`;
  return `<table class="fil">\n${row("th", headings)}${rows.map((cells) => row("td", cells)).join("")}</table>`;
}

function partHtml(part: Part): string[] {
  const boxes = sampleOf(part, "pl")?.boxes;
  if (boxes) {
    const sample = table([boxes.map(({ title }) => title), boxes.map(({ text }) => `<pre>${text}</pre>`)]);
    return [sample, part.subject === "fil0a" ? PICTURE : "", part.body];
  }
  if (part.marker === "scoring") return [table(scoringTable("pl")), part.body];
  return [part.marker === "credit" ? `<div class="fil-autorzy">${part.body}</div>` : part.body];
}

export function statementHtml(): string {
  return `<!doctype html>
<html lang="pl">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Magiczne filary</title>
<style>
.fil-tresc { max-width: 48rem; margin: auto; padding: 0 1rem; font-family: sans-serif; line-height: 1.5; }
.fil-tresc img { max-width: 100%; height: auto; border: 1px solid #bbb; }
.fil { border-collapse: collapse; margin: 1em 0; }
.fil th, .fil td { border: 1px solid #bbb; padding: 0.25em 0.8em; text-align: left; vertical-align: top; }
.fil pre { margin: 0; }
.fil-autorzy { font-size: smaller; }
</style>
</head>
<body>
<div class="fil-tresc">
${STATEMENT_HTML.pl.flatMap(partHtml).filter(Boolean).join("\n")}
</div>
</body>
</html>
`;
}
