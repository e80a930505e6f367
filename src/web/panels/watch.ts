import type { Film } from "../../picture/film.js";
import { clamp } from "../../picture/marks.js";
import type { Camera } from "../camera.js";
import { button, html, iconButton, setText } from "../dom.js";
import { positionOf } from "../edits.js";
import type { Panel } from "../part.js";
import { cached, type State } from "../state.js";

const MOMENT_MILLISECONDS = 1900;
const LISTED_MOMENTS = 40;

export function createWatchPanel(state: State, camera: Camera): Panel {
  const { settings } = state;
  const momentOf = cached((film: Film, index: number) => film.momentAt(index));
  const last = (): number => state.film.length - 1;
  const goTo = (index: number, isPlaying: boolean = false): void => {
    const moment = clamp(index, 0, last());
    state.set({ moment, isPlaying: isPlaying && moment < last() });
    const { focus } = momentOf(state.film, moment);
    camera.reveal(positionOf(state.room, focus ?? (moment === 0 ? "source" : "target")));
  };
  const togglePlay = (): void => {
    if (settings.isPlaying) state.set({ isPlaying: false });
    else goTo(settings.moment === last() ? 0 : settings.moment + 1, true);
  };
  let timer = 0;
  const keepPlaying = cached((isPlaying: boolean, moment: number) => {
    clearTimeout(timer);
    const isStillDue = (): boolean => settings.isPlaying && settings.moment === moment;
    if (isPlaying) timer = window.setTimeout(() => isStillDue() && goTo(moment + 1, true), MOMENT_MILLISECONDS);
  });

  const play = button("", togglePlay, { id: "play", class: "primary grow" });
  const scrubber = html("input", {
    id: "scrubber",
    class: "grow",
    type: "range",
    min: 0,
    "aria-label": state.say("Step", "Krok"),
  });
  scrubber.addEventListener("input", () => goTo(scrubber.valueAsNumber));
  const counter = html("span", { class: "muted" });
  const list = html("div", { class: "steps" });
  const fillList = cached((film: Film, first: number) => {
    const count = Math.min(LISTED_MOMENTS, film.length - first);
    list.replaceChildren(
      ...Array.from({ length: count }, (_, row) =>
        button(film.captionAt(first + row)[settings.language], () => goTo(first + row)),
      ),
    );
  });
  const controls = html(
    "div",
    { class: "row" },
    iconButton("first", state.say("To the start", "Na początek"), () => goTo(0)),
    iconButton("previous", state.say("Previous step", "Poprzedni krok"), () => goTo(settings.moment - 1)),
    play,
    iconButton("next", state.say("Next step", "Następny krok"), () => goTo(settings.moment + 1)),
    iconButton("last", state.say("To the end", "Na koniec"), () => goTo(last())),
  );

  return {
    element: html("section", { class: "stack" }, controls, html("div", { class: "row" }, scrubber, counter), list),
    moment: () => momentOf(state.film, settings.moment),
    update: () => {
      const { moment, isPlaying } = settings;
      keepPlaying(isPlaying, moment);
      setText(play, isPlaying ? state.say("Pause", "Pauza") : state.say("Play", "Odtwórz"));
      Object.assign(scrubber, { max: last(), value: moment });
      setText(counter, `${moment} / ${last()}`);
      const first = moment - (moment % LISTED_MOMENTS);
      fillList(state.film, first);
      // Steps still to come stay hidden, so that the story does not give its answer away.
      for (const [row, step] of [...list.querySelectorAll("button")].entries()) {
        Object.assign(step, { hidden: first + row > moment, ariaCurrent: String(first + row === moment) });
      }
      list.scrollTop = list.scrollHeight;
    },
    press: ({ key }) => {
      // Page Up and Page Down are what a presenter's remote sends.
      const step = { PageDown: 1, ".": 1, PageUp: -1, ",": -1 }[key];
      if (step) goTo(settings.moment + step);
      if (key === " ") togglePlay();
      return step !== undefined || key === " ";
    },
  };
}
