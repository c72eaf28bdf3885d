import * as bare from "../bare/numeric.ts";
import { query, unary } from "./lift.ts";
import { trivial } from "./local.ts";
import type { DecoratedInterval, DecoratedIntervalLike } from "./types.ts";

/** The lower bound, -0 if it is zero; NaN for NaI. */
export function inf(x: DecoratedIntervalLike): number {
  return query("inf", x, bare.inf, NaN);
}

/** The upper bound; NaN for NaI. */
export function sup(x: DecoratedIntervalLike): number {
  return query("sup", x, bare.sup, NaN);
}

/** The double nearest the midpoint; NaN for NaI. */
export function mid(x: DecoratedIntervalLike): number {
  return query("mid", x, bare.mid, NaN);
}

/** The least radius about `mid(x)` that covers `x`; NaN for NaI. */
export function rad(x: DecoratedIntervalLike): number {
  return query("rad", x, bare.rad, NaN);
}

/** The width, rounded up; NaN for NaI. */
export function wid(x: DecoratedIntervalLike): number {
  return query("wid", x, bare.wid, NaN);
}

/** The greatest absolute value of a member; NaN for NaI. */
export function mag(x: DecoratedIntervalLike): number {
  return query("mag", x, bare.mag, NaN);
}

/** The least absolute value of a member; NaN for NaI. */
export function mig(x: DecoratedIntervalLike): number {
  return query("mig", x, bare.mig, NaN);
}

/** `[mid(x), rad(x)]`. */
export function midRad(x: DecoratedIntervalLike): [mid: number, rad: number] {
  return query("midRad", x, bare.midRad, [NaN, NaN]);
}

/** An interval around the exact width, decorated "trv". */
export function widthEnclosure(x: DecoratedIntervalLike): DecoratedInterval {
  return unary("widthEnclosure", x, bare.widthEnclosure, trivial);
}

/** Which signs the members of `x` have; undefined for NaI. */
export function signClass(x: DecoratedIntervalLike): bare.SignClass | undefined {
  return query<bare.SignClass | undefined>("signClass", x, bare.signClass, undefined);
}
