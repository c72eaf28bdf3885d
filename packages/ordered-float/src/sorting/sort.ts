import { checkFunction, isNumberView, wrongType } from "@ulpwise/tooling/checks";
import { lowerBound } from "../bounds.ts";
import type { Comparator } from "../comparator.ts";
import { copyNumbers } from "../copy-numbers.ts";
import { argsort } from "./argsort.ts";
import { sortDoubles } from "./sort-doubles.ts";

/** An array or typed array of numbers that can be written to. */
export interface MutableNumbers {
  readonly length: number;
  [index: number]: number;
}

/**
 * Sorts an array or a typed array of numbers in place, in linear time, and returns it. NaN goes last, and -0
 * before +0.
 *
 * A comparator, if given, orders everything but NaN, at the speed of the built-in sort. A number in its place is
 * ignored, so `rows.map(sort)` works.
 *
 * @throws `TypeError` if an element is not a number. Nothing is changed then.
 * @example
 * ```ts
 * sort([3, NaN, -Infinity, 10]); // => [-Infinity, 3, 10, NaN]
 * sort([1, NaN, 2], (a, b) => b - a); // => [2, 1, NaN]
 * ```
 */
export function sort<Values extends MutableNumbers>(
  values: Values,
  cmp?: Comparator<number> | number,
): Values {
  if (values instanceof Float64Array && typeof cmp !== "function") {
    sortDoubles(values);
    return values;
  }
  const sorted = copyNumbers("sort", values);
  sortDoubles(sorted);
  if (typeof cmp === "function") sorted.subarray(0, lowerBound(sorted, NaN)).sort(cmp);
  if (isNumberView(values)) (values as MutableNumbers as Float64Array).set(sorted);
  else for (let i = 0; i < sorted.length; i++) values[i] = sorted[i];
  return values;
}

/**
 * A new array of `items`, ordered by a numeric key, with NaN last. Items with equal keys keep their order, and
 * `key` is called once per item.
 *
 * @throws `TypeError` if a key is not a number.
 * @example
 * ```ts
 * sortBy(["ccc", "a", "bb"], (word) => word.length); // => ["a", "bb", "ccc"]
 * ```
 */
export function sortBy<T>(items: Iterable<T> | ArrayLike<T>, key: (item: T, index: number) => number): T[] {
  checkFunction("sortBy", "key", key);
  const boxed = Object(items);
  if (!(Symbol.iterator in boxed) && (typeof items !== "object" || typeof boxed.length !== "number")) {
    throw wrongType("sortBy", "items", "iterable or array-like", items);
  }
  const list = Array.from(items);
  const keys = new Float64Array(list.length);
  for (let i = 0; i < list.length; i++) {
    const value = key(list[i], i);
    if (typeof value !== "number") throw wrongType("sortBy", `the key of items[${i}]`, "a number", value);
    keys[i] = value;
  }
  const order = argsort(keys);
  return list.map((_, i) => list[order[i]]);
}
