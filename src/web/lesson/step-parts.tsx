// Three views of one step of the solver.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { HORIZONTAL, UPGRADED, VERTICAL } from "../../core/light.js";
import type { Room } from "../../core/room.js";
import { both } from "../../core/wording.js";
import { indexOfLine, listingLines } from "../../lesson/listing.js";
import type { NamedBand } from "../../lesson/plain-types.js";
import type { TraceStep } from "../../lesson/trace.js";
import { RoomFigure } from "../figure.js";
import { grouped, inLanguage, say } from "../settings.js";
import { coloured } from "./program.js";

const LINES = listingLines();
const LONGEST_PRICE = 999;

function directionOf({ axis }: Pick<NamedBand, "axis">): "horizontal" | "vertical" {
  return axis === "y" ? "horizontal" : "vertical";
}

function priced({ name, price }: NamedBand): string {
  return `${name}: ${price < Infinity ? grouped(price) : "∞"}`;
}

export function StepPicture({ room, step }: { room: Room; step: TraceStep }): JSX.Element {
  const { bands, inHand, pillar, upgrades, line, sweep } = step;
  const states = new Uint8Array(room.count);
  for (const band of bands.filter(({ isDone }) => isDone))
    for (const index of band.pillars) states[index] |= band.axis === "y" ? HORIZONTAL : VERTICAL;
  for (const number of upgrades) states[number - 1] |= UPGRADED;
  const scene = {
    light: { states, isTargetLit: line === "found" || line === "sourceLine" },
    bands: {
      low: Int32Array.from(bands, ({ low }) => low),
      high: Int32Array.from(bands, ({ high }) => high),
      rowCount: bands.filter(({ axis }) => axis === "y").length,
    },
    highlights: inHand.map((index) => ({ ...bands[index], direction: directionOf(bands[index]) })),
    focus: pillar,
    darkBands: Uint8Array.from(bands, ({ isDone }) => Number(!isDone)),
    // A long price would cover the pillars; it is in the list beside the picture.
    bandLabels: bands.map((band) => (band.price <= LONGEST_PRICE ? priced(band) : band.name)),
    hidesCosts: sweep !== undefined,
  };
  return (
    <RoomFigure room={room} label={say("The room and its bands", "Pokój i jego pasma")} scene={scene} height={900} />
  );
}

interface Chip {
  text: string;
  classes: (string | false)[];
}

function Chips({ title, chips, name }: { title: string; chips: Chip[]; name: string }): JSX.Element {
  const list = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => centre(list.current, "left"));
  return (
    <div class={`chips ${name}`}>
      <b>{title}</b>
      <ul ref={list}>
        {chips.map(({ text, classes }) => (
          <li key={text} class={classes.filter(Boolean).join(" ")}>
            {text}
          </li>
        ))}
        {chips.length === 0 && <li class="none">{say("empty", "pusto")}</li>}
      </ul>
    </div>
  );
}

export function SolverState({ step: { bands, sweep, queue, inHand, line } }: { step: TraceStep }): JSX.Element {
  const span = ({ low, high }: { low: number; high: number }): string => `[${grouped(low)}, ${grouped(high)}]`;
  const bandChips = bands.map((band, index) => ({
    text: sweep ? `${band.name} ${span(band)}` : `${priced(band)}${band.isDone ? " ✓" : ""}`,
    classes: [directionOf(band), index === inHand.at(-1) && "current"],
  }));
  const intervals = sweep?.intervals.map((interval, index) => ({
    text: `${interval.pillar + 1}: ${span(interval)}`,
    classes: [index < sweep.swept && directionOf(sweep), index === sweep.swept - 1 && "current"],
  }));
  const entries = queue.map(({ band, price }) => ({
    text: `${bands[band].name}: ${grouped(price)}`,
    classes: [
      directionOf(bands[band]),
      price > bands[band].price ? "stale" : line === "improve" && band === inHand.at(-1) && "current",
    ],
  }));
  return (
    <div class="state">
      {intervals ? (
        <Chips name="intervals" title={say("Pillars", "Filary")} chips={intervals} />
      ) : (
        <Chips name="queue" title={say("Queue", "Kolejka")} chips={entries} />
      )}
      <Chips name="bands" title={sweep ? say("Bands", "Pasma") : say("Prices", "Ceny")} chips={bandChips} />
    </div>
  );
}

/** Scrolls a box, and never the page, so that its current item is in the middle. */
function centre(box: HTMLElement | null, side: "left" | "top"): void {
  const item = box?.querySelector<HTMLElement>(".current");
  if (!box || !item) box?.scrollTo({ [side]: 0 });
  else if (side === "top") box.scrollTop = item.offsetTop + (item.offsetHeight - box.clientHeight) / 2;
  else box.scrollLeft = item.offsetLeft + (item.offsetWidth - box.clientWidth) / 2;
}

const KEY = both(
  `const, let – a new variable
a: Band[] – a is an array of bands
=== – equals; push – add an item
for (const x of a) – for each x in a
{ axis, low: 1 } – a struct with these fields
p[axis] – p.x or p.y, as axis says
[a, b] = … – take a pair apart
c ? a : b – a if c holds, otherwise b`,
  `const, let – nowa zmienna
a: Band[] – a to tablica pasm
=== – równa się; push – dodaj element
for (const x of a) – dla każdego x z a
{ axis, low: 1 } – struktura z tymi polami
p[axis] – p.x albo p.y, zależnie od axis
[a, b] = … – rozpakuj parę
c ? a : b – jeśli c, to a, inaczej b`,
);

export function Listing({ step }: { step: TraceStep }): JSX.Element {
  const running = indexOfLine(LINES, step.line);
  const box = useRef<HTMLPreElement>(null);
  useLayoutEffect(() => centre(box.current, "top"), [step]);
  return (
    <div class="source">
      <details>
        <summary>{say("How to read this TypeScript", "Jak czytać ten kod (TypeScript)")}</summary>
        <pre>{inLanguage(KEY)}</pre>
      </details>
      <pre ref={box} class="listing">
        {LINES.map((text, index) => (
          <code
            key={index}
            class={index === running ? "current" : undefined}
            aria-current={index === running && "step"}
          >
            {coloured(`${text}\n`)}
          </code>
        ))}
      </pre>
    </div>
  );
}
