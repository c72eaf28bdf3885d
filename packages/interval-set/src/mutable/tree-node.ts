import type { Key } from "../axes/axis.ts";

/** The value before the bottom and after the top. It equals nothing, so those two steps always exist. */
export const OUTSIDE: unique symbol = /* @__PURE__ */ Symbol("outside");

/** In a leaf, `items[i]` is the value from cut `i` on. In a branch it is the child for cuts from there on. */
export class TreeNode {
  parent: TreeNode | undefined = undefined;
  // Leaves are linked in order.
  previous: TreeNode | undefined = undefined;
  next: TreeNode | undefined = undefined;

  constructor(
    readonly isLeaf: boolean,
    public keys: Key[],
    public sides: number[],
    public items: unknown[],
  ) {}

  /** Opens `count` places at `index`, for `put` to fill. */
  makeRoom(index: number, count: number): void {
    if (count === 0) return;
    const { keys, sides, items } = this;
    for (let i = 0; i < count; i++) {
      keys.push(0);
      sides.push(0);
      items.push(undefined);
    }
    for (let i = keys.length - 1; i >= index + count; i--) {
      keys[i] = keys[i - count];
      sides[i] = sides[i - count];
      items[i] = items[i - count];
    }
  }

  put(index: number, key: Key, side: number, item: unknown): void {
    this.keys[index] = key;
    this.sides[index] = side;
    this.items[index] = item;
  }

  remove(from: number, to: number): void {
    if (from === to) return;
    const { keys, sides, items } = this;
    for (; to < keys.length; from++, to++) {
      keys[from] = keys[to];
      sides[from] = sides[to];
      items[from] = items[to];
    }
    for (; from < to; from++) {
      keys.pop();
      sides.pop();
      items.pop();
    }
  }

  /** The value just before entry `index` of a leaf. */
  valueBefore(index: number): unknown {
    if (index > 0) return this.items[index - 1];
    return this.previous ? this.previous.items[this.previous.items.length - 1] : OUTSIDE;
  }
}

/** The entries that nodes had before a batch of changes. Putting them back takes no comparison, so it cannot fail. */
export class Journal {
  private readonly saved = new Map<TreeNode, Pick<TreeNode, "keys" | "sides" | "items">>();

  /** Call it before changing the entries of `node`. */
  save(node: TreeNode): void {
    if (this.saved.has(node)) return;
    this.saved.set(node, { keys: node.keys.slice(), sides: node.sides.slice(), items: node.items.slice() });
  }

  /** Restores the tree that had this root. Links are not saved, but made anew, level by level. */
  restore(root: TreeNode): void {
    for (const [node, entries] of this.saved) Object.assign(node, entries);
    root.parent = undefined;
    let level = [root];
    while (!level[0].isLeaf) {
      for (const node of level) for (const child of node.items as TreeNode[]) child.parent = node;
      level = level.flatMap((node) => node.items as TreeNode[]);
    }
    for (const [i, leaf] of level.entries()) {
      leaf.previous = level[i - 1];
      leaf.next = level[i + 1];
    }
  }
}
