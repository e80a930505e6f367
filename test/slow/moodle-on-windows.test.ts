import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { folderOf, zipOf } from "../support/class.js";
import { importMarks, importPages, worksheetOf } from "../support/moodle.js";
import { installForWindows, NEEDS_WINE, UNPACKED, windowsPath, wine } from "../support/wine.js";

describe("the launcher", NEEDS_WINE, () => {
  installForWindows();

  test("a download and its worksheet give a sheet and pages that Moodle takes", () => {
    const people = [17, 18].map((id) => ({ id, name: "Uczeń Żółty", mark: "3,00" }));
    // A program that does not compile is the quickest to get a score.
    const cwd = folderOf({
      "7a.zip": zipOf({
        "Uczeń Żółty_17_assignsubmission_file/żółw.cpp": "int main() { return 0 }\n",
        "Uczeń Żółty_18_assignsubmission_file/opis.pdf": "",
      }),
      "Oceny 7a.csv": worksheetOf(people, "pl"),
      "drop.cmd": '@"%LAUNCHER%" "Oceny 7a.csv" 7a.zip\r\n',
    });
    const variables = { LAUNCHER: windowsPath(join(UNPACKED, "Ocen.cmd")), BROWSER: "none" };
    const { status, stdout, stderr } = wine(["cmd", "/c", "drop.cmd"], { cwd, input: "tak\r\n", variables });
    assert.equal(status, 1, stdout + stderr);
    const read = (name) => readFileSync(join(cwd, "7a - wyniki", name));
    assert.deepEqual(importMarks(read("oceny.csv"), "pl"), { 17: 0, 18: 3 });
    const pages = importPages(read("dla uczniow.zip"));
    assert.deepEqual(Object.keys(pages), ["17", "18"]);
    assert.match(pages[17], /żółw\.cpp:1:\d+: error/);
    assert.doesNotMatch(pages[18], /żółw/);
  });
});
