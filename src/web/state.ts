import { UserError } from "../core/errors.js";
import type { Room } from "../core/room.js";
import { type Bands, findBands } from "../core/solver/bands.js";
import { both, inEach, type Language, type Wording } from "../core/wording.js";
import { Film } from "../picture/film.js";
import type { Item } from "./edits.js";

export const MODES = ["watch", "try", "edit", "understand"] as const;
export type Mode = (typeof MODES)[number];

const UNDO_DEPTH = 100;

/** What the user can change, other than the room. */
interface Settings {
  mode: Mode;
  language: Language;
  isDark: boolean;
  notice: Wording | undefined;
  /** Text in the input box that is not, or not yet, a room. */
  draft: string | undefined;
  moment: number;
  isPlaying: boolean;
  upgrades: ReadonlySet<number>;
  isBestShown: boolean;
  selection: Item | undefined;
  pointedBands: number[];
  pointedPillar: number | undefined;
}

const FOR_NEW_ROOM = {
  draft: undefined,
  moment: 0,
  isPlaying: false,
  upgrades: new Set<number>(),
  isBestShown: false,
  pointedBands: [],
  pointedPillar: undefined,
} satisfies Partial<Settings>;

/** Remembers the latest result, for as long as the arguments stay the same. */
export function cached<Inputs extends unknown[], T>(compute: (...inputs: Inputs) => T): (...inputs: Inputs) => T {
  let last: { inputs: Inputs; value: T } | undefined;
  return (...inputs) => {
    if (!last || inputs.some((input, index) => input !== last?.inputs[index]))
      last = { inputs, value: compute(...inputs) };
    return last.value;
  };
}

export function wordingOf(error: unknown): Wording {
  return inEach((language) => (error instanceof UserError ? error.messageIn(language) : String(error)));
}

/** The page's whole state. Every part reads it, changes it through these methods, and redraws when told. */
export class State {
  readonly settings: Settings;
  /** Counts the rooms opened, as opposed to edited; the picture fits each of them anew. */
  openings = 0;
  onChange: () => void = () => {};
  #room: Room;
  #past: Room[] = [];
  #future: Room[] = [];
  #gesture: unknown;
  readonly #bandsOf = cached(findBands);
  readonly #filmOf = cached((room: Room) => new Film(room, this.#bandsOf(room)));

  constructor(room: Room, chosen: Pick<Settings, "language" | "isDark">) {
    this.#room = room;
    this.settings = { ...FOR_NEW_ROOM, mode: "watch", notice: undefined, selection: undefined, ...chosen };
  }

  get room(): Room {
    return this.#room;
  }

  get bands(): Bands {
    return this.#bandsOf(this.#room);
  }

  get film(): Film {
    return this.#filmOf(this.#room);
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** The text for the current language. */
  say(en: string, pl: string): string {
    return both(en, pl)[this.settings.language];
  }

  set(change: Partial<Settings>): void {
    Object.assign(this.settings, change);
    this.onChange();
  }

  /** Consecutive edits with the same `gesture`, such as one drag, are undone together. */
  edit(room: Room, gesture?: unknown): void {
    if (room === this.#room) return;
    if (gesture === undefined || gesture !== this.#gesture)
      this.#past = [...this.#past.slice(1 - UNDO_DEPTH), this.#room];
    this.#future = [];
    this.#show(room, gesture);
  }

  open(room: Room, notice?: Wording): void {
    this.openings++;
    this.edit(room);
    this.set({ ...FOR_NEW_ROOM, selection: undefined, notice });
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  #travel(from: Room[], to: Room[]): void {
    const room = from.pop();
    if (!room) return;
    to.push(this.#room);
    this.#show(room, undefined);
  }

  #show(room: Room, gesture: unknown): void {
    const { selection } = this.settings;
    this.#room = room;
    this.#gesture = gesture;
    this.set({
      ...FOR_NEW_ROOM,
      selection: typeof selection === "number" && selection >= room.count ? undefined : selection,
    });
  }
}
