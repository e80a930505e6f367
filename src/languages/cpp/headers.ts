// A program is compiled beside copies of its own headers, and may include no other file of the user's.

import { writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { FOREIGN_INCLUDE } from "../../mistakes/compile-error.js";
import type { IsOwn } from "../own-files.js";
import { isFile, readSource } from "../source.js";

const INCLUDE = /^([ \t]*#[ \t]*(?:include|include_next|import|embed)[ \t]*)(?:"([^"\n\0]+)"|<([^>\n\0]+)>)/gm;

/** Writes the program into `folder` under `name`, and returns the names of the headers that came with it. */
export function copyWithHeaders(text: string, file: string, folder: string, name: string, isOwn: IsOwn): string[] {
  const copies = new Map<string, string>();
  const copy = (contents: string, from: string, to: string): void => {
    copies.set(resolve(from), to);
    const copied = contents.replace(INCLUDE, (directive, start, quoted, angled) => {
      const path: string = quoted ?? angled;
      const leavesFolder = isAbsolute(path) || path.split(/[\\/]/).includes("..");
      const header = resolve(dirname(from), path);
      if (!leavesFolder && (angled || !isFile(header))) return directive;
      if (!copies.has(header)) {
        // Not thrown here, since the line may be under an #if that is false.
        if (!isFile(header) || !isOwn(header)) return `#error ${FOREIGN_INCLUDE}`;
        const asciiName = basename(header).replace(/[^\w.+-]/g, "_");
        const isTaken = [...copies.values()].some((other) => other.toLowerCase() === asciiName.toLowerCase());
        copy(readSource(header).text, header, isTaken ? `${copies.size}-${asciiName}` : asciiName);
      }
      return `${start}"${copies.get(header)}"`;
    });
    writeFileSync(join(folder, to), copied);
  };
  copy(text, file, name);
  return [...copies.values()].slice(1);
}
