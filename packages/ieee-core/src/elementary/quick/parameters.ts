// What the SIMD twins of the first tries need. The batch entry asks here, and does not import the tables itself: see
// functions/index.ts.
import { EXP_INVERSE_STEP, EXP_STEP_1, EXP_STEP_2, EXP_TABLE } from "../tables/exp.ts";
import { LOG_STEP_1, LOG_STEP_2, LOG_TABLE } from "../tables/log.ts";
import { TRIG_INVERSE_STEP, TRIG_STEP_1, TRIG_STEP_2, TRIG_STEP_3 } from "../tables/reduction.ts";
import { SINE_TABLE } from "../tables/sine.ts";

/** A kernel's table, and the constants of its reduction. */
export interface KernelParameters {
  readonly table: Float64Array;
  readonly constants: readonly number[];
}

/** Those of `splitExpKernel`. */
export function expParameters(): KernelParameters {
  return { table: EXP_TABLE, constants: [EXP_INVERSE_STEP, EXP_STEP_1, EXP_STEP_2] };
}

/** Those of `quickLogKernel`. */
export function logParameters(): KernelParameters {
  return { table: LOG_TABLE, constants: [LOG_STEP_1, LOG_STEP_2] };
}

/** Those of `quickSineKernel`, with its shift. */
export function sineParameters(shift: number): KernelParameters {
  return { table: SINE_TABLE, constants: [shift, TRIG_INVERSE_STEP, TRIG_STEP_1, TRIG_STEP_2, TRIG_STEP_3] };
}
