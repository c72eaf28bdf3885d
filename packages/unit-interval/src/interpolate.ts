import type { Finite } from "@ulpwise/ordered-float";
import { checkNumber, outOfRange } from "@ulpwise/tooling/checks";
import type { Member } from "./members.ts";
import { checkedMember } from "./members.ts";

function checkFinite(caller: string, argument: string, value: number): void {
  checkNumber(caller, argument, value);
  if (!Number.isFinite(value)) throw outOfRange(caller, argument, "finite", value);
}

/** Exact at both ends, monotonic in `t`, and free of overflow: the method of C++'s `std::lerp`. */
export function lerp(a: number, b: number, t: Member): Finite {
  checkFinite("UnitInterval.lerp", "a", a);
  checkFinite("UnitInterval.lerp", "b", b);
  checkedMember("UnitInterval.lerp", "t", t);
  if (t === 0 || t === 1) return (t === 0 ? a : b) as Finite;
  if (a < 0 !== b < 0) return ((1 - t) * a + t * b) as Finite;
  const x = a + t * (b - a);
  return (a < b ? Math.min(x, b) : Math.max(x, b)) as Finite;
}

/** How far `x` lies along the way from `a` to `b`, clamped. */
export function inverseLerp(a: number, b: number, x: number): Member {
  const caller = "UnitInterval.inverseLerp";
  checkFinite(caller, "a", a);
  checkFinite(caller, "b", b);
  if (x !== Infinity && x !== -Infinity) checkFinite(caller, "x", x);
  if (a === b) throw new RangeError(`${caller}: a and b must differ, got ${a} for both`);
  const fraction = Number.isFinite(b - a) ? (x - a) / (b - a) : (x / 2 - a / 2) / (b / 2 - a / 2);
  return Math.min(Math.max(fraction, 0), 1) as Member;
}
