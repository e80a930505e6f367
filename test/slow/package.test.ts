import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { unzipSync } from "fflate";
import { parse } from "yaml";
import { parseStrictly } from "../../src/input/strict.js";
import { toTgz, toZip } from "../../src/sinol/archive.js";
import { Random } from "../../src/task/random.js";
import { subtasksOf } from "../../src/task/subtasks.js";
import { ownTests } from "../../src/task/test-set.js";
import {
  compileCpp,
  ENVIRONMENT,
  filary,
  needs,
  run,
  scratchFile,
  scratchFolder,
  withoutPath,
} from "../support/command.js";
import { NOT_EXACT } from "../support/not-exact.js";
import { EXAMPLE } from "../support/rooms.js";

const OIOIOI_FLAGS = "-std=c++11 -O2 -Wall -Wno-unused-result -Werror";
const SINOL_MAKE_FLAGS = "--std=c++23 -O3 -Werror -Wall -Wextra -Wshadow -Wconversion -Wno-unused-result -Wfloat-equal";

/** For each file, the program's exit code and output. A shell starts a process far sooner than Node does. */
function resultsOf(program, files) {
  const script = 'for file; do "$0" < "$file" 2> /dev/null; printf "#%s#" $?; done';
  const { stdout } = run("sh", ["-c", script, program, ...files]);
  const results = [...stdout.matchAll(/(.*?)#(\d+)#/gs)].map(([, output, status]) => ({ status: +status, output }));
  assert.equal(results.length, files.length);
  return results;
}

describe("the Sinol package", needs("g++", "tar"), () => {
  const folder = scratchFolder();
  const inPackage = (...path) => join(folder, "fil", ...path);
  const read = (...path) => readFileSync(inPackage(...path));

  function written(name, options) {
    const file = join(scratchFolder(), name);
    assert.equal(filary(["package", "-o", file], "", options).status, 0);
    return file;
  }

  let [archive, listing, config, validator] = ["", [], {}, ""];
  before(() => {
    archive = written("fil.tgz", withoutPath);
    assert.equal(run("tar", ["-xzf", archive, "-C", folder]).status, 0);
    listing = run("tar", ["-tvzf", archive]).stdout.trim().split("\n");
    config = parse(read("config.yml").toString(), { mapAsMap: true });
    validator = compileCpp(inPackage("prog", "filinwer.cpp"));
  });

  test("it has one top folder, entries for its folders and no links, under 50 MB", () => {
    assert.ok(listing.every((line) => /^[d-]rw.* fil\/\S*$/.test(line)));
    const folders = listing.filter((line) => line[0] === "d").map((line) => line.split(" ").at(-1));
    assert.deepEqual(folders, ["fil/", "fil/doc/", "fil/in/", "fil/out/", "fil/prog/"]);
    assert.ok(readFileSync(archive).length < 50e6);
  });

  test("a zip made in another time zone and language holds the same, byte for byte", () => {
    const elsewhere = { env: { ...ENVIRONMENT, TZ: "Asia/Jakarta", LC_ALL: "pl_PL.UTF-8" } };
    const zip = readFileSync(written("fil.zip", elsewhere));
    assert.ok(zip.length < 50e6);
    const entries = Object.entries(unzipSync(zip));
    assert.deepEqual(
      entries.map(([path]) => path),
      listing.map((line) => line.split(" ").at(-1)),
    );
    for (const [path, bytes] of entries)
      assert.ok(path.endsWith("/") || readFileSync(join(folder, path)).equals(bytes), path);
  });

  test("the same files give the same archive in any time zone, and it does not tell when it was made", async () => {
    const tree = new Map([
      ["fil/", Buffer.alloc(0)],
      ["fil/config.yml", read("config.yml")],
    ]);
    const archives = [];
    for (const zone of ["Asia/Jakarta", "UTC"]) {
      process.env.TZ = zone;
      archives.push([await toTgz(tree), toZip(tree)]);
    }
    assert.deepEqual(archives[0], archives[1]);
    assert.ok(listing.every((line) => / 2022(-08-| fil)/.test(line)));
    assert.equal(readFileSync(archive).readUInt32LE(4), 0, "the time in gzip's header");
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

  test("every program compiles under the flags of OIOIOI and of sinol-make", () => {
    const includesOf = (file) =>
      read("prog", file)
        .toString()
        .match(/^#include.*/gm)
        .join("\n");
    const common = includesOf("fil.cpp");
    for (const flags of [OIOIOI_FLAGS, SINOL_MAKE_FLAGS]) {
      const compile = (...words) => {
        const { status, stderr } = run("g++", [...flags.split(" "), ...words]);
        assert.equal(status, 0, stderr);
      };
      // Most programs include just what the model does, so those headers are compiled once.
      const header = scratchFile("common.h", common);
      compile("-x", "c++-header", header);
      for (const file of readdirSync(inPackage("prog"))) {
        const precompiled = includesOf(file) === common ? ["-include", header] : [];
        // Some warnings come only from the optimiser, so a check of the syntax would not do.
        compile(...precompiled, "-S", "-o", `${header}.s`, inPackage("prog", file));
      }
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
    const inputs = names.map((name) => inPackage("in", `${name}.in`));
    const checks = resultsOf(validator, inputs);
    const answers = resultsOf(compileCpp(inPackage("prog", "fil.cpp")), inputs);
    for (const [index, name] of names.entries()) {
      assert.ok(subtasksOf(parseStrictly(readFileSync(inputs[index]))).includes(Number(name[3]) || 8), name);
      assert.equal(checks[index].status, 0, name);
      assert.deepEqual(answers[index], { status: 0, output: read("out", `${name}.out`).toString() }, name);
    }
  });

  test("the two validators agree on broken and damaged inputs", () => {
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
    const inputs = [...NOT_EXACT.map(([text]) => text), ...damaged];
    const checks = resultsOf(
      validator,
      inputs.map((input) => scratchFile("room.in", input)),
    );
    const verdicts = inputs.map((input, index) => {
      const isValid = checks[index].status === 0;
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
