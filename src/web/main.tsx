import { startStore } from "./store/start.js";
import "./page.css";
import { effect } from "@preact/signals";
import { render } from "preact";
import { App } from "./app.js";
import { guardAgainstDoubleClicks } from "./double-click.js";
import { sharePlanWithTry } from "./lesson/shared-plan.js";
import { isDark, language, theme } from "./settings.js";

effect(() => {
  const root = document.documentElement;
  root.lang = language.value;
  root.style.colorScheme = isDark.value ? "dark" : "light";
  for (const [name, colour] of Object.entries(theme.value)) root.style.setProperty(`--${name}`, colour);
});

startStore();
sharePlanWithTry();
guardAgainstDoubleClicks();
render(<App />, document.getElementById("page") as HTMLElement);
