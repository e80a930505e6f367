// The rooms that were edited in this browser, other than the one on show.
import type { JSX } from "preact";
import { both, counted, PILLARS } from "../../core/wording.js";
import { IconButton } from "../controls.js";
import { notify } from "../notice.js";
import { grouped, inLanguage, language, say } from "../settings.js";
import { forget, type Label, labels, load } from "../shelf.js";
import { edits, slot } from "../work.js";

const DAMAGED = both(
  "The browser's copy of this room is damaged.",
  "Kopia tego pokoju w przeglądarce jest uszkodzona.",
);

function reopen(key: string): void {
  const found = load(key);
  if (found) edits.change(found);
  else notify(DAMAGED);
}

function OwnRoom({ label: { key, pillars, changedAt } }: { label: Label }): JSX.Element {
  const when = new Date(changedAt).toLocaleString(language.value, { dateStyle: "medium", timeStyle: "short" });
  const name = `${grouped(inLanguage(counted(pillars, PILLARS)))}, ${when}`;
  const question = say(`Delete this room for good? ${name}`, `Usunąć ten pokój na zawsze? ${name}`);
  return (
    <div class="banner">
      <button type="button" class="grow" onClick={() => reopen(key)}>
        {name}
      </button>
      <IconButton
        icon="close"
        label={say("Delete this room", "Usuń ten pokój")}
        onClick={() => confirm(question) && forget(key)}
      />
    </div>
  );
}

export function OwnRooms(): JSX.Element | null {
  const others = labels.value.filter(({ key, isEdited }) => isEdited && key !== slot.value.key);
  if (others.length === 0) return null;
  return (
    <details id="own-rooms">
      <summary>
        {say("Your rooms", "Twoje pokoje")} ({others.length})
      </summary>
      <div class="stack">
        {others.map((label) => (
          <OwnRoom key={label.key} label={label} />
        ))}
      </div>
    </details>
  );
}
