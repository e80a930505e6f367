import { printable } from "../../core/wording.js";

/** HTML that is ready to be written. Everything else that is put into it is escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

type Content = Markup | string | number | false | undefined | Content[];

export function html(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + written(contents[index])).join(""));
}

function written(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(written).join("");
  if (content === false || content === undefined) return "";
  const lines = String(content).replaceAll("\t", "    ").split(/\r?\n/);
  return lines
    .map(printable)
    .join("\n")
    .replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
