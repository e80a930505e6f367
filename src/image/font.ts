// Text becomes outlines, so a picture needs no font on the machine that draws or shows it.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import opentype from "opentype.js";
import type { MeasureText } from "../picture/marks.js";

/** Outlines and advances are for text of this size. */
export const GLYPH_SIZE = 1000;

interface Glyph {
  id: string;
  outline: string;
  advance: number;
}

function loadSubsets(weight: number): opentype.Font[] {
  return ["latin", "latin-ext"].map((subset) => {
    const bytes = readFileSync(
      createRequire(import.meta.filename).resolve(`@fontsource/lato/files/lato-${subset}-${weight}-normal.woff`),
    );
    return opentype.parse(Uint8Array.from(bytes).buffer);
  });
}

const [REGULAR, BOLD] = [400, 700].map(loadSubsets);
const glyphs = new Map<string, Glyph>();

export function glyphOf(character: string, bold: boolean = false): Glyph {
  const id = `${bold ? "b" : "r"}${character.codePointAt(0)}`;
  const known = glyphs.get(id);
  if (known) return known;
  const font = (bold ? BOLD : REGULAR).find((subset) => subset.charToGlyphIndex(character) > 0);
  if (!font) throw new Error(`the font lacks the character ${character}`);
  const shape = font.charToGlyph(character);
  const outline = shape.getPath(0, 0, GLYPH_SIZE).commands.map(asPathData).join("");
  const glyph = { id, outline, advance: ((shape.advanceWidth ?? 0) * GLYPH_SIZE) / font.unitsPerEm };
  glyphs.set(id, glyph);
  return glyph;
}

function asPathData(command: opentype.PathCommand): string {
  const { type, x1, y1, x2, y2, x, y } = command as { type: string } & Record<
    "x1" | "y1" | "x2" | "y2" | "x" | "y",
    number | undefined
  >;
  return type + [x1, y1, x2, y2, x, y].flatMap((value) => (value === undefined ? [] : [Math.round(value)])).join(" ");
}

export const measureText: MeasureText = (text, size, bold) =>
  ([...text].reduce((width, character) => width + glyphOf(character, bold).advance, 0) * size) / GLYPH_SIZE;
