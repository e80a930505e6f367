import assert from "node:assert/strict";
import { test } from "node:test";
import { CONTEST_LIMITS } from "../../src/run/runner.js";
import { countedShare, forecastOf } from "../../src/scoring/forecast.js";

const forecast = (milliseconds, language, speed, userMilliseconds = milliseconds) =>
  forecastOf(countedShare({ milliseconds, userMilliseconds }, language, CONTEST_LIMITS, speed));

test("the forecast has three answers, and allows for the machine's speed and the system's share of the time", () => {
  assert.deepEqual(
    [50, 500, 3500].map((time) => forecast(time, "C++", 1)),
    ["likely", "close", "unlikely"],
  );
  assert.deepEqual(
    [0.1, 1, 2].map((speed) => forecast(1200, "Python", speed)),
    ["likely", "close", "unlikely"],
  );
  assert.equal(forecast(3500, "C++", 1, 500), "close");
});
