// Pairing the inputs and answers of other people's tests, however they are named.

import { both, printable, type Wording } from "../core/wording.js";
import { decode } from "../input/decoder.js";
import { extensionOf } from "../languages/recognise.js";
import { ARCHIVE, type Item } from "./item.js";
import { readStart } from "./kinds.js";

export interface TestFiles {
  /** The input's path within the folder, without its extension. */
  name: string;
  input: Item;
  answer?: Item;
}

export interface LeftOut {
  path: string;
  reason: Wording;
}

// An .out beside an .ans is usually what some program printed, so the earlier role wins.
const ROLES = [
  ["input", "in|inp|inputs?|wej|wejscie|wejście"],
  ["answer", "ans|answers?|expected|odp"],
  ["output", "out|outputs?|wyj|wyjscie|wyjście"],
] as const;
type Role = (typeof ROLES)[number][0];

const ROLE_WORD = new RegExp(`(?<!\\p{L})(?:${ROLES.map(([, words]) => `(${words})`).join("|")})(?!\\p{L})`, "giu");
const TEST_ENDING = /^(\.(in|inp|input|ans|out|ok|sol|exp|wej|wyj|odp|a|dat)\d*)?$/i;

interface Placed {
  item: Item;
  path: string;
  role?: Role;
  /** What an input and its answer have in common. */
  key: string;
}

/** Every file below `root` is in a test, or is left out with the reason. */
export function pairTestFiles(root: Item): { tests: TestFiles[]; leftOut: LeftOut[] } {
  const files = root.children
    ? root.children.flatMap((child) => placeAll(child, []))
    : [{ ...place(root, []), role: "input" as const }];
  const answers = new Map<string, Placed[]>();
  for (const file of files.filter(({ role }) => role === "answer" || role === "output"))
    answers.set(file.key.toLowerCase(), [...(answers.get(file.key.toLowerCase()) ?? []), file]);

  const reasons = new Map<Placed, Wording | null>();
  const tests = files.flatMap((file): TestFiles[] => {
    const { item, path, role, key } = file;
    const candidates = answers.get(key.toLowerCase()) ?? [];
    if (
      role !== "input" &&
      !(role === undefined && mayBeTest(item.name) && (candidates.length > 0 || startsLikeRoom(item)))
    )
      return [];
    const rank = (answer: Placed): number => 2 * Number(answer.key !== key) + Number(answer.role === "output");
    const [answer, ...outranked] = candidates.toSorted((a, b) => rank(a) - rank(b));
    for (const other of outranked.filter((other) => !reasons.has(other))) {
      const name = printable(answer.item.name);
      reasons.set(other, both(`the answer is taken from ${name}`, `odpowiedź pochodzi z pliku ${name}`));
    }
    reasons.set(file, null).set(answer, null);
    return [{ name: path.replace(/(\.(in|inp|input|dat))?(\.txt)?$/i, "") || path, input: item, answer: answer?.item }];
  });
  const leftOut = files
    .filter((file) => reasons.get(file) !== null)
    .map((file) => ({
      path: file.item.path,
      reason:
        reasons.get(file) ??
        (file.role
          ? both("an answer with no input", "odpowiedź bez danych wejściowych")
          : both("not a test", "to nie jest test")),
    }));
  return { tests, leftOut };
}

function placeAll(item: Item, folders: string[]): Placed[] {
  return item.children?.flatMap((child) => placeAll(child, [...folders, item.name])) ?? [place(item, folders)];
}

/** The last word that names a role decides: in1.txt, 1.in, input/1.txt. */
function place(item: Item, folders: string[]): Placed {
  const name = item.name.replace(/\.(txt|dat)$/i, "").replace(/\.(a|ok|sol|exp)$/i, ".ans");
  const isRoleFolder = (folder: string): boolean => folder.replace(ARCHIVE, "").replace(ROLE_WORD, "") === "";
  const word = [...name.matchAll(ROLE_WORD)].at(-1);
  const deciding = word ?? [...(folders.findLast(isRoleFolder) ?? "").matchAll(ROLE_WORD)][0];
  const role = deciding && mayBeTest(item.name) ? ROLES[deciding.slice(1).findIndex(Boolean)][0] : undefined;
  const rest = word ? name.slice(0, word.index).replace(/\.$/, "") + name.slice(word.index + word[0].length) : name;
  const key = [...folders.filter((folder) => !isRoleFolder(folder)), rest].join("/");
  return { item, path: [...folders, item.name].join("/"), role, key };
}

function mayBeTest(name: string): boolean {
  return TEST_ENDING.test(extensionOf(name));
}

function startsLikeRoom({ location, fault }: Item): boolean {
  return !fault && /^\D{0,3}(-?\d+\s+){5}/.test(decode(readStart(location, 128)).text);
}
