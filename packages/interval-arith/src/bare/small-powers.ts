import { pownRounded } from "@ulpwise/ieee-core/elementary";

/** The greatest exponent for `smallPowerBounds`. */
export const SMALL_EXPONENT = 16;

const SPLITTER = 134217729;
/** Adding |x| times this moves a normal x by one double (Rump and others, 2009). */
const STEP = 1.1102230246251568e-16;

/**
 * Raises `bounds[at]` to the power `n`, rounded down for the `side` -1 and up for 1.
 *
 * The power is carried as head + tail. Dekker's product gives each rounding error of the head exactly, so
 * only the tail is rounded. After k products it is below 1.01 k 2^-53 of the head, and its two roundings add
 * less than 2.1 k 2^-106: under 2^-97 in all. Every head lies between x and the last, which is kept clear of
 * overflow and underflow. So a rest above 2^-90 has the sign of the true error.
 */
function raise(bounds: Float64Array, at: number, n: number, side: number): void {
  const x = bounds[at];
  const xHigh = SPLITTER * x - (SPLITTER * x - x);
  const xLow = x - xHigh;
  let head = x;
  let tail = 0;
  let errors = 0;
  for (let k = 1; k < n; k++) {
    const high = SPLITTER * head - (SPLITTER * head - head);
    const low = head - high;
    head *= x;
    const error = high * xHigh - head + high * xLow + low * xHigh + low * xLow;
    tail = tail * x + error;
    errors += Math.abs(error);
  }
  const nearest = head + tail;
  const rest = tail - (nearest - head);
  const size = Math.abs(nearest);
  if (size > 1e-270 && size < 1e290 && (Math.abs(rest) > size * 1e-27 || errors === 0))
    bounds[at] = nearest + side * size * STEP * +(side * rest > 0);
  else bounds[at] = x === 0 ? 0 : pownRounded(x, n, side > 0 ? "up" : "down") + 0;
}

/** Replaces the nonempty interval at `at` with the tightest one around its `n`th power, for n from 1 to 16. */
export function smallPowerBounds(bounds: Float64Array, at: number, n: number): void {
  if ((n & 1) === 0) {
    const lo = bounds[at];
    const hi = bounds[at + 1];
    bounds[at] = Math.max(lo, -hi, 0);
    bounds[at + 1] = Math.max(hi, -lo);
  }
  raise(bounds, at, n, -1);
  raise(bounds, at + 1, n, 1);
}
