import { statementHtml } from "../lesson/sheets/statement.js";
import { SOLUTIONS, sourceOf } from "../mistakes/solutions.js";
import { testFiles } from "../task/test-set.js";
import { type Tree, toZip } from "./archive.js";
import { configYaml, STATUSES_FILE } from "./config.js";

const PICTURE_FILE = "fil0a.png";
const VALIDATOR = "filinwer.cpp";

/** The files of the package. `readProgram` reads from programs/, and `picture` is a PNG of the first example. */
export function sinolTree(readProgram: (name: string) => string, picture: Uint8Array): Tree {
  const tree: Tree = new Map();
  const add = (path: string, contents: string | Uint8Array = ""): void =>
    void tree.set(`fil/${path}`, Buffer.from(contents));
  for (const folder of ["", "doc/", "in/", "out/", "prog/"]) add(folder);
  add("config.yml", configYaml(JSON.parse(readProgram(STATUSES_FILE))));
  add(
    "doc/filzad.html.zip",
    toZip(
      new Map([
        ["index.html", Buffer.from(statementHtml("pl", PICTURE_FILE))],
        [PICTURE_FILE, picture],
      ]),
    ),
  );
  for (const solution of SOLUTIONS) add(`prog/${solution.file}`, sourceOf(solution, readProgram));
  add(`prog/${VALIDATOR}`, readProgram(VALIDATOR));
  for (const { folder, name, text } of testFiles()) add(`${folder}/${name}`, text);
  return new Map([...tree].sort(([a], [b]) => (a < b ? -1 : 1)));
}
