import { constrain } from "./constrain.ts";
import type { Constrained, Constraint } from "./types.ts";

/** Any number but NaN. */
export type NotNan = Constrained<"NotNan">;

/**
 * Makes, checks and computes with `NotNan` numbers.
 *
 * @throws `RangeError` if an argument or a result is outside the type.
 * @example
 * ```ts
 * NotNan.of(Infinity); // => Infinity
 * NotNan.tryOf(0 / 0); // => undefined
 * ```
 */
export const NotNan: Constraint<NotNan> = /* @__PURE__ */ constrain("NotNan", (x) => x === x, {
  expected: "a number other than NaN",
});
