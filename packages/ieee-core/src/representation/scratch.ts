/**
 * Eight bytes for moving between a number and its bits, big-endian: the sign and exponent come first.
 * Every user converts its arguments before writing and reads back at once, so re-entry is safe.
 */
export const scratch: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The sign, the exponent field and the top 20 fraction bits of `x`, as an int32. */
export function highWord(x: number): number {
  scratch.setFloat64(0, x);
  return scratch.getInt32(0);
}

/** The last 32 fraction bits of `x`, unsigned. */
export function lowWord(x: number): number {
  scratch.setFloat64(0, x);
  return scratch.getUint32(4);
}
