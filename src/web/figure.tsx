// A small room as a picture in running text.
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { spreadLight } from "../core/light.js";
import type { Room } from "../core/room.js";
import { findBands } from "../core/solver/bands.js";
import { drawScene } from "../picture/draw-scene.js";
import type { Mark } from "../picture/marks.js";
import type { DrawContext, Scene } from "../picture/scene.js";
import { fitRoom, type Viewport } from "../picture/viewport.js";
import { pointerOf } from "./hit.js";
import { frameOf, hasFonts, measureText, paint } from "./paint.js";
import { isPrinting } from "./printing.js";
import { grouped, say, theme } from "./settings.js";

// A sheet is painted before it is laid out, and whatever the screen's width.
const PAPER = { width: 680, shrink: 0.8, zoom: 3 };

interface RoomFigureProps {
  room: Room;
  /** What a screen reader says. */
  label: string;
  /** Pillar numbers from 1. */
  upgrades?: Iterable<number>;
  onPillar?: (number: number) => void;
  scene?: Partial<Scene>;
  overlay?: (context: DrawContext) => Mark[];
  height?: number;
  /** Keeps the view still while `room` changes. */
  fitTo?: Room;
}

export function RoomFigure(props: RoomFigureProps): JSX.Element {
  const { room, label, onPillar, scene, overlay, height = 300 } = props;
  const upgrades = new Set(props.upgrades);
  const bands = useMemo(() => findBands(room), [room]);
  const ref = useRef<HTMLCanvasElement>(null);
  const canvas = (): HTMLCanvasElement => ref.current as HTMLCanvasElement;
  const paper = isPrinting.value && { left: 0, top: 0, right: PAPER.width, bottom: Math.round(PAPER.shrink * height) };
  const view = (): Viewport => fitRoom(props.fitTo ?? room, paper || frameOf(canvas()));
  const [, setSize] = useState("");
  useLayoutEffect(() => {
    const element = canvas();
    const observer = new ResizeObserver(() => setSize(`${element.clientWidth} ${element.clientHeight}`));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  const [colours, isReady] = [theme.value, hasFonts.value];
  useLayoutEffect(() => {
    const context = { view: view(), theme: colours, measure: measureText };
    const { right, bottom } = context.view.frame;
    if (!isReady || right === 0 || bottom === 0) return;
    const marks = drawScene({ room, light: spreadLight(room, bands, upgrades), ...scene }, context);
    paint(canvas(), right, bottom, paper ? PAPER.zoom : devicePixelRatio, [...marks, ...(overlay?.(context) ?? [])]);
  });

  const pillarAt = (event: MouseEvent): number | undefined => onPillar && pointerOf(event, room, view()).pillar;
  return (
    <div class="room-figure">
      <canvas
        ref={ref}
        role="img"
        aria-label={label}
        style={{ height: paper ? "auto" : `min(${height}px, 72vh)` }}
        onPointerMove={(event) => {
          canvas().style.cursor = pillarAt(event) === undefined ? "" : "pointer";
        }}
        onClick={(event) => {
          const index = pillarAt(event);
          if (index !== undefined) onPillar?.(index + 1);
        }}
      />
      {onPillar && <PillarButtons room={room} upgrades={upgrades} onPillar={onPillar} hidesCosts={scene?.hidesCosts} />}
    </div>
  );
}

interface PillarButtonsProps {
  room: Room;
  upgrades: ReadonlySet<number>;
  onPillar: (number: number) => void;
  hidesCosts?: boolean;
}

/** Each pillar with its price: for a keyboard, and for pillars that cover each other. */
export function PillarButtons({ room, upgrades, onPillar, hidesCosts }: PillarButtonsProps): JSX.Element {
  return (
    <div class="pillar-buttons row">
      {Array.from(room.cost, (cost, index) => (
        <button
          type="button"
          key={index}
          aria-label={say(`Pillar ${index + 1}, cost ${cost}`, `Filar ${index + 1}, koszt ${cost}`)}
          aria-pressed={upgrades.has(index + 1)}
          onClick={() => onPillar(index + 1)}
        >
          <b>{index + 1}</b>
          {!hidesCosts && <small>C={grouped(cost)}</small>}
        </button>
      ))}
    </div>
  );
}
