import type { ComponentChildren, JSX } from "preact";
import { type Extension, lessonProgram, PROGRAM_LANGUAGES, withoutAccents } from "../../lesson/programs.js";
import { language, say } from "../settings.js";
import { storedForTab } from "../store/entries.js";
import { saveText, TextBox } from "./text.js";

const EXTENSIONS = Object.keys(PROGRAM_LANGUAGES) as Extension[];
const extension = storedForTab("program-language.v1", "cpp", (value): value is Extension =>
  EXTENSIONS.includes(value as Extension),
);

// A comment, or a word that steers the program in C++, Python or TypeScript.
const COLOURED = /((?<=^ *)(?:\/\/|#) .*|\b(?:if|else|for|while|return|continue|break|def|function)\b)/m;

export function coloured(code: string): ComponentChildren {
  return code.split(COLOURED).map((piece, index) => {
    if (index % 2 === 0) return piece;
    return /^\w/.test(piece) ? <b key={index}>{piece}</b> : <i key={index}>{piece}</i>;
  });
}

/** `name` is that of a file in programs/lesson/, and `saveAs` the pupil's, both without an extension. */
export function Program({ name, saveAs }: { name: string | number; saveAs: string }): JSX.Element {
  const code = lessonProgram(name, extension.value, language.value);
  const tabs = EXTENSIONS.map((each) => (
    <button type="button" key={each} aria-pressed={each === extension.value} onClick={() => (extension.value = each)}>
      {PROGRAM_LANGUAGES[each]}
    </button>
  ));
  const save = (
    <button type="button" onClick={() => saveText(`${saveAs}.${extension.value}`, withoutAccents(code))}>
      {say("Download", "Pobierz")}
    </button>
  );
  return (
    <TextBox title={<div class="tabs">{tabs}</div>} text={code} actions={save}>
      {coloured(code)}
    </TextBox>
  );
}

export function Starter(): JSX.Element {
  return (
    <details class="starter">
      <summary>{say("A starter file that only reads the input", "Plik na start, który tylko wczytuje dane")}</summary>
      <Program name="starter" saveAs="fil" />
    </details>
  );
}
