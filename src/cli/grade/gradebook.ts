// Which mark and which page Moodle gives to whom.

import Papa from "papaparse";
import { UserError } from "../../core/errors.js";
import { both, type Wording } from "../../core/wording.js";
import type { PupilFiles } from "../../intake/hand-ins.js";
import type { Worksheet } from "../../intake/worksheet.js";
import { finalEntryOf, type PupilReport } from "../../report/report.js";
import { naming } from "./reading.js";

export interface Gradebook {
  sheet: Worksheet;
  /** For each row, its pupil's place in the class. */
  owners: (number | undefined)[];
}

const NOBODY = both(
  "nobody in this worksheet is in the download; take both from the same assignment in Moodle",
  "nikogo z tego arkusza nie ma wśród prac; pobierz arkusz i prace z tego samego zadania w Moodle",
);
const ONLY_IN_SHEET = both("In the worksheet, with no work found", "Są w arkuszu, ale nie znaleziono ich prac");
const ONLY_IN_DOWNLOAD = both(
  "Not in the worksheet, so given no mark there",
  "Nie ma ich w arkuszu, więc nie mają tam oceny",
);
const NO_SCORE = both("Not graded, so left as they were in the worksheet", "Bez oceny, więc w arkuszu bez zmian");
const REPLACED = both("Had another mark in the worksheet", "Mieli w arkuszu inną ocenę");
const GROUPS = both(
  "Hand out these pages yourself, since Moodle could give a group's page to a stranger. If these are single pupils, grade them with the grading worksheet",
  "Te strony rozdaj samodzielnie, bo stronę grupy Moodle mógłby dać obcej osobie. Jeśli to pojedynczy uczniowie, oceń ich razem z arkuszem ocen",
);
const UNLESS_GROUPS = both(
  "If this is a group assignment, do not upload the pages to Moodle, which could give them to the wrong people.",
  "Jeśli to zadanie grupowe, nie wczytuj stron uczniów do Moodle, bo mogłyby trafić do innych osób.",
);
// Uploading a page counts as changing the mark, and Moodle cannot read the Polish dates in its own sheet.
const HOW_TO_UPLOAD = both(
  "Upload the worksheet to Moodle before the pages. To replace a mark, tick the box that allows updating records modified more recently.",
  "Wczytaj do Moodle najpierw arkusz ocen, a potem strony uczniów. Aby zastąpić ocenę, zaznacz tam pole, które pozwala zmieniać nowsze rekordy.",
);

/** As it stands in a download, where Moodle leaves some characters out. */
const asInFileName = (name: string): string =>
  name
    .replace(/[&<>"`|':\\/]/g, "")
    .replaceAll("_", " ")
    .normalize();

/** Absent if it may be a group's. Before Moodle 4.1, a group's work came once for each member, as GROUP-NAME_ID. */
function participantId({ inMoodle }: PupilFiles, sheet?: Worksheet): string | undefined {
  if (!inMoodle) return undefined;
  const row = sheet?.rows.find(({ id }) => id === inMoodle.id);
  const isNamed = row?.name && `-${inMoodle.name}`.endsWith(`-${asInFileName(row.name)}`);
  return isNamed || (!inMoodle.mayBeGroup && sheet?.rows[0].group === undefined) ? inMoodle.id : undefined;
}

/** How the name of a pupil's page must start. Moodle splits it at underscores, and before 4.1 needs the last one. */
export function feedbackPrefixOf(pupil: PupilFiles, sheet?: Worksheet): string | undefined {
  const id = participantId(pupil, sheet);
  return id && `${pupil.inMoodle?.name}_${id}_assignsubmission_file_`;
}

export function doubtsAboutPages(pupils: PupilFiles[], sheet?: Worksheet): Wording[] {
  const unnamed = pupils.flatMap((pupil) => (pupil.inMoodle && !participantId(pupil, sheet) ? pupil.name : []));
  return [
    ...naming(GROUPS, unnamed),
    ...(!sheet && pupils.some((pupil) => participantId(pupil)) ? [UNLESS_GROUPS] : []),
  ];
}

/** A row that two works would fit gets neither. */
export function matchRows(sheet: Worksheet, pupils: PupilFiles[]): Gradebook {
  if (sheet.rows.length === 0) throw new UserError(NOBODY);
  const ids = pupils.map((pupil) => participantId(pupil, sheet));
  const owners = sheet.rows.map(({ id, group }) => {
    const fitting = [...pupils.keys()].filter((index) =>
      ids[index] ? ids[index] === id : group && asInFileName(group) === pupils[index].inMoodle?.name,
    );
    return fitting.length === 1 ? fitting[0] : undefined;
  });
  if (owners.every((owner) => owner === undefined)) throw new UserError(NOBODY);
  return { sheet, owners };
}

/** The sheet is written in UTF-8 with commas, which Moodle's form for uploading expects. */
export function fillIn({ sheet, owners }: Gradebook, pupils: PupilReport[]): { csv: string; warnings: Wording[] } {
  const { headings, rows, markColumn, maximum, decimalSign } = sheet;
  const [absent, unscored, replaced]: string[][] = [[], [], []];
  const filled = rows.map(({ cells, id, name = id }, index) => {
    const owner = owners[index];
    const marks = owner === undefined ? undefined : finalEntryOf(pupils[owner]).marks;
    if (!marks) {
      (owner === undefined ? absent : unscored).push(name);
      return cells;
    }
    const [mark, older] = [Math.round((100 * marks.score * maximum) / marks.maxScore) / 100, cells[markColumn]];
    if (older && Number(older.replace(",", ".")) !== mark) replaced.push(`${name} (${older})`);
    return cells.with(markColumn, mark.toFixed(2).replace(".", decimalSign));
  });
  const strangers = pupils.flatMap(({ name }, index) => (owners.includes(index) ? [] : name));
  return {
    csv: `\ufeff${Papa.unparse([headings, ...filled], { newline: "\n" })}`,
    warnings: [
      ...naming(ONLY_IN_DOWNLOAD, strangers),
      ...naming(ONLY_IN_SHEET, absent),
      ...naming(NO_SCORE, unscored),
      ...naming(REPLACED, replaced),
      HOW_TO_UPLOAD,
    ],
  };
}
