// Just enough arithmetic for decimal text and for sums that cancel: integers that count units of 2^-bits.
// `BigFloat` would do, but would bring every elementary function into the bundle of whoever uses `LogProb`.
// Each step truncates, so a result is off by a few units per term of its series.

/** log(numerator / denominator), for a ratio from 1/10 to 10, by the series of 2 atanh. */
export function fixedLog(numerator: bigint, denominator: bigint, bits: bigint): bigint {
  if (numerator < denominator) return -fixedLog(denominator, numerator, bits);
  const t = ((numerator - denominator) << bits) / (numerator + denominator);
  const square = (t * t) >> bits;
  let sum = 0n;
  for (let power = t, n = 1n; power > 0n; power = (power * square) >> bits, n += 2n) sum += power / n;
  return 2n * sum;
}

/** log 10, as 3 log 2 + log 1.25, whose series converge sooner. */
export function fixedLogTen(bits: bigint): bigint {
  return 3n * fixedLog(2n, 1n, bits) + fixedLog(5n, 4n, bits);
}

/** exp(x), for `x` from 0 to 3, by its Taylor series. */
export function fixedExp(x: bigint, bits: bigint): bigint {
  let sum = 0n;
  for (let term = 1n << bits, n = 1n; term > 0n; term = ((term * x) >> bits) / n, n++) sum += term;
  return sum;
}
