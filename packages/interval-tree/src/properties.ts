// The own properties of a tree. They are not `#` fields, which a proxy such as Vue's cannot reach, and which V8
// never treats as constant: queries on a `const` tree took a third longer. Their long names leave the
// obvious ones to subclasses.

interface Tree extends Iterable<unknown> {
  readonly size: number;
  readonly closed: boolean;
}

const CONTENTS = {
  enumerable: true,
  get(this: Tree) {
    return { closed: this.closed, entries: [...this] };
  },
};

const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");
const MOST_PRINTED = 100;

// What `console.log` shows. As a method with a computed name, it would keep bundlers from dropping an unused class.
const PREVIEW = {
  writable: true,
  value(this: Tree) {
    const entries: unknown[] = [];
    for (const entry of this) if (entries.push(entry) === MOST_PRINTED) break;
    return { size: this.size, closed: this.closed, entries };
  },
};

/**
 * Gives a tree its `state`, which deep comparisons do not see, since it has caches and spare room. They see the
 * contents instead. Vue leaves an object alone that cannot be extended, so the state is never behind a proxy.
 */
export function attachState(tree: Tree, state: object): void {
  Object.defineProperty(tree, "treeState", { value: Object.preventExtensions(state) });
  Object.defineProperty(tree, "treeContents", CONTENTS);
  // Once for each class: on each tree, it added 4% to a build of 100 entries.
  if (!(INSPECT in tree)) Reflect.defineProperty(Object.getPrototypeOf(tree), INSPECT, PREVIEW);
}
