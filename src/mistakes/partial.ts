import { both } from "../core/wording.js";
import type { Mistake, Replacement, Sample } from "./mistake.js";

function solves(name: string, restriction: string, base: string, ...changes: Replacement[]): Sample {
  return { name, about: `Solves ${restriction}.`, base, changes };
}

export const partial: Mistake = {
  code: "partial",
  title: both("solves a part of the task", "rozwiązuje część zadania"),
  message: both("Your program is a right partial solution.", "Twój program to poprawne rozwiązanie częściowe."),
  advice: both("Aim for the next subtask.", "Spróbuj teraz rozwiązać następne podzadanie."),
  samples: [
    solves("filb1", "the first open test", "constant.cpp"),
    solves("filb2", "the second open test", "constant.cpp", ["ANSWER = 0", "ANSWER = 19"]),
    solves("filb3", "N <= 1000 with C = 0", "quadratic.cpp", ["best[beam] + cost[pillar]", "best[beam]"]),
    solves("filb4", "coordinates within 1000 with R = C = 0", "lines.cpp", [
      "return known.emplace(make_pair(axis, at), int(known.size())).first->second;",
      "return at < -1000 || at > 1000 ? 0 : axis * 2001 + at + 1000;",
    ]),
    solves("fils1", "N <= 1000", "quadratic.cpp"),
    solves("filb5", "R = C = 0", "lines.cpp"),
    solves("filb6", "C = 0", "fil.cpp", ["paid + edge.cost", "paid"]),
  ],
};
