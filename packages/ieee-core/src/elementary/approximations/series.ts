// Taylor series for an argument h + l in `estimate`, with 2^-61 ≤ |h| ≤ 2^-7.3. The leading terms are exact and
// the error bound is 16u of the others, so it shrinks with the argument as fast as they do. That decides
// arguments such as 2^-30, whose results lie far closer to a double than a fixed bound could resolve.

import { productError } from "../../arithmetic/residual.ts";
import { Ball, normalize, set, signOf } from "../ball.ts";
import { estimate, input, settle } from "../estimate.ts";
import { TWO_M40, TWO_M49, TWO_M60 } from "../tables/powers-of-two.ts";

// The last `addTerms`, before its low parts were merged.
const unmerged = /* @__PURE__ */ new Ball(0, 0, 0);

/** Sets `estimate` to `a + b + rest`, for |a| ≥ |b| and a `rest` known to within `error`. */
export function addTerms(a: number, b: number, rest: number, error: number): void {
  const hi = a + b;
  const residual = b - (hi - a);
  set(unmerged, residual, rest, error);
  set(estimate, hi, residual + rest, error + Math.abs(residual) * TWO_M49);
}

/** After `addTerms`: settles a sum whose leading terms meet at a midpoint, as in e^(2^-53) = 1 + 2^-53 + 2^-107. */
export function breakTie(): void {
  const { hi: half, lo: rest } = unmerged;
  if (Math.abs(rest) >= Math.abs(half) * TWO_M40) return;
  const neighbour = estimate.hi + 2 * half;
  if (neighbour - estimate.hi !== 2 * half || Math.abs(rest) <= unmerged.error) return;
  if (rest > 0 === half > 0) settle(neighbour, -half);
  else settle(estimate.hi, half);
}

/**
 * h + c₀h³ + … + c₃h⁹. The tail takes five roundings, ignores l (3u) and is cut off (0.1u); adding it and the
 * rounding test take two more: 10.1u.
 */
export function oddSeries(c: Float64Array): void {
  normalize(estimate);
  const { hi: h, lo: l } = estimate;
  const z = h * h;
  const tail = h * z * (c[0] + z * (c[1] + z * (c[2] + z * c[3])));
  estimate.lo = l + tail;
  estimate.error += (Math.abs(l) + Math.abs(tail)) * TWO_M49;
}

/**
 * 1 + c₀h² + … + c₄h¹⁰, with c₀ = ±1/2. The tail takes five roundings, ignores l (4u) and c₁ is off by u/2 or less;
 * adding it twice and the rounding test take three more: 12.5u.
 */
export function evenSeries(c: Float64Array): void {
  normalize(estimate);
  const { hi: h, lo: l } = estimate;
  const z = h * h;
  const residual = productError(h, h, z);
  const cross = 2 * h * l;
  const tail = z * z * (c[1] + z * (c[2] + z * (c[3] + z * c[4])));
  const error = Math.abs(h) * estimate.error + (Math.abs(residual) + Math.abs(cross) + tail) * TWO_M49;
  addTerms(1, c[0] * z, c[0] * (residual + cross) + tail, error);
}

/**
 * h + c₀h² + … + c₇h⁹, with c₀ = ±1/2 and |h| ≤ 2^-8. The tail takes five roundings, ignores l (3u) and is cut
 * off (0.1u); adding it twice and the rounding test take three more: 11.1u.
 */
export function fullSeries(c: Float64Array): void {
  normalize(estimate);
  const { hi: h, lo: l } = estimate;
  const z = h * h;
  const residual = productError(h, h, z);
  const tail = h * z * (c[1] + h * (c[2] + h * c[3] + z * (c[4] + h * c[5] + z * (c[6] + h * c[7]))));
  const error = estimate.error + (Math.abs(l) + Math.abs(residual) + Math.abs(tail)) * TWO_M49;
  addTerms(h, c[0] * z, l + c[0] * (residual + 2 * h * l) + tail, error);
}

// Below 2^-60 the second term of a series is under 2^-60 of the first, so only its sign counts.

/** Estimates an odd function of `input.x`, for |x| ≤ 2^-8. */
export function oddNearZero(c: Float64Array): void {
  const x = input.x;
  if (Math.abs(x) < TWO_M60) settle(x, x === 0 ? 0 : c[0] * signOf(x));
  else {
    set(estimate, x, 0, 0);
    oddSeries(c);
  }
}

/** Estimates an even function of `input.x`, for |x| ≤ 2^-8. */
export function evenNearZero(c: Float64Array): void {
  const x = input.x;
  if (Math.abs(x) < TWO_M60) settle(1, x === 0 ? 0 : c[0]);
  else {
    set(estimate, x, 0, 0);
    evenSeries(c);
    breakTie();
  }
}

/** Estimates expm1 or log1p of `input.x`, for |x| ≤ 2^-8. */
export function fullNearZero(c: Float64Array): void {
  const x = input.x;
  if (Math.abs(x) < TWO_M60) settle(x, x === 0 ? 0 : c[0]);
  else {
    set(estimate, x, 0, 0);
    fullSeries(c);
    breakTie();
  }
}
