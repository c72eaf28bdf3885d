import { subUp } from "@ulpwise/ieee-core";
import { between, ordered, read } from "./bounds.ts";
import { bayes, conditional } from "./conditioning.ts";
import { and, andIndependent, complement, convexCombine, implies, or, orIndependent } from "./connectives.ts";
import { checkedMember, members } from "./members.ts";
import type { UnitInterval } from "./unit-interval.ts";

/** A probability known only to lie between two bounds, with `lower <= upper`. It is plain data. */
export interface ProbabilityInterval {
  /** The least that the probability may be. */
  readonly lower: UnitInterval;
  /** The most that it may be. */
  readonly upper: UnitInterval;
}

/** What Bayes' rule needs to know of a hypothesis, such as a disease, and of evidence, such as a positive test. */
export interface BayesInput {
  /** The probability of the hypothesis before the evidence is seen. */
  readonly prior: ProbabilityInterval;
  /** The probability of the evidence if the hypothesis is true. */
  readonly ifTrue: ProbabilityInterval;
  /** The probability of the evidence if it is false. */
  readonly ifFalse: ProbabilityInterval;
}

/** @inline */
type Connective = (a: ProbabilityInterval, b: ProbabilityInterval) => ProbabilityInterval;

function of(lower: number, upper: number): ProbabilityInterval {
  return ordered("ProbabilityInterval.of", "", lower, upper);
}

function tryOf(lower: number, upper: number): ProbabilityInterval | undefined {
  const isValid = members.tryOf(lower) !== undefined && members.tryOf(upper) !== undefined && lower <= upper;
  return isValid ? between(lower, upper) : undefined;
}

function precise(probability: number): ProbabilityInterval {
  const bound = checkedMember("ProbabilityInterval.precise", "probability", probability);
  return { lower: bound, upper: bound };
}

function width(a: ProbabilityInterval): UnitInterval {
  const { lower, upper } = read("width", "a", a);
  return members.of(subUp(upper, lower));
}

function isPrecise(a: ProbabilityInterval): boolean {
  const { lower, upper } = read("isPrecise", "a", a);
  return lower === upper;
}

function isVacuous(a: ProbabilityInterval): boolean {
  const { lower, upper } = read("isVacuous", "a", a);
  return lower === 0 && upper === 1;
}

function intersect(a: ProbabilityInterval, b: ProbabilityInterval): ProbabilityInterval | undefined {
  const x = read("intersect", "a", a);
  const y = read("intersect", "b", b);
  return tryOf(Math.max(x.lower, y.lower), Math.min(x.upper, y.upper));
}

/**
 * Makes and combines probabilities that are known only within bounds. Each bound of a result is the exact one
 * if that is a double, and otherwise the next double outward.
 *
 * @throws `RangeError` from any function but `tryOf`, unless `0 <= lower <= upper <= 1` in each argument.
 * @example
 * ```ts
 * const rain = ProbabilityInterval.of(0.5, 0.75);
 * const wind = ProbabilityInterval.precise(0.75);
 * ProbabilityInterval.and(rain, wind); // => { lower: 0.25, upper: 0.75 }
 * ProbabilityInterval.andIndependent(rain, wind); // => { lower: 0.375, upper: 0.5625 }
 * ```
 */
export const ProbabilityInterval: {
  /** The probability that lies between two bounds. */
  readonly of: (lower: number, upper: number) => ProbabilityInterval;
  /** Like `of`, with `undefined` in place of an error. */
  readonly tryOf: (lower: number, upper: number) => ProbabilityInterval | undefined;
  /** A probability that is known exactly. */
  readonly precise: (probability: number) => ProbabilityInterval;
  /** Nothing is known: the bounds are 0 and 1. */
  readonly VACUOUS: ProbabilityInterval;
  /** `upper - lower`, rounded up. */
  readonly width: (a: ProbabilityInterval) => UnitInterval;
  /** Whether the bounds are equal. */
  readonly isPrecise: (a: ProbabilityInterval) => boolean;
  /** Whether the bounds are 0 and 1. */
  readonly isVacuous: (a: ProbabilityInterval) => boolean;
  /** The probability that the event does not happen. */
  readonly complement: (a: ProbabilityInterval) => ProbabilityInterval;
  /** That both happen, however they depend on each other. These are the Fréchet bounds. */
  readonly and: Connective;
  /** That at least one happens, however they depend on each other. */
  readonly or: Connective;
  /** That `a` does not happen or `b` does, however they depend on each other. */
  readonly implies: Connective;
  /** That both happen, if they are independent. */
  readonly andIndependent: Connective;
  /** That at least one happens, if they are independent. */
  readonly orIndependent: Connective;
  /**
   * The probability of B given A, from that of A and that of both, over the cases in which A can happen.
   * `undefined` if it cannot, or if `joint` lies wholly above `given`.
   */
  readonly conditional: (
    given: ProbabilityInterval,
    joint: ProbabilityInterval,
  ) => ProbabilityInterval | undefined;
  /** The probability of a hypothesis once the evidence is seen. `undefined` if the evidence cannot occur. */
  readonly bayes: (input: BayesInput) => ProbabilityInterval | undefined;
  /** What two assessments of one event both allow, or `undefined` if they contradict each other. */
  readonly intersect: (a: ProbabilityInterval, b: ProbabilityInterval) => ProbabilityInterval | undefined;
  /** The mixture that takes `a` with probability `weightOfA`, and `b` otherwise. */
  readonly convexCombine: (
    a: ProbabilityInterval,
    b: ProbabilityInterval,
    weightOfA: number,
  ) => ProbabilityInterval;
} = {
  of,
  tryOf,
  precise,
  VACUOUS: /* @__PURE__ */ Object.freeze({ lower: 0, upper: 1 }) as ProbabilityInterval,
  width,
  isPrecise,
  isVacuous,
  complement,
  and,
  or,
  implies,
  andIndependent,
  orIndependent,
  conditional,
  bayes,
  intersect,
  convexCombine,
};
