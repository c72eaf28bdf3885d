import type { Axis } from "../axes/axis.ts";
import { axisOf, type Domain } from "../domain.ts";
import { fullSpan } from "../span.ts";
import { ABSENT, StepTree } from "./step-tree.ts";

/** What a collection is made of. */
interface Parts<T, V> {
  readonly domain: Domain<T>;
  readonly axis: Axis<T>;
  readonly tree: StepTree<V>;
  readonly equals: ((a: V, b: V) => boolean) | undefined;
}

/**
 * A #private field cannot be read through a proxy, such as Vue's ref() makes. An ordinary one would have the
 * tree's nodes wrapped, which it tells apart by identity. So the parts sit behind a function, where no proxy looks.
 */
interface State<T, V> {
  readonly open: () => Parts<T, V>;
  /** Each query reads it and each change writes it, which is what a reactive proxy watches for. */
  revision: number;
}

/** A symbol, so that it cannot clash with a field of a subclass. */
const STATE: unique symbol = /* @__PURE__ */ Symbol("state");

/** The one field that deep equality sees. Unlike the tree, it does not depend on the order of past changes. */
const CONTENTS: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: Collection<unknown, unknown>) {
    const { axis, tree } = read(this);
    return { axis, runs: Array.from(tree.runs(fullSpan(axis))).filter((run) => run.value !== ABSENT) };
  },
};

/** What `MutableIntervalSet` and `IntervalMap` have in common. */
export abstract class Collection<T, V> {
  /** @internal */
  declare readonly [STATE]: State<T, V>;

  protected constructor(domain: Domain<T>, caller: string, equals?: (a: V, b: V) => boolean) {
    const axis = axisOf(domain, caller);
    const parts = { domain, axis, tree: new StepTree<V>(axis), equals };
    Object.defineProperty(this, STATE, { value: { open: () => parts, revision: 0 }, configurable: true });
    Object.defineProperty(this, "intervalContents", CONTENTS);
  }

  /** The number of pieces of a set, or of entries of a map. */
  get size(): number {
    return read(this).tree.size;
  }

  /** Whether it holds nothing. */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /** Removes everything. */
  clear(): void {
    const { axis, tree } = edit(this);
    tree.assign(fullSpan(axis), ABSENT);
    announce(this);
  }
}

/** The parts, for a query. */
export function read<T, V>(collection: Collection<T, V>): Parts<T, V> {
  const state = collection[STATE];
  void state.revision;
  return state.open();
}

/** The parts, for a change. Call `announce` after it. */
export function edit<T, V>(collection: Collection<T, V>): Parts<T, V> {
  return collection[STATE].open();
}

/** Lets whatever watches the collection know of a change. */
export function announce<T, V>(collection: Collection<T, V>): void {
  const state = collection[STATE];
  state.revision = state.open().tree.version;
}
