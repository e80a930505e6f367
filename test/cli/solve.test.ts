import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { statSync, truncateSync } from "node:fs";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import manifest from "../../package.json" with { type: "json" };
import { solve } from "../../src/index.js";
import { formatRoom } from "../../src/input/format.js";
import { generate } from "../../src/task/generate.js";
import { ENVIRONMENT, FILARY, filary, needs, run, scratchFile, scratchFolder } from "../support/command.js";
import { EXAMPLE } from "../support/rooms.js";

const FIVE = { status: 0, stdout: "5\n", stderr: "" };
const large = generate("nested", 20_000, 5);
const largeText = formatRoom(large);
const largeFile = scratchFile("large.in", largeText);
const submission = scratchFile("fil.js", filary(["submission"]).stdout);

const shell = (script, ...words) => run("sh", ["-c", script, process.execPath, FILARY, ...words]);

function collect(stream) {
  const output = { text: "" };
  stream.on("data", (data) => {
    output.text += data;
  });
  return output;
}

test("a file or standard input, with or without the word solve", () => {
  const file = "examples/fil0a.in";
  for (const words of [[file], ["solve", file], ["--lang", "pl", file], ["solve", "--", file]])
    assert.deepEqual(filary(words), FIVE);
  for (const words of [[], ["solve"], ["-"]]) assert.deepEqual(filary(words, EXAMPLE), FIVE);
  assert.deepEqual(filary(["examples/fil0c.in"]), { status: 0, stdout: "-1\n", stderr: "" });
});

test("help, version and bad usage", () => {
  assert.equal(filary(["--version"]).stdout, `${manifest.version}\n`);
  assert.match(filary(["--help"]).stdout, /Examples:/);
  assert.match(filary(["--help", "--lang=pl"]).stdout, /Użycie:.*Przykłady:/s);
  for (const words of [["--nope"], ["a.in", "b.in"], ["--lang", "de"]]) {
    const { status, stdout, stderr } = filary(words);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, /^filary: .*\nSee filary --help/);
  }
});

test("a missing file and a folder get a plain message, in the locale's language", () => {
  assert.deepEqual(filary(["no\x1bne.in"]), {
    status: 2,
    stdout: "",
    stderr: "filary: no\\x1bne.in: no such file or folder\n",
  });
  assert.match(filary([scratchFolder()]).stderr, /this is a folder/);
  assert.match(
    filary(["none.in"], "", { env: { ...ENVIRONMENT, LC_ALL: "pl_PL.UTF-8" } }).stderr,
    /nie ma takiego pliku/,
  );
});

test("clean input loads nothing but the entry", () => {
  const probe = scratchFile("probe.cjs", 'process.on("exit", () => console.log(Object.keys(require.cache).length));');
  assert.equal(run(process.execPath, ["-r", probe, FILARY], { input: EXAMPLE }).stdout, "5\n2\n");
});

test("the submission is small and self-contained, and works without WebAssembly", () => {
  assert.ok(statSync(submission).size <= 64 * 1024);
  for (const flags of [[], ["--jitless"]]) {
    for (const script of [submission, FILARY]) {
      assert.equal(run(process.execPath, [...flags, script], { input: largeText }).stdout, `${solve(large).cost}\n`);
      assert.equal(run(process.execPath, [...flags, script], { input: `Title\n${EXAMPLE}` }).stdout, "5\n");
      assert.equal(run(process.execPath, [...flags, script], { input: "1 2" }).status, 2);
    }
  }
});

test("the submission works under a limit on address space", needs("Linux"), () => {
  // Every Node starts in 4 GiB, and WebAssembly asks for more than that.
  assert.equal(shell('ulimit -v 4194304; "$0" "$2" < "$3"', submission, largeFile).stdout, `${solve(large).cost}\n`);
});

test("oversized and endless inputs are refused", needs("Linux"), () => {
  const sparse = scratchFile("sparse.in", EXAMPLE);
  truncateSync(sparse, 512 * 1024 * 1024 + 1);
  assert.match(filary([sparse]).stderr, /above the limit of 512 MiB/);
  for (const command of ["solve", "format"]) {
    for (const script of [
      '"$0" "$1" "$2" /dev/zero',
      'cat /dev/urandom | "$0" "$1" "$2"',
      'yes | "$0" "$1" "$2"',
      'yes 1 | "$0" "$1" "$2"',
      'yes " ," | "$0" "$1" "$2"',
    ]) {
      assert.equal(shell(script, command).status, 2, script);
    }
  }
  assert.equal(filary(["validate", "/dev/zero"]).status, 1);
});

test("a pipe that delivers late and in pieces, blocking or not", async () => {
  // Opening process.stdin is what makes a descriptor non-blocking.
  const unblock = scratchFile("unblock.cjs", "process.stdin.pause();");
  for (const flags of [[], ["-r", unblock]]) {
    const child = spawn(process.execPath, [...flags, FILARY], { env: ENVIRONMENT });
    const [output, closed] = [collect(child.stdout), once(child, "close")];
    for (const piece of EXAMPLE.match(/.{1,9}/gs)) {
      await setTimeout(60);
      child.stdin.write(piece);
    }
    child.stdin.end();
    assert.deepEqual([(await closed)[0], output.text], [0, "5\n"]);
  }
});

test("at a terminal it hints, and answers without waiting for the end of input", needs("Linux", "script"), async () => {
  const child = spawn("script", ["-qec", '"$NODE" "$FILARY"', "/dev/null"], {
    env: { ...ENVIRONMENT, NODE: process.execPath, FILARY },
  });
  const output = collect(child.stdout);
  await once(child.stdout, "data");
  child.stdin.write(EXAMPLE);
  assert.equal((await once(child, "close"))[0], 0);
  assert.match(output.text, /^Type or paste a room.*\n5\r\n$/s);
});

test("long output reaches a slow pipe whole, and ends quietly at head", needs("Linux"), () => {
  const unblock = scratchFile("unblock.cjs", "process.stdout;");
  assert.ok(shell('"$0" -r "$3" "$1" format "$2" | (sleep 0.5; cat)', largeFile, unblock).stdout === largeText);
  assert.deepEqual(shell('("$0" "$1" format "$2"; echo $? >&2) | head -c 6', largeFile), {
    status: 0,
    stdout: "20000 ",
    stderr: "0\n",
  });
});
