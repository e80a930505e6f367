import { roomOf } from "../core/examples.js";
import type { Pillar, RoomDescription } from "../core/room.js";
import { both } from "../core/wording.js";
import { mapped } from "../task/rooms/changes.js";
import { oneNumber } from "../task/rooms/controls.js";
import type { RuleMistake } from "./mistake.js";
import type { Quirks } from "./quirks/quirks.js";

function header(...order: number[]): Quirks {
  const read = ({ source, target, pillars }: RoomDescription): RoomDescription => {
    const [sourceX, sourceY, targetX, targetY] = order.map((index) => [source.x, source.y, target.x, target.y][index]);
    return { source: { x: sourceX, y: sourceY }, target: { x: targetX, y: targetY }, pillars };
  };
  return { read };
}

function eachPillar(change: (pillar: Pillar) => Partial<Pillar>): Quirks {
  return { read: (room) => ({ ...room, pillars: mapped(room, change).pillars }) };
}

export const inputOrder: RuleMistake = {
  code: "input-order",
  title: both("takes the numbers in the wrong order", "bierze liczby w złej kolejności"),
  message: both(
    "Your program takes the numbers of the input in the wrong order.",
    "Twój program bierze liczby z wejścia w złej kolejności.",
  ),
  advice: both(
    "The first line is N Xs Ys Xf Yf, and each pillar is X Y R C. Compare that with how you read and use them.",
    "Pierwszy wiersz to N Xs Ys Xf Yf, a każdy filar to X Y R C. Porównaj to z tym, jak je wczytujesz i jak ich używasz.",
  ),
  room: roomOf([1, 3, 7, 9], [7, 3, 1, 4]),
  controls: [oneNumber("x", "y", "radius", "cost")],
  variants: [
    header(0, 2, 1, 3),
    eachPillar(({ radius, cost }) => ({ radius: cost, cost: radius })),
    eachPillar(({ x, y }) => ({ x: y, y: x })),
    header(2, 3, 0, 1),
    header(1, 0, 3, 2),
    header(1, 0, 2, 3),
    header(0, 1, 3, 2),
    eachPillar(({ cost }) => ({ radius: cost, cost: 0 })),
    eachPillar(({ x, y, radius }) => ({ radius: x, x: y, y: radius })),
  ],
};
