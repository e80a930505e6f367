import type { JSX } from "preact";
import { both, type Wording } from "../core/wording.js";
import { IconButton } from "./controls.js";
import { goTo, LESSON_SCREENS, mode, type Screen, screen } from "./navigation.js";
import { SavedWork } from "./saved-work.js";
import { chooseDark, inLanguage, isDark, language, say } from "./settings.js";

const LESSON_NAMES = {
  task: both("Task", "Zadanie"),
  ladder: both("Ladder", "Drabinka"),
  steps: both("Step by step", "Krok po kroku"),
  mistake: both("Find my mistake", "Znajdź mój błąd"),
};

export function Tab({ to, name }: { to: Screen; name: Wording }): JSX.Element {
  return (
    <button type="button" aria-pressed={screen.value === to} onClick={() => goTo(to)}>
      {inLanguage(name)}
    </button>
  );
}

export function Header(): JSX.Element {
  const other = language.value === "en" ? "pl" : "en";
  const otherName = say("Polski", "English");
  return (
    <header id="header">
      <h1>Magiczne filary</h1>
      <nav class="tabs" aria-label={say("Parts of the page", "Części strony")}>
        {LESSON_SCREENS.map((to) => (
          <Tab key={to} to={to} name={LESSON_NAMES[to]} />
        ))}
        <Tab to={mode.value} name={both("Workshop", "Pracownia")} />
      </nav>
      <button
        type="button"
        id="language"
        class="icon"
        lang={other}
        title={otherName}
        aria-label={otherName}
        onClick={() => {
          language.value = other;
        }}
      >
        {other.toUpperCase()}
      </button>
      <IconButton
        icon="theme"
        label={say("Light or dark", "Jasny lub ciemny")}
        onClick={() => chooseDark(!isDark.value)}
      />
      <SavedWork />
    </header>
  );
}
