// What the reader says about each way in which an input can be broken.
import type { Fault } from "../core/errors.js";
import { expectedValue, fieldName, HEADER_FIELDS, notWhole, PILLAR_FIELDS } from "../core/fields.js";
import { MAX_INPUT_BYTES } from "../core/limits.js";
import { both, counted, excerpt, PILLARS, type Wording } from "../core/wording.js";
import { AMBIGUOUS_THOUSAND } from "./cells.js";

const A_ROOM = both("a line N Xs Ys Xf Yf, then N lines X Y R C", "wiersz N Xs Ys Xf Yf, a potem N wierszy X Y R C");
const THE_END = both("the end of the input", "koniec danych");

export interface SourceLine {
  line: number;
  text: string;
}

export function emptyInput(title: SourceLine | undefined): Fault {
  const cause = title
    ? both("the input holds no line of numbers", "w danych nie ma wiersza z liczbami")
    : both("the input is empty", "dane są puste");
  return { code: "empty", cause, expected: A_ROOM, ...title };
}

export function binaryInput(place: SourceLine): Fault {
  return {
    code: "binary",
    cause: both("the input is binary, not text", "dane są binarne, a nie tekstowe"),
    expected: A_ROOM,
    hint: both(
      "save the room as plain text (.txt or .csv, UTF-8)",
      "zapisz pokój jako zwykły tekst (.txt lub .csv, UTF-8)",
    ),
    ...place,
  };
}

export function oversizedInput(): Fault {
  const limit = `${MAX_INPUT_BYTES / 2 ** 20} MiB`;
  return {
    code: "too-large",
    cause: both(`the input is above the limit of ${limit}`, `dane przekraczają limit ${limit}`),
    expected: both(`at most ${limit}`, `najwyżej ${limit}`),
  };
}

export function wrongHeaderLength(count: number, place: SourceLine, title: SourceLine | undefined): Fault {
  let hint =
    count === PILLAR_FIELDS
      ? both("is N, the number of pillars, missing?", "czy nie brakuje N, liczby filarów?")
      : undefined;
  if (title && (title.text.match(/(?<!\w)\d+/g)?.length ?? 0) > 2) {
    const text = excerpt(title.text);
    hint = both(`line ${title.line} was taken for a title: ${text}`, `wiersz ${title.line} uznano za tytuł: ${text}`);
  }
  const cause = both(
    `the first line needs ${HEADER_FIELDS} numbers, it has ${count}`,
    `pierwszy wiersz musi mieć ${HEADER_FIELDS} liczb, a ma ${count}`,
  );
  return { code: "line-length", cause, expected: both("N Xs Ys Xf Yf", "N Xs Ys Xf Yf"), hint, ...place };
}

export function wrongPillarLength(count: number, place: SourceLine): Fault {
  const cause = both(
    `a pillar needs ${PILLAR_FIELDS} numbers, this line has ${count}`,
    `filar opisują ${PILLAR_FIELDS} liczby, a ten wiersz ma ich ${count}`,
  );
  const hint =
    count > PILLAR_FIELDS && /\d[\s,]\d{3}(?!\d)/.test(place.text)
      ? both("write each number without separators of thousands", "zapisz liczby bez separatorów tysięcy")
      : undefined;
  return { code: "line-length", cause, expected: both("X Y R C", "X Y R C"), hint, ...place };
}

export function tooFewPillars(announced: number, fieldsRead: number): Fault {
  const found = Math.floor((fieldsRead - HEADER_FIELDS) / PILLAR_FIELDS);
  const { en, pl } = counted(announced, PILLARS);
  const isCutShort = (fieldsRead - HEADER_FIELDS) % PILLAR_FIELDS !== 0;
  return {
    code: "too-few-pillars",
    cause: both(`${en} announced, ${found} found`, `zapowiedziano ${pl}, znaleziono ${found}`),
    expected: fieldName(fieldsRead),
    hint: isCutShort
      ? both("a number is missing, or the input is cut short", "brakuje liczby albo dane są urwane")
      : both(`add the missing pillars, or change N to ${found}`, `dopisz brakujące filary albo zmień N na ${found}`),
  };
}

export function afterLastPillar(announced: number, cells: string[], line: number): Fault {
  const place = { code: "too-many-pillars", expected: THE_END, line, text: cells.slice(0, 30).join(" ") } as const;
  if (cells.length >= PILLAR_FIELDS && /^[+-]?\d/.test(cells[0])) {
    const { en, pl } = counted(announced, PILLARS);
    const cause = both(`${en} announced, more found`, `zapowiedziano ${pl}, znaleziono więcej`);
    return { ...place, cause, hint: both("raise N, or remove the extra pillars", "zwiększ N albo usuń zbędne filary") };
  }
  const cause = /^[+-]?\d+$/.test(cells[0])
    ? both("a number after the last pillar", "liczba po ostatnim filarze")
    : both("text after the last pillar", "tekst po ostatnim filarze");
  return {
    ...place,
    cause,
    hint: both("if this is the answer or a note, remove it", "jeśli to odpowiedź lub notatka, usuń ją"),
  };
}

export function badCell(field: number, cell: string): Fault {
  const fault = (cause: Wording, hint?: Wording): Fault => ({ ...notWhole(field, cell), cause, hint });
  const digitsOnly = both("write it in digits alone, such as 1000", "zapisz ją samymi cyframi, na przykład 1000");
  const shown = excerpt(cell);
  if (cell === "") {
    const name = fieldName(field);
    const cause = both(`the cell for ${name.en} is empty`, `komórka na ${name.pl} jest pusta`);
    return { code: "not-an-integer", cause, expected: expectedValue(field) };
  }
  if (AMBIGUOUS_THOUSAND.test(cell)) {
    const [units, thousands] = [cell.slice(0, -4), `${cell.slice(0, -4)}000`];
    const cause = both(
      `${shown} may mean ${units} or ${thousands}`,
      `${shown} może znaczyć ${units} albo ${thousands}`,
    );
    return fault(cause, digitsOnly);
  }
  if (/^[+-]?\d+([.,]\d*)?e[+-]?\d+$/i.test(cell)) {
    return fault(
      both("exponent form: digits may have been lost", "zapis z wykładnikiem: część cyfr mogła przepaść"),
      both(
        "write out every digit; in a spreadsheet, format the cells as numbers with no decimals",
        "wypisz wszystkie cyfry; w arkuszu ustaw format liczbowy bez miejsc po przecinku",
      ),
    );
  }
  if (/^[+-]?\d*[.,]\d+$/.test(cell)) return notWhole(field, cell);
  const cause = both(`${shown} is not an integer`, `${shown} nie jest liczbą całkowitą`);
  if (/^[+-]?\d{1,3}([.,'_]\d{3})+$/.test(cell)) return fault(cause, digitsOnly);
  return fault(cause, typoHint(cell));
}

function typoHint(cell: string): Wording | undefined {
  const inDigits = cell.replace(/o/gi, "0").replace(/[lI]/g, "1");
  if (inDigits !== cell && /^-?\d{1,10}$/.test(inDigits)) {
    return both(
      `a letter stands for a digit; did you mean ${inDigits}?`,
      `litera zastępuje cyfrę; czy chodziło o ${inDigits}?`,
    );
  }
  if (cell === "-") return both("a minus goes right before its digits", "minus stoi tuż przed cyframi");
  if (/^-?\d+-\d+$/.test(cell))
    return both("is a space missing before the minus?", "czy przed minusem nie brakuje spacji?");
  return /\d[ ,;]+-?\d/.test(cell)
    ? both("use one kind of separator in a line", "użyj w wierszu jednego rodzaju separatora")
    : undefined;
}
