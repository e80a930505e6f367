/** Groups the digits of every number from 10 000 up, by no-break spaces: a comma would read as a pair of coordinates. */
export function grouped(numberOrText: number | string): string {
  return String(numberOrText).replace(/\d{5,}/g, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, "\u00a0"));
}

const NARROW_PICTURE = 520;

/** In a narrow picture, whole millions are written as 500M, or the numbers would take a third of it. */
export function axisNumber(value: number, pictureWidth: number): string {
  return pictureWidth < NARROW_PICTURE && value !== 0 && value % 1e6 === 0 ? `${value / 1e6}M` : grouped(value);
}
