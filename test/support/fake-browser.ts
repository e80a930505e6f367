// The page's store in tabs without a browser: real code, with a storage, a history and events of our own.
import assert from "node:assert/strict";
import { createContext, Script } from "node:vm";
import { buildSync } from "esbuild";
import { lessonDefinitions } from "../../scripts/compile-lesson.js";

const MODULES =
  `store/start store/entries store/rooms store/work store/opening store/typing store/address store/profiles
  navigation workshop/edits ../input/format ../input/parse ../core/room ../core/examples`.split(/\s+/);
const STORE = new Script(
  buildSync({
    stdin: { contents: MODULES.map((name) => `export * from "./src/web/${name}.js";`).join(""), resolveDir: "." },
    bundle: true,
    globalName: "store",
    define: lessonDefinitions(),
    write: false,
  }).outputFiles[0].text,
);

let clock = 0;

function storageOver(entries, quota = Infinity, onChange = () => {}) {
  const methods = {
    getItem: (key) => entries[key] ?? null,
    removeItem(key) {
      if (key in entries) onChange();
      delete entries[key];
    },
    setItem(key, text) {
      if (
        Object.entries({ ...entries, [key]: text })
          .flat()
          .join("").length > quota
      )
        throw new Error("full");
      if (entries[key] !== text) onChange();
      entries[key] = text;
    },
  };
  return new Proxy(entries, { get: (_, name) => methods[name] });
}

class Tab {
  #history = [{ state: null, hash: "" }];
  #at = 0;
  #session = {};
  #listeners = [];
  hasNews = false;
  wantsReload = false;

  constructor(computer) {
    this.computer = computer;
    this.#load();
  }

  #load() {
    const entry = () => this.#history[this.#at];
    const entryOf = (state, address) => ({ state: structuredClone(state), hash: address.replace(/^[^#]*/, "") });
    const window = {
      Date: { now: () => ++clock },
      atob,
      btoa,
      crypto,
      queueMicrotask,
      TextDecoder,
      TextEncoder,
      navigator: { language: "en" },
      document: { getElementById: () => ({ dataset: {}, text: "" }) },
      matchMedia: () => ({ addEventListener() {} }),
      addEventListener: (type, listener) => this.#listeners.push([type, listener]),
      localStorage: storageOver(this.computer.entries, this.computer.quota, () => {
        for (const tab of this.computer.tabs) tab.hasNews ||= tab !== this;
      }),
      sessionStorage: storageOver(this.#session),
      location: {
        get hash() {
          return entry().hash;
        },
        get href() {
          return `page${entry().hash}`;
        },
        reload: () => {
          assert.ok(!this.store.hasUnsaved.value, "a tab with unsaved work reloads itself");
          this.wantsReload = true;
        },
      },
      history: {
        get state() {
          return entry().state;
        },
        replaceState: (state, _, address) => this.#history.splice(this.#at, 1, entryOf(state, address)),
        pushState: (state, _, address) => this.#push(entryOf(state, address)),
      },
    };
    this.#listeners = [];
    STORE.runInContext(createContext(Object.assign(window, { window })));
    this.store = window.store;
    this.store.startStore();
  }

  #push(entry) {
    this.#history.splice(++this.#at, Infinity, entry);
  }

  /** Returns whether no listener objected. */
  send(type) {
    let isAllowed = true;
    const preventDefault = () => {
      isAllowed = false;
    };
    for (const [, listener] of this.#listeners.filter(([each]) => each === type)) listener({ preventDefault });
    return isAllowed;
  }

  #arrive() {
    const { roomId, isOnlyInMemory } = this.store;
    const left = roomId.value;
    this.send("popstate");
    assert.ok(roomId.value === left || !isOnlyInMemory(left), "the history leaves an unsaved room");
  }

  #go(by) {
    if (!this.#history[this.#at + by]) return;
    this.#at += by;
    this.#arrive();
  }

  /** A pupil who is warned stays. */
  #leaves = () => this.send("beforeunload") && this.send("pagehide");
  #listed = () => this.store.labels.value.filter(({ isEdited, deletedAt }) => isEdited && !deletedAt);

  rooms = () =>
    this.#listed().map(({ key }) => `${this.profile()} ${this.store.formatRoom(this.store.load(key).room)}`);
  text = () => this.store.formatRoom(this.store.room.value);
  profile = () => this.store.PROFILE;
  back = () => this.#go(-1);
  forward = () => this.#go(1);
  undo = () => this.store.edits.undo();
  redo = () => this.store.edits.redo();
  share = () => this.store.linkToRoom();
  lesson = () => ["ladder", "edit"].map(this.store.goTo);
  reload = () => this.#leaves() && this.#load();
  close = () => this.#leaves() && this.computer.tabs.delete(this);
  reset = () => this.store.switchProfile(this.store.uniqueId());
  paste = ({ text }) => this.store.bringRoom(this.store.parseRoom(text));
  gallery = () => this.store.openInWorkshop(this.store.STATEMENT_ROOMS.fil0b, "edit");
  newRoom = () => this.store.openInWorkshop(this.store.blankRoom(0, { x: 0, y: 0 }, { x: 24, y: 16 }), "edit");

  link(hash) {
    this.#push({ state: null, hash });
    this.#arrive();
  }

  edit({ number }) {
    const { editRoom, withPillar, room } = this.store;
    editRoom(withPillar(room.value, { x: number, y: 0, radius: 0, cost: 1 }));
  }

  typeOver({ text }) {
    const { leaveRoom, typeText, beginReplacement } = this.store;
    leaveRoom(() => typeText(text, beginReplacement()));
  }

  openListed({ number }) {
    const label = this.#listed()[number % this.#listed().length];
    if (label) this.store.leaveRoom(() => this.store.switchTo(this.store.load(label.key)));
  }

  remove() {
    const isListed = this.#listed().some(({ key }) => key === this.store.roomId.value);
    if (isListed) this.store.deleteRoom(this.store.roomId.value);
    return isListed;
  }

  bringBack({ number }) {
    const others = this.store.putAside.value;
    if (others.length > 0) this.store.switchProfile(others[number % others.length].id);
  }
}

export class FakeComputer {
  tabs = new Set();

  /** `quota` is in characters. With `isDeaf`, tabs get no events of the storage, like pages that are frozen. */
  constructor({ entries = {}, quota = Infinity, isDeaf = false } = {}) {
    Object.assign(this, { entries, quota, isDeaf });
  }

  openTab() {
    const tab = new Tab(this);
    this.tabs.add(tab);
    return tab;
  }

  /** Delivers the events, and throws if the tabs never stop answering each other. */
  settle() {
    for (let round = 0; [...this.tabs].some((tab) => tab.hasNews || tab.wantsReload); round++) {
      if (round > 20) throw new Error("The tabs keep writing.");
      for (const tab of this.tabs) {
        const { hasNews, wantsReload } = tab;
        tab.hasNews = tab.wantsReload = false;
        if (wantsReload) tab.reload();
        else if (hasNews && !this.isDeaf) tab.send("storage");
      }
    }
  }

  /** What the list of each profile offers, and what waits in a tab that has warned of it. */
  rooms() {
    const waiting = [...this.tabs].flatMap((tab) => (tab.store.hasUnsaved.value ? tab.rooms() : []));
    const copyAt = (current) =>
      new FakeComputer({ entries: { ...this.entries, "magiczne-filary.profiles.v1": JSON.stringify({ current }) } });
    const { current = "" } = JSON.parse(this.entries["magiczne-filary.profiles.v1"] ?? "{}");
    const first = copyAt(current).openTab();
    const others = first.store.putAside.value.map(({ id }) => copyAt(id).openTab());
    return [...waiting, ...[first, ...others].flatMap((tab) => tab.rooms())];
  }
}
