// Other people's tests, for `grade --tests` and `validate`.

import { UserError } from "../core/errors.js";
import type { Room } from "../core/room.js";
import { leastCost } from "../core/solver/cheapest-path.js";
import { both, counted, excerpt, inEach, type Language, printable, TESTS, type Wording } from "../core/wording.js";
import { integerIn, normalised } from "../input/cells.js";
import { decode } from "../input/decoder.js";
import { formatRoom } from "../input/format.js";
import { N_OUTSIDE_LIMITS } from "../input/strict.js";
import { filesIn, type Item } from "../intake/item.js";
import { readStart } from "../intake/kinds.js";
import { TOO_LARGE, TOO_MANY_ENTRIES } from "../intake/limits.js";
import { Opener } from "../intake/opener.js";
import { pairTestFiles, type TestFiles } from "../intake/test-files.js";
import { unpack } from "../intake/unpack.js";
import { type Key, ourBuild } from "../run/cache.js";
import { digestOf } from "../run/stamp.js";
import { scratchFolder } from "../run/workspace.js";
import { keptInCache } from "../scoring/cached-tests.js";
import { SMALL, subtasksOf } from "../task/subtasks.js";
import { solved, type TestCase } from "../task/test-set.js";
import { aboutFile, describeFailure, withFile } from "./failure.js";
import { printToStderr } from "./output.js";
import { readRest, withInputFile } from "./read-room.js";

const LONGEST_ANSWER_FILE = 1 << 16;
const WRONG_ANSWERS = both(
  "nothing was graded, because these answer files are wrong. Remove them, and our answers are used.",
  "niczego nie oceniono, bo te pliki z odpowiedziami są błędne. Usuń je, a użyjemy naszych odpowiedzi.",
);

function warn(path: string, warning: Wording, language: Language): void {
  printToStderr(`filary: ${printable(path)}${warning[language]}\n`);
}

/** The tests in a folder or an archive, or the one that a file holds. Warns about every file that is left out. */
export async function findTests(path: string, language: Language): Promise<TestFiles[]> {
  const root = await new Opener(scratchFolder).open(path);
  if (root.fault) throw root.fault;
  const files = filesIn(root);
  await unpack(files);
  // An incomplete set of tests would give a false score.
  const lost = files.find(({ fault }) => fault === TOO_MANY_ENTRIES || fault === TOO_LARGE);
  if (lost) throw lost.fault;
  const { tests, leftOut } = pairTestFiles(root);
  for (const { path: file, reason } of leftOut)
    warn(file, both(`: left out, ${reason.en}`, `: pominięto, ${reason.pl}`), language);
  if (tests.length > 0) return tests;
  throw new UserError(both("no .in file or other test here", "nie ma tu plików .in ani innych testów"));
}

export async function readTests(path: string, language: Language): Promise<{ tests: TestCase[]; key: Key }> {
  const files = await findTests(path, language).catch((error) => Promise.reject(aboutFile(error, path)));
  const read = files.map((test) => readTest(test, language));
  const wrong = read.flatMap(({ mismatch }) => mismatch ?? []);
  if (wrong.length > 0)
    throw new UserError(
      inEach((spoken) => [WRONG_ANSWERS[spoken], ...wrong.map((line) => `  ${line[spoken]}`)].join("\n")),
    );
  const { en, pl } = counted(files.filter(({ answer }) => !answer).length, TESTS);
  if (files.some(({ answer }) => !answer))
    warn(
      path,
      both(
        `: ${en} with no answer file; using our answers`,
        `: ${pl} bez pliku z odpowiedzią; używamy naszych odpowiedzi`,
      ),
      language,
    );
  return { tests: read.map(({ test }) => test), key: read.map(({ test, digest }) => [test.name, digest]) };
}

function readTest(
  { name, input, answer }: TestFiles,
  language: Language,
): { test: TestCase; digest: string; mismatch?: Wording } {
  const room = withItem(input, (file) => withInputFile(file, (source) => readRest(source, language)));
  const subtasks = subtasksOf(room);
  if (subtasks.length === 0) throw aboutFile(new UserError(N_OUTSIDE_LIMITS), input.path);
  const { input: text, expected } = solved(room);
  const [test, digest] = [{ name, subtasks, load: () => ({ input: formatRoom(room), expected }) }, digestOf(text)];
  return {
    test: room.count > SMALL ? keptInCache(test, [ourBuild(), digest]) : test,
    digest,
    mismatch: answer && mismatchIn(answer, expected),
  };
}

function mismatchIn(answer: Item, ours: string): Wording | undefined {
  const [said, path] = [withItem(answer, readAnswer), printable(answer.path)];
  if (said === ours) return undefined;
  return both(`${path} says ${said}, but the answer is ${ours}`, `${path} zawiera ${said}, a odpowiedź to ${ours}`);
}

/** Warns if the answer file is unreadable or wrong. */
export function checkAnswer(answer: Item, room: Room, language: Language): void {
  try {
    const mismatch = mismatchIn(answer, String(leastCost(room)));
    if (mismatch) printToStderr(`filary: ${mismatch[language]}\n`);
  } catch (error) {
    printToStderr(`filary: ${describeFailure(error)[language]}\n`);
  }
}

function withItem<T>({ path, location, fault }: Item, read: (file: string) => T): T {
  if (fault) throw aboutFile(fault, path);
  return withFile(path, () => read(location));
}

function readAnswer(file: string): string {
  const text = normalised(decode(readStart(file, LONGEST_ANSWER_FILE)).text);
  const answer = integerIn(text);
  if (Number.isSafeInteger(answer) && answer >= -1) return String(answer);
  throw new UserError(
    both(
      `an answer is one integer, not "${excerpt(text)}"`,
      `odpowiedź to jedna liczba całkowita, a nie "${excerpt(text)}"`,
    ),
  );
}
