/** Seeded random numbers from integer arithmetic alone, so that every platform gives the same ones. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed | 0;
  }

  /** An integer from `low` to `high`, both included; the span may be up to 2^32. */
  between(low: number, high: number): number {
    // A Weyl sequence through the finaliser of MurmurHash3.
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return low + Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * (high - low + 1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)];
  }

  /** The numbers from 0 to count − 1, in random order. */
  permutation(count: number): Int32Array {
    const order = new Int32Array(count);
    for (let index = 0; index < count; index++) order[index] = index;
    for (let last = count - 1; last > 0; last--) {
      const other = this.between(0, last);
      const item = order[last];
      order[last] = order[other];
      order[other] = item;
    }
    return order;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const order = this.permutation(items.length);
    return items.map((_, index) => items[order[index]]);
  }
}
