import { HALO_WIDTH, type Mark, rounded, type TextMark } from "../picture/marks.js";
import { POSTER_HEIGHT, POSTER_WIDTH } from "../picture/poster.js";
import { GLYPH_SIZE, glyphOf } from "./font.js";

export function posterToSvg(
  marks: Mark[],
  title: string,
  width: number = POSTER_WIDTH,
  height: number = POSTER_HEIGHT,
): string {
  const outlines = new Map<string, string>();
  const body = marks
    .map((mark) => (mark.kind === "text" ? text(mark, outlines) : shape(mark)))
    .filter((element) => element !== "");
  const definitions = [...outlines].map(([id, outline]) => `<path id="${id}" d="${outline}"/>`);
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${size} role="img" stroke-linejoin="round">`,
    `<title>${escaped(title)}</title>`,
    `<defs>${definitions.join("")}</defs>`,
    ...body,
    "</svg>\n",
  ].join("\n");
}

function shape(mark: Exclude<Mark, TextMark>): string {
  let path = mark.kind === "path" ? mark.path : "";
  for (let at = 0; mark.kind === "boxes" && at < mark.boxes.length; at += 4) {
    const [x, y, width, height] = mark.boxes.slice(at, at + 4).map(rounded);
    path += `M${x} ${y}h${width}v${height}h${-width}z`;
  }
  const stroke =
    mark.kind === "path" && mark.stroke
      ? ` ${paint("stroke", mark.stroke)} stroke-width="${rounded(mark.width ?? 1)}"`
      : "";
  return path && `<path d="${path}" ${paint("fill", mark.fill ?? "none")}${stroke}/>`;
}

function text(mark: TextMark, outlines: Map<string, string>): string {
  let letters = "";
  let x = 0;
  for (const character of mark.text) {
    const { id, outline, advance } = glyphOf(character, mark.bold);
    outlines.set(id, outline);
    letters += `<use xlink:href="#${id}" x="${Math.round(x)}"/>`;
    x += advance;
  }
  const scale = mark.size / GLYPH_SIZE;
  const halo = mark.halo
    ? `<g ${paint("stroke", mark.halo)} stroke-width="${Math.round(HALO_WIDTH / scale)}">${letters}</g>`
    : "";
  const place = `translate(${rounded(mark.x)} ${rounded(mark.y)}) scale(${scale})`;
  return `<g aria-label="${escaped(mark.text)}" transform="${place}" ${paint("fill", mark.fill)}>${halo}${letters}</g>`;
}

/** Office programs do not support #rrggbbaa, so opacity goes in an attribute of its own. */
function paint(attribute: string, colour: string): string {
  const opacity =
    colour.length > 7 ? ` ${attribute}-opacity="${rounded(Number.parseInt(colour.slice(7), 16) / 255)}"` : "";
  return `${attribute}="${colour.slice(0, 7)}"${opacity}`;
}

function escaped(content: string): string {
  return content.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
