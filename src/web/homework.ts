// The rooms that the page for homework sets. It shows no plan and no least cost for them.
import { computed } from "@preact/signals";
import { isSameRoom, type Room } from "../core/room.js";
import { RUNGS } from "../lesson/ladder.js";
import { GIVEN_ROOM } from "./given.js";
import { room } from "./store/work.js";

const SET_ROOMS = HAS_SOLUTIONS
  ? []
  : [GIVEN_ROOM ?? [], ...RUNGS.flatMap(({ questions }) => questions.map((each) => each.room))].flat();

function centresOf({ x, y }: Room): string[] {
  return Array.from(x, (value, index) => `${value} ${y[index]}`);
}

const SET_CENTRES = SET_ROOMS.map(centresOf);

/** A small change would not hide the plan, so a room also counts while it has most of a set room's pillars. */
export const isHomework = computed(() => {
  const centres = new Set(SET_ROOMS.length > 0 ? centresOf(room.value) : []);
  return (
    SET_ROOMS.some((each) => isSameRoom(each, room.value)) ||
    SET_CENTRES.some((each) => 2 * each.filter((centre) => centres.has(centre)).length > each.length)
  );
});
