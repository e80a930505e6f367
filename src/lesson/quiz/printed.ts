// Parses what a pupil types as their program's output.

import { both, type Wording } from "../../core/wording.js";
import { extraOutput } from "../../mistakes/extra-output.js";
import type { Symptom } from "../../mistakes/mistake.js";
import { FRACTION, numberFormat } from "../../mistakes/number-format.js";

// What Code::Blocks, Dev-C++, PyCharm and the console add after a program ends.
const EPILOGUE = /\s*(process (returned|exited|finished)|-{5,}|press (any key|enter)|aby kontynuować).*/is;
const CRASH = /traceback|error|exception|segmentation|terminate called|assertion/i;

/** The program's own output, on one line; empty if it crashed. */
export function ownOutput(typed: string): string {
  const text = typed.replace(EPILOGUE, "").replace(/\s+/g, " ").trim();
  if (CRASH.test(text)) return "";
  const isGrouped = /^\d{1,3}( \d{3}){2,}$/.test(text);
  return isGrouped ? text.replaceAll(" ", "") : text.replace(/^[-−–] ?(?=\d)/, "-");
}

/** A mistake in the output's format. If the target cannot be lit, a fraction may be the program's infinity. */
export function formatMistake(output: string, isLit: boolean): Symptom | undefined {
  if (FRACTION.test(output)) return isLit && Number(output) < 1e15 ? numberFormat : undefined;
  return /\d/.test(output) && /[ :=]|\p{L}{2}/u.test(output) ? extraOutput : undefined;
}

// Windows ends a crashed program with a code from 0xC0000000 up, and shows it with or without a sign.
const CRASH_CODE = /^(-10737[34]\d{4}|32212[23]\d{4}|0xc0[\da-f]{6})$/i;

const IS_IT_A_CRASH = both(
  "That looks like a description or a message from Windows. If the program crashed or printed nothing, press “Nothing” below. Did the program itself print exactly that?",
  "To wygląda na opis albo komunikat systemu Windows. Jeśli program się wysypał albo nic nie wypisał, naciśnij „Nic” poniżej. Czy sam program wypisał dokładnie to?",
);
const IS_IT_THE_CONSOLE = both(
  "Check what you typed: it is not one whole number. Leave out the room that you pasted, and what the console adds, such as C:\\Users>. Did the program itself print exactly that?",
  "Sprawdź, co wpisujesz: to nie jest jedna liczba całkowita. Pomiń wklejony pokój i to, co dopisuje konsola, na przykład C:\\Users>. Czy sam program wypisał dokładnie to?",
);
const IS_IT_A_SLIP = both(
  "Check what you typed, digit by digit. Did your program print exactly that?",
  "Sprawdź cyfra po cyfrze, czy dobrze to przepisujesz. Czy program wypisał dokładnie to?",
);

/** What to ask before the text is believed: it is no plain integer, or a long one with one digit lost, added or changed. */
export function doubtAbout(typed: string, expected: string): Wording | undefined {
  const output = ownOutput(typed);
  if (output === expected || output === "") return undefined;
  if (CRASH_CODE.test(output) || !/\d/.test(output)) return IS_IT_A_CRASH;
  if (!/^(0|-?[1-9]\d*)$/.test(output)) return IS_IT_THE_CONSOLE;
  const shortened = (text: string): string[] => [
    text,
    ...[...text].map((_, at) => text.slice(0, at) + text.slice(at + 1)),
  ];
  const isNear = expected.length > 5 && shortened(output).some((text) => shortened(expected).includes(text));
  return isNear ? IS_IT_A_SLIP : undefined;
}
