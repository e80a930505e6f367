import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Point } from "../../core/room.js";
import { clamp } from "../../picture/marks.js";
import { IconButton } from "../controls.js";
import { grouped, inLanguage, say } from "../settings.js";
import { room, timeline } from "../store/work.js";
import { bringIntoView } from "./camera.js";
import { positionOf } from "./edits.js";
import type { Panel } from "./panel.js";
import { scopedTo } from "./scoped.js";

const MOMENT_MILLISECONDS = 1900;
const LISTED_MOMENTS = 40;

const step = scopedTo(room, 0);
const isPlaying = scopedTo(room, false);
const moment = computed(() => timeline.value.momentAt(step.value));
const last = (): number => timeline.value.length - 1;

function goTo(index: number, keepsPlaying: boolean = false): void {
  step.value = clamp(index, 0, last());
  isPlaying.value = keepsPlaying && step.value < last();
  bringIntoView(positionOf(room.value, moment.value.focus ?? (step.value === 0 ? "source" : "target")));
}

function togglePlay(): void {
  if (isPlaying.value) isPlaying.value = false;
  else goTo(step.value === last() ? 0 : step.value + 1, true);
}

/** Steps still to come stay hidden, so that the story does not give its answer away. */
function StepsSoFar(): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => list.current?.scrollTo(0, list.current.scrollHeight));
  const first = step.value - (step.value % LISTED_MOMENTS);
  const indices = Array.from({ length: step.value - first + 1 }, (_, row) => first + row);
  return (
    <div class="steps" ref={list}>
      {indices.map((index) => (
        <button type="button" key={index} aria-current={index === step.value} onClick={() => goTo(index)}>
          {grouped(inLanguage(timeline.value.captionAt(index)))}
        </button>
      ))}
    </div>
  );
}

function Controls(): JSX.Element {
  const [index, plays] = [step.value, isPlaying.value];
  useEffect(() => {
    const isStillDue = (): boolean => isPlaying.value && step.value === index;
    const timer = plays ? window.setTimeout(() => isStillDue() && goTo(index + 1, true), MOMENT_MILLISECONDS) : 0;
    return () => clearTimeout(timer);
  }, [index, plays]);
  useLayoutEffect(
    () => () => {
      isPlaying.value = false;
    },
    [],
  );

  return (
    <section class="stack">
      <div id="player" class="row">
        <IconButton icon="first" label={say("To the start", "Na początek")} onClick={() => goTo(0)} />
        <IconButton
          icon="previous"
          label={say("Previous step", "Poprzedni krok")}
          onClick={() => goTo(step.value - 1)}
        />
        <button type="button" id="play" class="primary grow" onClick={togglePlay}>
          {plays ? say("Pause", "Pauza") : say("Play", "Odtwórz")}
        </button>
        <IconButton icon="next" label={say("Next step", "Następny krok")} onClick={() => goTo(step.value + 1)} />
        <IconButton icon="last" label={say("To the end", "Na koniec")} onClick={() => goTo(last())} />
      </div>
      <div class="row">
        <input
          id="scrubber"
          class="grow"
          type="range"
          min={0}
          max={last()}
          value={index}
          aria-label={say("Step", "Krok")}
          onInput={({ currentTarget }) => goTo(currentTarget.valueAsNumber)}
        />
        <span class="muted">{grouped(`${index} / ${last()}`)}</span>
      </div>
      <StepsSoFar />
    </section>
  );
}

export const watchPanel: Panel = {
  Controls,
  moment: () => moment.value,
  centre: (): Point | undefined =>
    moment.value.focus === undefined ? undefined : positionOf(room.value, moment.value.focus),
  press: ({ key }) => {
    const by = { PageDown: 1, ".": 1, PageUp: -1, ",": -1 }[key];
    if (by) goTo(step.value + by);
    if (key === " ") togglePlay();
    return by !== undefined || key === " ";
  },
};
