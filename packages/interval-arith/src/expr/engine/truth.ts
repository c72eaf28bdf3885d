import { DEFINED } from "../kernels/registers.ts";
import type { Relation } from "../program/relation.ts";
import type { Engine } from "./engine.ts";

/** True if the relation holds at every point of the box last evaluated, false if at none, or else undefined. */
export function truthOf(
  relation: Relation,
  engine: Pick<Engine, "lo" | "hi" | "flags">,
): boolean | undefined {
  if ("parts" in relation) {
    const decisive = relation.kind === "or";
    let truth: boolean | undefined = !decisive;
    for (const part of relation.parts) {
      const found = truthOf(part, engine);
      if (found === decisive) return decisive;
      if (found === undefined) truth = undefined;
    }
    return truth;
  }
  const { kind, output } = relation;
  const lo = engine.lo(output);
  const hi = engine.hi(output);
  const holdsBelow = kind !== "=";
  const holdsAtZero = kind === "=" || kind === "<=";
  const holdsAbove = kind === "!=";
  const hasZero = lo <= 0 && hi >= 0;
  if (!((lo < 0 && holdsBelow) || (hasZero && holdsAtZero) || (hi > 0 && holdsAbove))) return false;
  const mayFail = (lo < 0 && !holdsBelow) || (hasZero && !holdsAtZero) || (hi > 0 && !holdsAbove);
  return mayFail || !(engine.flags(output) & DEFINED) ? undefined : true;
}
