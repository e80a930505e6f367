import { HORIZONTAL, spreadLight, UPGRADED, VERTICAL } from "../core/light.js";
import { conclusion, narrateDeadEnd, narrateStep, opening } from "../core/narration.js";
import type { Room } from "../core/room.js";
import type { Bands } from "../core/solver/bands.js";
import { DIRECTIONS } from "../core/spans.js";
import { type Story, tellStory } from "../core/story.js";
import { both, inEach, type Wording } from "../core/wording.js";
import { withCrossed } from "./crossed.js";
import type { Scene } from "./scene.js";

export interface Moment extends Scene {
  caption: Wording;
  /** The running cost; −1 once the story has shown that there is no plan. */
  total: number;
}

/** What a poster shows. A question has no cost yet. */
export type PosterScene = Omit<Moment, "total"> & Partial<Moment>;

/** The room as a question: only the source shines. */
export function unsolved(room: Room): PosterScene {
  const caption = both(
    "Which upgrades light the target F most cheaply?",
    "Które filary ulepszyć, żeby jak najtaniej oświetlić cel F?",
  );
  return { room, caption, light: { states: new Uint8Array(room.count), isTargetLit: false }, isSquared: true };
}

// More arrows than this hide the room, so a long story shows only its latest few.
const LONGEST_DRAWN_ROUTE = 80;
const TRAIL = 6;

/** The story as moments to draw: the opening, each step or each reason for −1, and the conclusion. */
export class Timeline {
  readonly story: Story;
  readonly length: number;
  readonly #room: Room;
  readonly #bands: Bands;
  readonly #deadEnd: Wording[];

  constructor(room: Room, bands: Bands) {
    this.#room = room;
    this.#bands = bands;
    this.story = tellStory(room, bands);
    this.#deadEnd = this.story.cost < 0 ? narrateDeadEnd(room, bands) : [];
    this.length = this.story.steps.length + this.#deadEnd.length + 2;
  }

  captionAt(index: number): Wording {
    if (index === 0) return opening(this.#room);
    if (index === this.length - 1) return conclusion(this.story);
    return this.#deadEnd[index - 1] ?? narrateStep(this.story.steps[index - 1], this.#room);
  }

  /** O(N log N). The last moment shows every beam that the plan lights, not only those that it needs. */
  momentAt(index: number): Moment {
    const room = this.#room;
    const caption = this.captionAt(index);
    const isLast = index === this.length - 1;
    if (index > 0 && this.story.cost < 0) {
      const guides = DIRECTIONS.filter((_, line) => isLast || line === index - 2);
      const light = spreadLight(room, this.#bands, "all");
      // Only the upgrades that the light reaches are worth a star, and their price.
      light.states = light.states.map((state) => (state === UPGRADED ? 0 : state));
      const paid = room.cost.reduce((sum, cost, pillar) => sum + (light.states[pillar] ? cost : 0), 0);
      return { room, caption, total: isLast ? -1 : paid, light, guides };
    }

    const steps = this.story.steps.slice(0, index);
    const beams = new Uint8Array(room.count);
    let total = 0;
    for (const step of steps) {
      if (step.type !== "target") beams[step.pillar - 1] |= step.direction === "horizontal" ? HORIZONTAL : VERTICAL;
      if (step.type === "upgrade") {
        beams[step.pillar - 1] |= UPGRADED;
        total = step.total;
      }
    }
    const light = isLast ? spreadLight(room, this.#bands, this.story.upgrades) : withCrossed(room, this.#bands, beams);
    const route = this.story.steps.length <= LONGEST_DRAWN_ROUTE ? steps : isLast ? [] : steps.slice(-TRAIL);
    const moment: Moment = { room, caption, total, light, route };
    const latest = this.story.steps[index - 1];
    if (index === 0) return { ...moment, newBeam: { by: "source", direction: "horizontal" } };
    if (!latest || latest.type === "target") return moment;
    return { ...moment, focus: latest.pillar - 1, newBeam: { by: latest.pillar, direction: latest.direction } };
  }

  /** The last moment, with a caption that stands on its own. */
  litRoom(): Moment {
    const end = this.momentAt(this.length - 1);
    if (this.story.cost >= 0) return end;
    return { ...end, caption: inEach((language) => `${this.#deadEnd[0][language]} ${end.caption[language]}`) };
  }
}
