import type { JSX } from "preact";
import type { Point } from "../../core/room.js";
import type { Box, Mark } from "../../picture/marks.js";
import type { DrawContext } from "../../picture/scene.js";
import type { PosterScene } from "../../picture/timeline.js";
import type { Pointer } from "../hit.js";

export interface Drag {
  /** `by` is the whole way since the press, in the room's units. */
  move(by: Point): void;
  /** Puts everything back, as when the press turns out to begin a pinch. */
  cancel(): void;
}

/** One of the four modes: its controls, what the picture shows, and what the pointer and the keys do. */
export interface Panel {
  Controls(): JSX.Element | null;
  moment(): PosterScene;
  /** Marks over the scene, and the box that labels should leave to them. */
  overlay?(context: DrawContext): { marks: Mark[]; box: Box } | undefined;
  /** What zooming closes in on. */
  centre?(): Point | undefined;
  /** Returns the cursor to show, if not the usual one. */
  hover?(pointer: Pointer | undefined): string | undefined;
  click?(pointer: Pointer): void;
  doubleClick?(pointer: Pointer): void;
  /** Returns nothing to let the pointer pan. */
  grab?(pointer: Pointer): Drag | undefined;
  /** Returns whether the key was used. */
  press?(event: KeyboardEvent): boolean;
}
