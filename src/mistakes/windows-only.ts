import { both } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

export const windowsOnly: Mistake = {
  code: "windows-only",
  title: both("works only on Windows", "działa tylko w Windowsie"),
  message: both(
    "Your program uses something that exists only on Windows, and the judge runs Linux.",
    "Twój program używa czegoś, co istnieje tylko w Windowsie, a sprawdzarka działa na Linuksie.",
  ),
  advice: both(
    "Remove it, together with calls such as getch() or Sleep(). The program need not wait for a key.",
    "Usuń to razem z wywołaniami takimi jak getch() czy Sleep(). Program nie musi czekać na klawisz.",
  ),
};
