// Each formula is monotonic in its operands, so a bound of the result is the formula at bounds of the
// operands, evaluated exactly and rounded outward once.
import { addDown, addUp, mulDown, mulUp, subDown, subUp, sumRounded } from "@ulpwise/ieee-core";
import { type Bounds, between, read } from "./bounds.ts";
import { either, mixture } from "./formulas.ts";
import { checkedMember } from "./members.ts";

export function complement(a: Bounds): Bounds {
  const { lower, upper } = read("complement", "a", a);
  return between(subDown(1, upper), subUp(1, lower));
}

export function and(a: Bounds, b: Bounds): Bounds {
  const x = read("and", "a", a);
  const y = read("and", "b", b);
  // Subtracting 1 from the greater is exact from 1/2 up, and below that the bound is 0 anyway.
  const lower = addDown(Math.max(x.lower, y.lower) - 1, Math.min(x.lower, y.lower));
  return between(lower, Math.min(x.upper, y.upper));
}

export function or(a: Bounds, b: Bounds): Bounds {
  const x = read("or", "a", a);
  const y = read("or", "b", b);
  return between(Math.max(x.lower, y.lower), addUp(x.upper, y.upper));
}

export function implies(a: Bounds, b: Bounds): Bounds {
  const x = read("implies", "a", a);
  const y = read("implies", "b", b);
  return between(Math.max(subDown(1, x.upper), y.lower), sumRounded([1, -x.lower, y.upper], "up"));
}

export function andIndependent(a: Bounds, b: Bounds): Bounds {
  const x = read("andIndependent", "a", a);
  const y = read("andIndependent", "b", b);
  return between(mulDown(x.lower, y.lower), mulUp(x.upper, y.upper));
}

export function orIndependent(a: Bounds, b: Bounds): Bounds {
  const x = read("orIndependent", "a", a);
  const y = read("orIndependent", "b", b);
  return between(either(x.lower, y.lower, "down"), either(x.upper, y.upper, "up"));
}

export function convexCombine(a: Bounds, b: Bounds, weightOfA: number): Bounds {
  const x = read("convexCombine", "a", a);
  const y = read("convexCombine", "b", b);
  const weight = checkedMember("ProbabilityInterval.convexCombine", "weightOfA", weightOfA);
  return between(mixture(weight, x.lower, y.lower, "down"), mixture(weight, x.upper, y.upper, "up"));
}
