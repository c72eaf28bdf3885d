import { constrain } from "./constrain.ts";
import { NotNan } from "./not-nan.ts";
import type { Constrained, Constraint } from "./types.ts";

/** Any number but NaN and the infinities. */
export type Finite = NotNan & Constrained<"Finite">;

/**
 * Makes, checks and computes with `Finite` numbers.
 *
 * @throws `RangeError` if an argument or a result is outside the type.
 * @example
 * ```ts
 * const price = Finite.parse(" 19.5 ");
 * price * 2; // => 39
 * Finite.div(price, Finite.of(0)); // throws RangeError
 * ```
 */
export const Finite: Constraint<Finite> = /* @__PURE__ */ constrain("Finite", (x) => Number.isFinite(x), {
  within: NotNan,
  expected: "a finite number",
});
