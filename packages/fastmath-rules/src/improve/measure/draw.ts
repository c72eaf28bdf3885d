// Seeded inputs, made with exact operations only, so that every engine draws the same ones.
import { fromBits, ldexp, toBits } from "@ulpwise/ieee-core";
import type { Point } from "./oracle.ts";

/** The finite ends of one variable's range. */
export type Side = readonly [lo: number, hi: number];

/** The position of `x` among the doubles. */
function ordinalOf(x: number): bigint {
  return x < 0 ? -toBits(-x) : toBits(x + 0);
}

/** Draws points of a box. */
export class Drawer {
  readonly #sides: readonly Side[];
  readonly #ordinals: readonly (readonly bigint[])[];
  #state: number;

  constructor(sides: readonly Side[], seed: number) {
    this.#sides = sides;
    this.#ordinals = sides.map((side) => side.map(ordinalOf));
    this.#state = seed;
  }

  /** Every double of each range is as likely as any other. */
  byBits(): Point {
    return this.#sides.map((_, axis) => this.#anyDouble(axis));
  }

  /**
   * Most doubles are astronomically large or small, and programs mostly meet the others. So over half of these
   * points have moderate sizes, or lie at or near 0, ±1, a range's end or another variable.
   */
  mixed(): Point {
    const kind = this.#fraction();
    if (kind < 0.45) return this.byBits();
    const point: number[] = [];
    for (const [axis, [lo, hi]] of this.#sides.entries()) {
      let x = NaN;
      if (kind < 0.6) x = this.#sized(64);
      else if (kind < 0.72) x = this.#sized(12);
      else if (kind < 0.82) x = this.#sized(3);
      else if (kind >= 0.88) x = this.#fraction() < 0.7 ? this.#landmark(axis, point) : this.#sized(3);
      if (!(lo <= x && x <= hi)) x = -x + 0;
      point.push(lo <= x && x <= hi ? x : this.#byValue(axis));
    }
    return point;
  }

  /** Each variable has a moderate size, if its range allows. */
  moderate(): Point {
    return this.#sides.map(([lo, hi], axis) => {
      const x = this.#sized(4);
      return [x, -x].find((signed) => lo <= signed && signed <= hi) ?? this.#byValue(axis);
    });
  }

  /** A Weyl sequence through MurmurHash3's finaliser. */
  #word(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let z = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
    return (z ^ (z >>> 16)) >>> 0;
  }

  #fraction(): number {
    return ldexp(this.#word(), -32) + ldexp(this.#word() >>> 11, -53);
  }

  #anyDouble(axis: number): number {
    const [lo, hi] = this.#ordinals[axis];
    const share = (BigInt(this.#word()) << 32n) | BigInt(this.#word());
    const ordinal = lo + ((share * (hi - lo + 1n)) >> 64n);
    return ordinal < 0n ? -fromBits(-ordinal) : fromBits(ordinal);
  }

  /** A number of either sign within 2^±`reach`. */
  #sized(reach: number): number {
    const size = ldexp(1 + this.#fraction(), (this.#word() % (2 * reach)) - reach);
    return this.#word() & 1 ? size : -size;
  }

  #byValue(axis: number): number {
    const [lo, hi] = this.#sides[axis];
    const share = this.#fraction();
    if (hi - lo < 1e100) return Math.min(hi, lo + share * (hi - lo));
    const near = Math.min(hi, Math.max(lo, 0));
    const x = near + (near < hi ? 1 : -1) * Math.abs(this.#sized(12)) * Math.max(1, Math.abs(near));
    return lo <= x && x <= hi ? x : this.#anyDouble(axis);
  }

  #landmark(axis: number, earlier: readonly number[]): number {
    const ends = this.#sides[axis].filter((end) => Math.abs(end) < 1e300);
    const landmarks = [0, 1, -1, ...ends, ...earlier, ...earlier.map((x) => -x + 0)];
    const landmark = landmarks[this.#word() % landmarks.length];
    if (this.#word() & 1) return landmark;
    return landmark + landmark * ldexp(this.#fraction() - 0.5, -(this.#word() % 40));
  }
}
