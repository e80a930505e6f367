// NAME_ID_assignsubmission_file is a folder, or the start of each file's name. The default group has no ID.
import { surnameOf } from "../people.js";
import type { Platform } from "./platform.js";

const PREFIX = /^(.+?)(?:_(\d+)_(?:assignsubmission_[a-z]+|file|onlinetext)|_assignsubmission_[a-z]+)(?:_|$)/;

export const moodle: Platform = {
  name: "Moodle",
  depth: 0,
  isDownload: (entries) => entries.some(({ name }) => PREFIX.test(name)),
  readerOf: () => (item) => {
    const match = PREFIX.exec(item.name);
    if (!match) return undefined;
    const [prefix, pupil, id] = match;
    const inMoodle = { name: pupil.replaceAll("_", " "), id };
    return [{ item, pupil, id, ownName: item.name.slice(prefix.length), surname: surnameOf(pupil), inMoodle }];
  },
};
