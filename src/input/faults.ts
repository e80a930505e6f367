// The message for each way in which an input can be broken.
import type { RoomFault } from "../core/errors.js";
import { expectedValue, fieldName, HEADER_FIELDS, notAnInteger, PILLAR_FIELDS } from "../core/fields.js";
import { MAX_INPUT_BYTES } from "../core/limits.js";
import { both, counted, excerpt, PILLARS, type Wording } from "../core/wording.js";
import { AMBIGUOUS_THOUSAND } from "./cells.js";

const A_ROOM = both("a line N Xs Ys Xf Yf, then N lines X Y R C", "wiersz N Xs Ys Xf Yf, a potem N wierszy X Y R C");
const FIRST_LINE = both("N Xs Ys Xf Yf", "N Xs Ys Xf Yf");
const THE_END = both("the end of the input", "koniec danych");
const REMOVE_NUMBERING = both(
  "if the lines are numbered, remove the number at the start of each",
  "jeśli wiersze są ponumerowane, usuń numer z początku każdego",
);

export interface InputLine {
  line: number;
  text: string;
}

export function emptyInput(title: InputLine | undefined): RoomFault {
  const cause = title
    ? both("the input has no line of numbers", "w danych nie ma wiersza z liczbami")
    : both("the input is empty", "dane są puste");
  return { code: "empty", cause, expected: A_ROOM, ...title };
}

export function binaryInput(place: InputLine): RoomFault {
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

export function richText(place: InputLine): RoomFault {
  return {
    ...binaryInput(place),
    cause: both("this is RTF, not plain text", "to plik RTF, a nie zwykły tekst"),
    hint: both(
      "save it as plain text; in TextEdit, choose Format > Make Plain Text",
      "zapisz go jako zwykły tekst (.txt); w TextEdit zmienisz to w menu Format",
    ),
  };
}

export function gapTooLong(line: number): RoomFault {
  const cause = both(
    "the input continues for too long without a number",
    "od tego miejsca zbyt długo nie ma żadnej liczby",
  );
  return { code: "too-large", cause, expected: A_ROOM, line };
}

export function wordTooLong(length: number, place: InputLine): RoomFault {
  const cause = both(
    `a number or word of more than ${length} characters`,
    `liczba lub słowo ma ponad ${length} znaków`,
  );
  return { code: "too-large", cause, expected: A_ROOM, ...place };
}

export function linesLookNumbered({ line, text }: InputLine): RoomFault {
  const cause = both("the lines look numbered", "wiersze wyglądają na ponumerowane");
  return { code: "line-length", cause, expected: A_ROOM, hint: REMOVE_NUMBERING, line, text };
}

export function columnNumbers({ line, text }: InputLine): RoomFault {
  return {
    code: "line-length",
    cause: both("this line looks like column numbers", "ten wiersz wygląda na numery kolumn"),
    expected: FIRST_LINE,
    hint: both(
      "remove it; in pandas, save with header=False, index=False",
      "usuń go; w pandas zapisz z header=False, index=False",
    ),
    line,
    text,
  };
}

export function oversizedInput(): RoomFault {
  const limit = `${MAX_INPUT_BYTES / 2 ** 20} MiB`;
  return {
    code: "too-large",
    cause: both(`the input is above the limit of ${limit}`, `dane przekraczają limit ${limit}`),
    expected: both(`at most ${limit}`, `najwyżej ${limit}`),
  };
}

/** `field` is the first in the line. */
export function wrongLength(field: number, count: number, place: InputLine): RoomFault {
  return field === 0 ? wrongHeaderLength(count, place) : wrongPillarLength(count, place);
}

export function wrongHeaderLength(count: number, place: InputLine, title?: InputLine): RoomFault {
  let hint = count === HEADER_FIELDS + 1 && /^\s*[01]\b/.test(place.text) ? REMOVE_NUMBERING : undefined;
  if (count === PILLAR_FIELDS)
    hint = both("is N, the number of pillars, missing?", "czy nie brakuje N, liczby filarów?");
  if (title && (title.text.match(/(?<!\w)\d+/g)?.length ?? 0) > 2) {
    const text = excerpt(title.text);
    hint = both(`line ${title.line} was read as a title: ${text}`, `wiersz ${title.line} uznano za tytuł: ${text}`);
  }
  const cause = both(
    `the first line needs ${HEADER_FIELDS} numbers, it has ${count}`,
    `pierwszy wiersz musi mieć ${HEADER_FIELDS} liczb, a ma ${count}`,
  );
  return { code: "line-length", cause, expected: FIRST_LINE, hint, ...place };
}

export function wrongPillarLength(count: number, place: InputLine, startsWithItsNumber: boolean = false): RoomFault {
  const cause = both(
    `a pillar needs ${PILLAR_FIELDS} numbers, this line has ${count}`,
    `filar opisują ${PILLAR_FIELDS} liczby, a ten wiersz ma ich ${count}`,
  );
  let hint = startsWithItsNumber && count === PILLAR_FIELDS + 1 ? REMOVE_NUMBERING : undefined;
  if (count > PILLAR_FIELDS && (hint ? /\d[\s,]0\d\d(?!\d)/ : /\d[\s,]\d{3}(?!\d)/).test(place.text))
    hint = both("write each number without thousands separators", "zapisz liczby bez separatorów tysięcy");
  return { code: "line-length", cause, expected: both("X Y R C", "X Y R C"), hint, ...place };
}

export function tooFewPillars(announced: number, fieldsRead: number): RoomFault {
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

export function afterLastPillar(announced: number, cells: string[], line: number): RoomFault {
  const place = { code: "too-many-pillars", expected: THE_END, line, text: cells.slice(0, 30).join(" ") } as const;
  if (cells.length >= PILLAR_FIELDS && /^[+-]?\d/.test(cells[0])) {
    const { en, pl } = counted(announced, PILLARS);
    const cause = both(`${en} announced, more found`, `zapowiedziano ${pl}, znaleziono więcej`);
    return {
      ...place,
      cause,
      hint: both("increase N, or remove the extra pillars", "zwiększ N albo usuń zbędne filary"),
    };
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

export function badCell(field: number, cell: string): RoomFault {
  const fault = (cause: Wording, hint?: Wording): RoomFault => ({ ...notAnInteger(field, cell), cause, hint });
  const digitsOnly = both("write it in digits alone, such as 1000", "zapisz ją samymi cyframi, na przykład 1000");
  const shown = excerpt(cell);
  if (cell === "") {
    const name = fieldName(field);
    const cause = both(`the cell for ${name.en} is empty`, `komórka na ${name.pl} jest pusta`);
    const hint = both("fill it in, or remove the extra separator", "wypełnij ją albo usuń zbędny separator");
    return { code: "not-an-integer", cause, expected: expectedValue(field), hint };
  }
  if (cell.includes("\u00ad")) {
    return fault(
      both("this number contains an invisible hyphen (U+00AD)", "w tej liczbie jest niewidoczny łącznik (U+00AD)"),
      both(
        "type the number again, with a minus if it needs one",
        "wpisz tę liczbę od nowa, w razie potrzeby z minusem",
      ),
    );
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
  if (/^[+-]?\d*[.,]\d+$/.test(cell)) return notAnInteger(field, cell);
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
  if (/^[01][.:)]$/.test(cell)) return REMOVE_NUMBERING;
  if (cell === "-")
    return both("put the minus directly before the digits", "postaw minus tuż przed cyframi, bez spacji");
  if (/^-?\d+-\d+$/.test(cell))
    return both("is a space missing before the minus?", "czy przed minusem nie brakuje spacji?");
  return /\d[ ,;]+-?\d/.test(cell)
    ? both("use one kind of separator in a line", "użyj w wierszu jednego rodzaju separatora")
    : undefined;
}
