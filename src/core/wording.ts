export const LANGUAGES = ["en", "pl"] as const;
export type Language = (typeof LANGUAGES)[number];

/** One message in every language, so that neither can be left out. */
export type Wording = Readonly<Record<Language, string>>;

export function both(en: string, pl: string): Wording {
  return { en, pl };
}

/** `both` for one language. */
export function translator(language: Language): (en: string, pl: string) => string {
  return (en, pl) => both(en, pl)[language];
}

/** Builds a message out of other messages. */
export function inEach(compose: (language: Language) => string): Wording {
  return both(compose("en"), compose("pl"));
}

export function sentences(...parts: (Wording | undefined)[]): Wording {
  return inEach((language) => parts.flatMap((part) => part?.[language] || []).join(" "));
}

export function languageOfLocale(locale: string): Language {
  return /^(pl|polish)(?![a-z])/i.test(locale) ? "pl" : "en";
}

/** The English singular and plural, then the Polish forms that follow 1, 2 and 5. */
export type Noun = readonly [string, string, string, string, string];

export const PILLARS: Noun = ["pillar", "pillars", "filar", "filary", "filarów"];
export const TESTS: Noun = ["test", "tests", "test", "testy", "testów"];

export function counted(count: number, [one, many, polishOne, polishFew, polishMany]: Noun): Wording {
  if (count === 1) return both(`1 ${one}`, `1 ${polishOne}`);
  const isFew = count % 10 >= 2 && count % 10 <= 4 && (count % 100 < 12 || count % 100 > 14);
  return both(`${count} ${many}`, `${count} ${isFew ? polishFew : polishMany}`);
}

/** Such as "2, 5 and 8". */
export function listed(items: readonly number[]): Wording {
  return inEach((language) => new Intl.ListFormat(language === "en" ? "en-GB" : language).format(items.map(String)));
}

/** Escapes whatever could control a terminal or be invisible in a message. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\p{Cs}]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    return code < 256 ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u{${code.toString(16)}}`;
  });
}

export function excerpt(text: string, maxLength: number = 48): string {
  return printable(text.length > maxLength ? `${text.slice(0, maxLength - 1)}…` : text);
}

/** JSON in which whatever could control a terminal or change the direction of text is escaped too. */
export function safeJson(value: unknown): string {
  return JSON.stringify(value).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) =>
    character.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
}
