// What the quiz can say in the end.
import { createRoom, type Room, type RoomDescription } from "../../core/room.js";
import { both, type Wording } from "../../core/wording.js";
import { type Code, MISTAKES, type Scope } from "../../judge/mistakes/catalogue.js";
import type { Mistake } from "../../judge/mistakes/mistake.js";
import { describeSpot, type Spot } from "../../judge/mistakes/twins.js";
import type { Proof } from "./proof.js";
import { SCOPES, scopeOf, truth } from "./suspects.js";

export interface Seen {
  room: RoomDescription;
  output: string;
  answer: number;
}

export interface Answered {
  room: Room;
  expected: string;
  actual: string;
}

export interface Finding extends Mistake {
  kind: "finding";
  /** "unknown" where the answers prove no mistake, and "partial" for a program that is right within a restriction. */
  code: Code;
  /** The simplest room that was answered wrongly. */
  wrong: Answered;
  /** A room that was answered rightly and differs from `wrong` only at `spot`. */
  twin?: Answered & { spot: Spot; sentence: Wording };
  /** For "partial": what the program is right within. */
  scope?: Scope;
}

export function finding(code: Code, { room, output }: Seen, pair?: Proof["pair"]): Finding {
  const { title, message, advice } = MISTAKES[code];
  const expected = String(truth(room));
  const twin = pair && {
    room: createRoom(pair.twin),
    expected,
    actual: expected,
    spot: pair.spot,
    sentence: describeSpot(pair.spot),
  };
  const wrong = { room: createRoom(room), expected, actual: output };
  return { kind: "finding", code, title, message, advice, wrong, twin };
}

const PARTIAL = {
  radii: {
    message: both(
      "Your program answers as if every cost were 0. It was right on each room with C = 0 that we asked about.",
      "Twój program odpowiada tak, jakby wszystkie koszty były zerami. We wszystkich sprawdzonych pokojach z C = 0 odpowiedział dobrze.",
    ),
    advice: both(
      "For rungs 16 and 73 that is as it should be. For 37 and 100 it has to count what the upgrades cost.",
      "Na szczeblach 16 i 73 tak ma być. Na szczeblach 37 i 100 musi już liczyć, ile kosztują ulepszenia.",
    ),
  },
  neither: {
    message: both(
      "Your program answers as if every radius and cost were 0. It was right on each room with R = C = 0 that we asked about.",
      "Twój program odpowiada tak, jakby wszystkie promienie i koszty były zerami. We wszystkich sprawdzonych pokojach z R = C = 0 odpowiedział dobrze.",
    ),
    advice: both(
      "For rungs 17 and 39 that is as it should be. For the others it needs the radii.",
      "Na szczeblach 17 i 39 tak ma być. Na pozostałych musi już uwzględniać promienie.",
    ),
  },
};

export function partial(scope: keyof typeof PARTIAL, wrong: Seen): Finding {
  return { ...finding("partial", wrong), ...PARTIAL[scope], scope };
}

const SILENT = {
  message: both(
    "Your program gives no answer in the room below. From that alone we cannot tell why.",
    "Twój program nie podaje wyniku w pokoju poniżej. Po samym tym nie da się poznać dlaczego.",
  ),
  advice: both(
    "If it shows an error, look at the line that the error names. If it just waits, it may want more numbers than there are, or have a loop that never ends. If it ends at once, check that it opens no file and stays within its arrays.",
    "Jeśli pokazuje błąd, zajrzyj do wiersza, który ten błąd wskazuje. Jeśli tylko czeka, może wczytuje za dużo liczb albo ma pętlę bez końca. Jeśli od razu się kończy, sprawdź, czy nie otwiera pliku i nie wychodzi poza tablicę.",
  ),
};

/** The wrong answers, the simplest room first: one that a partial solution was written for, and a small one. */
export function failuresIn(seen: Seen[]): Seen[] {
  const narrowness = ({ room }: Seen): number => SCOPES.indexOf(scopeOf(room));
  return seen
    .filter(({ room, output }) => output !== String(truth(room)))
    .sort((a, b) => narrowness(b) - narrowness(a) || a.room.pillars.length - b.room.pillars.length);
}

/** Says only what was seen. */
export function unrecognised(seen: Seen[]): Finding {
  const [wrong] = failuresIn(seen);
  const { output } = wrong;
  if (output === "") return { ...finding("unknown", wrong), ...SILENT };
  if (seen.length < 3 || seen.some((each) => each.output !== output)) return finding("unknown", wrong);
  const message = both(
    "Your program printed the same in every room. From that alone we cannot tell why.",
    "Twój program w każdym pokoju wypisał to samo. Po samym tym nie da się poznać dlaczego.",
  );
  return { ...finding("unknown", wrong), message };
}
