// NAME_ID_assignsubmission_file is a folder, or the start of each file's name. The default group has no ID.
import { surnameOf } from "../people.js";
import type { Platform, Reader } from "./platform.js";

const PREFIX = /^(.+?)(?:_(\d+)_(?:assignsubmission_[a-z]+|file|onlinetext)|_assignsubmission_[a-z]+)(?:_|$)/;
const GROUP = /(?<!\p{L})(group|team|pair|grupa|zespół|drużyna|para)[ \d]/iu;
// Under anonymous grading everyone is a participant.
const PERSON = /\p{L}[ _].*\p{L}|^(Participant|Uczestnik)/u;

export const moodle: Platform = {
  name: "Moodle",
  depth: 0,
  isDownload: (entries) => entries.some(({ name }) => PREFIX.test(name)),
  readerOf(entries): Reader {
    const matches = entries.map(({ name }) => PREFIX.exec(name)).filter((match) => match !== null);
    // Only the names tell a group assignment from any other.
    const people = matches.filter(([, name]) => PERSON.test(name));
    const mayBeGroup = matches.some(([, name, id]) => !id || GROUP.test(name)) || people.length <= matches.length / 2;
    return (item) => {
      const match = PREFIX.exec(item.name);
      if (!match) return undefined;
      const [prefix, pupil, id] = match;
      const [ownName, surname] = [item.name.slice(prefix.length), mayBeGroup ? undefined : surnameOf(pupil)];
      return [{ item, pupil, id, ownName, surname, inMoodle: { name: pupil.replaceAll("_", " "), id, mayBeGroup } }];
    };
  },
};
