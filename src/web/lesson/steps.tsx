// The algorithm step by step: the picture, the solver's state and its running line.
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { describeRoom, type Room } from "../../core/room.js";
import { counted, PILLARS } from "../../core/wording.js";
import { formatRoom } from "../../input/format.js";
import { RUNG_ROOMS } from "../../lesson/ladder.js";
import { MOST_TRACED_PILLARS, traceOf } from "../../lesson/trace.js";
import { clamp } from "../../picture/marks.js";
import { IconButton } from "../controls.js";
import { EXAMPLES, galleryOptions } from "../gallery-options.js";
import { checksum } from "../link.js";
import { goTo, openInWorkshop } from "../navigation.js";
import { hiddenAnswer, hiddenIdea } from "../secrets.js";
import { inLanguage, say } from "../settings.js";
import { Question } from "../spoiler.js";
import { draftFault, room as workshopRoom } from "../store/work.js";
import { Listing, SolverState, StepPicture } from "./step-parts.js";
import { choice, LAST_RUNG, place, WORKSHOP } from "./step-state.js";

export function Steps(): JSX.Element {
  const idea = hiddenIdea();
  return idea ? <Question {...idea} /> : <ChosenRoom />;
}

function ChosenRoom(): JSX.Element {
  const isOwn = choice.value === WORKSHOP;
  const room = isOwn
    ? workshopRoom.value
    : (EXAMPLES.find(({ name }) => name === choice.value)?.room ?? RUNG_ROOMS.towns);
  const edit = (): void => {
    openInWorkshop(room, "edit");
    choice.value = WORKSHOP;
  };
  const answer = hiddenAnswer(room);
  const size = counted(room.count, PILLARS);
  const obstacle =
    isOwn && draftFault.value
      ? say(
          "The workshop's text is not a room yet. Correct it first.",
          "Tekst w Pracowni nie jest jeszcze poprawnym pokojem. Najpierw go popraw.",
        )
      : room.count > MOST_TRACED_PILLARS &&
        say(
          `This room has ${size.en}, and at most ${MOST_TRACED_PILLARS} can be followed step by step. Choose a smaller one.`,
          `Ten pokój ma ${size.pl}, a krok po kroku da się prześledzić najwyżej ${MOST_TRACED_PILLARS}. Wybierz mniejszy.`,
        );
  return (
    <div class="stepper">
      <div class="choice row">
        <select
          class="grow"
          aria-label={say("Room", "Pokój")}
          value={choice.value}
          onChange={({ currentTarget }) => (choice.value = currentTarget.value)}
        >
          <option value={LAST_RUNG}>{say("The room of rung 100", "Pokój ze szczebla 100")}</option>
          <option value={WORKSHOP}>{say("My room from the workshop", "Mój pokój z Pracowni")}</option>
          {galleryOptions()}
        </select>
        <button type="button" onClick={() => (isOwn ? goTo("edit") : edit())}>
          {say("Edit the room", "Zmień pokój")}
        </button>
      </div>
      {obstacle ? <p class="caption">{obstacle}</p> : answer ? <Question {...answer} /> : <Stepper room={room} />}
    </div>
  );
}

function Stepper({ room }: { room: Room }): JSX.Element {
  const steps = useMemo(() => traceOf(describeRoom(room)), [room]);
  const last = steps.length - 1;
  const name = useMemo(() => checksum(formatRoom(room)), [room]);
  const current = (): number => (place.value.room === name ? clamp(place.value.index, 0, last) : 0);
  const moveBy = (count: number): void => {
    place.value = { room: name, index: clamp(current() + count, 0, last) };
  };
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const count = { ArrowLeft: -1, ArrowRight: 1, PageUp: -1, PageDown: 1 }[event.key];
      const isSliding = event.target instanceof HTMLInputElement;
      if (!count || isSliding || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      moveBy(count);
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [room]);

  const index = current();
  const step = steps[index];
  return (
    <>
      <div class="controls row">
        <IconButton
          icon="previous"
          label={say("Previous step", "Poprzedni krok")}
          disabled={index === 0}
          onClick={() => moveBy(-1)}
        />
        <input
          type="range"
          class="grow"
          aria-label={say("Step", "Krok")}
          min={1}
          max={steps.length}
          value={index + 1}
          onInput={({ currentTarget }) => moveBy(currentTarget.valueAsNumber - 1 - index)}
        />
        <span class="count muted">
          {index + 1}/{steps.length}
        </span>
        <button type="button" class="primary" aria-disabled={index === last} onClick={() => moveBy(1)}>
          {say("Next", "Dalej")}
        </button>
      </div>
      <p class="caption" aria-live="polite">
        {inLanguage(step.caption)}
      </p>
      <StepPicture room={room} step={step} />
      <SolverState step={step} />
      <Listing step={step} />
    </>
  );
}
