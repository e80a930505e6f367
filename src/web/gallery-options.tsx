// The gallery as the options of a list, for the workshop and for Step by step.
import type { JSX } from "preact";
import { type Example, GALLERY } from "../lesson/gallery.js";
import { inLanguage } from "./settings.js";

export const EXAMPLES: Example[] = GALLERY.flatMap(({ examples }) => examples);

export function optionsFor(examples: readonly Example[]): JSX.Element[] {
  return examples.map(({ name, title }) => (
    <option key={name} value={name}>
      {inLanguage(title)}
    </option>
  ));
}

export function galleryOptions(): JSX.Element[] {
  return GALLERY.map(({ title, examples }) => (
    <optgroup key={title.en} label={inLanguage(title)}>
      {optionsFor(examples)}
    </optgroup>
  ));
}
