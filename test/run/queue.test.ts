import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { inAdvance, inLane, shared, under } from "../../src/run/queue.js";

/** The order in which the jobs begin that `queue` adds while every core is taken. */
async function orderOf(queue) {
  const order = [];
  const job = (name) => inLane({}, async () => order.push(name));
  const blocker = inLane({ alone: true }, () => setImmediate());
  await Promise.allSettled([blocker, ...queue(job)]);
  await setImmediate();
  return order.join(" ");
}

test("jobs go by rank and then by arrival; shared work goes first, and optional work last until it is asked for", async () => {
  const order = await orderOf((job) => {
    const [never, asked] = ["optional", "asked"].map((name) => under({ rank: 0 }, () => inAdvance(() => job(name))));
    return [
      under({ rank: 2 }, () => job("repair")),
      under({ rank: 1 }, () => job("first")),
      under({ rank: 1 }, () => job("second")),
      under(
        { rank: 3 },
        shared(() => job("shared")),
      ),
      asked(),
      setImmediate()
        .then(() => setImmediate())
        .then(never),
    ];
  });
  assert.equal(order, "shared asked first second repair optional");
});

test("cancelling drops a caller's jobs, but not the work that it shares with others", async () => {
  const [controller, ended] = [new AbortController(), []];
  const order = await orderOf((job) => {
    const header = shared(() => job("header"));
    const cancelled = under({ signal: controller.signal }, () => [job("mine"), header()]);
    controller.abort();
    return [...cancelled, header()].map((each, index) => each.then(() => ended.push(index)));
  });
  assert.deepEqual([order, ended], ["header", [2]]);
});
