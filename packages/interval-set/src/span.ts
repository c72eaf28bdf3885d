import { show } from "@ulpwise/tooling/checks";
import { AFTER, type Axis, BEFORE, isBounded, type Key, precedes } from "./axes/axis.ts";

/** What lies between two cuts. The first precedes the second, except in the empty span: top to bottom. */
export interface Span {
  readonly lo: Key;
  readonly loSide: number;
  readonly hi: Key;
  readonly hiSide: number;
}

/** The span between two cuts, empty unless they are in order. */
export function between(axis: Axis<unknown>, lo: Key, loSide: number, hi: Key, hiSide: number): Span {
  return precedes(axis, lo, loSide, hi, hiSide) ? { lo, loSide, hi, hiSide } : emptySpan(axis);
}

export function emptySpan(axis: Axis<unknown>): Span {
  return { lo: axis.top, loSide: BEFORE, hi: axis.bottom, hiSide: BEFORE };
}

export function fullSpan(axis: Axis<unknown>): Span {
  return { lo: axis.bottom, loSide: BEFORE, hi: axis.top, hiSide: BEFORE };
}

export function isEmptySpan(axis: Axis<unknown>, span: Span): boolean {
  return span.lo === axis.top;
}

/** The span of two bounds as a user gives them. Reversed bounds and a closed infinite end throw. */
export function spanOfBounds(
  axis: Axis<unknown>,
  caller: string,
  lower: Key,
  lowerClosed: boolean,
  upper: Key,
  upperClosed: boolean,
): Span {
  const lowerBounded = isBounded(axis, lower);
  if ((lowerClosed && !lowerBounded) || (upperClosed && !isBounded(axis, upper))) {
    refuse(axis, caller, "an infinite end must be open", lower, upper);
  }
  if (precedes(axis, upper, BEFORE, lower, BEFORE))
    refuse(axis, caller, "lower must not exceed upper", lower, upper);
  const afterLower = lowerBounded && !lowerClosed;
  if (!axis.discrete)
    return between(axis, lower, afterLower ? AFTER : BEFORE, upper, upperClosed ? AFTER : BEFORE);
  return between(
    axis,
    afterLower ? axis.next?.(lower) : lower,
    BEFORE,
    upperClosed ? axis.next?.(upper) : upper,
    BEFORE,
  );
}

function refuse(axis: Axis<unknown>, caller: string, rule: string, lower: Key, upper: Key): never {
  const bound = (key: Key): string => {
    if (!isBounded(axis, key)) return key === axis.top ? "+∞" : "-∞";
    const value = axis.decode(key);
    return show(typeof value === "object" || axis.temporal ? axis.format(key) : value);
  };
  throw new RangeError(`${caller}: ${rule}, got ${bound(lower)} and ${bound(upper)}`);
}

/** The key of the upper bound as users see it: closed in a discrete domain. */
export function upperKey(axis: Axis<unknown>, span: Span): Key {
  return axis.discrete && isBounded(axis, span.hi) ? axis.previous?.(span.hi) : span.hi;
}

export function isLowerClosed(axis: Axis<unknown>, span: Span): boolean {
  return span.loSide === BEFORE && isBounded(axis, span.lo);
}

export function isUpperClosed(axis: Axis<unknown>, span: Span): boolean {
  return axis.discrete ? isBounded(axis, span.hi) : span.hiSide === AFTER;
}

export function spanHas(axis: Axis<unknown>, span: Span, key: Key): boolean {
  return (
    !precedes(axis, key, BEFORE, span.lo, span.loSide) && precedes(axis, key, BEFORE, span.hi, span.hiSide)
  );
}

/** What two spans share. */
export function meet(axis: Axis<unknown>, a: Span, b: Span): Span {
  const starts = a.lo === axis.bottom || precedes(axis, a.lo, a.loSide, b.lo, b.loSide) ? b : a;
  const ends = a.hi === axis.top || precedes(axis, b.hi, b.hiSide, a.hi, a.hiSide) ? b : a;
  return between(axis, starts.lo, starts.loSide, ends.hi, ends.hiSide);
}

/** The least span that holds both. */
export function join(axis: Axis<unknown>, a: Span, b: Span): Span {
  const starts = precedes(axis, b.lo, b.loSide, a.lo, a.loSide) ? b : a;
  const ends = precedes(axis, a.hi, a.hiSide, b.hi, b.hiSide) ? b : a;
  return { lo: starts.lo, loSide: starts.loSide, hi: ends.hi, hiSide: ends.hiSide };
}
