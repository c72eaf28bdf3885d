import type { Row, Workload } from "../../harness/suite.ts";

/** The most that the two sides may differ by, in units of 2^-52 times the largest output. */
export const GREATEST_ERROR = 64;

/** The largest difference between two outputs, in units of 2^-52 times the largest output. */
export function errorOf(ours: readonly number[], untouched: readonly number[]): number {
  const largest = (values: readonly number[]): number =>
    values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  return largest(ours.map((x, i) => x - untouched[i])) / (largest(untouched) * Number.EPSILON);
}

/** The same code with and without the rewrites. Their digests are arrays of numbers, which may differ by rounding. */
export function sidesOf(
  setup: (rewritten: boolean) => Promise<Workload>,
): Pick<Row, "ours" | "peers" | "agree"> {
  return {
    ours: { name: '"use fastmath"', setup: () => setup(true) },
    peers: [{ name: "untouched", setup: () => setup(false) }],
    agree: (ours, peer) => errorOf(ours as number[], peer as number[]) <= GREATEST_ERROR,
  };
}
