import { isatty } from "node:tty";
import { both, type Language } from "../../core/wording.js";
import type { Part } from "../../lesson/prose.js";
import { sampleOf, scoringTable } from "../../lesson/statement.js";
import { table } from "../../report/table.js";
import { type AddCommand, outputOption } from "../command.js";
import { STDOUT } from "../descriptors.js";
import { deliver } from "../files.js";

const WIDEST = 79;

const SEE_PAGE = both(
  "For the same with pictures, and hints from 11 to 100 points, run: filary view",
  "To samo z rysunkami oraz podpowiedzi od 11 do 100 punktów: filary view",
);

export const addTask: AddCommand = (program, language) => {
  program
    .command("task")
    .description(both("print the statement of the task", "wypisz treść zadania")[language])
    .addOption(outputOption(language))
    .action(({ output }: { output?: string }) => {
      const width = !output && isatty(STDOUT) ? Math.min(WIDEST, (process.stdout.columns || Infinity) - 1) : WIDEST;
      const blocks = STATEMENT_TEXT[language].flatMap((part) => [...inserts(part, language), wrap(part.body, width)]);
      deliver([`${[...blocks, wrap(SEE_PAGE[language], width)].filter(Boolean).join("\n\n")}\n`], output);
    });
};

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
