// What Moodle writes, and a model of what its two importers do with our files.
import assert from "node:assert/strict";
import { unzipSync } from "fflate";
import Papa from "papaparse";

const WORDS = {
  en: ["Participant ", "Identifier", "Full name", "Group", "Grade", "Maximum grade", "Last modified (grade)"],
  pl: [
    "Uczestnik",
    "identyfikator",
    "Pełna nazwa",
    "Grupa",
    "Ocena",
    "Maksymalna ocena",
    "Ostatnia aktualizacja (ocena)",
  ],
};

/** `people` have an id, and perhaps a name, a group, a mark and a comment. */
export function worksheetOf(people, language, maximum = "10.00") {
  const [participant, ...headings] = WORDS[language];
  const most = language === "pl" ? maximum.replace(".", ",") : maximum;
  const table = [
    [...headings, "Feedback comments"],
    ...people.map(({ id, name, group, mark = "", comment = "" }) => [
      participant + id,
      name,
      group,
      mark,
      most,
      "-",
      comment,
    ]),
  ].map((cells, _, [, first]) => cells.filter((_, column) => first[column] !== undefined));
  // As PHP does, this quotes a cell with a space.
  return `\ufeff${Papa.unparse(table, { newline: "\n", quotes: (cell) => cell.includes(" ") })}\n`;
}

/** The marks by participant, with the form's defaults: UTF-8 and commas. */
export function importMarks(bytes, language) {
  const [participant, identifier, , , grade, , modified] = WORDS[language];
  const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes).trim();
  const [headings, ...rows] = Papa.parse(text, { delimiter: "," }).data;
  assert.ok([identifier, grade, modified].every((heading) => headings.includes(heading)));
  assert.ok(rows.every(({ length }) => length === headings.length));
  const marks = rows.map((cells) => [
    cells[headings.indexOf(identifier)].slice(participant.length),
    Number.parseFloat(cells[headings.indexOf(grade)].replace(language === "pl" ? "," : ".", ".")),
  ]);
  return Object.fromEntries(marks.filter(([, mark]) => mark >= 0));
}

/** The pages by the number that Moodle looks up. Names that it skips are left out. */
export function importPages(zip) {
  const pages = Object.entries(unzipSync(zip)).flatMap(([name, bytes]) => {
    const [, id, type, plugin, rest] = name.split("_");
    const isTaken = /^\d+$/.test(id) && `${type} ${plugin}` === "assignsubmission file" && rest;
    return isTaken ? [[id, String(Buffer.from(bytes))]] : [];
  });
  return Object.fromEntries(pages);
}
