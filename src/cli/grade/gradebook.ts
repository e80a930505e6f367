// Which mark and which page Moodle gives to whom.

import Papa from "papaparse";
import { UserError } from "../../core/errors.js";
import { both, type Language, type Wording } from "../../core/wording.js";
import type { PupilFiles } from "../../intake/hand-ins.js";
import { surnameOf } from "../../intake/people.js";
import type { Row, Worksheet } from "../../intake/worksheet.js";
import { finalEntryOf, type PupilReport } from "../../report/report.js";
import { naming } from "./reading.js";

export interface Gradebook {
  sheet: Worksheet;
  /** For each row that has one, its pupil's place in the class. */
  owners: Map<Row, number>;
}

const ANONYMOUS = /(^|-)(Participant|Uczestnik) ?$/;
const NOBODY = both(
  "nobody in this worksheet is in the download under the same name and number; take both from the same assignment in Moodle",
  "nikogo z tego arkusza nie ma wśród prac pod tym samym nazwiskiem i numerem; pobierz arkusz i prace z tego samego zadania w Moodle",
);
const ONLY_IN_SHEET = both("In the worksheet, with no work found", "Są w arkuszu, ale nie znaleziono ich prac");
const ONLY_IN_DOWNLOAD = both(
  "Not in the worksheet under the same name and number, so given no mark there",
  "Nie ma ich w arkuszu pod tym samym nazwiskiem i numerem, więc nie mają tam oceny",
);
const NO_SCORE = both("Not graded, so left as they were in the worksheet", "Bez oceny, więc w arkuszu bez zmian");
const REPLACED = both("Had another mark in the worksheet", "Mieli w arkuszu inną ocenę");
const UNLESS_GROUPS = both(
  "If this is a group assignment, do not upload the pages to Moodle, which could give them to the wrong people.",
  "Jeśli to zadanie grupowe, nie wczytuj stron uczniów do Moodle, bo mogłyby trafić do innych osób.",
);
const BY_HAND = both(
  "Hand out these pages yourself, since Moodle could give them to the wrong people",
  "Te strony rozdaj samodzielnie, bo Moodle mógłby je dać niewłaściwym osobom",
);
// Uploading a page counts as changing the mark, and Moodle cannot read the Polish dates in its own sheet.
const SHEET_FIRST = both(
  "Upload the worksheet to Moodle before the pages.",
  "Wczytaj do Moodle najpierw arkusz ocen, a potem strony uczniów.",
);
const HOW_TO_REPLACE = both(
  "To replace a mark in Moodle, tick the box that allows updating records modified more recently.",
  "Aby zastąpić ocenę w Moodle, zaznacz przy wczytywaniu pole, które pozwala zmieniać nowsze rekordy.",
);

/** As it stands in a download, where Moodle leaves some characters out. */
const asInFileName = (name: string): string =>
  name
    .replace(/[&<>"`|':\\/]/g, "")
    .replaceAll("_", " ")
    .normalize();

/**
 * A number alone may be a group's or another server's, so the name must agree too. Before Moodle 4.1, a group's work
 * came once for each member, as GROUP-NAME_ID.
 */
function isOwnWork({ inMoodle: work }: PupilFiles, { id, name, group }: Row): boolean {
  if (work?.id !== id) return false;
  if (ANONYMOUS.test(work.name)) return true;
  if (!name) return false;
  return group === undefined ? work.name === asInFileName(name) : work.name.endsWith(`-${asInFileName(name)}`);
}

/** How the name of a pupil's page must start. Moodle splits it at underscores, and before 4.1 needs the last one. */
export function feedbackPrefixOf(pupil: PupilFiles, sheet?: Worksheet): string | undefined {
  const { name, id, mayBeGroup } = pupil.inMoodle ?? {};
  const isParticipant = sheet ? sheet.rows.some((row) => isOwnWork(pupil, row)) : id && !mayBeGroup;
  return isParticipant ? `${name}_${id}_assignsubmission_file_` : undefined;
}

export function adviceOnPages(pupils: PupilFiles[], sheet?: Worksheet): Wording[] {
  const expected = pupils.filter(({ inMoodle }) => sheet || inMoodle);
  const unnamed = expected.flatMap((pupil) => (feedbackPrefixOf(pupil, sheet) ? [] : pupil.name));
  return [
    ...(unnamed.length < expected.length ? [sheet ? SHEET_FIRST : UNLESS_GROUPS] : []),
    ...naming(BY_HAND, unnamed),
  ];
}

/** A row that two works would fit gets neither. */
export function matchRows(sheet: Worksheet, pupils: PupilFiles[]): Gradebook {
  const owners = new Map<Row, number>();
  for (const row of sheet.rows) {
    const [owner, another] = pupils.filter(
      (pupil) => isOwnWork(pupil, row) || (row.group && asInFileName(row.group) === pupil.inMoodle?.name),
    );
    if (owner && !another) owners.set(row, pupils.indexOf(owner));
  }
  if (owners.size === 0) throw new UserError(NOBODY);
  return { sheet, owners };
}

/** The sheet is written in UTF-8 with commas, which Moodle's form for uploading expects. */
export function fillIn(
  { sheet, owners }: Gradebook,
  pupils: PupilReport[],
  language: Language,
): { csv: string; warnings: Wording[] } {
  const { headings, rows, markColumn, maximum, decimalSign } = sheet;
  const [absent, unscored, replaced]: string[][] = [[], [], []];
  const { compare } = new Intl.Collator(language, { numeric: true });
  const keyOf = ({ id, name = id }: Row): string => `${surnameOf(name)} ${name}`;
  const filled = new Map<Row, string[]>();
  for (const row of rows.toSorted((a, b) => compare(keyOf(a), keyOf(b)))) {
    const { cells, id, name = id } = row;
    const label = rows.some((other) => other !== row && other.name === name) ? `${name} (${id})` : name;
    const owner = owners.get(row);
    const marks = owner === undefined ? undefined : finalEntryOf(pupils[owner]).marks;
    if (!marks) {
      (owner === undefined ? absent : unscored).push(label);
      continue;
    }
    const [mark, older] = [Math.round((100 * marks.score * maximum) / marks.maxScore) / 100, cells[markColumn]];
    if (older && Number(older.replace(",", ".")) !== mark) replaced.push(`${label} – ${older}`);
    filled.set(row, cells.with(markColumn, mark.toFixed(2).replace(".", decimalSign)));
  }
  const strangers = pupils.flatMap(({ name }, index) => ([...owners.values()].includes(index) ? [] : name));
  return {
    csv: `\ufeff${Papa.unparse([headings, ...rows.map((row) => filled.get(row) ?? row.cells)], { newline: "\n" })}`,
    warnings: [
      ...naming(ONLY_IN_DOWNLOAD, strangers),
      ...naming(ONLY_IN_SHEET, absent),
      ...naming(NO_SCORE, unscored),
      ...naming(REPLACED, replaced),
      HOW_TO_REPLACE,
    ],
  };
}
