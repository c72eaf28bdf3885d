import { idOf, nextId } from "./ids.ts";
import { addNode, appendChild, type Compare, createNodes, type Nodes, SHIFT } from "./nodes.ts";
import { firstCell, nextEntry } from "./scan.ts";
import { nodesFor, PACKED, type Store } from "./store.ts";

/** A copy of a store with `size` entries, without its dead slots and its half-empty nodes. Linear time. */
export function pack<V>(store: Store<V>, size: number, compare: Compare): Store<V> {
  const old = store.nodes;
  const packedIds = new Float64Array(size);
  const values = new Array<V | undefined>(size);
  const newSlots = copySlots(store, packedIds, values);
  const nodes = createNodes(compare, nodesFor(size), size);
  copyLeaves(old, nodes, newSlots);
  addLevels(nodes);
  return { nodes, values, packedIds, idOffset: nextId(store) - size, readers: 0 };
}

// Gives the new number of each live slot.
function copySlots<V>(store: Store<V>, ids: Float64Array, values: (V | undefined)[]): Int32Array {
  const newSlots = new Int32Array(store.values.length);
  for (let slot = 0, next = 0; slot < newSlots.length; slot++) {
    if (store.nodes.leaves[slot] < 0) continue;
    ids[next] = idOf(store, slot);
    values[next] = store.values[slot];
    newSlots[slot] = next++;
  }
  return newSlots;
}

function copyLeaves(old: Nodes, nodes: Nodes, newSlots: Int32Array): void {
  let leaf = 0;
  for (let from = nextEntry(old, firstCell(old)); from >= 0; from = nextEntry(old, from + 1)) {
    if (nodes.sizes[leaf] === PACKED) leaf = addNode(nodes, 0);
    const to = (leaf << SHIFT) + nodes.sizes[leaf]++;
    const slot = newSlots[old.refs[from]];
    nodes.starts[to] = old.starts[from];
    nodes.ends[to] = old.ends[from];
    nodes.refs[to] = slot;
    nodes.leaves[slot] = leaf;
  }
}

// Gives the nodes of each level their parents, until a level is one node.
function addLevels(nodes: Nodes): void {
  for (let first = 0, stop = nodes.count; stop - first > 1; first = stop, stop = nodes.count) {
    for (let child = first; child < stop; child++) {
      if ((child - first) % PACKED === 0) nodes.root = addNode(nodes, nodes.heights[child] + 1);
      appendChild(nodes, nodes.root, child);
    }
  }
}
