// A room is a sequence of numbers, N Xs Ys Xf Yf X Y R C X Y R C…; a position in it, from 0, is a field.
import type { RoomFault } from "./errors.js";
import { MAX_PILLARS, MAX_VALUE } from "./limits.js";
import { both, inEach, type Wording } from "./wording.js";

const HEADER_NAMES = ["N", "Xs", "Ys", "Xf", "Yf"];
const PILLAR_NAMES = ["X", "Y", "R", "C"];
export const HEADER_FIELDS = 5;
export const PILLAR_FIELDS = 4;

export function fieldCount(pillars: number): number {
  return HEADER_FIELDS + PILLAR_FIELDS * pillars;
}

function minValue(field: number): number {
  const isCoordinate = field < HEADER_FIELDS ? field > 0 : (field - HEADER_FIELDS) % PILLAR_FIELDS < 2;
  return isCoordinate ? -MAX_VALUE : 0;
}

function maxValue(field: number): number {
  return field === 0 ? MAX_PILLARS : MAX_VALUE;
}

export function isInRange(field: number, value: number): boolean {
  return value <= maxValue(field) && (value >= 0 || value >= minValue(field));
}

export function fieldName(field: number): Wording {
  if (field < HEADER_FIELDS) return inEach(() => HEADER_NAMES[field]);
  const name = PILLAR_NAMES[(field - HEADER_FIELDS) % PILLAR_FIELDS];
  const pillar = Math.floor((field - HEADER_FIELDS) / PILLAR_FIELDS) + 1;
  return both(`${name} of pillar ${pillar}`, `${name} filaru ${pillar}`);
}

export function expectedValue(field: number): Wording {
  const [name, least, greatest] = [fieldName(field), minValue(field), maxValue(field)];
  return both(
    `${name.en} must be from ${least} to ${greatest}`,
    `${name.pl} to liczba całkowita od ${least} do ${greatest}`,
  );
}

export function outOfRange(field: number, value: number, text: string): RoomFault {
  const name = fieldName(field);
  const cause =
    field === 0 && value > 0
      ? both(`N is above the limit of ${MAX_PILLARS}`, `N przekracza limit ${MAX_PILLARS}`)
      : both(`${name.en} is out of range`, `${name.pl} jest poza zakresem`);
  return { code: "out-of-range", cause, text, expected: expectedValue(field) };
}

export function notAnInteger(field: number, text: string): RoomFault {
  const name = fieldName(field);
  const cause = both(`${name.en} must be an integer`, `${name.pl} musi być liczbą całkowitą`);
  return { code: "not-an-integer", cause, text, expected: expectedValue(field) };
}
