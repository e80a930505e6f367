import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { solve } from "../../src/index.js";
import { parseStrictly } from "../../src/input/strict.js";
import { compileCpp, filary, needs, run, SHARED, scratchFolder } from "../support/command.js";

test("the jury's 131 tests are valid, and every solver gets their answers", needs("../shared", "xz", "g++"), () => {
  const folder = scratchFolder();
  assert.equal(
    run("tar", ["-xf", join(SHARED, "ksn-2020/tests.tar.xz"), "-C", folder, "--strip-components=1"]).status,
    0,
  );
  const inputs = readdirSync(folder).filter((name) => name.endsWith(".in"));
  assert.equal(inputs.length, 131);
  const model = compileCpp("programs/fil.cpp");
  for (const name of inputs) {
    const input = readFileSync(join(folder, name));
    const expected = readFileSync(join(folder, name.replace(".in", ".out")), "utf8");
    assert.equal(`${solve(parseStrictly(input))?.cost ?? -1}\n`, expected, name);
    assert.equal(filary([join(folder, name)]).stdout, expected, name);
    assert.equal(run(model, [], { input }).stdout, expected, name);
  }
});
