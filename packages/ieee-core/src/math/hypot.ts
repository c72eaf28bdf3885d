import { toDouble } from "../big/binary64.ts";
import { bigMul, bigSqrt, exactSum } from "../big/functions/arithmetic.ts";
import { type Dyadic, fromDouble } from "../big/value.ts";
import { hypot as hypotOfTwo } from "../elementary/functions/index.ts";

const TWO_TO_28 = 268435456;
const TWO_TO_MINUS_75 = 2.6469779601696886e-23;

function exactLength(sides: number[]): number {
  if (sides.includes(Infinity)) return Infinity;
  if (sides.includes(NaN)) return NaN;
  const squares = sides
    .filter((side) => side > 0)
    .map((side) => bigMul(fromDouble(side), fromDouble(side)) as Dyadic);
  if (squares.length === 0) return 0;
  return toDouble(bigSqrt(squares.reduce((total, square) => exactSum(total, square) as Dyadic)), "nearest");
}

/**
 * The length of a vector of n magnitudes: a root r in plain doubles, then one step of Newton's method.
 *
 * Adding and subtracting 2^28 r splits r and each side s into a multiple h of some power of two q, with
 * 2^-25 r < q ≤ 2^-24 r, and a rest of at most q. Then s² = h² + (s - h)(s + h). The h² are multiples of q² that add
 * up to less than 2^51 q², so their sum is exact. With m = n + 1, the other m terms add up to at most
 * q (2 √(2m) r + m q) < 2^-22.4 √m r² in magnitude, for m < 2^32. Each takes two roundings and at most n in the sum,
 * which after the division by 2r is (m + 1) √m 2^-76.4 r. The step is at most (m + 1) u r/2; its roundings and the
 * square that it drops add under 2^-12 of that bound. A square that underflows is below 2^-190 r².
 */
function length(sides: number[]): number {
  let total = 0;
  for (let i = 0; i < sides.length; i++) total += sides[i] * sides[i];
  if (!(total > 1e-250 && total < 1e250)) return exactLength(sides);
  const root = Math.sqrt(total);
  const grid = root * TWO_TO_28;
  const rootHead = root + grid - grid;
  let heads = -rootHead * rootHead;
  let rests = (rootHead - root) * (root + rootHead);
  for (let i = 0; i < sides.length; i++) {
    const head = sides[i] + grid - grid;
    heads += head * head;
    rests += (sides[i] - head) * (sides[i] + head);
  }
  const step = (heads + rests) / (2 * root);
  const error = (sides.length + 2) * Math.sqrt(sides.length + 1) * TWO_TO_MINUS_75 * root;
  const least = root + (step - error);
  return least === root + (step + error) ? least : exactLength(sides);
}

/** The square root of the sum of the squares of any number of arguments, correctly rounded. */
export function hypot(...sides: number[]): number {
  if (sides.length === 2) return hypotOfTwo(sides[0], sides[1]);
  // ECMAScript converts every argument, in order, before it looks at any.
  const sizes: number[] = [];
  for (let i = 0; i < sides.length; i++) sizes.push(Math.abs(sides[i]));
  return length(sizes);
}
