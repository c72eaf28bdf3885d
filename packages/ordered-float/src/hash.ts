const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

// The high word of the NaN that stands for all others. Engines differ in the bits that they write.
const CANONICAL_NAN_WORD = 0x7ff80000;

// The finaliser of Appleby's MurmurHash3: every input bit affects every output bit.
function mix(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/**
 * A signed 32-bit hash that agrees with `equals`. It is the same on every engine and in every release.
 *
 * @example
 * ```ts
 * hash(0) === hash(-0); // => true
 * hash(1) === hash(2); // => false
 * ```
 */
export function hash(x: number): number {
  if (x !== x) return mix(mix(CANONICAL_NAN_WORD));
  bits.setFloat64(0, x + 0);
  return mix(mix(bits.getInt32(0)) ^ bits.getInt32(4));
}
