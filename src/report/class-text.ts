// A class at the terminal.

import {
  both,
  counted,
  excerpt,
  type Language,
  type Noun,
  printable,
  sentences,
  type Wording,
} from "../core/wording.js";
import { describeFix } from "./diagnosis.js";
import { repairOf } from "./repair.js";
import {
  type Entry,
  finalEntryOf,
  INCOMPLETE,
  NOT_GRADED,
  type PupilReport,
  type Report,
  reasonFor,
  remarkOn,
  rowsOf,
  SUPERSEDED,
  untestedNote,
} from "./report.js";
import { SIMILAR, similarGroups } from "./similar.js";
import { table } from "./table.js";

const PUPILS: Noun = ["pupil", "pupils", "uczeń", "uczniów", "uczniów"];
const WIDEST_LABEL = 60;

export function countPupils(count: number): Wording {
  return counted(count, PUPILS);
}

export function classText(report: Report, showsFixes: boolean, language: Language): string[] {
  const { pupils, blank, reading, warnings = [] } = report;
  const heading = [
    both("Pupil", "Uczeń")[language],
    ...blank.subtasks.map(({ id }) => String(id)),
    ...both("Total|Remarks", "Razem|Uwagi")[language].split("|"),
  ];
  const rows = pupils.flatMap((pupil) =>
    rowsOf(pupil).map((entry) => {
      const { marks } = entry;
      const points = (marks ?? blank).subtasks.map(({ points, verdict }) =>
        !marks ? "" : verdict === "untested" ? "-" : String(points),
      );
      const score = repairOf(entry)?.score;
      const after = score === undefined ? undefined : both(`→ ${score} after a fix`, `→ ${score} po poprawce`);
      const [total, remark] = marks
        ? [
            `${marks.score}/${marks.maxScore}`,
            sentences(entry.isSuperseded ? SUPERSEDED : undefined, remarkOn(entry), after),
          ]
        : ["", whyNoScore(entry)];
      return [excerpt(labelOf(pupil, entry), WIDEST_LABEL), ...points, total, remark[language]];
    }),
  );
  return [
    ...[reading ?? [], warnings].flat().map((note) => note[language]),
    "",
    ...table(`l${"r".repeat(heading.length - 2)}l`, [heading, ...rows]),
    "",
    headcount(report)[language],
    ...(report.isIncomplete ? [INCOMPLETE[language]] : []),
    ...untestedNote(blank).map((note) => note[language]),
    ...grouped(report, (_, entry) =>
      entry.marks ? [] : [[`${NOT_GRADED[language]}: ${reasonFor(entry)?.[language]}`, entry.path]],
    ),
    ...grouped(report, (pupil, entry) => entry.notes.map((note) => [note[language], labelOf(pupil, entry)])),
    ...similarGroups(report).flatMap((paths) => [
      "",
      SIMILAR[language],
      ...paths.map((path) => `  ${printable(path)}`),
    ]),
    ...(showsFixes ? pupils : []).flatMap((pupil) =>
      pupil.entries.flatMap((entry) => {
        const repair = repairOf(entry);
        return repair ? describeFix(repair, language).with(1, printable(labelOf(pupil, entry))) : [];
      }),
    ),
  ];
}

/** A program in an unsupported language is "not graded" rather than "nothing to grade": --run can grade it. */
export function whyNoScore({ status, command }: Entry): Wording {
  return status === "left-out" && !command ? both("nothing to grade", "nie ma czego ocenić") : NOT_GRADED;
}

export function headcount({ pupils, blank }: Report): Wording {
  const having = (isSo: (entry: Entry) => boolean): number => pupils.map(finalEntryOf).filter(isSo).length;
  const full = having(({ marks }) => marks?.score === blank.maxScore);
  const unscored = pupils.length - having(({ marks }) => marks !== undefined);
  const { en, pl } = countPupils(pupils.length);
  return both(
    `${en}: ${full} with full marks${unscored > 0 ? `, ${unscored} with no score` : ""}.`,
    `${pl}: ${full} z kompletem punktów${unscored > 0 ? `, ${unscored} bez oceny` : ""}.`,
  );
}

/** The pupil's name, with the file's where the pupil has several, or only the file's if it starts with the pupil's. */
function labelOf(pupil: PupilReport, { name }: Entry): string {
  if (name.startsWith(`${pupil.name}.`)) return name;
  return rowsOf(pupil).length > 1 ? `${pupil.name}: ${name}` : pupil.name;
}

/** Each message once, above the names that it concerns. */
function grouped({ pupils }: Report, messagesOf: (pupil: PupilReport, entry: Entry) => string[][]): string[] {
  const names = new Map<string, string[]>();
  for (const [message, name] of pupils.flatMap((pupil) => pupil.entries.flatMap((entry) => messagesOf(pupil, entry))))
    names.set(message, [...(names.get(message) ?? []), `  ${printable(name)}`]);
  return [...names].flatMap(([message, lines]) => ["", message[0].toUpperCase() + message.slice(1), ...lines]);
}
