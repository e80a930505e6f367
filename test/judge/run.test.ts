// The faults that local graders are known for.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { CONTEST_LIMITS, limitsFor } from "../../src/judge/runner.js";
import { judgeRun } from "../../src/judge/verdict.js";
import { programFromCommand, programFromFile } from "../../src/process/program.js";
import { ENVIRONMENT, FILARY, needs, scratchFile, scratchFolder } from "../support/command.js";
import { EXAMPLE } from "../support/rooms.js";

describe("running a program", needs("Linux", "g++", "python3"), () => {
  const SHORT = limitsFor(0.2, 256, 5);
  const judge = async (program, limits = CONTEST_LIMITS, input = EXAMPLE) =>
    judgeRun((await program).run, { input, limits, overrun: 2 }, "5");
  const shell = (command, limits, file) => judge(programFromCommand(command), limits, file);
  const source = (name, text, limits) => judge(programFromFile(scratchFile(name, text), { megabytes: 256 }), limits);
  const verdictOf = async (outcome) => (await outcome).verdict;

  async function assertEnded(pidFile) {
    const stat = `/proc/${readFileSync(pidFile, "utf8").trim()}/stat`;
    const isAlive = () => existsSync(stat) && !/\) [ZX]/.test(readFileSync(stat, "utf8"));
    for (let waits = 0; waits < 100 && isAlive(); waits++) await setTimeout(20);
    assert.ok(!isAlive());
  }

  test("any line ending is accepted, and nothing else", async () => {
    for (const output of ["5", "5 ", "5\\r\\n", "\\n 5\\n\\n"])
      assert.equal(await verdictOf(shell(`printf '${output}'`)), "OK");
    for (const output of ["", "05", "5 5", "5.0", "5\\0"])
      assert.equal(await verdictOf(shell(`printf '${output}'`)), "WA");
    assert.equal((await shell("printf '\\033[2J'")).actual, "\\x1b[2J");
  });

  test("more output than a pipe holds is no time-out", async () => {
    assert.equal(await verdictOf(shell("head -c 5000000 /dev/zero >&2; echo 5; yes '' | head -c 2000000")), "OK");
  });

  test("endless output is stopped", async () => {
    for (const command of ["yes", "yes >&2"]) assert.equal(await verdictOf(shell(command, limitsFor(10, 256))), "OL");
  });

  test("sleeping is limited by the clock, and does not count as CPU time", async () => {
    assert.equal(await verdictOf(shell("sleep 1000", limitsFor(1, 256, 0.3))), "TL");
    assert.equal(await verdictOf(shell("sleep 0.5; echo 5", SHORT)), "OK");
  });

  test("a slow program that ends is told how slow it was", async () => {
    const { verdict, milliseconds, wasStopped } = await source(
      "slow.py",
      "import time\nwhile time.process_time() < 1.3: pass\nprint(5)",
      limitsFor(1, 256, 20),
    );
    assert.deepEqual([verdict, wasStopped], ["TL", false]);
    assert.ok(milliseconds >= 1250);
  });

  test("a wrapper's endless child ends with it, and so does a child left behind", async () => {
    const pidFile = join(scratchFolder(), "pid");
    assert.equal(await verdictOf(shell(`sh -c 'echo $$ > ${pidFile}; while :; do :; done'; true`, SHORT)), "TL");
    await assertEnded(pidFile);
    for (const child of ["sleep 1000", "setsid sleep 1000"]) {
      assert.equal(await verdictOf(shell(`${child} & echo $! > ${pidFile}; sleep 0.2; echo 5`)), "OK");
      await assertEnded(pidFile);
    }
  });

  test("Ctrl-C ends the program and clears the scratch files", async () => {
    const [pidFile, temporary] = [join(scratchFolder(), "pid"), scratchFolder()];
    const command = `sleep 1000 & echo $! > ${pidFile}.new; mv ${pidFile}.new ${pidFile}; wait`;
    const grader = spawn(process.execPath, [FILARY, "grade", "--run", command, "--wall-limit", "60"], {
      env: { ...ENVIRONMENT, TMPDIR: temporary },
    });
    while (!existsSync(pidFile) && grader.exitCode === null) await setTimeout(20);
    grader.kill("SIGINT");
    assert.equal((await once(grader, "close"))[0], 130);
    await assertEnded(pidFile);
    assert.deepEqual(readdirSync(temporary), []);
  });

  test("recursion 200,000 deep passes, in C and in JavaScript", async () => {
    const c =
      '#include <stdio.h>\nint f(int n) { volatile char pad[300]; pad[0] = 0; return n ? f(n - 1) + pad[0] : 5; }\nint main() { printf("%d", f(200000)); }';
    assert.equal(await verdictOf(source("deep.c", c)), "OK");
    assert.equal(
      await verdictOf(source("deep.js", "const f = (n) => (n ? f(n - 1) + 0 : 5); console.log(f(200000));")),
      "OK",
    );
  });

  test("memory is what is resident, not what is reserved", async () => {
    const touching = (megabytes) =>
      `#include <cstdio>\nint main() { volatile char* p = new char[2000u << 20]; for (long i = 0; i < ${megabytes}L << 20; i += 4096) p[i] = 1; puts("5"); }`;
    const limits = limitsFor(10, 256);
    const modest = await source("modest.cpp", touching(200), limits);
    assert.ok(modest.verdict === "OK" && modest.megabytes > 150 && modest.megabytes < 220);
    assert.equal(await verdictOf(source("greedy.cpp", touching(320), limits)), "ML");
    const endless = await source("endless.py", "kept = []\nwhile True: kept.append(b'x' * 1000000)", limits);
    assert.ok(endless.verdict === "ML" && endless.megabytes < 1000);
  });

  test("/dev/stdin and /dev/stdout open, and the input may be left unread", async () => {
    assert.equal(await verdictOf(shell("sed -n 2p /dev/stdin | cut -c1 > /dev/stdout")), "OK");
    assert.equal(await verdictOf(shell("echo 5", CONTEST_LIMITS, "1 ".repeat(1e6))), "OK");
  });

  test("no answer, right or wrong, hides a crash or a time-out", async () => {
    assert.match((await shell("echo 5; kill -SEGV $$")).detail.en, /memory/);
    assert.equal(await verdictOf(shell("echo 4; exit 3")), "RE");
    assert.equal(await verdictOf(shell("echo 4; while :; do :; done", SHORT)), "TL");
  });

  test("a path may hold spaces, quotes and $", async () => {
    const name = `-a b'"$(echo x)$HOME`;
    const script = scratchFile(name, "#!/bin/sh\necho 5\n");
    chmodSync(script, 0o755);
    assert.equal(await verdictOf(judge(programFromFile(script, { megabytes: 256 }))), "OK");
    assert.equal(await verdictOf(judge(programFromCommand("sh", script))), "OK");
    assert.equal(await verdictOf(source(`${name}.cpp`, '#include <cstdio>\nint main() { puts("5"); }')), "OK");
  });

  test("a CommonJS solution runs inside a project of ES modules", async () => {
    const file = scratchFile("solution.js", 'require("fs").writeSync(1, "5");');
    writeFileSync(join(dirname(file), "package.json"), '{ "type": "module" }');
    assert.equal(await verdictOf(judge(programFromFile(file, { megabytes: 256 }))), "OK");
  });
});
