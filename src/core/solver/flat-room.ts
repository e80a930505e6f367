import { Ints, int } from "./arrays.js";

// AssemblyScript has no interfaces with fields, so these are classes. In TypeScript, any Room is a FlatRoom.

export class FlatPoint {
  constructor(
    readonly x: int,
    readonly y: int,
  ) {}
}

export class FlatRoom {
  constructor(
    readonly count: int,
    readonly source: FlatPoint,
    readonly target: FlatPoint,
    readonly x: Ints,
    readonly y: Ints,
    readonly radius: Ints,
    readonly cost: Ints,
  ) {}
}
