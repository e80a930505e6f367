// The files that -o names, and what goes in each.

import { UserError } from "../../core/errors.js";
import { both, type Language, printable, type Wording } from "../../core/wording.js";
import { csvLines } from "../../report/csv.js";
import { jsonLines } from "../../report/json.js";
import type { Report } from "../../report/report.js";
import { destinationOf } from "../destination.js";
import { reportFailure } from "../failure.js";
import { byExtension, checkOutput, isStandardOutput, writeWhole } from "../files.js";
import { printLines, printToStderr } from "../output.js";
import { showProgress } from "../terminal.js";
import type { GradeOptions } from "./options.js";
import { writeReport } from "./report-files.js";

interface Output {
  file: string;
  format: "csv" | "json" | "html" | "zip";
  /** Not a stream or a device. */
  isFile: boolean;
}

const REPORT_SAVED = both("The report is in", "Raport jest w pliku");
const SAVED: Record<Output["format"], Wording> = {
  html: REPORT_SAVED,
  json: REPORT_SAVED,
  csv: both("The marks are in", "Oceny są w pliku"),
  zip: both("The pupils' pages are in", "Strony dla uczniów są w pliku"),
};

const SO_FAR = both(
  "All the scores are in. The files will be written again with the diagnoses.",
  "Wszystkie wyniki są gotowe. Pliki zostaną zapisane jeszcze raz, z diagnozami.",
);
const RELOADING_MILLISECONDS = 3600 * 1000;

export class Outputs {
  readonly #all: Output[];
  readonly hasPages: boolean;
  readonly hasZip: boolean;
  readonly leavesStandardOutput: boolean;
  /** Whether standard output is for a person, and not for another program. */
  readonly printsText: boolean;

  /** Fails before the grading if one of the files could not be written. */
  constructor(
    private readonly options: GradeOptions,
    names: string[],
    private readonly language: Language,
  ) {
    const { output = [], json, csv, perPupil, gradebook, tests, run } = options;
    this.#all = output.map((file): Output => {
      const formats = { ".csv": "csv", ".json": "json", ".html": "html", ".htm": "html", ".zip": "zip" } as const;
      const format = json && isStandardOutput(file) ? "json" : byExtension(file, formats);
      checkOutput(file, [...names, tests, gradebook], run);
      return { file, format, isFile: destinationOf(file).kind === "file" };
    });
    const flag = perPupil ? "--per-pupil" : gradebook !== undefined && "--gradebook";
    if (flag && !csv && !this.#all.some(({ format }) => format === "csv"))
      throw new UserError(both(`${flag} needs --csv or -o FILE.csv`, `${flag} wymaga --csv albo -o PLIK.csv`));
    this.hasZip = this.#all.some(({ format }) => format === "zip");
    this.hasPages = this.hasZip || this.#all.some(({ format }) => format === "html");
    this.leavesStandardOutput = !this.#all.some(({ file }) => isStandardOutput(file));
    this.printsText = !json && !csv && this.leavesStandardOutput;
  }

  /** Returns whether all were written. A stream can take only the last report. */
  async save(report: Report, isClass: boolean, isLast: boolean): Promise<boolean> {
    const lines: string[] = [];
    let areWritten = true;
    for (const { file, format, isFile } of this.#all) {
      try {
        const mayBeReplaced = isFile && (!isLast || this.options.watch === true);
        if (!isFile && !isLast) continue;
        const contents = await this.#contents(format, report, isClass, mayBeReplaced);
        if (!isFile) writeWhole(file, contents);
        const name = isFile ? writeReport(file, contents, report.isIncomplete === true) : file;
        lines.push(`${SAVED[format][this.language]} ${printable(name)}`);
      } catch (error) {
        areWritten = false;
        if (isLast) reportFailure(error, this.language);
      }
    }
    if (this.printsText && lines.length > 0) {
      showProgress("");
      if (isLast) printLines(["", ...lines]);
      else if (this.options.diagnosis) printToStderr(["", SO_FAR[this.language], ...lines, "", ""].join("\n"));
    }
    return areWritten;
  }

  async #contents(
    format: Output["format"],
    report: Report,
    isClass: boolean,
    mayBeReplaced: boolean,
  ): Promise<string | Uint8Array> {
    const { options, language } = this;
    if (format === "csv") return `${report.worksheet ?? csvLines(report, language, options.perPupil).join("\n")}\n`;
    if (format === "json") return `${jsonLines(report).join("\n")}\n`;
    const { feedbackZip, reportToHtml } = await import("./html.js");
    if (format === "zip") return feedbackZip(report, language);
    const reloadsUntil = mayBeReplaced ? Date.now() + RELOADING_MILLISECONDS : undefined;
    return reportToHtml({ ...report, reloadsUntil }, isClass, language);
  }
}
