// The story in words. The terminal, the pictures and the page all quote these sentences.
import { HORIZONTAL, spreadLight, VERTICAL } from "./light.js";
import type { Room } from "./room.js";
import { type Bands, findBands, NONE } from "./solver/bands.js";
import { axisAcross, type Direction, pillarSpan } from "./spans.js";
import { type Step, type Story, tellStory } from "./story.js";
import { both, counted, inEach, type Language, type Noun, type Wording } from "./wording.js";

const UPGRADES: Noun = ["upgrade", "upgrades", "ulepszenie", "ulepszenia", "ulepszeń"];
const STEPS: Noun = ["step", "steps", "krok", "kroki", "kroków"];
const STEPS_AT_EACH_END = 12;

export function opening({ source }: Room): Wording {
  return both(`The source shines along the line y = ${source.y}.`, `Źródło świeci wzdłuż prostej y = ${source.y}.`);
}

export function narrateStep(step: Step, { target }: Room): Wording {
  const isHorizontal = step.direction === "horizontal";
  if (step.type === "upgrade") {
    const { pillar, cost, total } = step;
    return both(
      `Upgrade pillar ${pillar} for ${cost} (total ${total}): it also shines ${step.direction}ly.`,
      `Ulepsz filar ${pillar} za ${cost} (razem ${total}): zaświeci też ${isHorizontal ? "poziomo" : "pionowo"}.`,
    );
  }
  const beam =
    step.by === "source"
      ? both("The source's beam", "Wiązka ze źródła")
      : both(
          `The ${step.direction} beam of pillar ${step.by}`,
          `${isHorizontal ? "Pozioma" : "Pionowa"} wiązka filaru ${step.by}`,
        );
  if (step.type === "hit")
    return both(`${beam.en} hits pillar ${step.pillar}.`, `${beam.pl} trafia w filar ${step.pillar}.`);
  return both(
    `${beam.en} lights the target (${target.x}, ${target.y}).`,
    `${beam.pl} oświetla cel (${target.x}, ${target.y}).`,
  );
}

export function conclusion({ cost, upgrades }: Story): Wording {
  if (cost < 0)
    return both("The target cannot be lit: the answer is -1.", "Celu nie da się oświetlić: odpowiedź to -1.");
  const count = upgrades.length === 0 ? both("no upgrades", "bez ulepszeń") : counted(upgrades.length, UPGRADES);
  return both(`Total cost: ${cost} (${count.en}).`, `Łączny koszt: ${cost} (${count.pl}).`);
}

/** For a room without a plan: how far the light can get, then why neither direction reaches the target. */
export function narrateDeadEnd(room: Room, bands: Bands): Wording[] {
  const { states } = spreadLight(room, bands, "all");
  const reached = states.filter((state) => state & (HORIZONTAL | VERTICAL)).length;
  return [
    extentOfLight(reached, room.count),
    whyDark(room, states, "horizontal", bands.targetRow),
    whyDark(room, states, "vertical", bands.targetColumn),
  ];
}

function extentOfLight(reached: number, count: number): Wording {
  if (reached === 0)
    return both(
      "The source's beam hits no pillar, so no upgrade changes anything.",
      "Wiązka ze źródła nie trafia w żaden filar, więc ulepszenia nic nie dają.",
    );
  if (count === 1)
    return both(
      "Light hits the only pillar, but even upgrading it is not enough.",
      "Światło trafia w jedyny filar, ale nawet jego ulepszenie nie wystarcza.",
    );
  if (reached === count)
    return both(
      "With every pillar upgraded, light reaches them all, but that is not enough.",
      "Po ulepszeniu wszystkich filarów światło dociera do każdego z nich, ale to nie wystarcza.",
    );
  return both(
    `Even with every pillar upgraded, light reaches only ${reached} of the ${count}.`,
    `Nawet po ulepszeniu wszystkich filarów światło dociera tylko do ${reached} z nich.`,
  );
}

function whyDark(room: Room, states: Uint8Array, direction: Direction, targetBand: number): Wording {
  const axis = axisAcross(direction);
  const goal = room.target[axis];
  let nearest = direction === "horizontal" ? room.source.y : Number.POSITIVE_INFINITY;
  let unlitPillar = 0;
  for (let index = 0; index < room.count; index++) {
    const { low, high } = pillarSpan(room, index, direction);
    const closest = Math.min(Math.max(goal, low), high);
    if (closest === goal) unlitPillar ||= index + 1;
    if (states[index] & HORIZONTAL && Math.abs(closest - goal) < Math.abs(nearest - goal)) nearest = closest;
  }
  const line = `${axis} = ${goal}`;
  const why =
    targetBand === NONE
      ? both(
          `No pillar touches the target's line ${line}`,
          `Cel leży na prostej ${line}, której nie dotyka żaden filar`,
        )
      : both(
          `Pillar ${unlitPillar} touches the target's line ${line}, but no light reaches it`,
          `Cel leży na prostej ${line}. Dotyka jej filar ${unlitPillar}, ale światło do niego nie dociera`,
        );
  const polish = direction === "horizontal" ? "poziome" : "pionowe";
  const howNear = Number.isFinite(nearest)
    ? both(
        `${direction} light gets no closer than ${axis} = ${nearest}`,
        `najbliższe światło ${polish} jest na prostej ${axis} = ${nearest}`,
      )
    : both("nothing shines vertically", "nic nie świeci pionowo");
  return inEach((language) => `${why[language]}; ${howNear[language]}.`);
}

/** The whole explanation as lines. Unless `isFull`, a note replaces the middle of a long story. */
export function* narrate(room: Room, language: Language, isFull: boolean): Iterable<string> {
  const bands = findBands(room);
  const story = tellStory(room, bands);
  const { steps } = story;
  yield opening(room)[language];
  if (story.cost < 0) for (const sentence of narrateDeadEnd(room, bands)) yield sentence[language];
  const leftOut = isFull || steps.length <= 3 * STEPS_AT_EACH_END ? 0 : steps.length - 2 * STEPS_AT_EACH_END;
  for (let index = 0; index < steps.length; index++) {
    if (leftOut > 0 && index === STEPS_AT_EACH_END) {
      const { en, pl } = counted(leftOut, STEPS);
      yield both(
        `… ${en} left out; filary explain --all shows them …`,
        `… pominięto ${pl}; pokaże je filary explain --all …`,
      )[language];
      index += leftOut;
    }
    yield `${String(index + 1).padStart(String(steps.length).length)}. ${narrateStep(steps[index], room)[language]}`;
  }
  yield conclusion(story)[language];
}
