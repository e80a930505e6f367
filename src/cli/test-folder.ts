// Other people's tests, for `grade --tests` and `validate`.
import { UserError } from "../core/errors.js";
import type { Room } from "../core/room.js";
import { leastCost } from "../core/solver/cheapest-path.js";
import { both, counted, excerpt, type Language, printable, TESTS, type Wording } from "../core/wording.js";
import { integerIn, normalised } from "../input/cells.js";
import { Decoder } from "../input/decoder.js";
import { formatRoom } from "../input/format.js";
import { N_OUTSIDE_LIMITS } from "../input/strict.js";
import { filesIn, type Item } from "../intake/item.js";
import { readStart } from "../intake/kinds.js";
import { TOO_LARGE, TOO_MANY_ENTRIES } from "../intake/limits.js";
import { Opener } from "../intake/opener.js";
import { pairTestFiles, type TestFiles } from "../intake/test-files.js";
import { unpack } from "../intake/unpack.js";
import { scratchFolder } from "../run/workspace.js";
import { subtasksOf } from "../task/subtasks.js";
import type { TestCase } from "../task/test-set.js";
import { aboutFile, describeFailure, withFile } from "./failure.js";
import { printToStderr } from "./output.js";
import { readRest, withInputFile } from "./read-room.js";

export interface ExternalTest extends TestCase {
  /** Whether its answer file differs from our answer. */
  isDisputed: boolean;
}

const LONGEST_ANSWER_FILE = 1 << 16;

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

export async function readTests(path: string, language: Language): Promise<ExternalTest[]> {
  const files = await findTests(path, language).catch((error) => Promise.reject(aboutFile(error, path)));
  const tests = files.map((test) => readTest(test, language));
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
  return tests;
}

function readTest({ name, input, answer }: TestFiles, language: Language): ExternalTest {
  const room = withItem(input, (file) => withInputFile(file, (source) => readRest(source, language)));
  const subtasks = subtasksOf(room);
  if (subtasks.length === 0) throw aboutFile(new UserError(N_OUTSIDE_LIMITS), input.path);
  const ours = String(leastCost(room));
  const expected = answer ? withItem(answer, readAnswer) : ours;
  if (answer && expected !== ours) {
    const warning = both(
      ` says ${expected}, but the answer is ${ours}; grading by the file`,
      ` zawiera ${expected}, a odpowiedź to ${ours}; ocena według pliku`,
    );
    warn(answer.path, warning, language);
  }
  return { name, subtasks, isDisputed: expected !== ours, load: () => ({ input: formatRoom(room), expected }) };
}

/** Warns if the answer file is unreadable or wrong. */
export function checkAnswer(answer: Item, room: Room, language: Language): void {
  const ours = String(leastCost(room));
  try {
    const said = withItem(answer, readAnswer);
    const warning = both(` says ${said}, but the answer is ${ours}`, ` zawiera ${said}, a odpowiedź to ${ours}`);
    if (said !== ours) warn(answer.path, warning, language);
  } catch (error) {
    printToStderr(`filary: ${describeFailure(error)[language]}\n`);
  }
}

function withItem<T>({ path, location, fault }: Item, read: (file: string) => T): T {
  if (fault) throw aboutFile(fault, path);
  return withFile(path, () => read(location));
}

function readAnswer(file: string): string {
  const text = normalised(new Decoder().push(readStart(file, LONGEST_ANSWER_FILE), true));
  const answer = integerIn(text);
  if (Number.isSafeInteger(answer) && answer >= -1) return String(answer);
  throw new UserError(
    both(
      `an answer is one integer, not "${excerpt(text)}"`,
      `odpowiedź to jedna liczba całkowita, a nie "${excerpt(text)}"`,
    ),
  );
}
