// Asks before showing what a pupil may want to find out alone.
import type { Signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { both, type Wording } from "../core/wording.js";
import { inLanguage, say } from "./settings.js";
import { stored } from "./stored.js";

const USUAL_QUESTION = both(
  "This gives away the idea of the solution. Do you want to see it now?",
  "To zdradza pomysł na rozwiązanie. Chcesz go teraz zobaczyć?",
);

const agreements = new Map<string, Signal<boolean>>();

function agreementTo(topic: string): Signal<boolean> {
  const agreement =
    agreements.get(topic) ?? stored(`revealed.${topic}`, 1, false, (value) => typeof value === "boolean");
  agreements.set(topic, agreement);
  return agreement;
}

export function isRevealed(topic: string): boolean {
  return agreementTo(topic).value;
}

export function reveal(topic: string): void {
  agreementTo(topic).value = true;
}

export function Question({ question, onAgree }: { question: Wording; onAgree: () => void }): JSX.Element {
  return (
    <div class="spoiler stack">
      <p>{inLanguage(question)}</p>
      <button type="button" onClick={onAgree}>
        {say("Show", "Pokaż")}
      </button>
    </div>
  );
}

interface SpoilerProps {
  topic: string;
  question?: Wording;
  children: ComponentChildren;
}

export function Spoiler({ topic, question = USUAL_QUESTION, children }: SpoilerProps): ComponentChildren {
  return isRevealed(topic) ? children : <Question question={question} onAgree={() => reveal(topic)} />;
}
