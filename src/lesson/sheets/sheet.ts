// A document without scripts that prints on A4. Only the project's own words and numbers go in, so none is escaped.
import type { Language } from "../../core/wording.js";
import { creditPart } from "../statement.js";

// SIO2 shows a statement inside its own page, so no rule may reach outside .fil-tresc.
const STYLE = `.fil-tresc { max-width: 48rem; margin: auto; padding: 0 1rem; font-family: sans-serif; line-height: 1.5; }
.fil-tresc img { max-width: 100%; height: auto; border: 1px solid #bbb; box-sizing: border-box; }
.fil-tresc code { white-space: nowrap; }
.fil { border-collapse: collapse; margin: 1em 0; }
.fil th, .fil td { border: 1px solid #bbb; padding: 0.25em 0.8em; text-align: left; vertical-align: top; }
.fil pre { margin: 0; }
.fil-autorzy { margin-top: 0.8em; font-size: smaller; }
@page { size: A4; margin: 14mm 15mm; }
@media print {
.fil-tresc { max-width: none; padding: 0; font-size: 10pt; line-height: 1.35; }
.fil-tresc h1 { margin-top: 0; }
.fil-tresc h2 { break-after: avoid; }
.fil-tresc a { color: inherit; text-decoration: none; }
.fil-tresc a::after { content: ", " attr(href); }
.fil, .fil-autorzy { break-inside: avoid; }
}`;

export function sheet(title: string, language: Language, body: string[], style: string = ""): string {
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>
${STYLE}
${style}</style>
</head>
<body>
<div class="fil-tresc">
${body.filter(Boolean).join("\n")}
</div>
</body>
</html>
`;
}

export function credit(language: Language): string {
  return `<div class="fil-autorzy">${creditPart(language).body}</div>`;
}
