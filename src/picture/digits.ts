/** Groups the digits of every number from 10 000 up, by no-break spaces: a comma would read as a pair of coordinates. */
export function grouped(numberOrText: number | string): string {
  return String(numberOrText).replace(/\d{5,}/g, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, "\u00a0"));
}
