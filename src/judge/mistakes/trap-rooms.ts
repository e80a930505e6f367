import { roomOf } from "../../core/examples.js";
import type { Room } from "../../core/room.js";
import { both, type Wording } from "../../core/wording.js";

/** A small room that shows one trap. The page's gallery, the grader's tests and the hunt all use these. */
interface TrapRoom {
  name: string;
  title: Wording;
  moral: Wording;
  room: Room;
}

export const TRAP_ROOMS: readonly TrapRoom[] = [
  {
    name: "touching",
    title: both("Touching is enough", "Wystarczy dotknąć"),
    moral: both(
      "The edges of a beam are lit, so intervals that share one point merge.",
      "Brzeg wiązki też świeci, więc przedziały o jednym wspólnym punkcie się łączą.",
    ),
    room: roomOf([0, 0, 11, 10], [3, 1, 1, 4], [7, 4, 2, 9], [12, 7, 1, 2]),
  },
  {
    name: "near-miss",
    title: both("A gap of one", "Przerwa o jeden"),
    moral: both(
      "Neighbouring integers are different lines: light does not jump from 3 to 4.",
      "Sąsiednie liczby to różne proste: światło nie przeskoczy z 3 na 4.",
    ),
    room: roomOf([0, 0, 8, 6], [3, 0, 0, 1], [3, 3, 0, 1], [6, 4, 0, 1], [6, 6, 0, 1]),
  },
  {
    name: "nested",
    title: both("A pillar in a wider beam", "Filar w szerszej wiązce"),
    moral: both(
      "A short interval inside a long one must not shorten the band.",
      "Krótki przedział wewnątrz długiego nie może skrócić pasma.",
    ),
    room: roomOf([0, 0, 17, 12], [6, 4, 4, 9], [13, 3, 1, 5], [17, 7, 1, 3]),
  },
  {
    name: "source-line",
    title: both("On the source's own line", "Na prostej źródła"),
    moral: both(
      "The source lights its whole line, with or without a pillar on it.",
      "Źródło oświetla całą swoją prostą, nawet gdy nie ma na niej filaru.",
    ),
    room: roomOf([1, 1, 8, 1], [4, 4, 0, 2]),
  },
  {
    name: "above-source",
    title: both("Right above the source", "Tuż nad źródłem"),
    moral: both("The source lights nothing vertically.", "Źródło nie świeci w pionie."),
    room: roomOf([1, 1, 1, 6], [1, 4, 0, 2], [5, 1, 0, 3]),
  },
  {
    name: "vertical-finish",
    title: both("Lit from below", "Światło z dołu"),
    moral: both(
      "The target can be lit from either direction; here only a vertical beam reaches it.",
      "Cel można oświetlić z obu kierunków; tutaj dociera do niego tylko wiązka pionowa.",
    ),
    room: roomOf([0, 0, 7, 6], [3, 0, 0, 2], [3, 3, 0, 1], [7, 3, 0, 4]),
  },
  {
    name: "horizontal-finish",
    title: both("The longer way is cheaper", "Dłuższa droga jest tańsza"),
    moral: both(
      "Costs count, not upgrades: four cheap turns beat two dear ones.",
      "Liczy się koszt, a nie liczba ulepszeń: cztery tanie skręty wygrywają z dwoma drogimi.",
    ),
    room: roomOf([0, 0, 11, 6], [2, 0, 0, 1], [2, 6, 0, 9], [2, 3, 0, 1], [7, 3, 0, 2], [7, 6, 0, 1]),
  },
  {
    name: "parallel",
    title: both("Three pillars, one turn", "Trzy filary, jeden skręt"),
    moral: both(
      "Many pillars can join the same two bands; only the cheapest matters.",
      "Wiele filarów może łączyć te same dwa pasma; liczy się tylko najtańszy.",
    ),
    room: roomOf([0, 0, 8, 9], [4, 1, 1, 7], [6, 3, 1, 2], [8, 5, 1, 5]),
  },
];

export function trapRoom(name: string): Room {
  const trap = TRAP_ROOMS.find((each) => each.name === name);
  if (!trap) throw new Error(`no trap room is called ${name}`);
  return trap.room;
}
