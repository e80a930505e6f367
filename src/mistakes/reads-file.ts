import { both, excerpt } from "../core/wording.js";
import { buildOf } from "../diagnosis/builds.js";
import { type Finding, findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import { linesIn } from "../diagnosis/tool-output.js";
import { isRight } from "../diagnosis/trial.js";
import { enclosing, nodesOf } from "../languages/syntax.js";
import type { Runner } from "../run/runner.js";
import type { Mistake } from "./mistake.js";

export const readsFile: Mistake = {
  code: "reads-file",
  title: both("uses a file", "używa pliku"),
  message: both(
    "Your program uses a file instead of standard input or output.",
    "Twój program używa pliku zamiast standardowego wejścia lub wyjścia.",
  ),
  advice: both(
    "The judge gives the room as if it were typed, and reads what you print. Remove the opening of files.",
    "Sprawdzarka podaje dane tak, jakby ktoś wpisywał je z klawiatury, i czyta to, co wypiszesz na ekran. Usuń otwieranie plików.",
  ),
};

export const ONLINE_JUDGE_ADVICE = both(
  "We do not define ONLINE_JUDGE, because the real judge may not; remove this part before you submit. To grade with it defined, set the environment variable CXXFLAGS=-DONLINE_JUDGE.",
  "Nie definiujemy ONLINE_JUDGE, bo prawdziwa sprawdzarka też może tego nie robić; usuń ten fragment przed wysłaniem. Aby ocenić program z tą definicją, ustaw zmienną środowiskową CXXFLAGS=-DONLINE_JUDGE.",
);

const FILLS_FILE = {
  message: both(
    "Your program writes so much to a file that we stopped it.",
    "Twój program zapisuje do pliku tak dużo, że go przerwaliśmy.",
  ),
  advice: both(
    "At the real judge no file can be written. Remove the opening of files.",
    "Na prawdziwej sprawdzarce nie da się zapisać żadnego pliku. Usuń otwieranie plików.",
  ),
};

const MOST_NAMES = 6;

/** Supplies the input in a file too. If nothing is printed, a file that the program wrote counts as its output. */
function withFile(run: Runner, name: string | undefined): Runner {
  return async (request) => {
    const execution = await run({ ...request, files: { ...request.files, ...(name && { [name]: request.input }) } });
    const written = Object.values(execution.filesWritten ?? {}).find((text) => text.trim());
    return execution.stdout.trim() || !written ? execution : { ...execution, stdout: written };
  };
}

/** The source only suggests which files to supply. The proof is that the program does better with one. */
export const detectFileUse: Detector = async ({ subject, basics: real }) => {
  // The judge ends a program at its freopen, before it shows what it would do.
  const lenient = real.some(({ outcome }) => outcome.forbidden?.name.startsWith("freopen"))
    ? await buildOf(subject.program, "lenient")
    : undefined;
  const basics = lenient ? await subject.with(lenient).tryAll(real.map(({ room }) => room)) : real;
  const failing = basics.find((trial) => !isRight(trial));
  if (!failing) return undefined;
  const { source, run } = { ...subject.program, ...lenient };
  const texts = nodesOf(source?.syntax, "string_literal", "string").map((node) => ({
    node,
    name: node.text.replace(/^\w*.|.$/g, ""),
  }));
  const blame = (name: string): Finding => {
    const node = texts.find((text) => text.name === name)?.node;
    const guard = node && enclosing(node, "preproc_ifdef", "preproc_if");
    return findingOf(readsFile, {
      facts: [both(`The file is “${excerpt(name)}”.`, `Chodzi o plik „${excerpt(name)}”.`)],
      advice: guard?.text.includes("ONLINE_JUDGE") ? ONLINE_JUDGE_ADVICE : undefined,
      source,
      line: node?.line ?? linesIn(failing.execution.stderr, source).at(-1),
      failing: real[basics.indexOf(failing)],
    });
  };
  const [written] = Object.keys(failing.execution.filesWritten ?? {});
  if (written && failing.outcome.verdict === "OL" && failing.outcome.detail)
    return { ...blame(written), ...FILLS_FILE };
  const missing = /(?:FileNotFoundError|ENOENT).*'(.+)'/.exec(failing.execution.stderr)?.[1];
  const opened = texts.filter(({ node }) =>
    /open|fstream/.test(enclosing(node, "call", "call_expression", "declaration")?.text ?? ""),
  );
  const names = [
    missing ?? [],
    [...opened, ...texts.filter(({ name }) => name.includes("."))].map(({ name }) => name),
  ].flat();
  const plain = [...new Set(names.filter((name) => /^[\w-][\w.-]{1,40}\w$/.test(name) && name !== written))];
  for (const name of [...plain.slice(0, MOST_NAMES), ...(written ? [undefined] : [])]) {
    const workaround = { run: withFile(run, name) };
    const served = await subject.with(workaround).tryAll(basics.map(({ room }) => room));
    if (served.filter(isRight).length > basics.filter(isRight).length)
      return { findings: [blame(name ?? written)], workaround };
  }
  if (missing) return blame(missing);
  // A file in another folder cannot be supplied. The evidence is then that the output is the same with no input.
  const path = opened.find(({ name }) => /[\\/]/.test(name) && !name.startsWith("/dev/"));
  if (!path || basics.some(({ outcome }) => outcome.actual !== failing.outcome.actual)) return undefined;
  const { outcome } = await subject.try(failing.room, { input: "" }, run);
  return outcome.actual === failing.outcome.actual ? blame(path.name) : undefined;
};
