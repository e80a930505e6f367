// Programs that are plain functions, so that the diagnosis and the hunt can be tested without processes or clocks.
import { describeRoom } from "../../src/core/room.js";
import { leastCost } from "../../src/core/solver/cheapest-path.js";
import { parseRoom } from "../../src/input/parse.js";
import { predict } from "../../src/judge/mistakes/predict.js";

/** `behave` gets the room and its answer, and gives what is printed or a part of the execution. */
export function pretend(behave, source = undefined) {
  const run = async (request) => {
    const room = parseRoom(request.input);
    const result = behave(room, leastCost(room), request);
    const given = typeof result === "object" ? result : { stdout: `${result}\n` };
    const execution = { stdout: "", stderr: "", exitCode: 0, milliseconds: 1, megabytes: 1, ...given };
    const most = request.limits.time * 1000 * (request.overrun ?? 1);
    return execution.milliseconds > most
      ? { ...execution, stdout: "", milliseconds: most + 10, stoppedFor: "time" }
      : execution;
  };
  return { run, source, notes: [] };
}

/** Larger rooms than `predict` can take are answered rightly. */
export const answerWith = (quirks) => (room, answer) =>
  room.count <= 28 ? predict(describeRoom(room), quirks) : answer;
