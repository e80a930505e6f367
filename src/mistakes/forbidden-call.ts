import { both } from "../core/wording.js";
import type { Mistake } from "./mistake.js";

export const forbiddenCall: Mistake = {
  code: "forbidden-call",
  title: both("makes a forbidden call", "używa niedozwolonego wywołania"),
  message: both(
    "Your program does something that the judge does not allow.",
    "Twój program robi coś, na co sprawdzarka nie pozwala.",
  ),
  advice: both("Remove that call.", "Usuń to wywołanie."),
};

export const OFFENCES = {
  process: {
    title: both("starts another program", "uruchamia inny program"),
    message: both(
      'Your program starts another one, as system("pause") does. The judge ends it there, even after a right answer.',
      'Twój program uruchamia inny program, tak jak robi to system("pause"). Sprawdzarka wtedy go przerywa, nawet po dobrym wyniku.',
    ),
    advice: both("Remove every such call.", "Usuń wszystkie takie wywołania."),
  },
  thread: {
    title: both("starts a thread", "uruchamia wątek"),
    message: both(
      "Your program starts a thread, and the judge ends it there.",
      "Twój program uruchamia wątek, a sprawdzarka wtedy go przerywa.",
    ),
    advice: both("Call the function directly instead.", "Zamiast tego wywołaj funkcję bezpośrednio."),
  },
  stream: {
    title: both("closes its input or output", "zamyka wejście lub wyjście"),
    message: both(
      "Your program closes a standard stream, as fclose and freopen do. The judge ends it there, even after a right answer.",
      "Twój program zamyka standardowe wejście lub wyjście, tak jak robią to fclose i freopen. Sprawdzarka wtedy go przerywa, nawet po dobrym wyniku.",
    ),
    advice: both(
      "Remove every such call. The streams close by themselves at the end.",
      "Usuń wszystkie takie wywołania. Na końcu programu wejście i wyjście zamykają się same.",
    ),
  },
  seek: {
    title: both("moves about in its input", "przewija wejście"),
    message: both(
      "Your program asks for its place in a standard stream, or moves to another. At the judge that fails.",
      "Twój program sprawdza albo zmienia swoje miejsce w standardowym wejściu lub wyjściu. Na sprawdzarce to się nie udaje.",
    ),
    advice: both("Read the input once, from its start to its end.", "Wczytaj dane jeden raz, od początku do końca."),
  },
};
