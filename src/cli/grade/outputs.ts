// The files that -o names, and what goes in each.

import { statSync } from "node:fs";
import { extname } from "node:path";
import { UserError } from "../../core/errors.js";
import { both, type Language } from "../../core/wording.js";
import { csvLines } from "../../report/csv.js";
import { jsonLines } from "../../report/json.js";
import type { Report } from "../../report/report.js";
import { byExtension, checkOutput, isStandardOutput, writeWhole } from "../files.js";
import type { GradeOptions } from "./options.js";

export interface Output {
  file: string;
  format: "csv" | "json" | "html" | "zip";
}

/** Fails before the grading if one of them could not be written. */
export function outputsOf({ output = [], json, csv, perPupil, tests, run }: GradeOptions, names: string[]): Output[] {
  const outputs = output.map((file): Output => {
    const formats = { ".csv": "csv", ".json": "json", ".html": "html", ".htm": "html", ".zip": "zip" } as const;
    const format = json && isStandardOutput(file) ? "json" : byExtension(file, formats);
    checkOutput(file, [...names, tests], run);
    return { file, format };
  });
  if (perPupil && !csv && !outputs.some(({ format }) => format === "csv"))
    throw new UserError(both("--per-pupil needs --csv or -o FILE.csv", "--per-pupil wymaga --csv albo -o PLIK.csv"));
  return outputs;
}

/** Returns the file name used. An incomplete report never overwrites an existing file. */
export async function saveOutput(
  { file, format }: Output,
  report: Report,
  isClass: boolean,
  options: GradeOptions,
  language: Language,
): Promise<string> {
  const name =
    report.isIncomplete && !isStandardOutput(file)
      ? unusedName(file.replace(/\.\w+$/, ""), "-incomplete", extname(file))
      : file;
  if (format === "html") writeWhole(name, (await import("./html.js")).reportToHtml(report, isClass, language));
  else if (format === "zip") writeWhole(name, (await import("./html.js")).feedbackZip(report, language));
  else
    writeWhole(
      name,
      `${(format === "csv" ? csvLines(report, language, options.perPupil) : jsonLines(report)).join("\n")}\n`,
    );
  return name;
}

function unusedName(stem: string, mark: string, ending: string): string {
  return statSync(stem + ending, { throwIfNoEntry: false })?.isFile()
    ? unusedName(stem + mark, mark, ending)
    : stem + ending;
}
