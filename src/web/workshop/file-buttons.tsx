// The ways to take a room in and out of the page.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { both, inEach } from "../../core/wording.js";
import { drawPoster, POSTER_HEIGHT, POSTER_WIDTH } from "../../picture/poster.js";
import { copyText, download } from "../controls.js";
import { notify, wordingOf } from "../notice.js";
import { measureText, paint } from "../paint.js";
import { language, say } from "../settings.js";
import { linkToRoom } from "../store/address.js";
import { downloadInput } from "../store/opening.js";
import { ifTextIsValid } from "../store/work.js";
import { openInput } from "./importing.js";
import { moment } from "./modes.js";

const COPIED = both("The link is copied.", "Link jest skopiowany.");
const NOT_COPIED = both("Copy the link from the address bar.", "Skopiuj link z paska adresu.");
const LOCAL = both(
  " It points to a file on this computer; others can add its part from # to their own copy of the page.",
  " Wskazuje plik na tym komputerze; inni mogą dopisać jego część od # do adresu swojej kopii strony.",
);

async function share(): Promise<void> {
  try {
    const outcome = (await copyText(linkToRoom())) ? COPIED : NOT_COPIED;
    notify(inEach((each) => outcome[each] + (location.protocol === "file:" ? LOCAL[each] : "")));
  } catch (error) {
    notify(wordingOf(error));
  }
}

export function paintPoster(canvas: HTMLCanvasElement | null): void {
  if (canvas) paint(canvas, POSTER_WIDTH, POSTER_HEIGHT, 2, drawPoster(moment.value, language.value, measureText));
}

function downloadImage(): void {
  const canvas = document.createElement("canvas");
  paintPoster(canvas);
  canvas.toBlob((image) => image && download("filary.png", image));
}

function ExportButton({ label, action }: { label: string; action: () => void }): JSX.Element {
  return (
    <button type="button" onClick={() => ifTextIsValid(action)}>
      {label}
    </button>
  );
}

export function FileButtons(): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const onChosen = async (input: HTMLInputElement): Promise<void> => {
    if (input.files?.[0]) await openInput(input.files[0]);
    input.value = "";
  };
  return (
    <div class="fields">
      <button type="button" onClick={() => chooser.current?.click()}>
        {say("Open a file", "Otwórz plik")}
      </button>
      <ExportButton label={say("Share a link", "Udostępnij link")} action={share} />
      <ExportButton label={say("Download input", "Pobierz dane")} action={downloadInput} />
      <ExportButton label={say("Download image", "Pobierz obrazek")} action={downloadImage} />
      <input ref={chooser} type="file" hidden onChange={({ currentTarget }) => onChosen(currentTarget)} />
    </div>
  );
}
