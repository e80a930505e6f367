// A program that uses a file, or makes a call that the judge forbids.

import { both, excerpt } from "../../core/wording.js";
import { parseRoom } from "../../input/parse.js";
import { forbiddenCall, OFFENCES } from "../../mistakes/forbidden-call.js";
import { FILLS_FILE, readsFile } from "../../mistakes/reads-file.js";
import type { Runner } from "../../run/runner.js";
import { findingOf } from "../finding.js";
import type { Detector, Found } from "../observations.js";
import { reportOf } from "../proof.js";
import { isRight } from "../trial.js";

const MOST_NAMES = 6;

/** Supplies the input in a file too. If nothing is printed, a file that the program wrote counts as its output. */
function withFile(run: Runner, name: string | undefined): Runner {
  return async (request) => {
    const execution = await run({
      ...request,
      files: { ...request.files, ...(name && { [name]: String(request.input) }) },
    });
    const written = Object.values(execution.filesWritten ?? {}).find((text) => text.trim());
    return execution.stdout.trim() || !written ? execution : { ...execution, stdout: written };
  };
}

/** The source only suggests which files to supply. The proof is that the program does better with one. */
export const detectFileUse: Detector = async ({ subject, basics: real }) => {
  // The judge ends a program at its freopen, before it shows what it would do.
  const lenient = real.some(({ outcome }) => outcome.forbidden?.name.startsWith("freopen"))
    ? await subject.program.rebuild?.("lenient")
    : undefined;
  const basics = lenient ? await subject.with(lenient).tryAll(real.map(({ room }) => room)) : real;
  const failing = basics.find((trial) => !isRight(trial));
  if (!failing) return undefined;
  const { source, run } = { ...subject.program, ...lenient };
  const texts = subject.program.fileNames?.() ?? [];
  const { fault, missingFile: missing } = subject.program.symptomsOf(failing.execution);
  const blame = (name: string): Found => {
    const place = texts.find((text) => text.name === name);
    const finding = findingOf(readsFile, reportOf("judge", real[basics.indexOf(failing)]), {
      facts: [both(`The file is “${excerpt(name)}”.`, `Chodzi o plik „${excerpt(name)}”.`)],
      advice: place?.advice,
      source,
      line: place?.line ?? fault?.line,
    });
    return { ...finding, explains: () => true };
  };
  const [written] = Object.keys(failing.execution.filesWritten ?? {});
  if (written && failing.outcome.verdict === "OL" && failing.outcome.detail)
    return { ...blame(written), ...FILLS_FILE };
  const opened = texts.filter(({ isOpened }) => isOpened);
  const names = [
    missing ?? [],
    [...opened, ...texts.filter(({ name }) => name.includes("."))].map(({ name }) => name),
  ].flat();
  const plain = [...new Set(names.filter((name) => /^[\w-][\w.-]{1,40}\w$/.test(name) && name !== written))];
  for (const name of [...plain.slice(0, MOST_NAMES), ...(written ? [undefined] : [])]) {
    const workaround = { run: withFile(run, name) };
    const served = await subject.with(workaround).tryAll(basics.map(({ room }) => room));
    if (served.filter(isRight).length > basics.filter(isRight).length) return { ...blame(name ?? written), workaround };
  }
  if (missing) return blame(missing);
  // A file in another folder cannot be supplied. The evidence is then that the output is the same with no input.
  const path = opened.find(({ name }) => /[\\/]/.test(name) && !name.startsWith("/dev/"));
  if (!path || basics.some(({ outcome }) => outcome.actual !== failing.outcome.actual)) return undefined;
  const { outcome } = await subject.try(failing.room, { input: "" }, run);
  return outcome.actual === failing.outcome.actual ? blame(path.name) : undefined;
};

export const detectForbiddenCall: Detector = async ({ subject, known }) => {
  const failure = known.failures.find(({ outcome }) => outcome.forbidden);
  const lenient = failure && (await subject.program.rebuild?.("lenient"));
  if (!lenient) return undefined;
  const failing = await subject.try(parseRoom(failure.input()));
  const { forbidden } = failing.outcome;
  if (!forbidden) return undefined;
  const { offence } = forbidden;
  // A seek only returns an error, so it is the cause only if the room passes when seeks work.
  if (offence === "seek" && !isRight(await subject.try(failing.room, undefined, lenient.run))) return undefined;
  const line = await subject.program.lineOfCall?.(offence, { input: failing.input, limits: subject.limits });
  // A thread does work, and a program that seeks uses the result, so neither call can simply be left out.
  const isBeyondEdits = offence === "thread" || offence === "seek";
  const finding = findingOf(forbiddenCall, reportOf("judge", failing), {
    ...OFFENCES[offence],
    source: subject.program.source,
    line,
    isBeyondEdits,
  });
  return {
    ...finding,
    explains: ({ outcome }) => outcome.forbidden?.offence === offence,
    workaround: { run: lenient.run },
  };
};
