// What `grade` and `hunt` share: the options that choose a program and set its limits.

import { type Command, InvalidArgumentError } from "commander";
import { both, type Language } from "../core/wording.js";
import { CONTEST_LIMITS, type Limits, limitsFor } from "../run/runner.js";
import { integerBetween } from "./command.js";
import { quoted, quotedPath } from "./terminal.js";

export interface RunOptions {
  run?: string;
  timeLimit?: number;
  memoryLimit: number;
  wallLimit?: number;
  sandbox: boolean;
}

export const PROGRAM_FILE = both(
  "a C++, C, Python or JavaScript source, or an executable",
  "kod w C++, C, Pythonie lub JavaScripcie albo plik wykonywalny",
);
export const NO_PROGRAM = both('name a program, or give --run "COMMAND"', 'podaj program albo użyj --run "POLECENIE"');

export function seconds(language: Language): (text: string) => number {
  return (text) => {
    const value = /^\d+([.,]\d+)?s?$/.test(text) ? Number.parseFloat(text.replace(",", ".")) : 0;
    if (value > 0 && value <= 600) return value;
    throw new InvalidArgumentError(
      both("Expected seconds, up to 600, such as 2.5.", "Podaj sekundy, najwyżej 600, np. 2.5.")[language],
    );
  };
}

export function addRunOptions(command: Command, language: Language): Command {
  return command
    .option(
      "--run <COMMAND>",
      both(
        "run this shell command; PROGRAM, if given, is its last argument",
        "uruchom to polecenie; PROGRAM, jeśli podany, jest jego ostatnim argumentem",
      )[language],
    )
    .option(
      "--time-limit <SECONDS>",
      both(
        "limit on CPU time (1 s, or 3 s for Python; more on a slow computer)",
        "limit czasu procesora (1 s, dla Pythona 3 s; na wolnym komputerze więcej)",
      )[language],
      seconds(language),
    )
    .option(
      "--memory-limit <MB>",
      both("limit on memory", "limit pamięci")[language],
      integerBetween(1, 65_536, language),
      CONTEST_LIMITS.memory,
    )
    .option(
      "--wall-limit <SECONDS>",
      both(
        "limit on wall-clock time (twice the time limit plus 1 s)",
        "limit czasu rzeczywistego (dwukrotność limitu czasu plus 1 s)",
      )[language],
      seconds(language),
    )
    .option(
      "--no-sandbox",
      both("let programs run with all your rights", "uruchamiaj programy ze wszystkimi twoimi uprawnieniami")[language],
    );
}

export function limitsOf({ timeLimit, memoryLimit, wallLimit }: RunOptions): {
  limits: Limits;
  defaultTime?: { wall?: number };
} {
  const limits = limitsFor(timeLimit ?? CONTEST_LIMITS.time, memoryLimit, wallLimit);
  return { limits, defaultTime: timeLimit === undefined ? { wall: wallLimit } : undefined };
}

/** The arguments that select the same program and limits in a suggested command. */
export function programWords(
  file: string | undefined,
  { run, timeLimit, memoryLimit, wallLimit, sandbox }: RunOptions,
): string {
  return [
    file !== undefined && quotedPath(file),
    run !== undefined && `--run ${quoted(run)}`,
    timeLimit !== undefined && `--time-limit ${timeLimit}`,
    memoryLimit !== CONTEST_LIMITS.memory && `--memory-limit ${memoryLimit}`,
    wallLimit !== undefined && `--wall-limit ${wallLimit}`,
    !sandbox && "--no-sandbox",
  ]
    .filter(Boolean)
    .join(" ");
}
