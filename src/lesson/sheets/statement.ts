// The statement for paper and for the Sinol package.
import { both, type Language } from "../../core/wording.js";
import type { Part } from "../prose.js";
import { sampleOf, scoringTable } from "../statement.js";
import { credit, sheet } from "./sheet.js";

const PICTURE = both(
  "The room of example fil0a: light runs from the source through pillars 1, 2 and 3 to the target.",
  "Pokój z przykładu fil0a: światło biegnie od źródła przez filary 1, 2 i 3 do celu.",
);

const STYLE = `.fil-tresc figure { margin: 1em 0; font-size: smaller; }
@media print {
.fil-tresc figure { float: right; width: 105mm; margin: 0 0 0 1em; break-inside: avoid; }
.fil-tresc h2 { clear: both; margin: 0.8em 0 0.3em; }
.fil-tresc p, .fil { margin: 0.6em 0; }
.fil th, .fil td { padding-block: 0.1em; }
.fil-otwarty { display: inline-table; margin: 0 1em 0 0; vertical-align: top; }
}
`;

function table([headings, ...rows]: string[][], classes: string = "fil"): string {
  const row = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>\n`;
  return `<table class="${classes}">\n${row("th", headings)}${rows.map((cells) => row("td", cells)).join("")}</table>`;
}

/** `picture` is the address of a poster of the first example. */
export function statementHtml(language: Language, picture: string): string {
  const figure = `<figure><img src="${picture}" width="840" alt=""><figcaption>${PICTURE[language]}</figcaption></figure>`;
  const partHtml = (part: Part): string[] => {
    if (part.marker === "credit") return [credit(language)];
    if (part.marker === "scoring") return [table(scoringTable(language)), part.body];
    const boxes = sampleOf(part, language)?.boxes;
    if (!boxes) return [part.body];
    const cells = [boxes.map(({ title }) => title), boxes.map(({ text }) => `<pre>${text}</pre>`)];
    return [
      table(cells, part.marker === "open-test" ? "fil fil-otwarty" : "fil"),
      part.body,
      part.subject === "fil0a" ? figure : "",
    ];
  };
  return sheet("Magiczne filary", language, STATEMENT_HTML[language].flatMap(partHtml), STYLE);
}
