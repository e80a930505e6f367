// The statement.
import { Fragment, type JSX } from "preact";
import type { Part } from "../../lesson/prose.js";
import { sampleOf, scoringTable } from "../../lesson/statement.js";
import { goTo, openInWorkshop } from "../navigation.js";
import { language, say } from "../settings.js";
import { Starter } from "./program.js";
import { RULE_FIGURES } from "./rule-figures.js";
import { Prose, TextBox } from "./text.js";

export function Task(): JSX.Element {
  return (
    <article class="reading">
      {STATEMENT_HTML[language.value].map((part) => (
        <Fragment key={part.marker + part.subject}>
          <Insert part={part} />
          <Prose part={part} />
        </Fragment>
      ))}
    </article>
  );
}

/** What a marker in the Markdown stands for. */
function Insert({ part }: { part: Part }): JSX.Element | null {
  if (part.marker === "scoring") return <Scoring />;
  if (part.marker === "credit") return <WhatNext />;
  if (part.marker !== "figure") return <Sample part={part} />;
  const Figure = RULE_FIGURES[part.subject];
  return <Figure />;
}

function Sample({ part }: { part: Part }): JSX.Element | null {
  const sample = sampleOf(part, language.value);
  if (!sample) return null;
  const [input, output] = sample.boxes;
  const open = (
    <button type="button" onClick={() => openInWorkshop(sample.room, output ? "watch" : "try")}>
      {output ? say("Watch", "Obejrzyj") : say("Try", "Spróbuj")}
    </button>
  );
  return (
    <div class="sample" data-name={part.subject}>
      <TextBox {...input} actions={open} />
      {output && <TextBox {...output} isCopyable={false} />}
    </div>
  );
}

function Scoring(): JSX.Element {
  const [headings, ...rows] = scoringTable(language.value);
  const cells = (Cell: "th" | "td", texts: string[]): JSX.Element => (
    <tr key={texts[0]}>
      {texts.map((text, column) => (
        <Cell key={column}>{text}</Cell>
      ))}
    </tr>
  );
  return (
    <table class="scoring">
      <thead>{cells("th", headings)}</thead>
      <tbody>{rows.map((row) => cells("td", row))}</tbody>
    </table>
  );
}

function WhatNext(): JSX.Element {
  return (
    <section class="card screen-only">
      <h2>{say("Where to begin?", "Od czego zacząć?")}</h2>
      <p>
        {say(
          "The ladder leads from 11 to 100 points, with hints that you open only when you want them. Loops and BFS are all that you need to know.",
          "Drabinka prowadzi od 11 do 100 punktów, a podpowiedzi otwierasz tylko wtedy, gdy chcesz. Wystarczy znać pętle i BFS.",
        )}
      </p>
      <div class="row">
        <button type="button" class="primary" onClick={() => goTo("ladder")}>
          {say("Go to the ladder", "Wejdź na drabinkę")}
        </button>
        <button type="button" onClick={() => print()}>
          {say("Print the statement", "Drukuj treść")}
        </button>
      </div>
      <Starter />
    </section>
  );
}
