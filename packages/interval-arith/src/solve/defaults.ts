// What `minimize`, `maximize`, `range` and `integrate` do when their caller sets no budget or tolerance.
import type { SolveOptions } from "./options.ts";

type Given = Pick<SolveOptions, "tolerance">;

/** About ten seconds, in the units of the engine. */
export const DEFAULT_LIMITS = { work: 4e8 };

/** It is absolute, so the two functions below adapt it to picofarads and to gigahertz. */
const DEFAULT_TOLERANCE = 1e-10;

/** The width to aim for, among values of about this size. By default that gives at least six digits. */
export function widthToAimFor({ tolerance }: Given, size: number): number {
  return tolerance ?? Math.min(DEFAULT_TOLERANCE, 1e-6 * size);
}

/** The width that counts as converged, for a value of this size. By default twelve digits are enough. */
export function widthToAccept({ tolerance }: Given, size: number): number {
  return tolerance ?? Math.max(DEFAULT_TOLERANCE, 1e-12 * size);
}
