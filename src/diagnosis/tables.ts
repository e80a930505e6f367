import { once } from "../core/memoize.js";
import type { RoomDescription } from "../core/room.js";
import { cached, ourBuild } from "../run/cache.js";
import { SCOPES, type Scope } from "../task/rooms/scope.js";
import { chosenVariants, distinctVariants } from "./infer.js";
import { chosenRooms, probeRooms } from "./probe-rooms.js";

/** Choosing the probe rooms and the theories takes longer than a diagnosis, and depends on nothing but our code. */
export const loadTables = once((): void => {
  const tablesOf = (scope: Scope): [RoomDescription[], number[]] => [probeRooms(scope), distinctVariants(scope)];
  for (const [index, [rooms, variants]] of cached(["tables", ourBuild()], () => SCOPES.map(tablesOf)).entries()) {
    chosenRooms.set(SCOPES[index], rooms);
    chosenVariants.set(SCOPES[index], variants);
  }
});
