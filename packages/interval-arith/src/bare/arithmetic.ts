// The hot operations call the directed ones directly where the signs are plain, and leave the other
// cases to the generic tables.
import {
  addDown,
  addUp,
  divDown,
  divUp,
  fmaDown,
  fmaUp,
  mulDown,
  mulUp,
  sqrtDown,
  sqrtUp,
  subDown,
  subUp,
} from "@ulpwise/ieee-core";
import { maximum, minimum, product, quotient } from "../generic/arithmetic.ts";
import { type Direction, negate } from "../generic/bound-type.ts";
import { valley } from "../generic/monotone.ts";
import { operand } from "./operand.ts";
import type { Interval, IntervalLike } from "./types.ts";
import { DOUBLES, empty, unchecked } from "./value.ts";

function multiply(a: number, b: number, direction: Direction): number {
  return direction === "up" ? mulUp(a, b) : mulDown(a, b);
}

function divide(a: number, b: number, direction: Direction): number {
  return direction === "up" ? divUp(a, b) : divDown(a, b);
}

// Signs are as good as random in most data, so `mul` and `div` pick their bounds by index, not by branching.
// Every bound is read before it is filled, since a getter might re-enter.
const ENDS = /* @__PURE__ */ new Float64Array(4);

/** The bounds [a, b], reversed if [c, d] is negative, then c and d. */
function arrange(a: number, b: number, c: number, d: number): Float64Array {
  const ends = ENDS;
  const flips = +(c < 0);
  ends[flips] = a;
  ends[1 - flips] = b;
  ends[2] = c;
  ends[3] = d;
  return ends;
}

/** Whether `x` is nonempty, and `y` is bounded and has positive members or negative ones, but not both. */
function scales(x: Interval, { lo, hi }: Interval): boolean {
  return +(lo >= 0) !== +(hi <= 0) && hi - lo < Infinity && x.lo <= x.hi;
}

// Kept out of `mul` and `div`, which with all that they call only just fit V8's budget for inlining into one caller.
function unusualProduct(x: Interval, y: Interval): Interval {
  return scales(y, x) ? mul(y, x) : product(DOUBLES, x, y, multiply);
}

function unusualQuotient(x: Interval, y: Interval): Interval {
  return quotient(DOUBLES, x, y, divide);
}

/**
 * `x` unchanged. It turns a plain `{ lo, hi }` or an integer into an interval that prints itself.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(pos({ lo: 1, hi: 2 })); // => "[1, 2]"
 * ```
 */
export function pos(x: IntervalLike): Interval {
  const { lo, hi } = operand(x, "pos: x");
  return unchecked(lo, hi);
}

/**
 * The negatives of the members of `x`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(neg(interval(1, 2))); // => "[-2, -1]"
 * ```
 */
export function neg(x: IntervalLike): Interval {
  return negate(DOUBLES, operand(x, "neg: x"));
}

/**
 * The smallest interval that holds every sum of a member of `x` and a member of `y`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(add(interval(1, 2), interval(10, 20))); // => "[11, 22]"
 * String(add(parse("0.1"), 1)); // => "[1.0999999999999998, 1.1000000000000001]"
 * add(interval(1, 2), 0.1); // throws RangeError
 * ```
 */
export function add(x: IntervalLike, y: IntervalLike): Interval {
  const { lo: a, hi: b } = operand(x, "add: x");
  const { lo: c, hi: d } = operand(y, "add: y");
  return a > b || c > d ? empty() : unchecked(addDown(a, c), addUp(b, d));
}

/**
 * The smallest interval that holds every difference of a member of `x` and a member of `y`. The two vary
 * independently, so `sub(x, x)` is not 0.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(sub(interval(1, 2), interval(1, 2))); // => "[-1, 1]"
 * ```
 */
export function sub(x: IntervalLike, y: IntervalLike): Interval {
  const { lo: a, hi: b } = operand(x, "sub: x");
  const { lo: c, hi: d } = operand(y, "sub: y");
  return a > b || c > d ? empty() : unchecked(subDown(a, d), subUp(b, c));
}

/**
 * The smallest interval that holds every product of a member of `x` and a member of `y`.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(mul(interval(-1, 2), interval(3, 4))); // => "[-4, 8]"
 * ```
 */
export function mul(x: IntervalLike, y: IntervalLike): Interval {
  const first = operand(x, "mul: x");
  const second = operand(y, "mul: y");
  if (!scales(first, second)) return unusualProduct(first, second);
  const ends = arrange(first.lo, first.hi, second.lo, second.hi);
  const low = ends[0];
  const high = ends[1];
  return unchecked(mulDown(low, ends[2 | +(low < 0)]), mulUp(high, ends[3 ^ +(high < 0)]));
}

/**
 * The smallest interval that holds every quotient of a member of `x` by a nonzero member of `y`. {@link divMulti}
 * keeps the gap that a divisor around 0 leaves.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(div(interval(1, 2), interval(4, 8))); // => "[0.125, 0.5]"
 * String(div(1, interval(-1, 1))); // => "[entire]"
 * ```
 */
export function div(x: IntervalLike, y: IntervalLike): Interval {
  const dividend = operand(x, "div: x");
  const divisor = operand(y, "div: y");
  if (!(divisor.lo * divisor.hi > 0) || dividend.lo > dividend.hi) return unusualQuotient(dividend, divisor);
  const ends = arrange(dividend.lo, dividend.hi, divisor.lo, divisor.hi);
  const low = ends[0];
  const high = ends[1];
  return unchecked(divDown(low, ends[2 | +(low > 0)]), divUp(high, ends[3 ^ +(high > 0)]));
}

/**
 * The reciprocal, `1 / x`, of the nonzero members.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(recip(interval(2, 4))); // => "[0.25, 0.5]"
 * ```
 */
export function recip(x: IntervalLike): Interval {
  return div(unchecked(1, 1), operand(x, "recip: x"));
}

/**
 * The square, which unlike `mul(x, x)` is never negative.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(sqr(interval(-1, 2))); // => "[0, 4]"
 * ```
 */
export function sqr(x: IntervalLike): Interval {
  const { lo, hi } = operand(x, "sqr: x");
  if (lo > hi) return empty();
  const least = Math.max(lo, -hi, 0);
  const most = Math.max(hi, -lo);
  return unchecked(mulDown(least, least), mulUp(most, most));
}

/**
 * The square root of the members that have one.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(sqrt(interval(-1, 9))); // => "[0, 3]"
 * ```
 */
export function sqrt(x: IntervalLike): Interval {
  const { lo, hi } = operand(x, "sqrt: x");
  return hi < 0 ? empty() : unchecked(lo > 0 ? sqrtDown(lo) : 0, sqrtUp(hi));
}

/**
 * Fused multiply-add: `x × y + z`, with each bound rounded once.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(fma(interval(1, 2), 3, 1)); // => "[4, 7]"
 * ```
 */
export function fma(x: IntervalLike, y: IntervalLike, z: IntervalLike): Interval {
  const first = operand(x, "fma: x");
  const second = operand(y, "fma: y");
  const { lo, hi } = operand(z, "fma: z");
  if (lo > hi) return empty();
  return product(DOUBLES, first, second, (a, b, direction) =>
    direction === "up" ? fmaUp(a, b, hi) : fmaDown(a, b, lo),
  );
}

/**
 * The absolute values of the members.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(abs(interval(-3, 2))); // => "[0, 3]"
 * ```
 */
export function abs(x: IntervalLike): Interval {
  return valley(DOUBLES, operand(x, "abs: x"), Math.abs);
}

/**
 * Every value that the smaller of a member of `x` and a member of `y` can take.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(min(interval(1, 5), interval(2, 3))); // => "[1, 3]"
 * ```
 */
export function min(x: IntervalLike, y: IntervalLike): Interval {
  return minimum(DOUBLES, operand(x, "min: x"), operand(y, "min: y"));
}

/**
 * Every value that the larger of a member of `x` and a member of `y` can take.
 *
 * @throws `TypeError` or `RangeError` if an operand is neither an interval nor a safe integer.
 * @example
 * ```ts
 * String(max(interval(1, 5), interval(2, 3))); // => "[2, 5]"
 * ```
 */
export function max(x: IntervalLike, y: IntervalLike): Interval {
  return maximum(DOUBLES, operand(x, "max: x"), operand(y, "max: y"));
}
