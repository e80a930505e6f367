import { both, excerpt } from "../../core/wording.js";
import type { Runner } from "../runner.js";
import { type Finding, findingOf } from "./finding.js";
import { codeOf, lineAt } from "./source-text.js";
import { isRight, type Subject, type Trial } from "./subject.js";

const OPENING = /\b(freopen(_s)?|fopen|open|[io]?fstream\s+\w+|(read|write)FileSync)\s*[({][^;\n]*/g;
const STANDARD_STREAM = /\(\s*([012]\b|NULL|nullptr|sys\.std|["']\/dev\/std|["']CON)|stderr\s*\)/;
const PLAIN_NAME = /["']([\w-][\w.-]{2,40})["']/g;

export const ONLINE_JUDGE_ADVICE = both(
  "We do not define ONLINE_JUDGE, because the real judge may not; remove this part before you submit. To grade with it defined, set the environment variable CXXFLAGS=-DONLINE_JUDGE.",
  "Nie definiujemy ONLINE_JUDGE, bo prawdziwa sprawdzarka też może tego nie robić; usuń ten fragment przed wysłaniem. Aby ocenić program z tą definicją, ustaw zmienną środowiskową CXXFLAGS=-DONLINE_JUDGE.",
);

/** Gives the input in each of these files too, and takes a file that was written for the output. */
function withFiles(names: string[]): (run: Runner) => Runner {
  return (run) => async (request) => {
    const execution = await run({
      ...request,
      files: { ...request.files, ...Object.fromEntries(names.map((name) => [name, request.input])) },
    });
    const written = Object.values(execution.filesWritten ?? {}).find((text) => text.trim());
    return execution.stdout.trim() || !written ? execution : { ...execution, stdout: written };
  };
}

/**
 * `trials` are of rooms with different answers. If files can be supplied, the subject gets them from now on;
 * otherwise nothing more can be learnt, and `isFinal` is set.
 */
export async function findFileUse(
  subject: Subject,
  trials: Trial[],
): Promise<{ finding: Finding; isFinal: boolean } | undefined> {
  const { source } = subject.program;
  const failing = trials.find((trial) => !isRight(trial));
  const behaviour = (each: Trial): string => `${each.outcome.verdict === "RE"} ${each.outcome.actual}`;
  // Rubbish in place of the input can differ from run to run, but is hardly ever right.
  const isDeaf = new Set(trials.map(behaviour)).size === 1 || !trials.some(isRight);
  if (!failing || !isDeaf) return undefined;

  const code = codeOf(source);
  const openings = [...code.matchAll(OPENING)].filter(([text]) => !STANDARD_STREAM.test(text));
  const isOutput = (text: string): boolean => /ofstream|stdout|write|["'][wa][bt+]?["']/.test(text);
  const namesIn = (text: string): string[] => [...text.matchAll(PLAIN_NAME)].map(([, name]) => name);
  const outputs = openings.filter(([text]) => isOutput(text)).flatMap(([text]) => namesIn(text));
  const inputs = namesIn(code).filter((name) => name.includes(".") || openings.some(([text]) => text.includes(name)));
  const names =
    openings.length > 0
      ? [...new Set(inputs)].filter((name) => !outputs.includes(name) && !/\.out$|\.$/.test(name))
      : [];
  if (openings.length === 0 && Object.keys(failing.execution.filesWritten ?? {}).length === 0) return undefined;

  subject.serve(withFiles(names.slice(0, 8)));
  const served = await subject.tryAll(trials.map(({ room }) => room));
  const isCured = served.filter(isRight).length > trials.filter(isRight).length;
  if (!isCured) subject.serve(undefined);
  const missesFile = /FileNotFoundError|ENOENT/.test(failing.execution.stderr);
  const withPath = openings.find(([text]) => /["'][^"']*[\\/]/.test(text));
  // A path cannot be supplied. Then the proof is that the program behaves alike with no input at all.
  const ignoresInput =
    withPath && !isCured && behaviour(await subject.try(failing.room, { input: "" })) === behaviour(failing);
  if (!isCured && !missesFile && !ignoresInput) return undefined;

  const opening = withPath ?? openings[0];
  const name = opening && /["']([^"']+)["']/.exec(opening[0])?.[1];
  const finding = findingOf("reads-file", {
    facts: [name ? both(`The file is “${excerpt(name)}”.`, `Chodzi o plik „${excerpt(name)}”.`) : undefined],
    advice: code.includes("ONLINE_JUDGE") ? ONLINE_JUDGE_ADVICE : undefined,
    source,
    line: opening && lineAt(code, opening.index),
    failing,
  });
  return { finding, isFinal: !isCured };
}
