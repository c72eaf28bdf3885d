/** The exact value of a number literal's magnitude, as a numerator and a denominator. */
export function ratioOf(text: string): [bigint, bigint] {
  const digits = text.replace(/^-|_/g, "");
  if (/^0[0-7]+$/.test(digits)) return [BigInt(`0o${digits}`), 1n];
  if (/^0[box]/i.test(digits)) return [BigInt(digits), 1n];
  const [significand, exponent = "0"] = digits.toLowerCase().split("e");
  const [whole, fraction = ""] = significand.split(".");
  const shift = BigInt(exponent) - BigInt(fraction.length);
  const integer = BigInt(whole + fraction);
  return shift < 0n ? [integer, 10n ** -shift] : [integer * 10n ** shift, 1n];
}
