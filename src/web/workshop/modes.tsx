// Which panel is in charge. One that would spoil something gives way to a question.

import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { unsolved } from "../../picture/timeline.js";
import { isHomework } from "../homework.js";
import { type Mode, mode } from "../navigation.js";
import { hiddenAnswer, hiddenIdea } from "../secrets.js";
import { say } from "../settings.js";
import { Question } from "../spoiler.js";
import { room } from "../store/work.js";
import { editPanel } from "./edit.js";
import type { Panel } from "./panel.js";
import { selectedPillar } from "./selection.js";
import { tryPanel } from "./try.js";
import { understandPanel } from "./understand.js";
import { watchPanel } from "./watch.js";

const PANELS: Record<Mode, Panel> = { watch: watchPanel, try: tryPanel, edit: editPanel, understand: understandPanel };

const secret = computed(() => {
  if (mode.value === "try") return undefined;
  return (mode.value === "understand" && hiddenIdea()) || hiddenAnswer(room.value);
});

const askingPanel: Panel = {
  Controls: () => (secret.value ? <Question {...secret.value} /> : null),
  moment: () => unsolved(room.value),
};

function ForHomework(): JSX.Element {
  return (
    <p class="spoiler">
      {say(
        "This room is yours to solve, so the page does not show its plan. Try tells you whether your own plan is the cheapest.",
        "Ten pokój jest do samodzielnego rozwiązania, więc strona nie pokazuje jego planu. W trybie „Spróbuj” sprawdzisz, czy twój plan jest najtańszy.",
      )}
    </p>
  );
}

const HOMEWORK_PANELS: Record<Mode, Panel> = {
  ...PANELS,
  watch: { ...askingPanel, Controls: ForHomework },
  edit: { ...editPanel, moment: () => ({ ...unsolved(room.value), focus: selectedPillar.value }) },
};

export const panel = computed((): Panel => {
  if (isHomework.value) return HOMEWORK_PANELS[mode.value];
  return secret.value ? askingPanel : PANELS[mode.value];
});

export const moment = computed(() => panel.value.moment());
