// Formulas on probabilities, each rounded once, down or up. Two are first estimated in pairs of doubles, which
// nearly always settles the rounding; exact arithmetic decides the rest. Below, u is 2^-53.
import { addUp, dotRounded, fromRatioRounded, integerDecode, twoProduct, twoSum } from "@ulpwise/ieee-core";

type Direction = "down" | "up";

/** 2^-96. Both estimates are within 2^-100 of the truth, relatively. */
const DOUBT = 1.262177448353619e-29;

/** Above this, products have exact errors, and a term that underflows is far below `DOUBT`. */
const SMALLEST_PRODUCT = 1e-200;

/** The rounding of a positive number estimated as `head + tail`, or NaN if it may be a double or beyond one. */
function settle(head: number, tail: number, direction: Direction): number {
  const nearest = head + tail;
  // Exact, because `tail` is the smaller (Dekker).
  const excess = tail - (nearest - head);
  if (!(Math.abs(excess) > DOUBT * nearest)) return NaN;
  const sign = direction === "down" ? -1 : 1;
  return sign * addUp(sign * head, sign * tail);
}

/** `weight × first + (1 - weight) × second`. */
export function mixture(weight: number, first: number, second: number, direction: Direction): number {
  return dotRounded([weight, 1, -weight], [first, second, second], direction);
}

/** `a + b - a × b`, the probability of either of two independent events. */
export function either(a: number, b: number, direction: Direction): number {
  const sum = a + b;
  const product = twoProduct(a, b);
  const head = sum - product[0];
  // Each error is exact, because the larger term is known (Dekker).
  const sumError = Math.min(a, b) - (sum - Math.max(a, b));
  const headError = sum - head - product[0];
  // The result is at least max(a, b), so the three errors are within 2u, u and u of it. Adding them costs 7u².
  const rounded = settle(head, sumError - product[1] + headError, direction);
  return product[0] > SMALLEST_PRODUCT && rounded > 0 ? rounded : mixture(a, 1, b, direction);
}

/** Bayes' rule: `prior × ifTrue / (prior × ifTrue + (1 - prior) × ifFalse)`, whose divisor must not be 0. */
export function posterior(prior: number, ifTrue: number, ifFalse: number, direction: Direction): number {
  const favouring = twoProduct(prior, ifTrue);
  const doubt = 1 - prior;
  const against = twoProduct(doubt, ifFalse);
  const total = twoSum(favouring[0], against[0]);
  // What `total[0]` lacks of the divisor: within 3u of it, and off by 10u². `1 - doubt - prior` is exact.
  const lack = total[1] + favouring[1] + against[1] + (1 - doubt - prior) * ifFalse;
  const quotient = favouring[0] / total[0];
  const back = twoProduct(quotient, total[0]);
  // What the quotient leaves of the dividend: within 5u of it, and off by 20u². Dividing costs 20u² more.
  const left = favouring[0] - back[0] - back[1] + favouring[1] - quotient * lack;
  const rounded = settle(quotient, left / total[0], direction);
  const isCertain = Math.min(favouring[0], against[0]) > SMALLEST_PRODUCT && rounded > 0;
  return isCertain ? rounded : exactPosterior(prior, ifTrue, ifFalse, direction);
}

// In integers, so that the one rounding is the last step and nothing underflows.
function exactPosterior(prior: number, ifTrue: number, ifFalse: number, direction: Direction): number {
  const parts = [1, prior, ifTrue, ifFalse].map(integerDecode);
  const unit = Math.min(...parts.map(({ exponent }) => exponent));
  const [one, p, t, f] = parts.map(({ mantissa, exponent }) => BigInt(mantissa) << BigInt(exponent - unit));
  return fromRatioRounded(p * t, p * t + (one - p) * f, direction);
}
