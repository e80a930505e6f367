import { isatty } from "node:tty";
import type { Command } from "commander";
import { UserError } from "../../core/errors.js";
import { STATEMENT_ROOMS } from "../../core/examples.js";
import { both, type Language, translator } from "../../core/wording.js";
import type { Part } from "../../lesson/prose.js";
import { statementHtml } from "../../lesson/sheets/statement.js";
import { worksheetHtml } from "../../lesson/sheets/worksheet.js";
import { sampleOf, scoringTable } from "../../lesson/statement.js";
import { table } from "../../report/table.js";
import { type AddCommand, seedOption } from "../command.js";
import { STDOUT } from "../descriptors.js";
import { byExtension, PLAIN, writeTextOutput, writeWhole } from "../files.js";

const WIDEST = 79;

const SEE_PAGE = both(
  "For the same with pictures, and hints from 11 to 100 points, run: filary view",
  "To samo z rysunkami oraz podpowiedzi od 11 do 100 punktów: filary view",
);

interface Options {
  output?: string;
  worksheet?: true;
  seed: number;
}

export const addTask: AddCommand = (program, language) => {
  const say = translator(language);
  program
    .command("task")
    .description(say("print the statement, or write a worksheet", "wypisz treść zadania albo zapisz kartę pracy"))
    .option(
      "-o, --output <FILE>",
      say("write to this file: .html to print on A4, or text", "zapisz do tego pliku: .html do druku albo tekst"),
    )
    .option(
      "--worksheet",
      say("six rooms to solve in pencil, with a key", "sześć pokoi do rozwiązania ołówkiem, z odpowiedziami"),
    )
    .addOption(seedOption(language))
    .action(async ({ output, worksheet, seed }: Options, command: Command) => {
      if (worksheet ? output === undefined : command.getOptionValueSource("seed") === "cli") {
        throw new UserError(
          both(
            "a worksheet needs both --worksheet and a file: filary task --worksheet -o worksheet.html",
            "karta pracy wymaga opcji --worksheet i nazwy pliku: filary task --worksheet -o karta.html",
          ),
        );
      }
      const formats = { ...(worksheet ? {} : { [PLAIN]: "text" }), ".html": "html", ".htm": "html" };
      if (output === undefined || byExtension(output, formats) === "text")
        return writeTextOutput([statementText(language, !output && isatty(STDOUT))], output);
      const { dataUrlOf, drawForPaper, roomToSvg } = await import("../../image/still.js");
      const html = worksheet
        ? worksheetHtml(seed, language, drawForPaper)
        : statementHtml(language, dataUrlOf(roomToSvg(STATEMENT_ROOMS.fil0a, language)));
      writeWhole(output, html);
    });
};

function statementText(language: Language, isForTerminal: boolean): string {
  const width = isForTerminal ? Math.min(WIDEST, (process.stdout.columns || Infinity) - 1) : WIDEST;
  const blocks = STATEMENT_TEXT[language].flatMap((part) => [...inserts(part, language), wrap(part.body, width)]);
  return `${[...blocks, wrap(SEE_PAGE[language], width)].filter(Boolean).join("\n\n")}\n`;
}

/** Tests are not indented, so that they can be copied as they are. */
function inserts(part: Part, language: Language): string[] {
  if (part.marker === "scoring") return [table("rlrlr", scoringTable(language)).join("\n")];
  return sampleOf(part, language)?.boxes.map(({ title, text }) => `${title}:\n${text.trimEnd()}`) ?? [];
}

function wrap(text: string, width: number): string {
  const lines = text.split("\n").flatMap((paragraph) => {
    const indent = paragraph.startsWith("- ") ? "  " : "";
    const [first, ...words] = paragraph.split(" ");
    const wrapped = [first];
    for (const word of words) {
      if (`${wrapped.at(-1)} ${word}`.length > width) wrapped.push(indent + word);
      else wrapped[wrapped.length - 1] += ` ${word}`;
    }
    return wrapped;
  });
  // The fonts of older Windows consoles have no minus sign.
  return lines.join("\n").replaceAll("\u00a0", " ").replaceAll("−", "-");
}
