import { both } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

export const fileType: Mistake = {
  code: "file-type",
  title: both("another kind of file", "plik innego rodzaju"),
  message: both(
    "This file is not what the ending of its name says.",
    "Ten plik nie jest tym, na co wskazuje końcówka jego nazwy.",
  ),
  advice: both(
    "Renaming it does not turn it into code. Copy the program into Code::Blocks, IDLE or Notepad, and save it there.",
    "Zmiana nazwy nie zamienia go w kod. Skopiuj program do Code::Blocks, IDLE albo Notatnika i tam go zapisz.",
  ),
};
