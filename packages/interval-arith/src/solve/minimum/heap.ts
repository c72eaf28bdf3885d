/** A binary heap. */
export class Heap<T> {
  /** In heap order: the first precedes all the others. */
  readonly items: T[] = [];

  constructor(private readonly precedes: (a: T, b: T) => boolean) {}

  push(item: T): void {
    const { items } = this;
    let index = items.length;
    while (index > 0 && this.precedes(item, items[(index - 1) >> 1])) {
      items[index] = items[(index - 1) >> 1];
      index = (index - 1) >> 1;
    }
    items[index] = item;
  }

  /** Removes the first item. There must be one. */
  pop(): T {
    const { items } = this;
    const first = items[0];
    const last = items.pop() as T;
    let index = 0;
    for (let child = 1; child < items.length; child = 2 * index + 1) {
      if (child + 1 < items.length && this.precedes(items[child + 1], items[child])) child++;
      if (!this.precedes(items[child], last)) break;
      items[index] = items[child];
      index = child;
    }
    if (items.length > 0) items[index] = last;
    return first;
  }
}
