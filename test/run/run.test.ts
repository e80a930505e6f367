// The faults that local graders are known for.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { built } from "../../scripts/grade-solutions.js";
import { openCommand } from "../../src/languages/command.js";
import { Budget, OutOfTime } from "../../src/run/budget.js";
import { under } from "../../src/run/queue.js";
import { CONTEST_LIMITS, limitsFor } from "../../src/run/runner.js";
import { judgeRun } from "../../src/run/verdict.js";
import { ENVIRONMENT, FILARY, needs, scratchFile, scratchFolder } from "../support/command.js";
import { assertEnded, eventually } from "../support/processes.js";
import { EXAMPLE } from "../support/rooms.js";

const commanded = (command, file) => openCommand(command, file).build();

describe("running a program", needs("Linux", "g++", "python3"), () => {
  const SHORT = limitsFor(0.2, 256, 5);
  const judge = async (program, limits = CONTEST_LIMITS, input = EXAMPLE) =>
    judgeRun((await program).run, { input, limits, overrun: 2 }, "5");
  const shell = (command, limits, file) => judge(commanded(command), limits, file);
  const source = (name, text, limits) => judge(built(scratchFile(name, text)), limits);
  const verdictOf = async (outcome) => (await outcome).verdict;

  test("any line ending is accepted, and nothing else", async () => {
    for (const output of ["5", "5 ", "5\\r\\n", " 5\\n\\n"])
      assert.equal(await verdictOf(shell(`printf '${output}'`)), "OK");
    for (const output of ["", "\\n5", "05", "5 5", "5.0", "5\\0"])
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
    assert.match((await shell("sleep 1000", limitsFor(1, 256, 0.3))).detail.en, /waiting/);
    const busy = await shell("while :; do :; done", limitsFor(1, 256, 0.3));
    assert.deepEqual([busy.verdict, busy.detail], ["TL", undefined]);
    assert.equal(await verdictOf(shell("sleep 0.5; echo 5", SHORT)), "OK");
  });

  test("a slow program that ends is told how slow it was", async () => {
    const { verdict, milliseconds, wasStopped } = await source(
      "slow.py",
      "import time\nwhile time.process_time() < 0.65: pass\nprint(5)",
      limitsFor(0.5, 256, 20),
    );
    assert.deepEqual([verdict, wasStopped], ["TL", false]);
    assert.ok(milliseconds >= 640);
  });

  test("a wrapper's endless child ends with it, and so does a child left behind", async () => {
    const pidFile = join(scratchFolder(), "pid");
    assert.equal(await verdictOf(shell(`sh -c 'echo $$ > ${pidFile}; while :; do :; done'; true`, SHORT)), "TL");
    await assertEnded(pidFile);
    for (const child of ["sleep 1000", "setsid sleep 1000"]) {
      assert.equal(await verdictOf(shell(`(${child} & echo $! > ${pidFile}); echo 5`)), "OK");
      await assertEnded(pidFile);
    }
  });

  for (const [signal, status] of [
    ["SIGINT", 130],
    ["SIGTERM", 143],
    ["SIGQUIT", 131],
    ["SIGKILL", null],
  ])
    test(`${signal} ends the program and clears the scratch files`, async () => {
      const [pidFile, temporary] = [join(scratchFolder(), "pid"), scratchFolder()];
      const command = `setsid sleep 1000 & echo $! > ${pidFile}.new; mv ${pidFile}.new ${pidFile}; wait`;
      const grader = spawn(process.execPath, [FILARY, "grade", "--run", command, "--wall-limit", "600"], {
        env: { ...ENVIRONMENT, TMPDIR: temporary },
      });
      while (!existsSync(pidFile) && grader.exitCode === null) await setTimeout(20);
      grader.kill(signal);
      assert.equal((await once(grader, "close"))[0], status);
      await assertEnded(pidFile);
      await eventually(() => readdirSync(temporary).length === 0);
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

  test("in C and C++, memory is what is declared or allocated, touched or not", async () => {
    const program = (body, globals = "") =>
      source("a.c", `#include <stdio.h>\n#include <stdlib.h>\n${globals}\nint main() { ${body} puts("5"); }`);
    const allocating = (megabytes) => program(`void *volatile p = malloc(${megabytes} << 20); free(p);`);
    const [modest, greedy, declared] = await Promise.all([
      allocating(250),
      allocating(257),
      program("a[1] = 1;", "volatile char a[300 << 20];"),
    ]);
    assert.ok(modest.verdict === "OK" && modest.megabytes > 250 && modest.megabytes < 255);
    assert.deepEqual([greedy.verdict, declared.verdict], ["ML", "ML"]);
    assert.ok(declared.megabytes > 300);
  });

  test("an interpreter is charged what it touches, up to its last instant", async () => {
    const limits = limitsFor(10, 64);
    const python = (text) => source("a.py", `import mmap, os\n${text}\nos.write(1, b"5"); os._exit(0)`, limits);
    assert.equal(await verdictOf(python("m = mmap.mmap(-1, 500 << 20)")), "OK");
    const { megabytes } = await python("b = b'x' * (20 << 20)");
    assert.ok(megabytes > 25 && megabytes < 40);
    assert.equal(await verdictOf(python(`b = b'x' * (${Math.ceil(20 + 65 - megabytes)} << 20)`)), "ML");
    const endless = await python("kept = []\nwhile True: kept.append(b'x' * 1000000)");
    assert.ok(endless.verdict === "ML" && endless.megabytes < 1000);
  });

  test("endless recursion is named", async () => {
    const c = "int f(int n) { volatile char pad[999]; pad[0] = f(n + 1); return pad[0]; }\nint main() { return f(0); }";
    const { verdict, detail } = await source("a.c", c, limitsFor(10, 32));
    assert.deepEqual([verdict, detail.en], ["ML", "it ran out of stack"]);
  });

  test("a program that returns 127 has crashed, but a command that does not exist is not graded", async () => {
    assert.equal((await source("a.c", "int main() { return 127; }")).detail.en, "exit code 127");
    assert.equal(await verdictOf(shell("exit 127")), "RE");
    for (const command of ["no-such-command", "cd . && no-such-command", "echo 'unclosed"])
      await assert.rejects(shell(command), /cannot be started/);
  });

  test("each run has its own input and folder", async () => {
    const text = `import os
print(5 if os.read(0, 9) and not os.listdir(".") else 0)
open("/dev/stdin", "w"); open("out.txt", "w").write("7")`;
    const { run } = await built(scratchFile("a.py", text));
    for (let round = 0; round < 2; round++) {
      const { stdout, filesWritten } = await run({ input: EXAMPLE, limits: CONTEST_LIMITS });
      assert.deepEqual([stdout, filesWritten], ["5\n", { "out.txt": "7" }]);
    }
  });

  test("a cancelled run ends its program", async () => {
    const [pidFile, controller] = [join(scratchFolder(), "pid"), new AbortController()];
    const { run } = await commanded(`echo $$ > ${pidFile}.new; mv ${pidFile}.new ${pidFile}; sleep 1000`);
    const running = under({ signal: controller.signal }, () => run({ input: "", limits: limitsFor(1, 256, 1000) }));
    while (!existsSync(pidFile)) await setTimeout(20);
    controller.abort();
    await assert.rejects(running, { name: "AbortError" });
    await assertEnded(pidFile);
  });

  test("a budget pays for computing and for sleeping, and ends the run that uses it up", async () => {
    for (const command of ["while :; do :; done", "sleep 1000"]) {
      const { run } = await commanded(command);
      const running = under({ budget: new Budget(0.2) }, () => run({ input: "", limits: limitsFor(600, 256) }));
      await assert.rejects(running, OutOfTime);
    }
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
    assert.equal(await verdictOf(judge(built(script))), "OK");
    assert.equal(await verdictOf(judge(commanded("sh", script))), "OK");
    assert.equal(await verdictOf(source(`${name}.cpp`, '#include <cstdio>\nint main() { puts("5"); }')), "OK");
  });

  test("a CommonJS solution runs inside a project of ES modules", async () => {
    const file = scratchFile("solution.js", 'require("fs").writeSync(1, "5");');
    writeFileSync(join(dirname(file), "package.json"), '{ "type": "module" }');
    assert.equal(await verdictOf(judge(built(file))), "OK");
  });
});
