import assert from "node:assert/strict";
import {
  chmodSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { checkOutput, writeSet, writeWhole } from "../../src/cli/files.js";
import { FILARY, filary, needs, run, scratchFile, scratchFolder } from "../support/command.js";
import { EXAMPLE } from "../support/rooms.js";

const room = scratchFile("room.in", EXAMPLE);
const text = (file) => readFileSync(file, "utf8");
const shell = (script, ...words) => run("sh", ["-c", script, process.execPath, FILARY, ...words]);

test("-o - is standard output, which then carries nothing else", () => {
  const cwd = scratchFolder();
  assert.equal(filary(["format", room, "-o", "-"], "", { cwd }).stdout, EXAMPLE);
  assert.match(filary(["draw", room, "-o", "-"], "", { cwd }).stdout, /^<svg.*<\/svg>\s*$/s);
  assert.match(filary(["tests", "-o", "-"], "", { cwd }).stderr, /need the name of a folder/);
  assert.deepEqual(readdirSync(cwd), []);
});

test("no command writes under a name that promises another format", () => {
  const cwd = scratchFolder();
  for (const [name, ...words] of [
    ["a.pdf", "task"],
    ["a.txt", "task", "--worksheet"],
    ["a.DOCX", "generate"],
    ["a.png", "format", room],
    ["a.html", "submission"],
    ["a.pdf", "hunt", "--run", "exit 1"],
    ["a.zip", "tests"],
    ["a.gif", "draw", room, "--unsolved"],
  ]) {
    const { status, stderr } = filary([...words, "-o", name], "", { cwd });
    assert.match(`${status} ${stderr}`, /^2 filary: a\.\w+: (this command does not write|the name must end)/, words[0]);
  }
  assert.deepEqual(readdirSync(cwd), []);
});

test("a descriptor that was opened for appending is appended to", needs("Linux"), () => {
  const log = scratchFile("log", "old\n");
  shell('"$0" "$1" format "$2" -o /dev/stdout >> "$3"; "$0" "$1" format "$2" -o /dev/fd/3 3>> "$3"', room, log);
  assert.equal(text(log), `old\n${EXAMPLE}${EXAMPLE}`);
});

test("a full standard output is not blamed on the input", needs("Linux"), () => {
  for (const command of ["solve", "format"]) {
    const { status, stderr } = shell('"$0" "$1" "$2" "$3" > /dev/full', command, room);
    assert.deepEqual([status, stderr], [2, "filary: standard output: the disk is full\n"]);
  }
});

test("a file keeps its mode, and a link stays a link even if it dangles", needs("Linux"), () => {
  const file = scratchFile("private", "old");
  for (const mode of [0o600, 0o666]) {
    chmodSync(file, mode);
    writeWhole(file, "new");
    assert.deepEqual([text(file), statSync(file).mode & 0o777], ["new", mode]);
  }
  const link = join(dirname(file), "link");
  symlinkSync("absent", link);
  writeWhole(link, "through");
  assert.ok(lstatSync(link).isSymbolicLink());
  assert.equal(text(join(dirname(file), "absent")), "through");
});

test("what cannot be written is named, and left as it was", () => {
  const file = scratchFile("kept", "old");
  chmodSync(file, 0o444);
  assert.throws(() => writeWhole(file, "new"), /kept: the file is read-only/);
  assert.throws(() => writeWhole(dirname(file), "new"), /this is a folder/);
  assert.throws(() => writeWhole(join(dirname(file), "no", "file"), "new"), /no such file or folder/);
  assert.throws(() => writeWhole("", "new"), /name of the output is empty/);
  assert.deepEqual([text(file), readdirSync(dirname(file))], ["old", ["kept"]]);
});

test("a write that fails half way leaves the old file and no draft", needs("Linux"), () => {
  const file = scratchFile("room.in", "old");
  const { stderr } = shell('ulimit -f 8; "$0" "$1" generate -n 2000 -o "$2"', file);
  assert.match(stderr, /room.in: the file would be larger/);
  assert.deepEqual([text(file), readdirSync(dirname(file))], ["old", ["room.in"]]);
});

test("an input is not replaced, under any name or from inside --run", () => {
  const program = scratchFile("my p.py", "print(5)");
  const twin = join(dirname(program), "twin.py");
  linkSync(program, twin);
  assert.throws(() => checkOutput(twin, program), /would replace the input/);
  assert.throws(() => checkOutput(program, [undefined, room, program]), /would replace the input/);
  for (const [output, command] of [
    [program, `python3 "${program}"`],
    [program, "cd somewhere && python3 my\\ p.py"],
    [program, `python3 ${twin}|cat`],
    [twin, "sh -c 'python3 twin.py'"],
  ])
    assert.throws(() => checkOutput(output, [], command), /a file that --run names/, command);
  checkOutput(twin, room, "python3 other-twin.py");
  assert.equal(filary(["hunt", "--run", `python3 ${twin}`, "-o", twin]).status, 2);
  assert.equal(text(twin), "print(5)");
});

test("a set of files is written whole or not at all", async () => {
  const folder = scratchFolder();
  const files = ["a", "b", "c"].map((name) => ({ name, text: "new" }));
  writeFileSync(join(folder, "a"), "old");
  mkdirSync(join(folder, "c"));
  await assert.rejects(writeSet(folder, files), /c: this is a folder/);
  assert.deepEqual([text(join(folder, "a")), readdirSync(folder)], ["old", ["a", "c"]]);
  assert.equal(await writeSet(join(folder, "x", "y"), files), 3);
  assert.deepEqual(readdirSync(join(folder, "x", "y")), ["a", "b", "c"]);
});

test("Ctrl-C leaves neither a draft nor half a set", needs("Linux"), () => {
  const interrupted = (call) => {
    const cwd = scratchFolder();
    const script = `
      import fs from "node:fs";
      import { syncBuiltinESMExports } from "node:module";
      import { writeSet, writeWhole } from "${pathToFileURL("src/cli/files.ts")}";
      const write = fs.writeFileSync;
      fs.writeFileSync = (to, text) => { write(to, text); if (text === "stop") process.kill(process.pid, "SIGINT"); };
      syncBuiltinESMExports();
      process.chdir(${JSON.stringify(cwd)});
      ${call};`;
    return [run(process.execPath, ["--import", "tsx", "--input-type=module", "-e", script]).status, readdirSync(cwd)];
  };
  assert.deepEqual(interrupted('writeWhole("whole", "stop")'), [130, ["whole"]]);
  assert.deepEqual(interrupted('await writeSet("a/b", ["go", "stop", "on"].map((name) => ({ name, text: name })))'), [
    130,
    [],
  ]);
});
