import type { Axis } from "../axes/axis.ts";
import { axisOf, type Domain } from "../domain.ts";
import { fullSpan } from "../span.ts";
import { ABSENT, StepTree } from "./step-tree.ts";

/** The one field that deep equality sees. Unlike the tree, it does not depend on the order of past changes. */
const CONTENTS: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: Collection<unknown, unknown>) {
    const tree = this.read();
    const runs = Array.from(tree.runs(fullSpan(tree.axis))).filter((run) => run.value !== ABSENT);
    return { axis: tree.axis, runs };
  },
};

/** What `MutableIntervalSet` and `IntervalMap` have in common. */
export abstract class Collection<T, V> {
  // A #private field cannot be read through a proxy, such as Vue's ref() makes. An ordinary one would have
  // its nodes wrapped, and the tree tells nodes apart by identity. No proxy looks inside a function.
  /** @internal */
  declare readonly openTree: () => StepTree<V>;
  /** @internal Each query reads it and each change writes it, which is what a reactive proxy watches for. */
  declare readonly revision: { number: number };

  protected constructor(domain: Domain<T>, caller: string) {
    const tree = new StepTree<V>(axisOf(domain, caller));
    Object.defineProperties(this, {
      openTree: { value: () => tree, configurable: true },
      revision: { value: { number: 0 }, configurable: true },
      contents: CONTENTS,
    });
  }

  /** @internal */
  get axis(): Axis<T> {
    return this.openTree().axis as Axis<T>;
  }

  /** @internal The tree, for a query. */
  read(): StepTree<V> {
    void this.revision.number;
    return this.openTree();
  }

  /** @internal Call it after changing the tree. */
  changed(): this {
    this.revision.number = this.openTree().version;
    return this;
  }

  /** The number of pieces of a set, or of entries of a map. */
  get size(): number {
    return this.read().size;
  }

  /** Whether it holds nothing. */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /** Removes everything. */
  clear(): void {
    this.openTree().assign(fullSpan(this.axis), ABSENT);
    this.changed();
  }
}
