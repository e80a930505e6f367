// One pupil's files, each with its own name, its place on disk and its kind.
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Item, isArchive } from "./item.js";
import { type Kind, kindOf, readStart } from "./kinds.js";
import { MEGABYTE } from "./limits.js";
import { safeName } from "./names.js";
import { PASTED_TEXT, pastedText } from "./pasted.js";
import type { Attempt, Work } from "./platforms/platform.js";

export interface Classified extends Item, Attempt {
  kind: Kind;
  home?: string;
  /** Its task, if that is known not to be ours. */
  otherTask?: string;
}

export function classify(works: Work[], named: Item[], scratch: () => string): Classified[] {
  const renamed = works.filter(({ item, ownName }) => ownName && !item.children && !item.fault);
  const [folder, taken] = [renamed.length > 1 ? scratch() : undefined, new Set<string>()];
  return works.flatMap((work) => {
    const { item, ownName, attemptOf } = work;
    return withHomes(item, item.folder).map(([file, home]): Classified => {
      const inside = file.path.slice(item.path.length).replaceAll("\\", "/").replace(/^\//, "");
      const prefix = works.length > 1 && ownName ? `${ownName}/` : "";
      const name = file === item ? ownName || item.name : prefix + inside;
      const own = { ...file, name, home, ...attemptOf?.(inside.split("/")) };
      try {
        // Copy the file without the platform's prefix, so that #include and import can find it.
        if (folder && renamed.includes(work)) {
          Object.assign(own, { location: join(folder, safeName(name, taken)), home: folder });
          copyFileSync(file.location, own.location);
        }
        const pasted = PASTED_TEXT.test(name) && !file.fault ? asProgram(own, scratch()) : undefined;
        return { ...own, kind: kindOf({ ...own, name: file.name }, named.includes(file)), ...pasted };
      } catch (fault) {
        return { ...own, kind: { is: "unreadable", fault } };
      }
    });
  });
}

/** Pairs each file with its home folder. Files from an archive get the folder where it is unpacked. */
function withHomes(item: Item, home: string | undefined): [Item, string | undefined][] {
  return item.children?.flatMap((child) => withHomes(child, isArchive(item) ? item.folder : home)) ?? [[item, home]];
}

function asProgram(page: Item, home: string): Pick<Classified, "location" | "home" | "kind"> | undefined {
  const text = { ...page, name: "text", location: join(home, "text") };
  writeFileSync(text.location, pastedText(readStart(page.location, MEGABYTE).toString()));
  const kind = kindOf(text, false);
  return kind.is === "source" ? { location: text.location, home, kind } : undefined;
}
