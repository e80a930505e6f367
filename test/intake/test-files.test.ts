import assert from "node:assert/strict";
import { test } from "node:test";
import { filesIn } from "../../src/intake/item.js";
import { Opener } from "../../src/intake/opener.js";
import { pairTestFiles } from "../../src/intake/test-files.js";
import { unpack } from "../../src/intake/unpack.js";
import { zipOf } from "../support/class.js";
import { scratchFile, scratchFolder } from "../support/command.js";
import { EXAMPLE } from "../support/rooms.js";

/** The pairs as "input=answer", then the files left out as "path: reason". Files named *room* hold one. */
async function paired(names) {
  const zip = scratchFile(
    "tests.zip",
    zipOf(names.split(" ").map((name) => [name, name.includes("room") ? EXAMPLE : "5"])),
  );
  const root = await new Opener(scratchFolder).open(zip);
  await unpack(filesIn(root));
  const { tests, leftOut } = pairTestFiles(root);
  const short = (file) => file?.path.slice(zip.length + 1) ?? "";
  return [
    ...tests.map(({ input, answer }) => `${short(input)}=${short(answer)}`),
    ...leftOut.map((file) => `${short(file)}: ${file.reason.en}`),
  ];
}

test("an input finds its answer under the usual names", async () => {
  for (const pairs of [
    "1.in=1.out 2.in=2.ans 3.in=3.ok 4.in=",
    "01/FIL.INP=01/FIL.OUT 02/FIL.INP=02/FIL.OUT FIL1.IN=fil1.out",
    "in1.txt=ans1.txt in2.txt=out2.txt input03.txt=output03.txt",
    "input/1.txt=output/1.txt input/input2.txt=output/output2.txt",
    "fil/in/fil1a.in=fil/out/fil1a.out",
    "1.in.txt=1.out.txt fil.in2=fil.out2 fil.in.3=fil.out.3 test_in_4.txt=test_out_4.txt",
    "01=01.a room.txt=",
    "a.in=a.out A.in=A.out",
    "fil_out.in=fil_out.out fil.in=fil.out out_of_range.in=out_of_range.out",
  ]) {
    const expected = pairs.split(" ");
    assert.deepEqual((await paired(pairs.replace(/=(?= |$)/g, "").replaceAll("=", " "))).sort(), expected.sort());
  }
});

test("whatever is left out is named, except junk", async () => {
  assert.deepEqual(await paired("1.in 1.out 1.ans 2.out gen_in.py notes.txt __MACOSX/._1.in ._1.out"), [
    "1.in=1.ans",
    "1.out: the answer is taken from 1.ans",
    "2.out: an answer with no input",
    "gen_in.py: not a test",
    "notes.txt: not a test",
  ]);
});
