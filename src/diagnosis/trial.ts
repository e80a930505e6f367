import type { RoomDescription } from "../core/room.js";
import type { Execution } from "../run/runner.js";
import type { Evidence } from "./finding.js";

export interface Trial extends Evidence {
  room: RoomDescription;
  /** After the workarounds. `outcome.stdout` keeps what was really printed. */
  execution: Execution;
  /** The output, if the program ended normally and printed one integer. */
  answer?: number;
}

export const isRight = ({ outcome }: Evidence): boolean => outcome.verdict === "OK";
/** It crashed or exceeded a limit. */
export const isBroken = ({ outcome }: Evidence): boolean => outcome.verdict !== "OK" && outcome.verdict !== "WA";
