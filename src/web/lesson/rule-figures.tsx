// The statement's live figures, one to a rule.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { describeAttempt, tryUpgrades } from "../../core/attempt.js";
import { roomOf } from "../../core/examples.js";
import type { Room } from "../../core/room.js";
import { RoomFigure } from "../figure.js";
import { isPrinting } from "../printing.js";
import { inLanguage, say } from "../settings.js";
import { toggled } from "./progress.js";

const HEIGHT = 250;

interface SliderFigureProps {
  label: string;
  range: [least: number, first: number, greatest: number];
  /** The value at which the room takes the most space. */
  widest: number;
  /** The value that shows the rule, for paper. */
  printed: number;
  roomFor: (value: number) => Room;
  captionFor: (value: number) => string;
}

function SliderFigure({
  label,
  range: [min, first, max],
  widest,
  printed,
  roomFor,
  captionFor,
}: SliderFigureProps): JSX.Element {
  const [chosen, setValue] = useState(first);
  const value = isPrinting.value ? printed : chosen;
  return (
    <figure class="card">
      <RoomFigure
        room={roomFor(value)}
        fitTo={roomFor(widest)}
        label={captionFor(value)}
        height={HEIGHT}
        scene={{ hidesCosts: true }}
      />
      <label class="row">
        <span>
          {label} <b>{value}</b>
        </span>
        <input
          type="range"
          class="grow"
          {...{ min, max, value }}
          onInput={({ currentTarget }) => setValue(currentTarget.valueAsNumber)}
        />
      </label>
      <figcaption aria-live="polite">{captionFor(value)}</figcaption>
    </figure>
  );
}

function Touch(): JSX.Element {
  const captionFor = (y: number): string => {
    if (y > 3)
      return say(
        "The beam misses the pillar. Lower the pillar with the slider.",
        "Wiązka omija filar. Obniż go suwakiem.",
      );
    if (y === 3)
      return say(
        "The beam touches a single point of the pillar. That is enough!",
        "Wiązka dotyka filaru w jednym punkcie. To wystarczy!",
      );
    return say("The beam crosses the pillar, so the pillar shines.", "Wiązka przecina filar, więc filar świeci.");
  };
  return (
    <SliderFigure
      label={say("Pillar 1: Y =", "Filar 1: Y =")}
      range={[2, 5, 5]}
      widest={2}
      printed={3}
      roomFor={(y) => roomOf([0, 2, 10, 6], [5, y, 1, 3])}
      captionFor={captionFor}
    />
  );
}

function Width(): JSX.Element {
  const captionFor = (radius: number): string =>
    radius < 2
      ? say(
          "The beam of pillar 1 is too thin to reach pillar 2. Make the radius larger.",
          "Wiązka filaru 1 jest za cienka, żeby dosięgnąć filaru 2. Zwiększ promień.",
        )
      : say(
          "Pillar 1 lights pillar 2, and the edge of its beam lights the target.",
          "Filar 1 oświetla filar 2, a brzeg wiązki filaru 2 oświetla cel.",
        );
  return (
    <SliderFigure
      label={say("Pillar 1: R =", "Filar 1: R =")}
      range={[0, 1, 2]}
      widest={2}
      printed={2}
      roomFor={(radius) => roomOf([0, 2, 12, 6], [4, 2, radius, 3], [8, 5, 1, 2])}
      captionFor={captionFor}
    />
  );
}

const TWO_TURNS = roomOf([0, 1, 10, 5], [4, 1, 1, 3], [5, 5, 1, 2]);

function Upgrade(): JSX.Element {
  const [chosen, setUpgrades] = useState<number[]>([]);
  const upgrades = isPrinting.value ? [1, 2] : chosen;
  const caption =
    upgrades.length === 0
      ? say(
          "Click a pillar to upgrade it. Can you light the target?",
          "Kliknij filar, żeby go ulepszyć. Uda ci się oświetlić cel?",
        )
      : inLanguage(describeAttempt(tryUpgrades(TWO_TURNS, upgrades)));
  return (
    <figure class="card">
      <RoomFigure
        room={TWO_TURNS}
        label={caption}
        height={HEIGHT}
        upgrades={upgrades}
        onPillar={(number) => setUpgrades(toggled(upgrades, number))}
      />
      <figcaption aria-live="polite">{caption}</figcaption>
    </figure>
  );
}

export const RULE_FIGURES: Record<string, () => JSX.Element> = { touch: Touch, width: Width, upgrade: Upgrade };
