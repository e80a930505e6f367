import { both } from "../core/wording.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import type { Mistake } from "./mistake.js";

export const empty: Mistake = {
  code: "empty",
  title: both("an empty file", "pusty plik"),
  message: both("The file is empty.", "Plik jest pusty."),
  advice: both("Save the program in the editor, and try again.", "Zapisz program w edytorze i spróbuj jeszcze raz."),
};

export const detectEmpty: Detector = async ({ subject }) =>
  subject.program.source?.text.trim() === "" ? findingOf(empty) : undefined;
