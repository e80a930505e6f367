// Rooms to look at: the statement's, and those that show a mistake of the catalogue.

import { STATEMENT_ROOMS } from "../core/examples.js";
import type { Room } from "../core/room.js";
import { both, inEach, type Wording } from "../core/wording.js";
import { RULE_MISTAKES } from "../mistakes/catalogue.js";

export interface Example {
  /** A test's name, or a mistake's code. */
  name: string;
  title: Wording;
  room: Room;
  note?: Wording;
}

function fromStatement([name, room]: [string, Room]): Example {
  return { name, title: both(name, name), room };
}

const TRAPS = GALLERY_TEXT.en.flatMap(({ marker, subject }, index): Example[] => {
  if (marker !== "trap") return [];
  const paragraph = (number: number): Wording =>
    inEach((language) => GALLERY_TEXT[language][index].body.split("\n\n")[number]);
  const { room } = RULE_MISTAKES.filter(({ code }) => code === subject)[0];
  return [{ name: subject, title: paragraph(0), room, note: paragraph(1) }];
});

export const GALLERY: readonly { title: Wording; examples: Example[] }[] = [
  {
    title: both("From the statement", "Z treści zadania"),
    examples: Object.entries(STATEMENT_ROOMS).map(fromStatement),
  },
  { title: both("Traps", "Pułapki"), examples: TRAPS },
];
