// Asks before showing what a pupil may want to find out alone.
import type { Signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import type { Wording } from "../core/wording.js";
import { inLanguage, say } from "./settings.js";
import { stored } from "./store/entries.js";

const agreements = new Map<string, Signal<boolean>>();

function agreementTo(topic: string): Signal<boolean> {
  const agreement =
    agreements.get(topic) ?? stored(`revealed.${topic}.v1`, false, (value) => typeof value === "boolean");
  agreements.set(topic, agreement);
  return agreement;
}

export function isRevealed(topic: string): boolean {
  return agreementTo(topic).value;
}

export function reveal(topic: string): void {
  agreementTo(topic).value = true;
}

/** Moves the focus to whatever takes the question's place, so that the keys and a screen reader go on from there. */
function passFocusOn(question: Element): void {
  const parent = question.parentElement as Element;
  const index = [...parent.children].indexOf(question);
  requestAnimationFrame(() => {
    const opened = parent.children[index];
    if (!(opened instanceof HTMLElement)) return;
    if (opened.tabIndex < 0) opened.tabIndex = -1;
    opened.focus({ preventScroll: true });
  });
}

/** Something that is shown only after the pupil agrees. The question says what it gives away. */
export interface Secret {
  topic: string;
  question: Wording;
}

export function Question({ topic, question }: Secret): JSX.Element {
  const agree = (button: Element): void => {
    passFocusOn(button.parentElement as Element);
    reveal(topic);
  };
  return (
    <div class="spoiler stack">
      <p>{inLanguage(question)}</p>
      <button type="button" onClick={({ currentTarget }) => agree(currentTarget)}>
        {say("Show", "Pokaż")}
      </button>
    </div>
  );
}

export function Spoiler({ children, ...secret }: Secret & { children: ComponentChildren }): ComponentChildren {
  return isRevealed(secret.topic) ? children : <Question {...secret} />;
}
