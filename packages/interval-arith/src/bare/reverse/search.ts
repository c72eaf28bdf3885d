import { bisect, nextUp, ulp } from "@ulpwise/ieee-core";

/**
 * The last double at which `holds` is true, given that it is true at `from`, false at `to`, and changes
 * once. `guess` only shortens the search, so it may come from `Math`'s approximations, or be NaN.
 */
export function lastWhere(holds: (x: number) => boolean, from: number, to: number, guess: number): number {
  let lo = from;
  let hi = to;
  const narrow = (x: number): boolean => {
    const before = holds(x);
    if (before) lo = x;
    else hi = x;
    return before;
  };
  let step = ulp(guess);
  for (let probe = guess, tries = 0; tries < 8 && probe > lo && probe < hi; tries++, step *= 4) {
    probe += narrow(probe) ? step : -step;
  }
  while (nextUp(lo) < hi) narrow(bisect(lo, hi));
  return lo;
}
