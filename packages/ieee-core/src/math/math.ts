import { REPLACEMENTS } from "./replacements.ts";

type EngineMath = typeof globalThis.Math;

/** The type of {@link Math}: that of the global `Math`, with the two members that older engines lack. */
export interface PortableMath extends EngineMath {
  /**
   * The exact sum of the numbers in an array or any other iterable, rounded once. No numbers give -0.
   *
   * @throws `TypeError` unless `items` is iterable and holds only numbers.
   */
  sumPrecise(items: Iterable<number>): number;
  /** The nearest half-precision (16-bit) float. */
  f16round(x: number): number;
}

function createMath(): PortableMath {
  const engine = globalThis.Math;
  const members = Object.getOwnPropertyDescriptors<object>(engine);
  // Looked up on each call, so that a seeded generator put on the global `Math` is used here too.
  const random = (): number => engine.random();
  for (const [name, value] of Object.entries({ ...REPLACEMENTS, random })) {
    // A bundler may rename a function, and ECMAScript gives `hypot` a length that its parameters do not.
    Object.defineProperty(value, "name", { value: name });
    if (name === "hypot") Object.defineProperty(value, "length", { value: 2 });
    members[name] = { value, writable: true, configurable: true };
  }
  return Object.defineProperties({}, members) as PortableMath;
}

/**
 * A replacement for the global `Math` that gives the same results on every JavaScript engine. Import it at the top of
 * a file, and the rest of the file needs no change.
 *
 * Engines are free to get the last digits of `sin`, `exp`, `pow` and 19 other functions wrong, and they do so in
 * different ways. Here each of those returns the double nearest to the true result. The constants and the other
 * functions, such as `sqrt` and `floor`, are the engine's own, since they are the same everywhere; so is `random`, which
 * is not. Special values and the conversion of arguments to numbers follow ECMAScript.
 *
 * The `**` operator does not go through `Math`: write `Math.pow` instead. For code that you cannot edit, see
 * {@link install}.
 *
 * @example
 * ```ts
 * Math.sin(1e22); // => -0.8522008497671888
 * Math.pow(10, -5); // => 0.00001
 * Math.hypot(2, 3, 6); // => 7
 * Math.sumPrecise([0.1, 0.2, 0.3]); // => 0.6
 * ```
 */
// biome-ignore lint/suspicious/noShadowRestrictedNames: it stands in for the global.
export const Math: PortableMath = /* @__PURE__ */ createMath();
