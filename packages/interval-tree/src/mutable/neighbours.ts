import type { Side } from "../nearest.ts";
import { isBelow, type Key, type Nodes, SHIFT } from "./nodes.ts";
import { firstEntryWhere, nextEntry, precedes } from "./scan.ts";

/** The cells of the `count` nearest entries on one side of a query, in order. The flags are those of `nextOverlap`. */
export function neighbours(
  nodes: Nodes,
  from: Key,
  to: Key,
  meetsStart: boolean,
  meetsEnd: boolean,
  side: Side,
  count: number,
): number[] {
  const { compare, starts, ends, refs, leastEnds } = nodes;
  const startsInTime = (cell: number): boolean => precedes(compare, starts[cell], to, meetsEnd);
  const reaches = (end: Key): boolean => precedes(compare, from, end, meetsStart);
  const hasLowerSlot: Order = (a, b) => leastSlot(nodes, a) < leastSlot(nodes, b);
  if (side === "overlapping")
    return bestFirst(nodes, count, (cell) => reaches(ends[cell]) && startsInTime(cell), hasLowerSlot);

  if (side === "before") {
    const leastEnd = (cell: number): Key => (isEntry(nodes, cell) ? ends[cell] : leastEnds[refs[cell]]);
    const reach = (cell: number): Key => (isBelow(compare, ends[cell], from) ? ends[cell] : from);
    const isNearer: Order = (a, b) => precedes(compare, reach(b), reach(a), hasLowerSlot(a, b));
    return bestFirst(nodes, count, (cell) => startsInTime(cell) && !reaches(leastEnd(cell)), isNearer);
  }

  const after: number[] = [];
  let cell = firstEntryWhere(nodes, (entry) => !startsInTime(entry));
  for (; cell >= 0 && after.length < count; cell = nextEntry(nodes, cell + 1)) after.push(cell);
  return after;
}

function isEntry(nodes: Nodes, cell: number): boolean {
  return nodes.heights[cell >> SHIFT] === 0;
}

function leastSlot(nodes: Nodes, cell: number): number {
  return isEntry(nodes, cell) ? nodes.refs[cell] : nodes.leastSlots[nodes.refs[cell]];
}

// The first `count` entries that `admits` takes. It must take each cell above one of them, and no entry may be
// better than a cell above it, so that entries leave the heap in their final order.
function bestFirst(
  nodes: Nodes,
  count: number,
  admits: (cell: number) => boolean,
  isBetter: Order,
): number[] {
  const heap: number[] = [];
  const open = (node: number): void => {
    let least = leastSlot(nodes, node << SHIFT);
    // Backwards, since later cells are mostly nearer, and a worse one enters the heap with one comparison.
    for (let first = node << SHIFT, cell = first + nodes.sizes[node] - 1; cell >= first; cell--) {
      least = Math.min(least, leastSlot(nodes, cell));
      if (admits(cell)) push(heap, cell, isBetter);
    }
    // Removals leave this bound low. Tightening it here spares the next search the detour.
    if (node !== nodes.root) nodes.leastSlots[node] = least;
  };
  const found: number[] = [];
  open(nodes.root);
  while (heap.length > 0 && found.length < count) {
    const cell = pop(heap, isBetter);
    if (isEntry(nodes, cell)) found.push(cell);
    else open(nodes.refs[cell]);
  }
  return found;
}

type Order = (a: number, b: number) => boolean;

function push(heap: number[], item: number, isBetter: Order): void {
  let i = heap.length;
  for (; i > 0 && isBetter(item, heap[(i - 1) >> 1]); i = (i - 1) >> 1) heap[i] = heap[(i - 1) >> 1];
  heap[i] = item;
}

function pop(heap: number[], isBetter: Order): number {
  const best = heap[0];
  const item = heap.pop() as number;
  let i = 0;
  for (let child = 1; child < heap.length; i = child, child = 2 * i + 1) {
    if (child + 1 < heap.length && isBetter(heap[child + 1], heap[child])) child++;
    if (!isBetter(heap[child], item)) break;
    heap[i] = heap[child];
  }
  if (heap.length > 0) heap[i] = item;
  return best;
}
