/** An exponent as printed, always with its sign. */
export function signed(exponent: number): string {
  return exponent < 0 ? `${exponent}` : `+${exponent}`;
}

/** `digits` with a point after the first `count`, unless nothing would follow it. */
export function withPointAfter(count: number, digits: string): string {
  return count < digits.length ? `${digits.slice(0, count)}.${digits.slice(count)}` : digits;
}

/** d.ddd × 10^exponent, without an exponent from 10^-6 up to 10^plainBelow, as `Number` lays it out. */
export function layOut(digits: string, exponent: number, plainBelow: number): string {
  if (exponent < -6 || exponent >= plainBelow) return `${withPointAfter(1, digits)}e${signed(exponent)}`;
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  return withPointAfter(exponent + 1, digits.padEnd(exponent + 1, "0"));
}
