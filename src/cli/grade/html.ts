import type { Language } from "../../core/wording.js";
import { measureText } from "../../image/font.js";
import { posterToSvg } from "../../image/svg.js";
import { htmlReport } from "../../report/html/document.js";
import type { Report } from "../../report/report.js";
import { readAsset } from "../assets.js";

export function reportToHtml(report: Report, isClass: boolean, language: Language): string {
  const [style, script] = ["dist/report.css", "dist/report.js"].map(readAsset);
  return htmlReport(report, isClass, language, { style, script, measure: measureText, toSvg: posterToSvg });
}
