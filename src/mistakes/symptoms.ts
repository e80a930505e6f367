// What can be said of a failure whose cause is not known: only what the program does there.

import { both, type Wording } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

type Words = Pick<Mistake, "title" | "message"> & { advice?: Wording };

function doing(en: string, pl: string, advice?: Wording): Words {
  const message = both(`In some rooms your program ${en}.`, `W niektórych pokojach twój program ${pl}.`);
  return { title: both(en, pl), message, advice };
}

export const SYMPTOMS = {
  lightsDark: doing("prints a cost, though the target cannot be lit", "wypisuje koszt, choć celu nie da się oświetlić"),
  missesLit: doing("prints -1, though the target can be lit", "wypisuje -1, choć cel da się oświetlić"),
  high: doing("prints too high a cost", "wypisuje za wysoki koszt"),
  low: doing("prints too low a cost", "wypisuje za niski koszt"),
  noNumber: doing("prints something that is no answer", "wypisuje coś, co nie jest wynikiem"),
  silent: doing(
    "gives no answer",
    "nie podaje wyniku",
    both(
      "If it shows an error, look at the line that the error names. If it just waits, it may want more numbers than there are, or have a loop that never ends. If it ends at once, find where it ends without printing.",
      "Jeśli pokazuje błąd, zajrzyj do wiersza, który ten błąd wskazuje. Jeśli tylko czeka, może wczytuje za dużo liczb albo ma pętlę bez końca. Jeśli od razu się kończy, znajdź miejsce, w którym kończy bez wypisania wyniku.",
    ),
  ),
  floods: doing("prints far too much", "wypisuje o wiele za dużo"),
  waits: doing(
    "waits instead of working",
    "na coś czeka, zamiast liczyć",
    both(
      "Remove whatever pauses it: the judge presses no key.",
      "Usuń wszystko, co go wstrzymuje: sprawdzarka nie naciska żadnych klawiszy.",
    ),
  ),
  neverEnds: doing(
    "runs out of time, even with few pillars",
    "przekracza limit czasu, nawet gdy filarów jest mało",
    both(
      "Check what makes each loop stop, that nothing is visited twice, and that no loop goes through every coordinate.",
      "Sprawdź, co kończy każdą pętlę, czy niczego nie odwiedzasz w kółko i czy żadna pętla nie idzie po wszystkich współrzędnych.",
    ),
  ),
  late: doing(
    "runs out of time",
    "przekracza limit czasu",
    both(
      "Measure which part takes longest, and count how often each pillar is visited.",
      "Zmierz, która część trwa najdłużej, i policz, ile razy odwiedzasz każdy filar.",
    ),
  ),
  varies: doing(
    "answers differently each time",
    "raz odpowiada tak, a raz inaczej",
    both(
      "It was given the same room twice. Look for a random number, a variable without a value, or an index outside an array.",
      "Dostał dwa razy ten sam pokój. Poszukaj losowania, zmiennej bez wartości albo indeksu spoza tablicy.",
    ),
  ),
};

export function wrongAnswer(actual: string, expected: string): Words {
  if (actual === "") return SYMPTOMS.silent;
  if (!/^(-1|\d+)$/.test(actual) || Number(actual) === Number(expected)) return SYMPTOMS.noNumber;
  if (actual === "-1") return SYMPTOMS.missesLit;
  if (expected === "-1") return SYMPTOMS.lightsDark;
  return Number(actual) > Number(expected) ? SYMPTOMS.high : SYMPTOMS.low;
}
