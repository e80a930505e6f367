import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { promisify } from "node:util";
import { unzipSync } from "fflate";
import { parse } from "yaml";
import { parseStrictly } from "../../src/input/strict.js";
import { Random } from "../../src/task/random.js";
import { subtasksOf } from "../../src/task/subtasks.js";
import { ownTests } from "../../src/task/test-set.js";
import { compileCpp, ENVIRONMENT, filary, needs, run, scratchFolder, withoutPath } from "../support/command.js";
import { NOT_EXACT } from "../support/not-exact.js";
import { EXAMPLE } from "../support/rooms.js";

const OIOIOI_FLAGS = "-std=c++11 -O2 -Wall -Wno-unused-result -Werror";
const SINOL_MAKE_FLAGS = "--std=c++23 -O3 -Werror -Wall -Wextra -Wshadow -Wconversion -Wno-unused-result -Wfloat-equal";

describe("the Sinol package", needs("g++", "tar"), () => {
  const folder = scratchFolder();
  const inPackage = (...path) => join(folder, "fil", ...path);
  const read = (...path) => readFileSync(inPackage(...path));

  function written(name, options) {
    const file = join(scratchFolder(), name);
    assert.equal(filary(["package", "-o", file], "", options).status, 0);
    return file;
  }

  let [archive, listing, config] = ["", [], {}];
  before(() => {
    archive = written("fil.tgz", withoutPath);
    assert.equal(run("tar", ["-xzf", archive, "-C", folder]).status, 0);
    listing = run("tar", ["-tvzf", archive]).stdout.trim().split("\n");
    config = parse(read("config.yml").toString(), { mapAsMap: true });
  });

  test("it has one top folder, entries for its folders and no links, under 50 MB", () => {
    assert.ok(listing.every((line) => /^[d-]rw.* fil\/\S*$/.test(line)));
    const folders = listing.filter((line) => line[0] === "d").map((line) => line.split(" ").at(-1));
    assert.deepEqual(folders, ["fil/", "fil/doc/", "fil/in/", "fil/out/", "fil/prog/"]);
    assert.ok(readFileSync(archive).length < 50e6);
  });

  test("it is the same byte for byte in any time zone and language, and the zip holds the same", () => {
    const elsewhere = { env: { ...ENVIRONMENT, TZ: "Asia/Jakarta", LC_ALL: "pl_PL.UTF-8" } };
    assert.ok(readFileSync(written("fil.tgz", elsewhere)).equals(readFileSync(archive)));
    const zip = readFileSync(written("fil.zip"));
    assert.ok(zip.length < 50e6 && zip.equals(readFileSync(written("fil.zip", elsewhere))));
    const entries = Object.entries(unzipSync(zip));
    assert.deepEqual(
      entries.map(([path]) => path),
      listing.map((line) => line.split(" ").at(-1)),
    );
    for (const [path, bytes] of entries)
      assert.ok(path.endsWith("/") || readFileSync(join(folder, path)).equals(bytes), path);
  });

  test("config.yml gives the limits, the points and complete dependencies", () => {
    const settings = ["title", "sinol_task_id", "sinol_contest_type", "time_limit", "memory_limit"].map((key) =>
      config.get(key),
    );
    assert.deepEqual(settings, ["Magiczne filary", "fil", "oij", 1000, 262_144]);
    assert.deepEqual(
      [...config.get("scores")],
      [4, 7, 12, 13, 14, 22, 22, 6].map((points, index) => [index + 1, points]),
    );
    const dependencies = [...config.get("subtask_dependencies")].map(
      ([group, others]) => `${group}:${others.join("")}`,
    );
    assert.deepEqual(dependencies, ["3:1", "4:1", "5:123", "6:14", "7:1346", "8:1234567"]);
  });

  test("every program compiles under the flags of OIOIOI and of sinol-make", async () => {
    for (const file of readdirSync(inPackage("prog"))) {
      // Some warnings come only from the optimiser, so a check of the syntax would not do.
      const compiled = (flags) =>
        promisify(execFile)("g++", [
          ...flags.split(" "),
          "-S",
          "-o",
          join(scratchFolder(), "s"),
          inPackage("prog", file),
        ]);
      await Promise.all([OIOIOI_FLAGS, SINOL_MAKE_FLAGS].map(compiled));
    }
  });

  test("each solution has a name that both know, and an expected score that holds with or without dependencies", () => {
    const scores = config.get("sinol_expected_scores");
    assert.deepEqual([...scores.keys(), "filinwer.cpp"].sort(), readdirSync(inPackage("prog")).sort());
    for (const [file, entry] of scores) {
      assert.match(file, /^fil([sb]\d+(_[a-z_]+)?)?\.cpp$/);
      const groups = entry.get("expected");
      assert.deepEqual([...groups.keys()], [0, 1, 2, 3, 4, 5, 6, 7, 8]);
      let total = 0;
      for (const [group, result] of groups) {
        assert.match(result.get("status"), /^(OK|WA|RE|TL|ML)$/);
        const isPassed = [group, ...(config.get("subtask_dependencies").get(group) ?? [])].every(
          (id) => groups.get(id).get("status") === "OK",
        );
        assert.equal(result.get("points"), isPassed ? (config.get("scores").get(group) ?? 0) : 0, `${file} ${group}`);
        total += result.get("points");
      }
      assert.equal(entry.get("points"), total);
    }
  });

  test("it holds the grader's tests, which pass both validators and have the model's answers", () => {
    const [validator, model] = ["filinwer.cpp", "fil.cpp"].map((file) => compileCpp(inPackage("prog", file)));
    const names = readdirSync(inPackage("in")).map((file) => file.replace(/\.in$/, ""));
    assert.deepEqual(
      readdirSync(inPackage("out")),
      names.map((name) => `${name}.out`),
    );
    assert.deepEqual(
      names,
      ownTests()
        .map(({ name }) => name)
        .sort(),
    );
    for (const name of names) {
      const input = read("in", `${name}.in`);
      assert.ok(subtasksOf(parseStrictly(input)).includes(Number(name[3]) || 8), name);
      assert.equal(run(validator, [], { input }).status, 0, name);
      assert.equal(run(model, [], { input }).stdout, read("out", `${name}.out`).toString(), name);
    }
  });

  test("the two validators agree on broken and damaged inputs", () => {
    const validator = compileCpp(inPackage("prog", "filinwer.cpp"));
    const random = new Random(1);
    const damaged = Array.from({ length: 600 }, () =>
      [...EXAMPLE]
        .toSpliced(
          random.between(0, EXAMPLE.length),
          random.between(0, 1),
          random.pick([..."019- \n\r+", "", "000000000"]),
        )
        .join(""),
    );
    const verdicts = [...NOT_EXACT.map(([text]) => text), ...damaged].map((input) => {
      const isValid = run(validator, [], { input }).status === 0;
      if (isValid) parseStrictly(Buffer.from(input));
      else assert.throws(() => parseStrictly(Buffer.from(input)), { name: "RoomError" }, JSON.stringify(input));
      return isValid;
    });
    assert.ok(verdicts.filter(Boolean).length > 50);
  });

  test("the statement has the examples, the picture, the scoring and the credit", () => {
    const files = unzipSync(read("doc", "filzad.html.zip"));
    const page = Buffer.from(files["index.html"]).toString();
    for (const text of [EXAMPLE, "Ocenianie", "<td>73</td>", "Andreas Martin", "CC BY 4.0"])
      assert.ok(page.includes(text), text);
    assert.equal(Buffer.from(files[/<img src="(.*?)"/.exec(page)[1]]).toString("latin1", 1, 4), "PNG");
  });

  test("a name that cannot be written is refused, and nothing appears", () => {
    for (const file of [join(folder, "fil.rar"), join(folder, "absent", "fil.zip")]) {
      assert.equal(filary(["package", "-o", file]).status, 2);
      assert.ok(!existsSync(file));
    }
  });
});
