import { highWord, lowWord } from "../representation/scratch.ts";

/** The absolute value. */
export function magnitudeOf(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** The number of binary digits of |n|; 0 for 0. */
export function bitLength(n: bigint): number {
  const rounded = Math.abs(Number(n));
  if (rounded < 4294967296) return 32 - Math.clz32(rounded);
  if (rounded === Infinity) {
    const digits = magnitudeOf(n).toString(16);
    return 4 * digits.length - Math.clz32(Number.parseInt(digits[0], 16)) + 28;
  }
  const high = highWord(rounded);
  const length = (high >>> 20) - 1022;
  const mayHaveRoundedUp = (high & 0xfffff) === 0 && lowWord(rounded) === 0;
  return mayHaveRoundedUp && magnitudeOf(n) < rounded ? length - 1 : length;
}

/** The floor of the square root of n ≥ 0. */
export function integerSqrt(n: bigint): bigint {
  if (n < 0x10000000000000n) return BigInt(Math.floor(Math.sqrt(Number(n))));
  // The root of the upper half is within 2^shift, so one Newton step lands on the floor or one above it.
  const shift = BigInt((bitLength(n) - 1) >> 2);
  const estimate = (integerSqrt(n >> (2n * shift)) + 1n) << shift;
  let root = (estimate + n / estimate) >> 1n;
  while (root * root > n) root--;
  return root;
}

/** The floor of the root of n ≥ 1, for a degree from 2 to 2^31. */
export function integerRoot(n: bigint, degree: number): bigint {
  if (degree === 2) return integerSqrt(n);
  const power = BigInt(degree);
  const rootBits = Math.ceil(bitLength(n) / degree);
  // Newton's method crawls until its estimate is within about 1 / degree, so the first bits are searched.
  const shift = (rootBits - bitLength(power) - 2) >> 1;
  let root = 0n;
  if (shift < 2) {
    for (let bit = 1n << BigInt(rootBits - 1); bit > 0n; bit >>= 1n) {
      if ((root + bit) ** power <= n) root += bit;
    }
    return root;
  }
  root = (integerRoot(n >> BigInt(shift * degree), degree) + 1n) << BigInt(shift);
  for (;;) {
    const next = ((power - 1n) * root + n / root ** (power - 1n)) / power;
    if (next >= root) return root;
    root = next;
  }
}
