import { ulpDistance } from "@ulpwise/ieee-core";
import { log2 } from "@ulpwise/ieee-core/elementary";

/** log2(1 + the number of doubles from `exact` to `computed`), and 64 for NaN. */
export function bitsOfError(computed: number, exact: number): number {
  if (computed === exact) return 0;
  return Number.isNaN(computed) ? 64 : log2(1 + ulpDistance(computed, exact));
}

/** Errors up to this many bits are the noise of rounding, and count for a quarter. */
const NOISE = 2;
/** Being worse than the given formula by more than this many bits counts `SETBACK_WEIGHT` times over. */
const SETBACK = 6;
const SETBACK_WEIGHT = 2;

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(16));

/** {@link bitsOfError} to within 0.09, with the logarithm read from the bits. The search spends its time here. */
function roughBits(computed: number, exact: number): number {
  if (Number.isNaN(computed)) return 64;
  view.setFloat64(0, computed);
  view.setFloat64(8, exact);
  const sign = view.getInt32(0) < 0 === view.getInt32(8) < 0 ? -1 : 1;
  const high = (view.getInt32(0) & 0x7fffffff) + sign * (view.getInt32(8) & 0x7fffffff);
  view.setFloat64(0, 1 + Math.abs(high * 0x100000000 + (view.getUint32(4) + sign * view.getUint32(12))));
  return view.getInt32(0) / 0x100000 - 1023;
}

/** What the search minimises at each point. `baseline` is that of the formula as given. */
export function lossesOf(computed: Float64Array, exact: Float64Array, baseline?: Float32Array): Float32Array {
  const losses = new Float32Array(computed.length);
  for (let i = 0; i < computed.length; i++) {
    if (computed[i] === exact[i]) continue;
    const bits = roughBits(computed[i], exact[i]);
    const loss = bits < NOISE ? bits / 4 : bits - 0.75 * NOISE;
    losses[i] = baseline ? loss + SETBACK_WEIGHT * Math.max(0, loss - baseline[i] - SETBACK) : loss;
  }
  return losses;
}

export function mean(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total / values.length;
}
