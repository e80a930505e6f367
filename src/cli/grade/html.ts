import { zipSync } from "fflate";
import { both, type Language } from "../../core/wording.js";
import { measureText } from "../../image/font.js";
import { posterToSvg } from "../../image/svg.js";
import { safeName } from "../../intake/names.js";
import { htmlReport, type ReportAssets } from "../../report/html/document.js";
import type { Report } from "../../report/report.js";
import { readAsset } from "../assets.js";

function loadAssets(): ReportAssets {
  const [style, script] = ["dist/report.css", "dist/report.js"].map(readAsset);
  return { style, script, measure: measureText, toSvg: posterToSvg };
}

export function reportToHtml(report: Report, isClass: boolean, language: Language): string {
  return htmlReport(report, isClass, language, loadAssets());
}

/** Each page is made from that pupil's part of the report alone. */
export function feedbackZip(report: Report, language: Language): Uint8Array {
  const [assets, taken] = [loadAssets(), new Set<string>()];
  const pages = report.pupils.map((pupil) => {
    const page = htmlReport({ ...report, pupils: [pupil] }, false, language, assets);
    // A pupil may be named after a file from Moodle, and no other page may pass for one of its own.
    const name = pupil.feedbackPrefix
      ? `${pupil.feedbackPrefix}${both("feedback", "ocena")[language]}.html`
      : safeName(`${pupil.name.replaceAll("_assign", " assign")}.html`, taken);
    return [name, Buffer.from(page)];
  });
  // Mark the zip as made on Unix: for DOS, Info-ZIP ignores the UTF-8 flag and decodes names in a code page.
  return zipSync(Object.fromEntries(pages), { os: 3, attrs: 0o644 << 16 });
}
