// What Step by step and the workshop must ask about: the idea of the solution, and the answer to an exercise.
import { isSameRoom, type Room } from "../core/room.js";
import { both } from "../core/wording.js";
import { GIVEN_ROOM } from "./given.js";
import { ideaTopic, LAST_IDEA, questionWith } from "./lesson/progress.js";
import { isRevealed, type Secret } from "./spoiler.js";

const BANDS: Secret = {
  topic: "bands",
  question: both(
    "This gives away the idea of the 100-point solution. Do you want to see it now?",
    "To zdradza pomysł na 100 punktów. Chcesz go teraz zobaczyć?",
  ),
};

/** Undefined once the pupil has agreed to see it, here or on the last rung. */
export function hiddenIdea(): Secret | undefined {
  return isRevealed(BANDS.topic) || isRevealed(LAST_IDEA) ? undefined : BANDS;
}

/** A room is known by its numbers, so a link, a file and the gallery all lead to the same question. */
export function hiddenAnswer(room: Room): Secret | undefined {
  const asked = questionWith(room);
  // A page with solutions was written to show its room's answer.
  const isGiven = GIVEN_ROOM !== undefined && isSameRoom(room, GIVEN_ROOM);
  if (!asked || isGiven || isRevealed(asked.topic)) return undefined;
  const { points, answer, topic } = asked;
  if (answer.value.isSolved || isRevealed(ideaTopic(points))) return undefined;
  const question = both(
    `This gives away the answer for this room, which rung ${points} asks about. Do you want to see it now?`,
    `To zdradza odpowiedź dla tego pokoju, a pyta o niego szczebel ${points}. Chcesz ją teraz zobaczyć?`,
  );
  return { topic, question };
}
