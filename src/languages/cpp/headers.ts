import { basename, dirname, isAbsolute, resolve } from "node:path";
import type { IsOwn } from "../own-files.js";
import { isFile } from "../source.js";
import { FOREIGN_INCLUDE } from "./compile-errors.js";

const INCLUDE = /^([ \t]*#[ \t]*(?:include|include_next|import|embed)[ \t]*)(?:"([^"\n\0]+)"|<([^>\n\0]+)>)/gm;

/** The files to compile for a text of the program, by name, with its own first. */
export function withHeaders(
  text: string,
  file: string,
  name: string,
  isOwn: IsOwn,
  read: (path: string) => string,
): Map<string, string> {
  const [copies, files] = [new Map<string, string>(), new Map([[name, ""]])];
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
        copy(read(header), header, isTaken ? `${copies.size}-${asciiName}` : asciiName);
      }
      return `${start}"${copies.get(header)}"`;
    });
    files.set(to, copied);
  };
  copy(text, file, name);
  return files;
}
