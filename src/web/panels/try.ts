import { compareWithBest, describeAttempt, tryUpgrades } from "../../core/attempt.js";
import { spreadLight } from "../../core/light.js";
import type { Room } from "../../core/room.js";
import { button, html, setText } from "../dom.js";
import type { Panel } from "../part.js";
import { cached, type State, wordingOf } from "../state.js";

const MOST_BUTTONS = 30;

export function createTryPanel(state: State): Panel {
  const { settings } = state;
  const outcomeOf = cached((room: Room, upgrades: ReadonlySet<number>) => {
    const attempt = tryUpgrades(room, upgrades, state.bands);
    const light = spreadLight(room, state.bands, upgrades);
    return { attempt, moment: { room, light, caption: describeAttempt(attempt), total: attempt.cost } };
  });
  const toggle = (number: number): void => {
    const upgrades = new Set(settings.upgrades);
    if (!upgrades.delete(number)) upgrades.add(number);
    try {
      outcomeOf(state.room, upgrades);
      state.set({ upgrades });
    } catch (error) {
      state.set({ notice: wordingOf(error) });
    }
  };

  const pillars = html("div", { class: "row" });
  const fillButtons = cached((room: Room) => {
    const numbers = Array.from({ length: room.count > MOST_BUTTONS ? 0 : room.count }, (_, index) => index + 1);
    pillars.replaceChildren(
      ...numbers.map((number) =>
        button(String(number), () => toggle(number), { class: "icon", title: `C=${room.cost[number - 1]}` }),
      ),
    );
  });
  const numberLabel = state.say("Pillar number", "Numer filaru");
  const typed = html("input", {
    class: "grow",
    type: "number",
    min: 1,
    required: "",
    placeholder: numberLabel,
    "aria-label": numberLabel,
  });
  const byNumber = html("form", { class: "row" }, typed, html("button", {}, state.say("Toggle", "Przełącz")));
  byNumber.addEventListener("submit", (event) => {
    event.preventDefault();
    toggle(typed.valueAsNumber);
  });
  const compare = button(
    state.say("Compare with the best", "Porównaj z najlepszym"),
    () => state.set({ isBestShown: true }),
    { class: "primary grow" },
  );
  const showBest = button(
    state.say("Use the best plan", "Użyj najlepszego planu"),
    () => state.set({ upgrades: new Set(state.film.story.upgrades) }),
    { class: "grow" },
  );
  const clear = button(state.say("Start over", "Od nowa"), () =>
    state.set({ upgrades: new Set(), isBestShown: false }),
  );
  const comparison = html("p", { id: "comparison", role: "status" });
  const help = state.say(
    "Click pillars to upgrade them: they then shine both ways. Light the target F as cheaply as you can.",
    "Klikaj filary, aby je ulepszyć: wtedy świecą w obu kierunkach. Oświetl cel F jak najtaniej.",
  );

  return {
    element: html(
      "section",
      { class: "stack" },
      html("p", {}, help),
      pillars,
      byNumber,
      comparison,
      html("div", { class: "row" }, compare, showBest, clear),
    ),
    moment: () => outcomeOf(state.room, settings.upgrades).moment,
    update: () => {
      const { attempt } = outcomeOf(state.room, settings.upgrades);
      fillButtons(state.room);
      for (const [index, pillar] of [...pillars.children].entries())
        pillar.ariaPressed = String(settings.upgrades.has(index + 1));
      byNumber.hidden = state.room.count <= MOST_BUTTONS;
      compare.hidden = settings.isBestShown;
      showBest.hidden = !settings.isBestShown || attempt.best < 0;
      setText(comparison, settings.isBestShown ? compareWithBest(attempt)[settings.language] : "");
    },
    hover: (pointer) => (typeof pointer?.item === "number" ? "pointer" : undefined),
    click: ({ item }) => typeof item === "number" && toggle(item + 1),
  };
}
