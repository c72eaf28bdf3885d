import { keyAt, rank } from "./axis.ts";
import { endAt, indexAt, type Layout } from "./layout.ts";
import { allReaching } from "./walk.ts";

/** Each pair of overlapping entries once, the lower index first. */
export function* pairsOf(layout: Layout): Generator<[number, number], void> {
  const { size, byStart, closed } = layout;
  for (let position = 0; position < size; position++) {
    const index = indexAt(layout, position);
    // An empty entry overlaps none that starts where it does.
    const limit = Math.min(position, rank(byStart, endAt(layout, position), closed));
    for (const other of allReaching(layout, limit, keyAt(byStart, position), closed, true)) {
      yield other < index ? [other, index] : [index, other];
    }
  }
}
