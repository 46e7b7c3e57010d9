import type {Seconds} from '../platform/units';

/** Things with a time, the earliest first. It is a binary heap, so adding and taking stay quick in any order. */
export class TimeQueue<T extends {readonly time: Seconds}> {
  /** No item is earlier than its parent, which for index n is at (n − 1) / 2. */
  readonly #items: T[] = [];

  get first(): T | undefined {
    return this.#items[0];
  }

  get size(): number {
    return this.#items.length;
  }

  add(item: T): void {
    const items = this.#items;
    let index = items.length;
    while (index) {
      const parent = (index - 1) >> 1;
      if (items[parent].time <= item.time) break;
      items[index] = items[parent];
      index = parent;
    }
    items[index] = item;
  }

  removeFirst(): void {
    const items = this.#items;
    const item = items.pop()!;
    if (!items.length) return;
    let index = 0;
    for (let child = 1; child < items.length; child = 2 * index + 1) {
      if (items[child + 1]?.time < items[child].time) child++;
      if (item.time <= items[child].time) break;
      items[index] = items[child];
      index = child;
    }
    items[index] = item;
  }
}
