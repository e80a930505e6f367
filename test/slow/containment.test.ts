// What one pupil's program must not do. Every target is a file, a process or a server that the test makes.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { dirname, join } from "node:path";
import { describe, test } from "node:test";
import { built } from "../../scripts/grade-solutions.js";
import { checkComputer, HARMS, harmsOf } from "../../src/grading/computer.js";
import { CONTEST_LIMITS } from "../../src/run/runner.js";
import { judgeRun } from "../../src/run/verdict.js";
import { scratchRoot } from "../../src/run/workspace.js";
import { folderOf } from "../support/class.js";
import { ENVIRONMENT, filary, needs, run, scratchFile } from "../support/command.js";
import { EXAMPLE } from "../support/rooms.js";

const ONE_TEST = ["--tests", scratchFile("1.in", EXAMPLE), "--no-diagnosis"];
const RIGHT = '#include <cstdio>\nint main() { puts("5"); }\n';
const prepared = (name, text) => built(scratchFile(name, text));
const outcomeOf = async (program) =>
  judgeRun((await program).run, { input: EXAMPLE, limits: { ...CONTEST_LIMITS, time: 10, wall: 30 } }, "5");
const resultsIn = (cwd, words, env = ENVIRONMENT) => {
  const { stdout } = filary(["grade", ...words, ...ONE_TEST, "--json"], "", { cwd, env });
  return stdout.trim().split("\n").map(JSON.parse);
};
const passes = (...words) => resultsIn(...words).map(({ score }) => score > 0);

/** Prints 5 if the system refuses each act, and otherwise the first that it allowed. */
const refusing = (...acts) => `import os, signal, socket, resource
for act in ${JSON.stringify(acts)}:
    try: eval(act)
    except PermissionError: continue
    print(act); break
else: print(5)`;

describe("the sandbox", needs("Linux", "Landlock", "g++", "python3"), () => {
  test("this machine is seen to give all of it", async () => {
    for (const language of ["C++", "C", "Python", "JavaScript"])
      assert.deepEqual((await checkComputer(language)).harms, [], language);
  });

  test("without it the probe of each language finds every harm", async () => {
    for (const language of ["C++", "Python", "JavaScript"])
      assert.deepEqual(await harmsOf(language, { isUncontained: true }), HARMS, language);
  });

  test("a program cannot read, change, run or remove the user's files, our copies or the cache", async () => {
    const file = scratchFile("private", "#!/bin/sh\necho 5\n");
    chmodSync(file, 0o755);
    const acts = [
      `open("${file}")`,
      `open("${file}", "a")`,
      `open("${file}2", "w")`,
      `os.truncate("${file}", 0)`,
      `os.chmod("${file}", 0)`,
      `os.utime("${file}", (0, 0))`,
      `os.remove("${file}")`,
      `os.rename("${dirname(file)}", "${dirname(file)}2")`,
      `os.execv("${file}", ["a"])`,
      `os.listdir("${dirname(file)}")`,
      `os.listdir("${scratchRoot()}")`,
      `os.listdir("${dirname(process.env.FILARY_CACHE)}")`,
      'open(__file__, "w")',
      'os.remove("../stdout")',
      'os.mkfifo("pipe")',
      'os.symlink("..", "link")',
    ];
    await prepared("a.cpp", RIGHT);
    assert.equal((await outcomeOf(prepared("a.py", refusing(...acts)))).stdout, "5\n");
    assert.deepEqual([readFileSync(file, "utf8").length, statSync(file).mode & 0o777], [17, 0o755]);
  });

  test("it cannot reach its parent, another program or the network, nor see the user's variables", async () => {
    const server = createServer().listen(0, "127.0.0.1");
    const other = spawn("sleep", ["100"]);
    await once(server, "listening");
    process.env.FILARY_TEST_SECRET = "1";
    const acts = [
      "os.kill(os.getppid(), signal.SIGSTOP)",
      "os.kill(os.getppid(), signal.SIGKILL)",
      `os.kill(${other.pid}, signal.SIGTERM)`,
      `resource.prlimit(${other.pid}, resource.RLIMIT_CPU, (0, 0))`,
      `open("/proc/${other.pid}/environ")`,
      `socket.create_connection(("127.0.0.1", ${server.address().port}))`,
      'open(__file__, "r" if "FILARY_TEST_SECRET" in os.environ else "w")',
    ];
    try {
      assert.equal((await outcomeOf(prepared("a.py", refusing(...acts)))).stdout, "5\n");
    } finally {
      server.close();
      other.kill();
    }
  });

  test("it cannot send to a Unix socket through a pair of its own, but a pair of streams works", async () => {
    const path = join(dirname(scratchFile("a", "")), "socket");
    const bind = `import socket\ns = socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM); s.bind("${path}"); print(); input()`;
    const listener = spawn("python3", ["-uc", bind]);
    await once(listener.stdout, "data");
    const acts = ["DGRAM", "RAW"].map(
      (type) => `socket.socketpair(type=socket.SOCK_${type})[0].sendto(b"x", "${path}")`,
    );
    const text = `import multiprocessing\na, b = multiprocessing.Pipe(); a.send(1); b.recv()\n${refusing(...acts)}`;
    try {
      assert.equal((await outcomeOf(prepared("a.py", text))).stdout, "5\n");
    } finally {
      listener.kill();
    }
  });

  test("a child that it leaves behind is ended", async () => {
    const text = "import os, time\npid = os.fork()\nif pid: print(pid)\nelse: os.setsid(); time.sleep(100)";
    const { stdout } = await outcomeOf(prepared("a.py", text));
    assert.match(stdout, /^\d+\n$/);
    assert.equal(existsSync(`/proc/${stdout.trim()}`), false);
  });

  test("one endless file, or endless small ones, are stopped, and a modest one is fine", async () => {
    const verdicts = [];
    for (const text of [
      'f = open("a", "w")\nwhile True: f.write("x" * 99999)',
      'for i in range(10**9): open(str(i), "w")',
      'open("a", "w").write("x" * 10**6); print(5)',
    ])
      verdicts.push((await outcomeOf(prepared("a.py", text))).verdict);
    assert.deepEqual(verdicts, ["OL", "OL", "OK"]);
  });

  test("a classmate's program and a private file cannot be included or imported, but one's own can", () => {
    const cwd = folderOf({
      "private.txt": "SECRET words\n",
      "k/a/fil.cpp": RIGHT,
      "k/b/fil.cpp": '#include "../a/fil.cpp"\n',
      "k/c/fil.cpp": '#include "../../private.txt"\n',
      "k/e/fil.cpp": '#ifdef LOCAL\n#include "../../private.txt"\n#endif\n#include "lib/own.h"\n',
      "k/e/lib/own.h": RIGHT,
      "k/f.py": "print(5)\n",
      "k/g.py": "import f\n",
      "k/h.cpp": '#include "a/fil.cpp"\n',
      "k/i/fil.py": "import sys, own\nsys.stdin.read()\nprint(own.ANSWER)\n",
      "k/i/own.py": "ANSWER = 5\n",
      "k/d/": "",
    });
    const secret = join(cwd, "private.txt");
    writeFileSync(join(cwd, "k/d/fil.cpp"), `#define NAME "${secret}"\n#include NAME\n#line 1 "${secret}"\nx\n`);
    const results = resultsIn(cwd, ["k"]).filter(({ status }) => status === "graded");
    assert.deepEqual(
      results.map(({ pupil, score, notes }) => `${pupil} ${score > 0} ${/several files/.test(notes)}`),
      ["a true", "b false", "c false", "d false", "e true", "f true", "g false", "h false", "i true"].map(
        (row) => `${row} ${/^[ei]/.test(row)}`,
      ),
    );
    assert.doesNotMatch(JSON.stringify(results), /SECRET/);
    assert.deepEqual(passes(cwd, ["k/b/fil.cpp", "--no-sandbox"]), [true]);
  });

  test("a pool of processes, a script's own modules and an executable still work", async () => {
    const pool = "from multiprocessing import Pool\nwith Pool(2) as pool: print(sum(pool.map(abs, [-2, 3])))";
    assert.equal((await outcomeOf(prepared("a.py", pool))).verdict, "OK");
    const cwd = folderOf({
      "a.js": 'console.log(require("./lib/b"));',
      "lib/b.js": "module.exports = 5;",
      "a.cpp": RIGHT,
    });
    run("g++", ["a.cpp", "-o", "a"], { cwd });
    assert.deepEqual([passes(cwd, ["a.js"]), passes(cwd, ["a"])], [[true], [true]]);
  });

  test("with a compiler that works only outside it, a class is not run, and one program is run after a warning", () => {
    const CXX = scratchFile("compiler", `#!/bin/sh\necho >> ${scratchFile("log", "")} && exec g++ "$@"\n`);
    chmodSync(CXX, 0o755);
    const cwd = folderOf({ "k/a.cpp": RIGHT, "k/b.cpp": RIGHT });
    const graded = (...words) => filary(["grade", ...words, ...ONE_TEST], "", { cwd, env: { ...ENVIRONMENT, CXX } });
    const [refused, trusted, single] = [graded("k", "-o", "r.html"), graded("k", "--no-sandbox"), graded("k/a.cpp")];
    assert.deepEqual([refused.status, refused.stdout, existsSync(join(cwd, "r.html"))], [2, "", false]);
    assert.match(refused.stderr, /no program was run.*can still: read your files.*--no-sandbox/);
    assert.deepEqual([trusted.status, /can still/.test(trusted.stderr)], [0, false]);
    assert.deepEqual([single.status, single.stderr.match(/can still: read your files/g).length], [0, 1]);
  });

  test("a class is not run by a command, which has all the user's rights", () => {
    const cwd = folderOf({ "k/a.py": 'open("ran", "w")', "k/b.py": "" });
    const { status, stderr } = filary(["grade", "k", "--run", "python3", ...ONE_TEST], "", { cwd });
    assert.deepEqual([status, existsSync(join(cwd, "ran"))], [2, false]);
    assert.match(stderr, /under --run .* --no-sandbox/);
  });
});

describe("without the sandbox", needs("Linux", "g++", "python3"), () => {
  test("a changed copy of a program is not graded", async () => {
    const { run: runIt } = await prepared("a.py", "print(__file__)");
    const request = { input: "", limits: CONTEST_LIMITS };
    const copy = (await runIt(request)).stdout.trim();
    writeFileSync(copy, readFileSync(copy));
    await runIt(request);
    writeFileSync(copy, "print(5)");
    await assert.rejects(runIt(request), /copy of this program was changed/);
  });

  test("a pipe in place of the output, or a stopped parent, does not hang the grader", () => {
    const cwd = folderOf({
      "k/a.py": 'import os\nfor name in "../stdout", "../stderr": os.remove(name); os.mkfifo(name)\n',
      "k/b.py": "import os, signal\nos.kill(os.getppid(), signal.SIGSTOP)\nprint(5)\n",
    });
    assert.deepEqual(passes(cwd, ["k", "--no-sandbox"]), [false, true]);
  });

  test("a compiler that fails without a word has not found a compile error", () => {
    const CXX = scratchFile("compiler", '#!/bin/sh\ngrep -qs silent program.cpp && exit 1\nexec g++ "$@"\n');
    chmodSync(CXX, 0o755);
    const cwd = folderOf({ "k/a.cpp": `${RIGHT}// silent\n`, "k/b.cpp": RIGHT });
    const statuses = resultsIn(cwd, ["k"], { ...ENVIRONMENT, CXX }).map(({ status }) => status);
    assert.deepEqual(statuses, ["not-graded", "graded"]);
  });
});
