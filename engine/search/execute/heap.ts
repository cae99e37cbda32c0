/** A binary heap that gives its least item first. */
export class Heap<Item> {
  readonly #items: Item[] = [];
  readonly #compare: (a: Item, b: Item) => number;

  constructor(compare: (a: Item, b: Item) => number) {
    this.#compare = compare;
  }

  get size(): number {
    return this.#items.length;
  }

  /** The heap must not be empty, here and in `pop`. */
  get least(): Item {
    return this.#items[0];
  }

  push(item: Item): void {
    const items = this.#items;
    let hole = items.length;
    while (hole > 0 && this.#compare(item, items[(hole - 1) >> 1]) < 0) {
      items[hole] = items[(hole - 1) >> 1];
      hole = (hole - 1) >> 1;
    }
    items[hole] = item;
  }

  pop(): Item {
    const items = this.#items;
    const least = items[0];
    const size = items.length - 1;
    let hole = 0;
    for (let child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && this.#compare(items[child + 1], items[child]) < 0) child++;
      if (this.#compare(items[child], items[size]) >= 0) break;
      items[hole] = items[child];
      hole = child;
    }
    items[hole] = items[size];
    items.pop();
    return least;
  }
}
