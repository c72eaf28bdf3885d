// Whether a new form is worth giving to the user. A formula that is already good must come back unchanged.
import { type Candidate, lengthOf } from "./candidate.ts";
import { mean } from "./measure/bits.ts";
import { MOST_GROWTH } from "./search.ts";
import type { SampledError } from "./types.ts";

/** A new form and the formula as given, both scored on the search's sample. */
export interface Proposal {
  readonly form: Candidate;
  readonly given: Candidate;
}

/** The bits that a change must gain on average, net of its length. */
export const WORTHWHILE = 0.4;
/** So great a gain where programs mostly run is worth a change that the sample by bit pattern hardly shows. */
const PLAINLY_WORTHWHILE = 1;
/** A fall of this many bits in the worst error makes up for half of the gain. */
const RESCUE = 10;
/** A form that keeps nearly all of the error has mended nothing. */
const LEAST_SHARE = 0.08;
/** The characters that a form may gain and still be no harder to read. */
const FREE_GROWTH = 4;

export const summary = (bits: Float64Array): SampledError => ({
  meanBits: mean(bits),
  worstBits: Math.max(...bits),
});

/** `before` and `after` are the errors on points that the search never saw. */
export function isWorthwhile({ form, given }: Proposal, before: SampledError, after: SampledError): boolean {
  // Being shorter is no reason to change a formula.
  const gain = mean(given.losses) - mean(form.losses) - Math.max(0, form.price - given.price);
  const freshGain = before.meanBits - after.meanBits;
  const growth = lengthOf(form.root) - lengthOf(given.root);
  const rescues = before.worstBits - after.worstBits >= RESCUE;
  if (freshGain < 0 || growth > MOST_GROWTH || gain < LEAST_SHARE * mean(given.losses)) return false;
  if (gain < WORTHWHILE) return gain >= WORTHWHILE / 2 && rescues;
  return gain >= PLAINLY_WORTHWHILE || freshGain >= WORTHWHILE || growth <= FREE_GROWTH || rescues;
}
