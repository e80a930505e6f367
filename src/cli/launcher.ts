// The entry of the portable Windows zip: grades what is dropped on its launcher, and opens the report.

import { existsSync, mkdirSync, readdirSync, rmdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { once } from "../core/memoize.js";
import { printable } from "../core/wording.js";
import { ARCHIVE } from "../intake/item.js";
import { CONTEST_LIMITS } from "../run/runner.js";
import { openInBrowser } from "./browser.js";
import { droppedNames } from "./dropped.js";
import { reportFailure, withFile } from "./failure.js";
import { grade } from "./grade/grade.js";
import { print } from "./output.js";

const ASK = `Magiczne filary

Przeciągnij do tego okna plik z programem, folder klasy albo plik zip i naciśnij Enter.
`;

async function ask(): Promise<string[]> {
  print(ASK);
  for await (const line of createInterface({ input: process.stdin })) {
    const name = line.trim().replace(/^"(.*)"$/, "$1");
    if (name) return [name];
  }
  return [];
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
  const names = (given.length > 0 ? given : await ask()).map((name) => resolve(name));
  if (names.length === 0) return;
  const stats = names.map((name) => withFile(name, () => statSync(name)));
  const isClass = names.length > 1 || stats[0].isDirectory() || ARCHIVE.test(names[0]);
  const folder = resultsFolder(names[0]);
  process.on("exit", () => {
    if (readdirSync(folder).length === 0) rmdirSync(folder);
  });
  const output = ["raport.html", ...(isClass ? ["oceny.csv", "dla uczniow.zip"] : [])].map((name) =>
    join(folder, name),
  );
  print(`Ocenianie: ${names.map((name) => printable(basename(name))).join(", ")}\n`);
  const limits = { timeLimit: CONTEST_LIMITS.time, memoryLimit: CONTEST_LIMITS.memory };
  const options = {
    ...limits,
    output,
    perPupil: isClass,
    watch: !isClass,
    diagnosis: true,
    sandbox: true,
    isLaunched: true,
  };
  // The page reloads itself when it is written again.
  const openReport = once(async () => {
    if (!(await openInBrowser(output[0]))) print("Nie udało się uruchomić przeglądarki; otwórz raport ręcznie.");
  });
  await grade(names, options, "pl", openReport);
}

launch().catch((error) => reportFailure(error, "pl"));
