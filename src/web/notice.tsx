// One message at a time, fixed to the window so that it is in sight and moves nothing.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { UserError } from "../core/errors.js";
import { inEach, type Wording } from "../core/wording.js";
import { IconButton } from "./controls.js";
import { inLanguage, say } from "./settings.js";

const notice = signal<{ message: Wording; onClose?: () => void } | undefined>(undefined);

/** The message stays until it is closed, or the room or the screen changes. */
export function notify(message: Wording, onClose?: () => void): void {
  notice.value = { message, onClose };
}

export function dismissNotice(): void {
  notice.value = undefined;
}

function close(): void {
  notice.value?.onClose?.();
  dismissNotice();
}

export function wordingOf(error: unknown): Wording {
  return inEach((language) => (error instanceof UserError ? error.messageIn(language) : String(error)));
}

export function Notice(): JSX.Element {
  return (
    <div role="alert">
      {notice.value && (
        <div id="notice" class="banner">
          <p class="grow">{inLanguage(notice.value.message)}</p>
          <IconButton icon="close" label={say("Close", "Zamknij")} onClick={close} />
        </div>
      )}
    </div>
  );
}
