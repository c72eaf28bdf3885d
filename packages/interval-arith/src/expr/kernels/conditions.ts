// A condition is 1 where it holds and 0 where it fails, so [0, 1] on a box that leaves it undecided.
import {
  copy,
  FLAWLESS,
  IGNORES,
  isEmptyAt,
  type Kernel,
  put,
  putEmpty,
  putHull,
  TOUCHING_JUMP,
  WITH_JUMP,
} from "./registers.ts";

/**
 * A comparison that holds for the chosen orders of x and y. The register `isOpen` holds 1 if an operand is a
 * constant strictly between its bounds, so that an operand which only touches them cannot equal it.
 */
export function comparison(holds: { below: boolean; equal: boolean }): Kernel {
  return (r, to, x, y, isOpen) => {
    if (isEmptyAt(r, x) || isEmptyAt(r, y)) return putEmpty(r, to);
    const mayBeBelow = r[x] < r[y + 1];
    const mayBeAbove = r[x + 1] > r[y];
    const mayBeEqual = r[isOpen] === 1 ? mayBeBelow && mayBeAbove : r[x] <= r[y + 1] && r[x + 1] >= r[y];
    const mayHold = (holds.below && mayBeBelow) || (holds.equal && mayBeEqual);
    const mayFail = mayBeAbove || (!holds.below && mayBeBelow) || (!holds.equal && mayBeEqual);
    put(r, to, +!mayFail, +mayHold);
    return mayHold && mayFail ? WITH_JUMP : mayBeEqual ? TOUCHING_JUMP : FLAWLESS;
  };
}

export function mayBe(r: Float64Array, condition: number, truth: number): boolean {
  return r[condition + truth] === truth;
}

/** "and" for the `decisive` value 0, "or" for 1. An operand with that value settles it, even if the other has none. */
export function connective(decisive: 0 | 1): Kernel {
  const other = 1 - decisive;
  return (r, to, x, y) => {
    const mayBeDecisive = mayBe(r, x, decisive) || mayBe(r, y, decisive);
    const mayBeOther = mayBe(r, x, other) && mayBe(r, y, other);
    if (!mayBeDecisive && !mayBeOther) return putEmpty(r, to);
    r[to + decisive] = mayBeDecisive ? decisive : other;
    r[to + other] = mayBeOther ? other : decisive;
    if (r[x + other] === decisive) return FLAWLESS | (IGNORES << 1);
    return r[y + other] === decisive ? FLAWLESS | IGNORES : FLAWLESS;
  };
}

export function not(r: Float64Array, to: number, x: number): number {
  put(r, to, 1 - r[x + 1], 1 - r[x]);
  return FLAWLESS;
}

export function select(r: Float64Array, to: number, condition: number, x: number, y: number): number {
  if (isEmptyAt(r, condition)) return putEmpty(r, to);
  if (r[condition] < r[condition + 1]) {
    putHull(r, to, x, y);
    return WITH_JUMP;
  }
  const holds = r[condition] === 1;
  copy(r, to, holds ? x : y);
  return FLAWLESS | (IGNORES << (holds ? 2 : 1));
}
