/** `a + b - sum` exactly, where `sum` is `a + b` rounded (Knuth's TwoSum). Not finite if a step overflows. */
export function sumError(a: number, b: number, sum: number): number {
  const partOfB = sum - a;
  return a - (sum - partOfB) + (b - partOfB);
}

/**
 * `a × b - near` exactly (Dekker's product on Veltkamp's split by 2^27 + 1), where `near` exceeds 1e-290 in
 * magnitude and is the rounded product, or the number whose rounded quotient or root gave the factors.
 * Not finite if a step overflows.
 */
export function productError(a: number, b: number, near: number): number {
  const aSpread = a * 134217729;
  const bSpread = b * 134217729;
  const aHigh = aSpread - (aSpread - a);
  const bHigh = bSpread - (bSpread - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - near + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/**
 * A double that lies on the same side as the exact `a + b` of every number of up to 26 bits, so that a
 * later, coarser rounding is not a double rounding. It does the work of rounding to odd.
 */
export function stickySum(a: number, b: number): number {
  const sum = a + b;
  const spread = sum * 134217729;
  if (spread - (spread - sum) !== sum) return sum;
  const error = sumError(a, b, sum);
  return error === 0 ? sum : sum + Math.sign(error) * Math.abs(sum) * 1e-12;
}
