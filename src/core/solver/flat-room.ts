import { Ints, int } from "./arrays.js";

// AssemblyScript has classes but no interfaces of data. In TypeScript, any Room fits these as it is.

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
