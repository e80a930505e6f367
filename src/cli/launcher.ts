// The entry of the portable Windows zip: grades what is dropped on its launcher, and opens the report.

import { existsSync, mkdirSync, readdirSync, rmdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { createInterface, type Interface } from "node:readline";
import { UserError } from "../core/errors.js";
import { once } from "../core/memoize.js";
import { both, printable } from "../core/wording.js";
import { ARCHIVE } from "../intake/item.js";
import { CONTEST_LIMITS } from "../run/runner.js";
import { openInBrowser } from "./browser.js";
import { Uncontained } from "./contestant.js";
import { droppedNames } from "./dropped.js";
import { BAD_USAGE_OR_INPUT, reportFailure, withFile } from "./failure.js";
import { grade } from "./grade/grade.js";
import { print } from "./output.js";

const ASK = `Magiczne filary

Przeciągnij do tego okna plik z programem, folder klasy albo plik zip i naciśnij Enter.
`;

const ASK_FOR_WORK = "To arkusz ocen. Przeciągnij do tego okna jeszcze plik zip z pracami i naciśnij Enter.";
// Any spreadsheet, so that one in the wrong format gets an error and does not pass for a pupil's file.
const SHEET = /\.(csv|xlsx?|ods)$/i;

let reader: Interface | undefined;
const typed = once(() => {
  reader = createInterface({ input: process.stdin });
  return reader[Symbol.asyncIterator]();
});

/** The first line that is not empty, or "" at the end of the input. */
async function ask(question: string): Promise<string> {
  print(question);
  for (let line = await typed().next(); !line.done; line = await typed().next())
    if (line.value.trim()) return line.value.trim().replace(/^"(.*)"$/, "$1");
  return "";
}

async function isTrusted({ reason }: Uncontained): Promise<boolean> {
  const question = `Uwaga: ${reason.pl}
Oceniaj tylko programy osób, którym ufasz.

Czy mimo to je uruchomić? Wpisz TAK albo NIE i naciśnij Enter.`;
  return /^t(ak)?$/i.test(await ask(question));
}

/** A new folder beside what was dropped, so that no older report is lost; in the home folder if none can be made there. */
function resultsFolder(dropped: string): string {
  const stem = `${basename(dropped).replace(/\.\w{1,3}$/, "")} - wyniki`;
  const makeIn = (place: string, number: number = 1): string => {
    const folder = join(place, number > 1 ? `${stem} ${number}` : stem);
    if (existsSync(folder)) return makeIn(place, number + 1);
    mkdirSync(folder);
    return folder;
  };
  try {
    return makeIn(dirname(dropped));
  } catch {
    return makeIn(homedir());
  }
}

async function launch(): Promise<void> {
  const given =
    droppedNames(process.env.FILARY_COMMAND_LINE ?? "", process.env.FILARY_LAUNCHER ?? "") ?? process.argv.slice(2);
  const dropped = given.length > 0 ? given : [await ask(ASK)];
  if (dropped.every((name) => SHEET.test(name))) dropped.push(await ask(ASK_FOR_WORK));
  const [gradebook, another] = dropped.filter((name) => SHEET.test(name));
  if (another) throw new UserError(both("drop one worksheet at a time", "przeciągnij tylko jeden arkusz ocen naraz"));
  const names = dropped.filter((name) => name && name !== gradebook).map((name) => resolve(name));
  if (names.length === 0) return;
  const stats = names.map((name) => withFile(name, () => statSync(name)));
  const isClass = dropped.length > 1 || stats[0].isDirectory() || ARCHIVE.test(names[0]);
  const folder = resultsFolder(names[0]);
  process.on("exit", () => {
    if (readdirSync(folder).length === 0) rmdirSync(folder);
  });
  const output = ["raport.html", ...(isClass ? ["oceny.csv", "dla uczniow.zip"] : [])].map((name) =>
    join(folder, name),
  );
  print(`Ocenianie: ${names.map((name) => printable(basename(name))).join(", ")}\n`);
  const options = {
    memoryLimit: CONTEST_LIMITS.memory,
    output,
    gradebook,
    perPupil: isClass && !gradebook,
    watch: !isClass,
    diagnosis: true,
    sandbox: true,
    isLaunched: true,
  };
  // The page reloads itself when it is written again.
  const openReport = once(async () => {
    if (!(await openInBrowser(output[0]))) print("Nie udało się uruchomić przeglądarki; otwórz raport ręcznie.");
  });
  await grade(names, options, "pl", openReport).catch(async (error) => {
    if (!(error instanceof Uncontained)) throw error;
    if (await isTrusted(error)) return grade(names, { ...options, trustsPrograms: true }, "pl", openReport);
    print("Niczego nie uruchomiono.");
    process.exitCode = BAD_USAGE_OR_INPUT;
  });
}

launch()
  .catch((error) => reportFailure(error, "pl"))
  // A console that is still being read would keep us alive, and take the key that closes the window.
  .finally(() => reader?.close());
