import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { compareWithBest, describeAttempt, judgeAttempt, tryUpgrades } from "../../core/attempt.js";
import { spreadLight, UPGRADED } from "../../core/light.js";
import { both, type Wording } from "../../core/wording.js";
import type { Moment } from "../../picture/timeline.js";
import { PillarButtons } from "../figure.js";
import { isHomework } from "../homework.js";
import { questionWith } from "../lesson/progress.js";
import { grouped, inLanguage, say } from "../settings.js";
import { reveal } from "../spoiler.js";
import { bands, clicks, room, timeline, upgrades } from "../store/work.js";
import { Message } from "./message.js";
import type { Panel } from "./panel.js";
import { scopedTo } from "./scoped.js";

const MOST_BUTTONS = 30;

const isAsked = scopedTo(room, false);
const attempt = computed(() => tryUpgrades(room.value, upgrades.value, bands.value));
const moment = computed(
  (): Moment => ({
    room: room.value,
    light: spreadLight(room.value, bands.value, upgrades.value),
    caption: describeAttempt(attempt.value),
    total: attempt.value.cost,
  }),
);

function toggle(number: number): void {
  const chosen = new Set(upgrades.value);
  if (!chosen.delete(number)) chosen.add(number);
  clicks.change(chosen);
}

/** The answer counts as shown, so it ticks no rung. */
function applyBestPlan(): void {
  const asked = questionWith(room.value);
  if (asked) reveal(asked.topic);
  clicks.change(new Set(timeline.value.story.upgrades));
}

function clear(): void {
  if (upgrades.value.size > 0) clicks.change(new Set());
  isAsked.value = false;
}

/** The browser refuses a number that is no pillar's. */
function ByNumber(): JSX.Element {
  const label = say("Pillar number", "Numer filaru");
  return (
    <form
      class="row"
      onSubmit={(event) => {
        event.preventDefault();
        toggle((event.currentTarget.elements[0] as HTMLInputElement).valueAsNumber);
      }}
    >
      <input
        class="grow"
        type="number"
        min={1}
        max={room.value.count}
        required
        placeholder={label}
        aria-label={label}
      />
      <button type="submit">{say("Toggle", "Przełącz")}</button>
    </form>
  );
}

/** Like a plan, −1 has to be shown on the picture. Until then the reply is the same in every room. */
function judgeNoPlan(): Wording {
  return moment.value.light.states.every((state) => state === 0 || state & UPGRADED)
    ? both(
        "Right! The light can get no further: the answer is -1.",
        "Dobrze! Światło dalej nie dotrze: odpowiedź to -1.",
      )
    : both(
        "Show it: upgrade every pillar that the light reaches.",
        "Pokaż to: ulepsz każdy filar, do którego dociera światło.",
      );
}

function Controls(): JSX.Element {
  const isShown = isAsked.value && !isHomework.value;
  const verdict = isHomework.value
    ? (judgeAttempt(attempt.value) ?? (isAsked.value && judgeNoPlan()))
    : isShown && compareWithBest(attempt.value);
  const onMainButton = (): void => {
    if (isShown && attempt.value.best >= 0) applyBestPlan();
    isAsked.value = true;
  };
  const ask = isHomework.value
    ? say("It cannot be done (-1)", "Nie da się (-1)")
    : say("Compare with the best", "Porównaj z najlepszym");
  return (
    <section class="stack">
      <p>
        {say(
          "Click pillars to upgrade them: they then shine both ways. Light the target F as cheaply as you can.",
          "Klikaj filary, aby je ulepszyć: wtedy świecą w obu kierunkach. Oświetl cel F jak najtaniej.",
        )}
      </p>
      {room.value.count > MOST_BUTTONS ? (
        <ByNumber />
      ) : (
        <PillarButtons room={room.value} upgrades={upgrades.value} onPillar={toggle} />
      )}
      <div class="row">
        <button
          type="button"
          class={isShown || isHomework.value ? "grow" : "primary grow"}
          aria-disabled={isHomework.value ? attempt.value.lit : isShown && attempt.value.best < 0}
          onClick={onMainButton}
        >
          {isShown ? say("Use the best plan", "Użyj najlepszego planu") : ask}
        </button>
        <button type="button" onClick={clear}>
          {say("Clear", "Wyczyść")}
        </button>
      </div>
      <Message id="comparison" text={verdict ? grouped(inLanguage(verdict)) : ""} />
    </section>
  );
}

export const tryPanel: Panel = {
  Controls,
  moment: () => moment.value,
  hover: (pointer) => (pointer?.pillar === undefined ? undefined : "pointer"),
  click: ({ pillar }) => pillar !== undefined && toggle(pillar + 1),
};
