import type { Interval } from "./types.ts";
import { unchecked } from "./value.ts";

// Frozen, since every user shares them. No operation returns or reads one.
function constant(lo: number, hi: number): Interval {
  return Object.freeze(unchecked(lo, hi));
}

/** The interval with no members. */
export const EMPTY: Interval = /* @__PURE__ */ constant(Infinity, -Infinity);

/** The whole real line. */
export const ENTIRE: Interval = /* @__PURE__ */ constant(-Infinity, Infinity);

/** [0, 0]. */
export const ZERO: Interval = /* @__PURE__ */ constant(0, 0);

/** [1, 1]. */
export const ONE: Interval = /* @__PURE__ */ constant(1, 1);

/** The doubles either side of π. */
export const PI: Interval = /* @__PURE__ */ constant(3.141592653589793, 3.1415926535897936);

/** The doubles either side of 2π. */
export const TAU: Interval = /* @__PURE__ */ constant(6.283185307179586, 6.283185307179587);

/** The doubles either side of π/2. */
export const FRAC_PI_2: Interval = /* @__PURE__ */ constant(1.5707963267948966, 1.5707963267948968);

/** The doubles either side of π/3. */
export const FRAC_PI_3: Interval = /* @__PURE__ */ constant(1.0471975511965976, 1.0471975511965979);

/** The doubles either side of π/4. */
export const FRAC_PI_4: Interval = /* @__PURE__ */ constant(0.7853981633974483, 0.7853981633974484);

/** The doubles either side of π/6. */
export const FRAC_PI_6: Interval = /* @__PURE__ */ constant(0.5235987755982988, 0.5235987755982989);

/** The doubles either side of π/8. */
export const FRAC_PI_8: Interval = /* @__PURE__ */ constant(0.39269908169872414, 0.3926990816987242);

/** The doubles either side of 1/π. */
export const FRAC_1_PI: Interval = /* @__PURE__ */ constant(0.31830988618379064, 0.3183098861837907);

/** The doubles either side of 2/π. */
export const FRAC_2_PI: Interval = /* @__PURE__ */ constant(0.6366197723675813, 0.6366197723675814);

/** The doubles either side of 2/√π. */
export const FRAC_2_SQRT_PI: Interval = /* @__PURE__ */ constant(1.1283791670955126, 1.1283791670955128);

/** The doubles either side of e. */
export const E: Interval = /* @__PURE__ */ constant(2.718281828459045, 2.7182818284590455);

/** The doubles either side of ln 2. */
export const LN2: Interval = /* @__PURE__ */ constant(0.6931471805599453, 0.6931471805599454);

/** The doubles either side of ln 10. */
export const LN10: Interval = /* @__PURE__ */ constant(2.3025850929940455, 2.302585092994046);

/** The doubles either side of log₂ e. */
export const LOG2E: Interval = /* @__PURE__ */ constant(1.4426950408889634, 1.4426950408889636);

/** The doubles either side of log₁₀ e. */
export const LOG10E: Interval = /* @__PURE__ */ constant(0.4342944819032518, 0.43429448190325187);

/** The doubles either side of log₂ 10. */
export const LOG2_10: Interval = /* @__PURE__ */ constant(3.321928094887362, 3.3219280948873626);

/** The doubles either side of log₁₀ 2. */
export const LOG10_2: Interval = /* @__PURE__ */ constant(0.30102999566398114, 0.3010299956639812);

/** The doubles either side of √2. */
export const SQRT2: Interval = /* @__PURE__ */ constant(1.414213562373095, 1.4142135623730951);

/** The doubles either side of √½. */
export const SQRT1_2: Interval = /* @__PURE__ */ constant(0.7071067811865475, 0.7071067811865476);
