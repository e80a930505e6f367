import type { Language } from "../core/wording.js";

/** `alignment` has an l or an r for each column. */
export function table(alignment: string, rows: string[][]): string[] {
  const widths = [...alignment].map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const padded = (cell: string, column: number): string =>
    alignment[column] === "r" ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(padded).join("  ").trimEnd());
}

export function showTime(milliseconds: number | null, language: Language): string {
  return milliseconds === null
    ? "-"
    : `${(milliseconds / 1000).toFixed(2).replace(".", language === "pl" ? "," : ".")} s`;
}

export function showMemory(megabytes: number | null): string {
  return megabytes === null ? "-" : `${Math.ceil(megabytes)} MB`;
}
