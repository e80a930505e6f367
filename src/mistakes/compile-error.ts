import { both } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

export const compileError: Mistake = {
  code: "compile-error",
  title: both("compile error", "błąd kompilacji"),
  message: both("Your program does not compile.", "Twój program się nie kompiluje."),
  advice: both(
    "Fix the first error first: the others often follow from it.",
    "Popraw najpierw pierwszy błąd: kolejne często z niego wynikają.",
  ),
};
