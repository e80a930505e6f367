import { signal } from "@preact/signals";
import { options } from "preact";

export const isPrinting = signal(false);

addEventListener("beforeprint", () => {
  // The browser lays the pages out as soon as this returns, so the usual deferred render would come too late.
  const usual = options.debounceRendering;
  options.debounceRendering = (render) => render();
  isPrinting.value = true;
  options.debounceRendering = usual;
});
addEventListener("afterprint", () => {
  isPrinting.value = false;
});
