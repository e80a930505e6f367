// Options and argument parsers shared by the commands.
import { type Command, InvalidArgumentError, Option } from "commander";
import { both, type Language, type Wording } from "../core/wording.js";
import { SUBTASKS, type Subtask } from "../task/subtasks.js";

/** Adds one command to the program, with its help in the given language. */
export type AddCommand = (program: Command, language: Language) => void;

export const ROOM_FILE = both("the room; standard input if absent or -", "pokój; gdy brak albo -, standardowe wejście");
export const AS_JSON = both("print JSON", "wypisz JSON");

export function integerBetween(least: number, greatest: number, language: Language): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= greatest) return Number(text);
    const expected = both(
      `Expected an integer from ${least} to ${greatest}.`,
      `Podaj liczbę całkowitą od ${least} do ${greatest}.`,
    );
    throw new InvalidArgumentError(expected[language]);
  };
}

export function subtaskOption(description: Wording, language: Language): Option {
  const parse = integerBetween(1, SUBTASKS.length, language);
  return new Option("--subtask <K>", description[language]).argParser((text): Subtask => SUBTASKS[parse(text) - 1]);
}

export function seedOption(language: Language): Option {
  const description = both("the same seed gives the same rooms", "to samo ziarno daje te same pokoje")[language];
  return new Option("--seed <S>", description).argParser(integerBetween(0, 2 ** 32 - 1, language)).default(1);
}

/** Windows PowerShell re-encodes whatever is redirected with >, so each printed file can also be written directly. */
export function outputOption(language: Language): Option {
  return new Option(
    "-o, --output <FILE>",
    both("write to this file; - is standard output", "zapisz do tego pliku; - to standardowe wyjście")[language],
  );
}
