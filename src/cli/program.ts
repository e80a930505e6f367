import { Command, CommanderError, Option } from "commander";
import { UserError } from "../core/errors.js";
import { both, LANGUAGES, type Language } from "../core/wording.js";
import { addCheck } from "./commands/check.js";
import { addDraw } from "./commands/draw.js";
import { addExplain } from "./commands/explain.js";
import { addFormat } from "./commands/format.js";
import { addGenerate } from "./commands/generate.js";
import { addGrade } from "./commands/grade.js";
import { addHunt } from "./commands/hunt.js";
import { addPackage } from "./commands/package.js";
import { addSolve } from "./commands/solve.js";
import { addSubmission } from "./commands/submission.js";
import { addTask } from "./commands/task.js";
import { addTests } from "./commands/tests.js";
import { addValidate } from "./commands/validate.js";
import { addView } from "./commands/view.js";
import { BAD_USAGE_OR_INPUT, reportFailure } from "./failure.js";
import { AUDIENCES, EXAMPLES, SUMMARY, translateHelp, usageError } from "./help.js";
import { localeLanguage } from "./locale.js";
import { printPieces, printToStderr } from "./output.js";

const COMMANDS = [
  { heading: AUDIENCES.pupils, commands: [addView, addTask, addGrade, addHunt, addExplain, addCheck] },
  { heading: AUDIENCES.teachers, commands: [addTests, addPackage, addDraw, addGenerate, addValidate] },
  { heading: AUDIENCES.programmers, commands: [addSolve, addFormat, addSubmission] },
];

export async function runProgram(words: string[]): Promise<void> {
  const language = chosenLanguage(words);
  try {
    await createProgram(language).parseAsync(words, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE_OR_INPUT;
    else reportFailure(error, language);
  }
}

/** Help and usage errors are written while parsing, so the language must be known before it. */
function chosenLanguage(words: string[]): Language {
  const names = words.map((word, index) => (words[index - 1] === "--lang" ? word : word.match(/^--lang=(.*)/)?.[1]));
  const name = names.findLast((candidate) => candidate !== undefined);
  return LANGUAGES.find((language) => language === name) ?? localeLanguage();
}

function createProgram(language: Language): Command {
  const translate = (text: string): string => translateHelp(text, language);
  const showHelp = both("show help", "pokaż pomoc")[language];
  const program = new Command("filary")
    .description(SUMMARY[language])
    .usage("[command] [options] [FILE]")
    .version(PACKAGE_VERSION, "-V, --version", both("print the version", "wypisz numer wersji")[language])
    .addOption(
      new Option("--lang <LANG>", both("language of the messages", "język komunikatów")[language]).choices(LANGUAGES),
    )
    .helpOption("-h, --help", showHelp)
    .addHelpText("after", EXAMPLES[language])
    .configureHelp({
      showGlobalOptions: true,
      styleTitle: translate,
      styleUsage: translate,
      styleOptionTerm: translate,
      styleOptionDescription: translate,
      styleArgumentTerm: translate,
      styleSubcommandTerm: translate,
      // Every command has options, and its own help lists them.
      subcommandTerm: (command) => [command.name(), command.usage().replace("[options]", "").trim()].join(" ").trim(),
    })
    .configureOutput({
      writeOut: (text) => printPieces([text]),
      writeErr: printToStderr,
      outputError: (message, write) => write(usageError(message, language)),
    })
    .exitOverride();
  for (const { heading, commands } of COMMANDS) {
    program.commandsGroup(heading[language]);
    for (const add of commands) add(program, language);
  }
  for (const command of program.commands) refuseSecondOutput(command);
  return program.helpCommand("help [command]", showHelp);
}

/** Commander would silently keep the last -o. An option with its own parser collects them all, and is exempt. */
function refuseSecondOutput(command: Command): void {
  if (command.options.find(({ long }) => long === "--output")?.parseArg) return;
  let count = 0;
  command.on("option:output", () => {
    if (++count > 1)
      throw new UserError(both("this command takes -o only once", "to polecenie przyjmuje -o tylko raz"));
  });
}
