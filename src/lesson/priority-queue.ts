/** A binary heap: what `priority_queue` is to C++ and `heapq` to Python. Both operations take O(log size). */
export class PriorityQueue<Item> {
  /** No entry is cheaper than its parent, which is at (index − 1) >> 1. */
  readonly #entries: [price: number, item: Item][] = [];

  get size(): number {
    return this.#entries.length;
  }

  push(price: number, item: Item): void {
    let at = this.#entries.push([price, item]) - 1;
    while (at > 0 && this.#isCheaper(at, (at - 1) >> 1)) at = this.#swap(at, (at - 1) >> 1);
  }

  popCheapest(): [price: number, item: Item] {
    const last = this.#swap(0, this.size - 1);
    const [cheapest] = this.#entries.splice(last);
    for (let at = 0, child = 1; child < last; child = 2 * at + 1) {
      if (child + 1 < last && this.#isCheaper(child + 1, child)) child++;
      if (!this.#isCheaper(child, at)) break;
      at = this.#swap(at, child);
    }
    return cheapest;
  }

  #isCheaper(a: number, b: number): boolean {
    return this.#entries[a][0] < this.#entries[b][0];
  }

  /** Returns `to`, where the entry now is. */
  #swap(from: number, to: number): number {
    [this.#entries[from], this.#entries[to]] = [this.#entries[to], this.#entries[from]];
    return to;
  }
}
