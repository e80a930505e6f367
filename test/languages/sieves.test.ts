import assert from "node:assert/strict";
import { test } from "node:test";
import { processSieve } from "../../src/languages/cpp/mutants.js";
import { drivenSieve } from "../../src/languages/driven-sieve.js";
import { CONTEST_LIMITS } from "../../src/run/runner.js";

test("a mutant is dropped if it ends the driver or uses up its time alone, and not for the time that others took", async () => {
  const TIME = 5;
  const driver = async ({ input }) => {
    let [stdout, spent] = ["", 0];
    for (const { takes, misses } of JSON.parse(input)) {
      if (takes === undefined) break;
      spent += takes;
      if (spent > TIME) return { stdout, stoppedFor: "time" };
      stdout += `${misses} `;
    }
    return { stdout };
  };
  const mutants = [{ takes: 4, misses: 1 }, { takes: 2, misses: 0 }, { takes: 9 }, { takes: 1, misses: 2 }, {}];
  const misses = drivenSieve(driver, (some) => JSON.stringify(some), CONTEST_LIMITS);
  assert.deepEqual(await misses(mutants, [], 0), [1, 0, Infinity, 2, Infinity]);
});

test("a mutant in a process of its own is not dropped for a slow start, only for being slow", async () => {
  const taking = (milliseconds) => async () => ({ stdout: "5\n", stderr: "", exitCode: 0, milliseconds, megabytes: 1 });
  const misses = processSieve(taking, CONTEST_LIMITS);
  const within = (seconds) => misses([0, 47, 200, 400, 700], [{ input: "", expected: "5", seconds }], 0);
  assert.deepEqual(await within(0.03), [0, 0, 0, 1, 1]);
  assert.deepEqual(await within(0.5), [0, 0, 0, 0, 1]);
});
