import { zipSync } from "fflate";
import type { Language } from "../../core/wording.js";
import { both } from "../../core/wording.js";
import { measureText } from "../../image/font.js";
import { posterToSvg } from "../../image/svg.js";
import { safeName } from "../../intake/names.js";
import type { Kit } from "../../report/html/document.js";
import { htmlReport } from "../../report/html/document.js";
import type { Report } from "../../report/report.js";
import { readAsset } from "../assets.js";

function kit(): Kit {
  const [style, script] = ["dist/report.css", "dist/report.js"].map(readAsset);
  return { style, script, measure: measureText, toSvg: posterToSvg };
}

export function reportToHtml(report: Report, isClass: boolean, language: Language): string {
  return htmlReport(report, isClass, language, kit());
}

/** Each page is made from that pupil's part of the report alone. */
export function feedbackZip(report: Report, language: Language): Uint8Array {
  const [tools, taken] = [kit(), new Set<string>()];
  const pages = report.pupils.map((pupil) => {
    const page = htmlReport({ ...report, pupils: [pupil] }, false, language, tools);
    const name = pupil.feedbackPrefix
      ? `${pupil.feedbackPrefix}${both("feedback", "ocena")[language]}.html`
      : safeName(`${pupil.name}.html`, taken);
    return [name, Buffer.from(page)];
  });
  // Info-ZIP reads the names of a zip from DOS in a code page, whatever its flags say.
  return zipSync(Object.fromEntries(pages), { os: 3, attrs: 0o644 << 16 });
}
