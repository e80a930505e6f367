// The machine's troubles are never the program's.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { ENVIRONMENT, FILARY, filary, needs, run, scratchFile, scratchFolder } from "../support/command.js";
import { assertEnded, eventually } from "../support/processes.js";
import { EXAMPLE } from "../support/rooms.js";

describe("a troubled machine", needs("Linux", "g++", "python3", "taskset"), () => {
  const ONE_TEST = ["--tests", scratchFile("1.in", EXAMPLE), "--no-diagnosis"];
  // For the programs and compilers here that report to the test through a file.
  const OPENLY = [...ONE_TEST, "--no-sandbox"];
  const RIGHT = scratchFile("a.cpp", "#include <bits/stdc++.h>\nint main() { std::cout << 5; }");

  /** A right program that needs 0.7 s of CPU, and tells its own and its parent's number. */
  function steady() {
    const pids = join(scratchFolder(), "pids");
    const text = `import os, time
open("${pids}.new", "w").write(f"{os.getpid()} {os.getppid()}"); os.rename("${pids}.new", "${pids}")
while time.process_time() < 0.7: pass
print(5)`;
    return { program: scratchFile("a.py", text), pids };
  }

  function script(text) {
    const file = scratchFile("compiler", `#!/bin/sh\n${text}\n`);
    chmodSync(file, 0o755);
    return file;
  }

  test("eight busy processes on the program's core change nothing", () => {
    const core = /Cpus_allowed_list:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1];
    // Sessions of their own, since Linux may share a core out by session.
    const rivals = Array.from({ length: 8 }, () =>
      spawn("taskset", ["-c", core, "timeout", "300", "sh", "-c", "while :; do :; done"], { detached: true }),
    );
    try {
      const words = ["-c", core, process.execPath, FILARY, "grade", steady().program, ...OPENLY];
      const { status, stdout } = run("taskset", words);
      assert.equal(status, 0, stdout);
    } finally {
      for (const rival of rivals) rival.kill();
    }
  });

  test("a pause of 4 s changes nothing, whether or not it stops the program too", async () => {
    const pauseDuring = async (stopsAll) => {
      const { program, pids } = steady();
      const grader = spawn(process.execPath, [FILARY, "grade", program, ...OPENLY], { env: ENVIRONMENT });
      const closed = once(grader, "close");
      await eventually(() => existsSync(pids));
      const paused = [grader.pid, ...(stopsAll ? readFileSync(pids, "utf8").split(" ").map(Number) : [])];
      for (const pid of paused) run("sh", ["-c", `kill -STOP ${pid}`]);
      await setTimeout(4000);
      for (const pid of paused) run("sh", ["-c", `kill -CONT ${pid}`]);
      return (await closed)[0];
    };
    assert.deepEqual(await Promise.all([pauseDuring(false), pauseDuring(true)]), [0, 0]);
  });

  test("262 MB touched just before the exit is over the limit every time", () => {
    const text =
      '#include <stdio.h>\n#include <stdlib.h>\nint main() { volatile char *p = malloc(262 << 20); for (int i = 0; i < 262 << 20; i += 4096) p[i] = 1; puts("5"); }';
    const source = scratchFile("a.c", text);
    const executable = join(dirname(source), "a");
    assert.equal(run("gcc", ["-O2", source, "-o", executable]).status, 0);
    for (const words of [[source], [executable], ["--run", `${executable}; true`]])
      for (let round = 0; round < 4; round++)
        assert.match(filary(["grade", ...words, ...ONE_TEST, "--time-limit", "9"]).stdout, /memory limit/);
  });

  test("a disk that takes no more is not graded", () => {
    const unseen = scratchFile("a.cpp", `${readFileSync(RIGHT)}\n// No result is remembered for this text.`);
    const limited = ["-c", 'ulimit -f 10; exec "$@"', "sh", process.execPath, FILARY, "grade", unseen, ...ONE_TEST];
    const { status, stdout, stderr } = run("sh", limited);
    assert.equal(status, 2, stdout + stderr);
    assert.doesNotMatch(stdout, /\b0\/\d/);
  });

  test("a compiler that is killed is not graded", () => {
    const CXX = script(
      'case "$*" in *program.cpp*) grep -q "cout << 5" program.cpp && kill -KILL $$;; esac\nexec g++ "$@"',
    );
    const { status, stdout, stderr } = filary(["grade", RIGHT, ...ONE_TEST], "", { env: { ...ENVIRONMENT, CXX } });
    assert.equal(status, 2);
    assert.match(stdout + stderr, /ended from outside/);
  });

  test("a compiler that runs out of time leaves nothing behind", async () => {
    const [pidFile, temporary] = [join(scratchFolder(), "pid"), scratchFolder()];
    const endless = `touch "$TMPDIR/junk"; setsid sh -c 'echo $$ > ${pidFile}; while :; do :; done'`;
    const CXX = script(
      `case "$*" in *program.cpp*) grep -q endless program.cpp && { ${endless}; };; esac\nexec g++ "$@"`,
    );
    const env = { ...ENVIRONMENT, CXX, TMPDIR: temporary, FILARY_TEST_TOOL_SECONDS: "5" };
    const source = scratchFile("a.cpp", "int main() { int endless; }");
    assert.match(filary(["grade", source, ...OPENLY], "", { env }).stdout, /more than 5 s/);
    await assertEnded(pidFile);
    assert.deepEqual(readdirSync(temporary), []);
  });

  test("a class that shares the compiled standard header gets each program's own verdict", () => {
    const folder = scratchFolder();
    const bodies = ["std::cout << 5;", "std::cout << 4;", "std::cout << 5"];
    for (let pupil = 0; pupil < 6; pupil++)
      writeFileSync(join(folder, `${pupil}.cpp`), `#include <bits/stdc++.h>\nint main() { ${bodies[pupil % 3]} }`);
    const log = join(scratchFolder(), "log");
    const env = { ...ENVIRONMENT, CXX: script(`echo "$*" >> ${log}\nexec g++ "$@"`) };
    const core = /Cpus_allowed_list:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1];
    const { stdout } = run("taskset", ["-c", core, process.execPath, FILARY, "grade", folder, ...OPENLY, "--json"], {
      env,
    });
    const scored = stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).score > 0);
    assert.deepEqual(scored, [true, false, false, true, false, false]);
    assert.equal(readFileSync(log, "utf8").match(/c\+\+-header/g).length, 1);
  });
});
