import type { RoomDescription } from "../../core/room.js";
import type { Execution } from "../runner.js";
import type { Evidence } from "./finding.js";
export interface Trial extends Evidence {
  room: RoomDescription;
  /** As the workarounds read it. The outcome keeps what was really printed. */
  execution: Execution;
  /** The output, if the program ended well and printed one whole number. */
  answer?: number;
}

export const isRight = ({ outcome }: Evidence): boolean => outcome.verdict === "OK";
export const isBroken = ({ outcome }: Evidence): boolean => outcome.verdict !== "OK" && outcome.verdict !== "WA";
