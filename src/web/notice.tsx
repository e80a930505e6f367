// One message at a time, fixed to the window so that it is in sight and moves nothing.
import { batch, signal } from "@preact/signals";
import type { JSX } from "preact";
import { UserError } from "../core/errors.js";
import { inEach, type Wording } from "../core/wording.js";
import { IconButton } from "./controls.js";
import { inLanguage, say } from "./settings.js";

interface Action {
  label: Wording;
  run: () => void;
}

const notice = signal<{ message: Wording; actions: Action[] } | undefined>(undefined);

/** The message stays until it is closed, or the room or the screen changes. */
export function notify(message: Wording, actions: Action[] = []): void {
  notice.value = { message, actions };
}

export function dismissNotice(): void {
  notice.value = undefined;
}

export function wordingOf(error: unknown): Wording {
  return inEach((language) => (error instanceof UserError ? error.messageIn(language) : String(error)));
}

export function Notice(): JSX.Element {
  return (
    <div role="alert">
      {notice.value && (
        <div id="notice" class="banner">
          <div class="grow stack">
            <p>{inLanguage(notice.value.message)}</p>
            <div class="row">
              {notice.value.actions.map(({ label, run }) => (
                <button type="button" key={label.en} onClick={() => batch(() => [dismissNotice(), run()])}>
                  {inLanguage(label)}
                </button>
              ))}
            </div>
          </div>
          <IconButton icon="close" label={say("Close", "Zamknij")} onClick={dismissNotice} />
        </div>
      )}
    </div>
  );
}
