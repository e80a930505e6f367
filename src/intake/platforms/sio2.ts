// SUBMISSION:LOGIN:TASK.cpp, beside a file named INDEX. The last submission counts.
import Papa from "papaparse";
import type { Item } from "../item.js";
import { readText } from "../unpack.js";
import type { Platform, Reader } from "./platform.js";

// Windows cannot hold the colons, so its tools put something else there.
const WITH_COLONS = /^(\d+)[:\uf03a](.+)[:\uf03a]([\w-]+)\.\w+$/;
// Such names are common, so they count only with INDEX or this task's name. Extra underscores go to the login.
const WITH_UNDERSCORES = /^(\d+)_(.+)_([a-z\d-]+)\.\w+$/;

export const sio2: Platform = {
  name: "SIO2",
  depth: 0,
  isDownload,
  async readerOf(entries): Promise<Reader> {
    const index = isDownload(entries) ? entries.find(isIndex) : undefined;
    const people = Papa.parse<Record<string, string>>(index ? await readText(index) : "", { header: true }).data;
    return (item) => {
      if (item === index) return [];
      const match = WITH_COLONS.exec(item.name) ?? WITH_UNDERSCORES.exec(item.name);
      if (!match) return undefined;
      const [, submission, login, task] = match;
      if (!index && !WITH_COLONS.test(item.name) && !/^fil\d*$/.test(task)) return undefined;
      const { first_name, last_name: surname } = people.find(({ username }) => username === login) ?? {};
      const pupil = surname ? `${first_name} ${surname} (${login})` : login;
      return [{ item, pupil, surname, attemptOf: () => ({ task, series: task, version: Number(submission) }) }];
    };
  },
};

function isDownload(entries: Item[]): boolean {
  return entries.some(isIndex) && entries.some(({ name }) => WITH_COLONS.test(name) || WITH_UNDERSCORES.test(name));
}

function isIndex({ name, children }: Item): boolean {
  return name === "INDEX" && !children;
}
