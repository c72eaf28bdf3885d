import * as bare from "../bare/constants.ts";
import type { Interval } from "../bare/types.ts";
import type { DecoratedInterval } from "./types.ts";
import { decorate, nai } from "./value.ts";

function constant(x: Interval): DecoratedInterval {
  return Object.freeze(decorate(x, "com"));
}

/** "Not an interval": what a failed construction gives, and every operation passes on. */
export const NAI: DecoratedInterval = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ nai());

/** The interval with no members, decorated "trv". */
export const EMPTY: DecoratedInterval = /* @__PURE__ */ constant(bare.EMPTY);

/** The whole real line, decorated "dac". */
export const ENTIRE: DecoratedInterval = /* @__PURE__ */ constant(bare.ENTIRE);

/** [0, 0], decorated "com". */
export const ZERO: DecoratedInterval = /* @__PURE__ */ constant(bare.ZERO);

/** [1, 1], decorated "com". */
export const ONE: DecoratedInterval = /* @__PURE__ */ constant(bare.ONE);

/** The doubles either side of π, decorated "com". */
export const PI: DecoratedInterval = /* @__PURE__ */ constant(bare.PI);

/** The doubles either side of 2π, decorated "com". */
export const TAU: DecoratedInterval = /* @__PURE__ */ constant(bare.TAU);

/** The doubles either side of π/2, decorated "com". */
export const FRAC_PI_2: DecoratedInterval = /* @__PURE__ */ constant(bare.FRAC_PI_2);

/** The doubles either side of π/3, decorated "com". */
export const FRAC_PI_3: DecoratedInterval = /* @__PURE__ */ constant(bare.FRAC_PI_3);

/** The doubles either side of π/4, decorated "com". */
export const FRAC_PI_4: DecoratedInterval = /* @__PURE__ */ constant(bare.FRAC_PI_4);

/** The doubles either side of π/6, decorated "com". */
export const FRAC_PI_6: DecoratedInterval = /* @__PURE__ */ constant(bare.FRAC_PI_6);

/** The doubles either side of π/8, decorated "com". */
export const FRAC_PI_8: DecoratedInterval = /* @__PURE__ */ constant(bare.FRAC_PI_8);

/** The doubles either side of 1/π, decorated "com". */
export const FRAC_1_PI: DecoratedInterval = /* @__PURE__ */ constant(bare.FRAC_1_PI);

/** The doubles either side of 2/π, decorated "com". */
export const FRAC_2_PI: DecoratedInterval = /* @__PURE__ */ constant(bare.FRAC_2_PI);

/** The doubles either side of 2/√π, decorated "com". */
export const FRAC_2_SQRT_PI: DecoratedInterval = /* @__PURE__ */ constant(bare.FRAC_2_SQRT_PI);

/** The doubles either side of e, decorated "com". */
export const E: DecoratedInterval = /* @__PURE__ */ constant(bare.E);

/** The doubles either side of ln 2, decorated "com". */
export const LN2: DecoratedInterval = /* @__PURE__ */ constant(bare.LN2);

/** The doubles either side of ln 10, decorated "com". */
export const LN10: DecoratedInterval = /* @__PURE__ */ constant(bare.LN10);

/** The doubles either side of log₂ e, decorated "com". */
export const LOG2E: DecoratedInterval = /* @__PURE__ */ constant(bare.LOG2E);

/** The doubles either side of log₁₀ e, decorated "com". */
export const LOG10E: DecoratedInterval = /* @__PURE__ */ constant(bare.LOG10E);

/** The doubles either side of log₂ 10, decorated "com". */
export const LOG2_10: DecoratedInterval = /* @__PURE__ */ constant(bare.LOG2_10);

/** The doubles either side of log₁₀ 2, decorated "com". */
export const LOG10_2: DecoratedInterval = /* @__PURE__ */ constant(bare.LOG10_2);

/** The doubles either side of √2, decorated "com". */
export const SQRT2: DecoratedInterval = /* @__PURE__ */ constant(bare.SQRT2);

/** The doubles either side of √½, decorated "com". */
export const SQRT1_2: DecoratedInterval = /* @__PURE__ */ constant(bare.SQRT1_2);
