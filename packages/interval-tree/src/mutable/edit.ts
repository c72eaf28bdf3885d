import {
  addNode,
  appendChild,
  extended,
  FULL,
  GROWTH,
  greatestEnd,
  isBelow,
  type Key,
  moveCells,
  type Nodes,
  SHIFT,
  summarize,
} from "./nodes.ts";

// A full node shares with a neighbour of at most this size before it splits, which keeps nodes 7/10 full
// even when entries arrive in order.
const ROOMY = 20;

// The first cell of `node` whose start is above `start`.
function cellAfter({ compare, starts, sizes }: Nodes, node: number, start: Key): number {
  let cell = node << SHIFT;
  for (let length = sizes[node]; length > 0; length >>= 1) {
    const half = length >> 1;
    cell += (+isBelow(compare, start, starts[cell + half]) - 1) & (length - half);
  }
  return cell;
}

// The leaf in which an entry with this start would go.
function leafFor(nodes: Nodes, start: Key): number {
  let node = nodes.root;
  while (nodes.heights[node] > 0)
    node = nodes.refs[Math.max(cellAfter(nodes, node, start) - 1, node << SHIFT)];
  return node;
}

/** Adds an entry whose slot is above every other. */
export function insertEntry(nodes: Nodes, start: Key, end: Key, slot: number): void {
  if (slot === nodes.leaves.length) nodes.leaves = extended(nodes.leaves, Math.ceil(slot * GROWTH) + 16);
  let leaf = leafFor(nodes, start);
  for (; nodes.sizes[leaf] === FULL; leaf = leafFor(nodes, start)) makeRoom(nodes, leaf);
  const { compare, starts, ends, parents, leastEnds } = nodes;
  const cell = cellAfter(nodes, leaf, start);

  // Every comparison comes before any change, in case `compare` throws. Each level notes three bits.
  let widened = 0;
  for (let node = leaf, bit = 1; parents[node] >= 0; node = parents[node] >> SHIFT, bit *= 8) {
    if (isBelow(compare, start, starts[parents[node]])) widened += bit;
    if (isBelow(compare, ends[parents[node]], end)) widened += 2 * bit;
    if (isBelow(compare, end, leastEnds[node])) widened += 4 * bit;
  }
  for (let node = leaf; parents[node] >= 0; node = parents[node] >> SHIFT, widened >>>= 3) {
    if (widened & 1) starts[parents[node]] = start;
    if (widened & 2) ends[parents[node]] = end;
    if (widened & 4) leastEnds[node] = end;
    nodes.totals[node]++;
  }

  openCell(nodes, cell);
  starts[cell] = start;
  ends[cell] = end;
  nodes.refs[cell] = slot;
  nodes.leaves[slot] = leaf;
}

function openCell(nodes: Nodes, cell: number): void {
  const node = cell >> SHIFT;
  moveCells(nodes, cell, cell + 1, (node << SHIFT) + nodes.sizes[node]++ - cell);
}

function makeRoom(nodes: Nodes, node: number): void {
  if (node === nodes.root) {
    nodes.root = addNode(nodes, nodes.heights[node] + 1);
    appendChild(nodes, nodes.root, node);
  }
  const { sizes, refs } = nodes;
  const cell = nodes.parents[node];
  const parent = cell >> SHIFT;
  const place = cell - (parent << SHIFT);
  if (place > 0 && sizes[refs[cell - 1]] <= ROOMY) balance(nodes, refs[cell - 1], node);
  else if (place + 1 < sizes[parent] && sizes[refs[cell + 1]] <= ROOMY) balance(nodes, node, refs[cell + 1]);
  else if (sizes[parent] < FULL) split(nodes, node, cell + 1);
  else {
    makeRoom(nodes, parent);
    makeRoom(nodes, node);
  }
}

function split(nodes: Nodes, node: number, siblingCell: number): void {
  const sibling = addNode(nodes, nodes.heights[node]);
  openCell(nodes, siblingCell);
  nodes.refs[siblingCell] = sibling;
  nodes.parents[sibling] = siblingCell;
  balance(nodes, node, sibling);
}

// Shares the cells of two neighbours evenly between them.
function balance(nodes: Nodes, left: number, right: number): void {
  const { sizes } = nodes;
  const surplus = (sizes[left] - sizes[right]) >> 1;
  const leftStop = (left << SHIFT) + sizes[left];
  const rightFirst = right << SHIFT;
  if (surplus > 0) {
    moveCells(nodes, rightFirst, rightFirst + surplus, sizes[right]);
    moveCells(nodes, leftStop - surplus, rightFirst, surplus);
  } else {
    moveCells(nodes, rightFirst, leftStop, -surplus);
    moveCells(nodes, rightFirst - surplus, rightFirst, sizes[right] + surplus);
  }
  sizes[left] -= surplus;
  sizes[right] += surplus;
  summarize(nodes, left);
  summarize(nodes, right);
}

/** The cell of the entry in this slot. */
export function cellOf({ refs, leaves }: Nodes, slot: number): number {
  let cell = leaves[slot] << SHIFT;
  while (refs[cell] !== slot) cell++;
  return cell;
}

/** Takes out the entry in this slot, and marks the slot with a leaf of -1. */
export function removeEntry(nodes: Nodes, slot: number): void {
  const { compare, ends, sizes, parents } = nodes;
  let cell = cellOf(nodes, slot);
  let node = cell >> SHIFT;
  const end = ends[cell];
  nodes.leaves[slot] = -1;
  for (; sizes[node] === 1 && node !== nodes.root; node = cell >> SHIFT) cell = parents[node];
  moveCells(nodes, cell + 1, cell, (node << SHIFT) + --sizes[node] - cell);
  if (sizes[node] === 0) nodes.heights[node] = 0;

  for (; parents[node] >= 0; node = parents[node] >> SHIFT) {
    nodes.totals[node]--;
    if (!isBelow(compare, end, ends[parents[node]])) ends[parents[node]] = greatestEnd(nodes, node);
  }
}
