// Which panel is in charge. One that would spoil something gives way to a question.
import { computed } from "@preact/signals";
import type { Moment } from "../../picture/timeline.js";
import { type Mode, mode } from "../navigation.js";
import { hiddenAnswer, hiddenIdea } from "../secrets.js";
import { Question } from "../spoiler.js";
import { room, timeline } from "../work.js";
import { editPanel } from "./edit.js";
import type { Panel } from "./panel.js";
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
  moment: (): Moment => ({ ...timeline.value.momentAt(0), newBeam: undefined }),
};

export const panel = computed((): Panel => (secret.value ? askingPanel : PANELS[mode.value]));

export const moment = computed(() => panel.value.moment());
