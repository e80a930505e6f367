// Which panel is in charge. One that would spoil something gives way to a question.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { both, type Wording } from "../../core/wording.js";
import type { Moment } from "../../picture/film.js";
import { type Mode, mode } from "../navigation.js";
import { isRevealed, Question, reveal } from "../spoiler.js";
import { amend, film, work } from "../work.js";
import { editPanel } from "./edit.js";
import type { Panel } from "./panel.js";
import { tryPanel } from "./try.js";
import { understandPanel } from "./understand.js";
import { watchPanel } from "./watch.js";

const PANELS: Record<Mode, Panel> = { watch: watchPanel, try: tryPanel, edit: editPanel, understand: understandPanel };

function asking(question: Wording, onAgree: () => void): Panel {
  return {
    Controls: (): JSX.Element => <Question question={question} onAgree={onAgree} />,
    moment: (): Moment => ({ ...film.value.momentAt(0), newBeam: undefined }),
  };
}

const BEFORE_IDEA = asking(
  both(
    "This mode gives away the idea of the 100-point solution, and this room's answer. Do you want to see them now?",
    "Ten tryb zdradza pomysł na 100 punktów i odpowiedź dla tego pokoju. Chcesz je teraz zobaczyć?",
  ),
  () => {
    amend({ isPuzzle: false });
    reveal("idea");
  },
);
const BEFORE_ANSWER = asking(
  both(
    "This mode gives away the answer to the room that you are solving. Do you want to see it now?",
    "Ten tryb zdradza odpowiedź dla pokoju, który rozwiązujesz. Chcesz ją teraz zobaczyć?",
  ),
  () => amend({ isPuzzle: false }),
);

export const panel = computed((): Panel => {
  if (mode.value === "understand" && !isRevealed("idea")) return BEFORE_IDEA;
  return mode.value !== "try" && work.value.isPuzzle ? BEFORE_ANSWER : PANELS[mode.value];
});

export const moment = computed(() => panel.value.moment());
