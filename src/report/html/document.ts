// The report as one HTML file that needs nothing else.

import { both, type Language } from "../../core/wording.js";
import { INCOMPLETE, type Report } from "../report.js";
import { html, Markup } from "./markup.js";
import { overview } from "./overview.js";
import type { Painter } from "./picture.js";
import { pupilPage } from "./pupil.js";

/** Supplied by the caller, since loading them needs the file system. */
export interface ReportAssets extends Painter {
  /** report.css and report.ts, built. */
  style: string;
  script: string;
}

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

export function htmlReport(report: Report, isClass: boolean, language: Language, assets: ReportAssets): string {
  const title = isClass ? both("class report", "raport klasy")[language] : report.pupils[0].name;
  const pages = report.pupils.map((pupil, index) =>
    pupilPage(pupil, isClass ? index : undefined, report, { painter: assets, language }),
  );
  return html`<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Magiczne filary: ${title}</title>
<style>${new Markup(assets.style)}</style>
</head>
<body${report.reloadsUntil !== undefined && html` data-reloads-until="${report.reloadsUntil}"`}>
<main>
${report.isIncomplete && html`<p class="note incomplete">${INCOMPLETE[language]}</p>`}
${isClass && overview(report, language)}
${pages}
</main>
<script>${new Markup(assets.script)}</script>
</body>
</html>
`.source;
}
