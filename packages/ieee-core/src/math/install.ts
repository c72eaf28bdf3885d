import { REPLACEMENTS } from "./replacements.ts";

// What the global `Math` held before the first installation that is still in force, and how many are.
let originals: [name: string, descriptor: PropertyDescriptor | undefined][] = [];
let installations = 0;

function restore(): void {
  for (const [name, descriptor] of originals) {
    if (descriptor) Object.defineProperty(Math, name, descriptor);
    else Reflect.deleteProperty(Math, name);
  }
  // A deletion turns `Math` into a hash table in V8, which made `Math.abs` seven times slower in the whole program.
  // Enumerating an object that inherits from it turns it back.
  for (const _ in Object.create(Math));
}

/**
 * Puts the functions of this entry's {@link Math} on the global `Math`, so that libraries which you cannot edit give
 * the same results on every engine too. It returns a function that undoes this.
 *
 * Call it before those libraries load, since code that has already copied a function (`const { sin } = Math`) keeps the
 * engine's. Each worker and frame has a `Math` of its own, and needs its own call. It cannot change the `**` operator.
 * After several calls, the engine's functions come back once every one has been undone, in any order.
 *
 * @throws `TypeError` if the global `Math` is frozen or sealed. Nothing is changed then.
 * @example
 * ```ts
 * const undo = install();
 * globalThis.Math.pow(10, -5); // => 0.00001
 * undo();
 * ```
 */
export function install(): () => void {
  const found: typeof originals = Object.keys(REPLACEMENTS).map((name) => [
    name,
    Object.getOwnPropertyDescriptor(Math, name),
  ]);
  const locked = found.find(
    ([, descriptor]) => !(descriptor ? descriptor.configurable : Object.isExtensible(Math)),
  );
  if (locked) {
    throw new TypeError(
      `install: the global Math.${locked[0]} cannot be replaced. Call install before Math is frozen, or import Math instead`,
    );
  }
  if (installations++ === 0) originals = found;
  for (const [name, value] of Object.entries(REPLACEMENTS))
    Object.defineProperty(Math, name, { value, writable: true, enumerable: false, configurable: true });
  let isUndone = false;
  return () => {
    if (!isUndone && --installations === 0) restore();
    isUndone = true;
  };
}
