import { checkIterable, wrongType } from "@ulpwise/tooling/checks";
import { Accumulator } from "../arithmetic/accumulator.ts";
import { quickSum } from "../arithmetic/quick-totals.ts";
import { sum } from "../arithmetic/reductions.ts";

// Up to this many terms are gathered for `sum`, which is faster than the accumulator. An iterable may be far
// longer than memory allows, so the terms of a longer one go to the accumulator.
const MOST_GATHERED = 1 << 20;

/** Whether looping over `items` only reads its elements in order, so that they need not be gathered. */
function isPlainList(items: Iterable<number>): items is number[] | Float64Array {
  if (Array.isArray(items)) return items[Symbol.iterator] === Array.prototype.values;
  return ArrayBuffer.isView(items) && items[Symbol.iterator] === Float64Array.prototype.values;
}

/** The exact sum of an iterable of numbers, rounded once. As ECMAScript says, nothing is coerced and no terms give -0. */
export function sumPrecise(items: Iterable<number>): number {
  checkIterable("Math.sumPrecise", "items", items);
  const proved = isPlainList(items) && quickSum(items, false, "nearest");
  if (proved) return proved;
  const terms = [-0];
  let total: Accumulator | undefined;
  for (const item of items) {
    if (typeof item !== "number") throw wrongType("Math.sumPrecise", "each item", "a number", item);
    if (total) total.add(item);
    else if (terms.push(item) > MOST_GATHERED) {
      total = new Accumulator();
      for (const term of terms) total.add(term);
    }
  }
  return total ? total.round("nearest") : sum(terms);
}
