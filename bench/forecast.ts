// Sets CPU times beside counts of instructions, to check the bounds in src/judge/forecast.ts. docs/judge.md has the method.

import { basename } from "node:path";
import { built } from "../scripts/grade-solutions.js";
import { CONTEST_LIMITS, INSTRUCTIONS_PER_SECOND, limitsFor } from "../src/run/runner.js";
import { countedShare, forecastOf, machineSpeed } from "../src/scoring/forecast.js";
import { ownTests } from "../src/task/test-set.js";
import { machine, printRow } from "./measure.js";

const limits = limitsFor(4, CONTEST_LIMITS.memory);
const large = ownTests().filter(({ pillars }) => pillars >= 100_000);
const small = ownTests().filter(({ pillars }) => pillars === 1000);
// From the widest subtask down, two tests of each.
const choices = [8, 7, 6, 4, 5, 3].map((id) => [...large, ...small].filter(({ group }) => group === id).slice(0, 2));

console.log(`${machine()}; speed ${machineSpeed().toFixed(2)}`);
printRow("program", "user, ms", "counted, ms", "ratio", "forecast", "in bounds");
for (const file of process.argv.slice(2)) {
  const { run, source } = await built(file);
  for (const tests of choices) {
    const runs = [];
    for (const { input, expected } of tests.map((test) => test.load())) {
      const { stdout, milliseconds, userMilliseconds = 0, exitCode } = await run({ input, limits });
      if (exitCode !== 0 || stdout.trim() !== expected) break;
      runs.push({ input, milliseconds, userMilliseconds });
    }
    if (runs.length < tests.length) continue;
    const [{ input, milliseconds, userMilliseconds }] = runs.sort((a, b) => b.userMilliseconds - a.userMilliseconds);
    const counted = ((await run({ input, limits, counts: true })).instructions ?? Infinity) / INSTRUCTIONS_PER_SECOND;
    const share = countedShare({ milliseconds, userMilliseconds }, source?.language, CONTEST_LIMITS);
    const ratio = (1000 * counted) / userMilliseconds / machineSpeed();
    const isInBounds = share[0] <= counted && counted <= share[1];
    printRow(
      basename(file),
      userMilliseconds.toFixed(0),
      (1000 * counted).toFixed(0),
      ratio.toFixed(2),
      forecastOf(share),
      String(isInBounds),
    );
    break;
  }
}
