import { both } from "../core/wording.js";
import type { Symptom } from "./mistake.js";

export const memory: Symptom = {
  code: "memory",
  isSymptom: true,
  title: both("uses too much memory", "zużywa za dużo pamięci"),
  message: both(
    "Your program needs more memory than the limit allows.",
    "Twój program potrzebuje więcej pamięci, niż pozwala limit.",
  ),
  advice: both(
    "Look for a table with a cell for every pair of pillars or for every coordinate, and for a queue or a list that grows without end.",
    "Poszukaj tablicy, która ma komórkę na każdą parę filarów albo na każdą współrzędną, oraz kolejki lub listy, która rośnie bez końca.",
  ),
};
