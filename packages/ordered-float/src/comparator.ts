import { checkFunction, show, wrongType } from "@ulpwise/tooling/checks";
import { compare } from "./compare.ts";

/** A total order: negative if `a` comes first, positive if `b` does, zero for a tie. */
export type Comparator<T> = (a: T, b: T) => number;

function checkComparator(caller: string, cmp: unknown, operands: string): void {
  if (typeof cmp === "function") return;
  const fix = `For numbers, write ${caller}(compare, ${operands})`;
  throw wrongType(caller, "cmp, the first argument,", "a comparator function", cmp, fix);
}

/**
 * The lesser of two values under the comparator `cmp`; `a` if they tie.
 *
 * @throws `TypeError` if `cmp` is not a function.
 * @example
 * ```ts
 * min(compare, NaN, 1); // => 1
 * min(by((word: string) => word.length), "three", "two"); // => "two"
 * ```
 */
export function min<T>(cmp: Comparator<T>, a: T, b: T): T {
  checkComparator("min", cmp, "a, b");
  return cmp(a, b) > 0 ? b : a;
}

/**
 * The greater of two values under the comparator `cmp`; `b` if they tie.
 *
 * @throws `TypeError` if `cmp` is not a function.
 * @example
 * ```ts
 * max(compare, 1, 2); // => 2
 * ```
 */
export function max<T>(cmp: Comparator<T>, a: T, b: T): T {
  checkComparator("max", cmp, "a, b");
  return cmp(a, b) > 0 ? a : b;
}

/**
 * Keeps `x` within limits under the comparator `cmp`: `lo` if it is below that, `hi` if it is above that, else `x`.
 *
 * @throws `RangeError` if `lo` is above `hi`.
 * @throws `TypeError` if `cmp` is not a function.
 * @example
 * ```ts
 * clamp(compare, 7, 0, 5); // => 5
 * ```
 */
export function clamp<T>(cmp: Comparator<T>, x: T, lo: T, hi: T): T {
  checkComparator("clamp", cmp, "x, lo, hi");
  if (cmp(lo, hi) > 0)
    throw new RangeError(`clamp: lo must not be above hi, got ${show(lo)} and ${show(hi)}`);
  if (cmp(x, lo) < 0) return lo;
  return cmp(x, hi) > 0 ? hi : x;
}

/**
 * The opposite order. Ties stay ties.
 *
 * @throws `TypeError` if `cmp` is not a function.
 * @example
 * ```ts
 * [1, 3, 2].sort(reverse(compare)); // => [3, 2, 1]
 * ```
 */
export function reverse<T>(cmp: Comparator<T>): Comparator<T> {
  checkFunction("reverse", "cmp", cmp);
  return (a, b) => cmp(b, a);
}

/**
 * A comparator that orders items by a numeric key, with {@link compare}.
 *
 * @throws `TypeError` if `key` is not a function.
 * @example
 * ```ts
 * ["ccc", "a", "bb"].sort(by((word) => word.length)); // => ["a", "bb", "ccc"]
 * ```
 */
export function by<T>(key: (item: T) => number): Comparator<T>;
/** Orders items by a key, with `cmp`. */
export function by<T, Key>(key: (item: T) => Key, cmp: Comparator<Key>): Comparator<T>;
export function by<T>(key: (item: T) => number, cmp: Comparator<number> = compare): Comparator<T> {
  checkFunction("by", "key", key);
  checkFunction("by", "cmp", cmp);
  return (a, b) => cmp(key(a), key(b));
}

/**
 * Orders by `first`, and breaks its ties with each further comparator in turn.
 *
 * @throws `TypeError` if a comparator is not a function.
 * @example
 * ```ts
 * const byLength = by((word: string) => word.length);
 * ["bb", "c", "aa"].sort(thenBy(byLength, (a, b) => a.localeCompare(b))); // => ["c", "aa", "bb"]
 * ```
 */
export function thenBy<T>(first: Comparator<T>, ...rest: Comparator<T>[]): Comparator<T> {
  checkFunction("thenBy", "first", first);
  return rest.reduce((earlier, next, i) => {
    checkFunction("thenBy", `rest[${i}]`, next);
    return (a, b) => earlier(a, b) || next(a, b);
  }, first);
}

/**
 * Orders sequences as a dictionary does: by their first difference under `cmp`, and a prefix before what extends it.
 *
 * @throws `TypeError` if `cmp` is not a function.
 * @example
 * ```ts
 * [[1, 10], [1, 2], [1]].sort(lexicographic(compare)); // => [[1], [1, 2], [1, 10]]
 * ```
 */
export function lexicographic<T>(cmp: Comparator<T>): Comparator<ArrayLike<T>> {
  checkFunction("lexicographic", "cmp", cmp);
  return (a, b) => {
    const shared = Math.min(a.length, b.length);
    for (let i = 0; i < shared; i++) {
      const ordering = cmp(a[i], b[i]);
      if (ordering !== 0) return ordering;
    }
    return compare(a.length, b.length);
  };
}
