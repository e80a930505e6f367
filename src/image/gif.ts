import { GIFEncoder, nearestColorIndex, quantize } from "gifenc";
import type { Room } from "../core/room.js";
import { findBands } from "../core/solver/bands.js";
import type { Language } from "../core/wording.js";
import { POSTER_HEIGHT, POSTER_WIDTH } from "../picture/poster.js";
import { Timeline } from "../picture/timeline.js";
import { momentToSvg, rasterise } from "./still.js";

// A longer story is sampled evenly, and its beams appear at once.
const MAX_MOMENTS = 24;
const MAX_ANIMATED_PILLARS = 400;
const BEAM_PROGRESS_STEPS = [0.15, 0.3, 0.5, 0.75];
const MILLISECONDS = { spreading: 70, reading: 1700, ending: 4000 };
const UNCHANGED = 255;
const KEEP_PREVIOUS_FRAME = 1;

export function roomToGif(room: Room, language: Language): Uint8Array {
  const timeline = new Timeline(room, findBands(room));
  const count = Math.min(timeline.length, MAX_MOMENTS);
  const moments = Array.from({ length: count }, (_, k) =>
    timeline.momentAt(Math.round((k * (timeline.length - 1)) / (count - 1))),
  );
  const isAnimated = count === timeline.length && room.count <= MAX_ANIMATED_PILLARS;
  const frames = moments.flatMap((moment, index) => [
    // The first frame has its beam complete, since some viewers show only that frame.
    ...(isAnimated && moment.newBeam && index > 0 ? BEAM_PROGRESS_STEPS : []).map((progress) => ({
      moment,
      progress,
      delay: MILLISECONDS.spreading,
    })),
    { moment, progress: 1, delay: index === count - 1 ? MILLISECONDS.ending : MILLISECONDS.reading },
  ]);
  const pixelsOf = ({ moment, progress }: (typeof frames)[number]): Uint8Array =>
    new Uint8Array(rasterise(momentToSvg(moment, language, progress), 1).pixels);

  const samples = [0, frames.length >> 1, frames.length - 1].map((index) => pixelsOf(frames[index]));
  const palette = quantize(new Uint8Array(Buffer.concat(samples)), UNCHANGED - 1).concat([[255, 255, 255]]);
  const toIndices = indexer(palette);
  const gif = GIFEncoder();
  let previous: Uint8Array | undefined;
  for (const frame of frames) {
    const indices = toIndices(pixelsOf(frame));
    gif.writeFrame(previous ? changesSince(previous, indices) : indices, POSTER_WIDTH, POSTER_HEIGHT, {
      palette: previous ? undefined : Array.from({ length: 256 }, (_, index) => palette[index] ?? [0, 0, 0]),
      delay: frame.delay,
      transparent: previous !== undefined,
      transparentIndex: UNCHANGED,
      dispose: KEEP_PREVIOUS_FRAME,
    });
    previous = indices;
  }
  gif.finish();
  return gif.bytes();
}

function changesSince(previous: Uint8Array, indices: Uint8Array): Uint8Array {
  const changes = indices.slice();
  for (let pixel = 0; pixel < changes.length; pixel++)
    if (changes[pixel] === previous[pixel]) changes[pixel] = UNCHANGED;
  return changes;
}

/** Maps a colour to the same index in every frame; gifenc's own mapping does not, which makes flat areas flicker. */
function indexer(palette: number[][]): (rgba: Uint8Array) => Uint8Array {
  const known = new Uint8Array(1 << 24);
  return (rgba) => {
    const indices = new Uint8Array(rgba.length / 4);
    for (let pixel = 0, at = 0; pixel < indices.length; pixel++, at += 4) {
      const colour = (rgba[at] << 16) | (rgba[at + 1] << 8) | rgba[at + 2];
      known[colour] ||= nearestColorIndex(palette, [rgba[at], rgba[at + 1], rgba[at + 2]]) + 1;
      indices[pixel] = known[colour] - 1;
    }
    return indices;
  };
}
