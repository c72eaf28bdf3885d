import { arithmetic } from "./arithmetic.ts";
import { conditions } from "./conditions.ts";
import type { Definition } from "./definition.ts";
import { exponential } from "./exponential.ts";
import { hyperbolic } from "./hyperbolic.ts";
import { jumps } from "./jumps.ts";
import { powers } from "./powers.ts";
import { slopes } from "./slopes.ts";
import { trigonometric } from "./trigonometric.ts";

// Families are functions so that a bundler can drop them all.
const gather = () => ({
  ...arithmetic(),
  ...powers(),
  ...exponential(),
  ...trigonometric(),
  ...hyperbolic(),
  ...jumps(),
  ...conditions(),
  ...slopes(),
});

export type OperationName = keyof ReturnType<typeof gather>;

/** Every operation that a program can hold. */
export const DEFINITIONS: Readonly<Record<OperationName, Definition>> = /* @__PURE__ */ gather();

/** The formulas for an operation's partial derivatives, one for each operand. */
export function slopeFormulasOf(operation: OperationName, integer = 1): readonly string[] {
  const { slopes } = DEFINITIONS[operation];
  return typeof slopes === "function" ? slopes(integer) : slopes;
}
