// Keeps a tab's work across reloads, and the address bar true to the room on show.
import { both, LANGUAGES } from "../core/wording.js";
import { packRoom, unpackRoom } from "../input/packed.js";
import { fragmentToRoom, roomToFragment } from "./link.js";
import { MODES, type State, wordingOf } from "./state.js";

const CANNOT_SAVE = both(
  "The browser cannot keep this room across a reload. Download the input to keep it.",
  "Przeglądarka nie zachowa tego pokoju po odświeżeniu. Pobierz dane, aby ich nie stracić.",
);
const QUIET_MILLISECONDS = 400;

/** Restores the tab's work or the link's room, and returns what to call after each change. */
export function keepWork(state: State, pageId: string): () => void {
  const key = `magiczne-filary.v1.${pageId}`;
  const embedded = state.room;
  restore(state, key);
  let linked = openLink(state);
  addEventListener("hashchange", () => {
    linked = openLink(state);
  });

  let saved = { room: embedded, text: "" };
  const save = (): boolean => {
    const { mode, language, isDark, draft } = state.settings;
    if (saved.room !== state.room) saved = { room: state.room, text: packRoom(state.room) };
    try {
      sessionStorage.setItem(key, JSON.stringify({ room: saved.text, mode, language, isDark, draft }));
      return true;
    } catch {
      return state.room === embedded;
    }
  };
  addEventListener("beforeunload", (event) => save() || event.preventDefault());
  addEventListener("pagehide", save);

  let timer = 0;
  let latest = state.room;
  return () => {
    if (state.room === latest) return;
    latest = state.room;
    // A link left in the address bar would win over the edits at the next reload.
    if (location.hash && state.room !== linked) history.replaceState(null, "", location.pathname + location.search);
    clearTimeout(timer);
    timer = window.setTimeout(() => save() || state.set({ notice: CANNOT_SAVE }), QUIET_MILLISECONDS);
  };
}

function restore(state: State, key: string): void {
  try {
    const { room, mode, language, isDark, draft } = JSON.parse(sessionStorage.getItem(key) ?? "{}");
    if (room) state.open(unpackRoom(room));
    if (MODES.includes(mode) && LANGUAGES.includes(language)) state.set({ mode, language, isDark, draft });
  } catch {
    // Storage is blocked or holds something else, so the page starts afresh.
  }
}

function openLink(state: State): State["room"] | undefined {
  if (!location.hash) return undefined;
  try {
    const room = fragmentToRoom(location.hash);
    if (packRoom(room) !== packRoom(state.room)) state.open(room);
    return state.room;
  } catch (error) {
    state.set({ notice: wordingOf(error) });
    return undefined;
  }
}

export async function shareLink(state: State): Promise<void> {
  try {
    history.replaceState(null, "", roomToFragment(state.room));
  } catch (error) {
    return state.set({ notice: wordingOf(error) });
  }
  const isCopied = await navigator.clipboard?.writeText(location.href).then(
    () => true,
    () => false,
  );
  const done = isCopied
    ? both("The link is copied.", "Link jest skopiowany.")
    : both("Copy the link from the address bar.", "Skopiuj link z paska adresu.");
  const local = both(
    " It points to a file on this computer; others can add its part from # to their own copy of the page.",
    " Wskazuje plik na tym komputerze; inni mogą dopisać jego część od # do adresu swojej kopii strony.",
  );
  state.set({ notice: location.protocol === "file:" ? both(done.en + local.en, done.pl + local.pl) : done });
}
