import { type Selection, select } from "d3-selection";
import { type ZoomBehavior, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import { MAX_VALUE } from "../core/limits.js";
import type { Point, Room } from "../core/room.js";
import { fitRoom, toPixelX, toPixelY, type Viewport } from "../picture/viewport.js";

// In pixels per unit: from the widest room on a phone to a few units on a projector.
const SCALES: [number, number] = [1e-8, 400];
const FURTHEST = 50 * MAX_VALUE;

/** Pans and zooms a canvas by mouse, wheel and touch, and on request. */
export class Camera {
  /** Whether the view has been left as `fit` set it. */
  isFitted = false;
  readonly #canvas: HTMLCanvasElement;
  readonly #selection: Selection<HTMLCanvasElement, unknown, null, undefined>;
  readonly #zoom: ZoomBehavior<HTMLCanvasElement, unknown>;

  constructor(canvas: HTMLCanvasElement, mayPan: () => boolean, onMove: () => void) {
    this.#canvas = canvas;
    this.#selection = select(canvas);
    this.#zoom = zoom<HTMLCanvasElement, unknown>()
      .scaleExtent(SCALES)
      .translateExtent([
        [-FURTHEST, -FURTHEST],
        [FURTHEST, FURTHEST],
      ])
      .filter((event) => !event.button && mayPan())
      .on("zoom", () => {
        this.isFitted = false;
        onMove();
      });
    this.#selection.call(this.#zoom).on("dblclick.zoom", null);
  }

  get view(): Viewport {
    const { x, y, k } = zoomTransform(this.#canvas);
    const frame = { left: 0, top: 0, right: this.#canvas.clientWidth, bottom: this.#canvas.clientHeight };
    return { frame, originX: x, originY: y, scale: k };
  }

  fit(room: Room): void {
    const { originX, originY, scale } = fitRoom(room, this.view.frame);
    this.#zoom.transform(this.#selection, zoomIdentity.translate(originX, originY).scale(scale));
    this.isFitted = true;
  }

  zoomBy(factor: number): void {
    this.#zoom.scaleBy(this.#selection, factor);
  }

  panBy(rightPixels: number, upPixels: number): void {
    const { scale } = this.view;
    this.#zoom.translateBy(this.#selection, -rightPixels / scale, upPixels / scale);
  }

  /** Brings a point to the middle, unless it is in view. */
  reveal({ x, y }: Point): void {
    const { view } = this;
    const [pixelX, pixelY] = [toPixelX(view, x), toPixelY(view, y)];
    if (pixelX < 0 || pixelX > view.frame.right || pixelY < 0 || pixelY > view.frame.bottom)
      this.#zoom.translateTo(this.#selection, x, -y);
  }
}
