import { partitionPoint } from "../static/axis.ts";
import { type Compare, isBelow, type Key, type Nodes, SHIFT } from "./nodes.ts";

/** Whether key `a` comes before key `b`, or equals it if `orEqual`. */
export function precedes(compare: Compare, a: Key, b: Key, orEqual: boolean): boolean {
  return orEqual ? !isBelow(compare, b, a) : isBelow(compare, a, b);
}

/** The cell from which a scan of the whole tree begins. */
export function firstCell(nodes: Nodes): number {
  return nodes.root << SHIFT;
}

/** The first entry at or after `cell`, or -1. */
export function nextEntry({ refs, sizes, heights, parents }: Nodes, cell: number): number {
  for (;;) {
    const node = cell >> SHIFT;
    if (cell < (node << SHIFT) + sizes[node]) {
      if (heights[node] === 0) return cell;
      cell = refs[cell] << SHIFT;
    } else if (parents[node] < 0) return -1;
    else cell = parents[node] + 1;
  }
}

/** The first entry for which `isPast` holds, or -1. It must hold for all later entries too. */
export function firstEntryWhere(nodes: Nodes, isPast: (cell: number) => boolean): number {
  for (let node = nodes.root; ; ) {
    const first = node << SHIFT;
    const before = partitionPoint(nodes.sizes[node], (i) => !isPast(nextEntry(nodes, first + i)));
    if (before === 0 || nodes.heights[node] === 0) return nextEntry(nodes, first + before);
    node = nodes.refs[first + before - 1];
  }
}

/** The first entry at or after `cell` that ends after `start` and starts before `end`, or -1. Each flag admits equality. */
export function nextOverlap(
  nodes: Nodes,
  cell: number,
  start: Key,
  end: Key,
  meetsStart: boolean,
  meetsEnd: boolean,
): number {
  const { compare, starts, ends } = nodes;
  for (;;) {
    const node = cell >> SHIFT;
    const stop = (node << SHIFT) + nodes.sizes[node];
    // Most of a query's time goes here, so doubles get a loop with nothing else in it.
    if (compare) while (cell < stop && !precedes(compare, start, ends[cell], meetsStart)) cell++;
    else cell = skipDoubles(ends, cell, stop, start, meetsStart);
    if (cell < stop) {
      if (!precedes(compare, starts[cell], end, meetsEnd)) return -1;
      if (nodes.heights[node] === 0) return cell;
      cell = nodes.refs[cell] << SHIFT;
    } else if (nodes.parents[node] < 0) return -1;
    else cell = nodes.parents[node] + 1;
  }
}

function skipDoubles(
  ends: ArrayLike<number>,
  cell: number,
  stop: number,
  key: number,
  meets: boolean,
): number {
  while (cell < stop && ends[cell] < key) cell++;
  if (!meets) while (cell < stop && ends[cell] <= key) cell++;
  return cell;
}

/** The cells of all the entries, in order. */
export function allCells(nodes: Nodes): number[] {
  const cells: number[] = [];
  for (let cell = nextEntry(nodes, firstCell(nodes)); cell >= 0; cell = nextEntry(nodes, cell + 1))
    cells.push(cell);
  return cells;
}

/** The cells that `nextOverlap` finds, in order. */
export function overlappingCells(
  nodes: Nodes,
  start: Key,
  end: Key,
  meetsStart: boolean,
  meetsEnd: boolean,
): number[] {
  const cells: number[] = [];
  for (let cell = firstCell(nodes); ; cells.push(cell++)) {
    cell = nextOverlap(nodes, cell, start, end, meetsStart, meetsEnd);
    if (cell < 0) return cells;
  }
}

/** How many entries below `node` overlap. A child whose entries all do is not entered. */
export function countBelow(
  nodes: Nodes,
  node: number,
  start: Key,
  end: Key,
  closed: boolean,
  allStartInTime: boolean,
): number {
  const { compare, starts, ends, refs } = nodes;
  const isLeaf = nodes.heights[node] === 0;
  let count = 0;
  for (let cell = node << SHIFT, stop = cell + nodes.sizes[node]; cell < stop; cell++) {
    if (!precedes(compare, start, ends[cell], closed)) continue;
    if (!precedes(compare, starts[cell], end, closed)) break;
    if (isLeaf) {
      count++;
      continue;
    }
    const child = refs[cell];
    const inTime = cell + 1 < stop ? precedes(compare, starts[cell + 1], end, closed) : allStartInTime;
    const allOverlap = inTime && precedes(compare, start, nodes.leastEnds[child], closed);
    count += allOverlap ? nodes.totals[child] : countBelow(nodes, child, start, end, closed, inTime);
  }
  return count;
}
