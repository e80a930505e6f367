// Every opener here is a script of the test's own, on a PATH that holds nothing else.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { STATEMENT_ROOMS } from "../../src/core/examples.js";
import { packRoom } from "../../src/input/packed.js";
import { ENVIRONMENT, filary, needs, scratchFolder } from "../support/command.js";

function desktop(opener = "exit 0") {
  const [home, temporary, bin] = [scratchFolder(), scratchFolder(), join(scratchFolder(), "snap", "bin")];
  mkdirSync(bin, { recursive: true });
  writeFileSync(join(bin, "xdg-open"), `#!/bin/sh\nprintf %s "$1" > "$HOME/opened"\n${opener}\n`, { mode: 0o755 });
  const env = { ...ENVIRONMENT, HOME: home, TMPDIR: temporary, TEMP: temporary, PATH: bin, BROWSER: "" };
  const view = (words, input = "") => {
    const { status, stdout, stderr } = filary(["view", ...words], input, { env });
    return { status, stdout, stderr, path: stdout.trim() };
  };
  return { home, temporary, bin, env, view };
}

const text = (path) => readFileSync(path, "utf8");

test("the page goes to the opener, and the same room always has the same path", needs("Linux"), () => {
  const { home, temporary, view } = desktop();
  const { path, stderr } = view(["examples/fil2.in"]);
  assert.deepEqual([text(join(home, "opened")), dirname(dirname(path)), stderr], [path, temporary, ""]);
  assert.ok(text(path).includes(packRoom(STATEMENT_ROOMS.fil2)));
  assert.equal(view(["--lang", "pl"], text("examples/fil2.in")).path, path);
  assert.notEqual(view(["examples/fil1.in"]).path, path);
});

test("for a snap browser the page is in a plain folder of the home, where old pages go", needs("Linux"), () => {
  for (const signOf of [({ bin }) => join(bin, "firefox"), ({ home }) => join(home, "snap", "chromium")]) {
    const machine = desktop();
    const folder = join(machine.home, "filary-pages");
    for (const made of [signOf(machine), folder]) mkdirSync(made, { recursive: true });
    for (const name of ["filary-0123456789ab.html", "mine.html"]) {
      writeFileSync(join(folder, name), "");
      utimesSync(join(folder, name), 1, 1);
    }
    const { path } = machine.view([]);
    assert.deepEqual(
      readdirSync(folder).map((name) => join(folder, name)),
      [path, join(folder, "mine.html")],
    );
  }
});

test("a link in place of the shared folder is not followed", needs("Linux"), () => {
  const { temporary, view } = desktop();
  const elsewhere = scratchFolder();
  symlinkSync(elsewhere, join(temporary, `filary-pages-${process.getuid()}`));
  assert.match(text(view([]).path), /^<!doctype html>/);
  assert.deepEqual(readdirSync(elsewhere), []);
});

test("an opener that is absent or fails is reported", needs("Linux"), () => {
  const absent = desktop();
  absent.env.BROWSER = join(absent.bin, "absent");
  for (const { view } of [absent, desktop("exit 3")]) {
    const { status, stderr } = view(["examples/fil0a.in"]);
    assert.deepEqual([status, stderr], [0, "No browser could be started; open that file yourself.\n"]);
  }
});

test("without a room it is the lesson, but never in place of a broken room", () => {
  const { home, view } = desktop();
  const lesson = join(home, "lekcja.html");
  assert.equal(view(["--no-open", "-o", lesson]).path, lesson);
  assert.equal(text(lesson), text("dist/page.html"));
  assert.equal(view(["--no-open", "-o", "-"]).stdout, text(lesson));
  assert.match(view(["--no-open", "-o", join(home, "a.in")]).stderr, /must end in one of \.html/);
  assert.equal(view(["--no-open"], "1 2").status, 2);
  assert.deepEqual(readdirSync(home), ["lekcja.html"]);
});
