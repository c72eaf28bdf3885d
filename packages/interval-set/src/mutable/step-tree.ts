import { type Axis, BEFORE, type Key, precedes } from "../axes/axis.ts";
import { plainRank } from "../cuts/search.ts";
import { fullSpan, meet, type Span } from "../span.ts";
import { Journal, OUTSIDE, TreeNode } from "./tree-node.ts";

/** The value of a stretch that has none. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol("absent");

/** At a million pieces, 32 spent three times as long collecting garbage, and 128 made small trees half as slow again. */
const MAX_ENTRIES = 64;

/** A stretch of one value. */
export interface Run<V> {
  readonly span: Span;
  readonly value: V | typeof ABSENT;
}

/**
 * A step function: a B+ tree of the cuts at which the value changes. A node is dropped only when it is empty,
 * which keeps the height logarithmic in the number of insertions (Sen and Tarjan's deletion without rebalancing).
 */
export class StepTree<V> {
  /** The number of runs that have a value. */
  size = 0;
  private root: TreeNode;
  /** It grows with every change. */
  version = 0;
  private journal: Journal | undefined = undefined;

  constructor(readonly axis: Axis<unknown>) {
    this.root = new TreeNode(true, [axis.bottom, axis.top], [BEFORE, BEFORE], [ABSENT, OUTSIDE]);
  }

  get(key: Key): V | typeof ABSENT {
    const leaf = this.leafFor(key, BEFORE);
    return leaf.valueBefore(this.rankIn(leaf, key, BEFORE)) as V | typeof ABSENT;
  }

  /** The whole run that holds a point. */
  runAt(key: Key): Run<V> {
    const leaf = this.leafFor(key, BEFORE);
    const index = this.rankIn(leaf, key, BEFORE);
    const low = index > 0 ? leaf : (leaf.previous as TreeNode);
    const from = (low === leaf ? index : low.keys.length) - 1;
    const high = index < leaf.keys.length ? leaf : (leaf.next as TreeNode);
    const to = high === leaf ? index : 0;
    return {
      span: { lo: low.keys[from], loSide: low.sides[from], hi: high.keys[to], hiSide: high.sides[to] },
      value: low.items[from] as V | typeof ABSENT,
    };
  }

  /** Whether `value` holds over all of a span that is not empty. */
  isConstant(span: Span, value: V | typeof ABSENT): boolean {
    const leaf = this.leafFor(span.lo, span.loSide);
    const index = this.rankIn(leaf, span.lo, span.loSide);
    if (leaf.valueBefore(index) !== value) return false;
    const holder = index < leaf.keys.length ? leaf : (leaf.next as TreeNode);
    const at = holder === leaf ? index : 0;
    return !precedes(this.axis, holder.keys[at], holder.sides[at], span.hi, span.hiSide);
  }

  /** The runs within a span that is not empty, cut to it. After a change it goes on from where it had got to. */
  *runs(within: Span): Generator<Run<V>, void, undefined> {
    const { axis } = this;
    let { lo, loSide } = within;
    let leaf = this.root;
    let index = 0;
    for (let seen = -1; precedes(axis, lo, loSide, within.hi, within.hiSide); index++) {
      if (seen !== this.version) {
        seen = this.version;
        leaf = this.leafFor(lo, loSide);
        index = this.rankIn(leaf, lo, loSide);
        // A domain's first value may be stored in place of -∞, and says more.
        if (lo === axis.bottom) lo = leaf.keys[0];
      }
      const value = leaf.valueBefore(index) as V | typeof ABSENT;
      if (index === leaf.keys.length) {
        leaf = leaf.next as TreeNode;
        index = 0;
      }
      const span = meet(axis, { lo, loSide, hi: leaf.keys[index], hiSide: leaf.sides[index] }, within);
      yield { span, value };
      lo = span.hi;
      loSide = span.hiSide;
    }
  }

  /** The spans that have a value, ascending. */
  presentSpans(): Span[] {
    const spans: Span[] = [];
    for (const { span, value } of this.runs(fullSpan(this.axis))) if (value !== ABSENT) spans.push(span);
    return spans;
  }

  /** `assign` for each span in turn. If the user's comparator or `equals` throws, all of them are undone. */
  assignAll(
    spans: readonly Span[],
    valueAt: (index: number) => V | typeof ABSENT,
    equals?: (a: V, b: V) => boolean,
  ): void {
    const { root, size } = this;
    const mayFailMidway = spans.length > 1 && (equals !== undefined || !this.axis.native);
    // A batch that a callback starts is undone with the one around it.
    const journal = mayFailMidway && this.journal === undefined ? new Journal() : undefined;
    this.journal ??= journal;
    try {
      for (let i = 0; i < spans.length; i++) this.assign(spans[i], valueAt(i), equals);
    } catch (error) {
      if (journal) {
        journal.restore(root);
        this.root = root;
        this.size = size;
        this.version++;
      }
      throw error;
    } finally {
      if (journal) this.journal = undefined;
    }
  }

  /** Sets the value over a span that is not empty. Every comparison comes before the first change. */
  assign(span: Span, value: V | typeof ABSENT, equals?: (a: V, b: V) => boolean): void {
    const { version } = this;
    const low = this.leafFor(span.lo, span.loSide);
    // One side less finds the first cut at or after `lo`, not the first after it.
    const from = this.rankIn(low, span.lo, span.loSide - 1);
    const toInLow = this.rankIn(low, span.hi, span.hiSide, from);
    const high = toInLow < low.keys.length ? low : this.leafFor(span.hi, span.hiSide);
    const to = high === low ? toInLow : this.rankIn(high, span.hi, span.hiSide);
    const after = high.valueBefore(to);
    const stepsAtLo = !joins(low.valueBefore(from), value, equals);
    const stepsAtHi = !joins(value, after, equals);
    if (version !== this.version)
      throw new TypeError("A comparison must not change the collection that calls it");
    this.version++;

    if (low === high) this.removeSteps(low, from, to);
    else {
      this.removeSteps(low, from, low.keys.length);
      this.removeSteps(high, 0, to);
      for (let leaf = low.next as TreeNode; leaf !== high; leaf = low.next as TreeNode) {
        this.removeSteps(leaf, 0, leaf.keys.length);
        this.settle(leaf);
      }
    }
    // Both leaves are in the journal by now. Most changes fall in one, whose entries then move only once.
    if (low === high) low.makeRoom(from, Number(stepsAtLo) + Number(stepsAtHi));
    else {
      low.makeRoom(from, Number(stepsAtLo));
      high.makeRoom(0, Number(stepsAtHi));
    }
    if (stepsAtLo) this.putStep(low, from, span.lo, span.loSide, value);
    if (stepsAtHi)
      this.putStep(high, low === high ? from + Number(stepsAtLo) : 0, span.hi, span.hiSide, after);
    this.settle(low);
    if (high !== low) this.settle(high);
  }

  private leafFor(key: Key, side: number): TreeNode {
    let node = this.root;
    while (!node.isLeaf) node = node.items[this.rankIn(node, key, side, 1) - 1] as TreeNode;
    return node;
  }

  /** The first index from `start` on whose cut lies after the given one. */
  private rankIn(node: TreeNode, key: Key, side: number, start = 0): number {
    const end = node.keys.length;
    if (typeof key !== "number" || !this.axis.native)
      return plainRank(this.axis, node, key, side, start, end);
    // In a large tree the time goes on cache misses. These reads, unlike those of a binary search, do not wait
    // for each other, and `sides` is read only on a tie. At a million pieces that saved about a tenth.
    const keys = node.keys as number[];
    let index = start;
    for (let i = start + 7; i < end; i += 8) index += 8 & -Number(keys[i] < key);
    while (index < end && keys[index] < key) index++;
    while (index < end && keys[index] === key && node.sides[index] <= side) index++;
    return index;
  }

  private putStep(leaf: TreeNode, index: number, key: Key, side: number, value: unknown): void {
    if (isPresent(value)) this.size++;
    leaf.put(index, key, side, value);
  }

  private removeSteps(leaf: TreeNode, from: number, to: number): void {
    for (let i = from; i < to; i++) if (isPresent(leaf.items[i])) this.size--;
    this.journal?.save(leaf);
    leaf.remove(from, to);
  }

  /** Drops a node that is empty, or splits one that is too full, and then sees to its parent. */
  private settle(node: TreeNode): void {
    if (node.keys.length === 0) this.drop(node);
    else if (node.keys.length > MAX_ENTRIES) this.split(node);
  }

  private drop(node: TreeNode): void {
    const parent = node.parent as TreeNode;
    if (node.previous) node.previous.next = node.next;
    if (node.next) node.next.previous = node.previous;
    const index = parent.items.indexOf(node);
    this.journal?.save(parent);
    parent.remove(index, index + 1);
    this.settle(parent);
    while (!this.root.isLeaf && this.root.items.length === 1) {
      this.root = this.root.items[0] as TreeNode;
      this.root.parent = undefined;
    }
  }

  // The node is in the journal already, since it has just grown.
  private split(node: TreeNode): void {
    const half = node.keys.length >> 1;
    const right = new TreeNode(
      node.isLeaf,
      node.keys.splice(half),
      node.sides.splice(half),
      node.items.splice(half),
    );
    // Copies give up the room that the arrays had grown, which halves the memory of a set built in order.
    node.keys = node.keys.slice();
    node.sides = node.sides.slice();
    node.items = node.items.slice();
    if (node.isLeaf) {
      right.previous = node;
      right.next = node.next;
      if (node.next) node.next.previous = right;
      node.next = right;
    } else for (const child of right.items) (child as TreeNode).parent = right;
    if (node.parent === undefined) {
      this.root = new TreeNode(false, [node.keys[0]], [node.sides[0]], [node]);
      node.parent = this.root;
    }
    const { parent } = node;
    right.parent = parent;
    this.journal?.save(parent);
    const index = parent.items.indexOf(node) + 1;
    parent.makeRoom(index, 1);
    parent.put(index, right.keys[0], right.sides[0], right);
    this.settle(parent);
  }
}

function isPresent(value: unknown): boolean {
  return value !== ABSENT && value !== OUTSIDE;
}

/** Whether neighbours with these values are one run. By default values are equal as the keys of a `Map` are. */
function joins<V>(a: unknown, b: unknown, equals?: (a: V, b: V) => boolean): boolean {
  if (equals && isPresent(a) && isPresent(b)) return equals(a as V, b as V);
  return a === b || (a !== a && b !== b);
}
