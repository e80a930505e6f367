import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { both, LANGUAGES, type Language, languageOfLocale, type Wording } from "../core/wording.js";
import { DARK_THEME, LIGHT_THEME, type Theme } from "../picture/theme.js";
import { GIVEN_LANGUAGE } from "./given.js";
import { isPrinting } from "./printing.js";
import { stored } from "./store/entries.js";

export { grouped } from "../picture/digits.js";

export function mediaSignal(query: string): ReadonlySignal<boolean> {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => {
    matches.value = media.matches;
  });
  return matches;
}

function isLanguage(value: unknown): value is Language {
  return LANGUAGES.includes(value as Language);
}

// A choice made on one page must not override the language that another was written in.
export const language = stored(
  `language.${GIVEN_LANGUAGE || "any"}.v1`,
  languageOfLocale(GIVEN_LANGUAGE || navigator.language),
  isLanguage,
);

export function inLanguage(wording: Wording): string {
  return wording[language.value];
}

export function say(en: string, pl: string): string {
  return inLanguage(both(en, pl));
}

export function dateAndTime(time: number): string {
  return new Date(time).toLocaleString(language.value, { dateStyle: "medium", timeStyle: "short" });
}

const prefersDark = mediaSignal("(prefers-color-scheme: dark)");
const chosenDark = stored<boolean | null>("dark.v1", null, (value) => typeof value === "boolean");

export const isDark = computed(() => !isPrinting.value && (chosenDark.value ?? prefersDark.value));
export const theme = computed<Theme>(() => (isDark.value ? DARK_THEME : LIGHT_THEME));

/** Choosing what the system prefers goes back to following the system. */
export function chooseDark(wantsDark: boolean): void {
  chosenDark.value = wantsDark === prefersDark.value ? null : wantsDark;
}
