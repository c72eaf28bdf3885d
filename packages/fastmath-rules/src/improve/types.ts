import type { Ranges } from "../ranges.ts";
import type { Step } from "../step.ts";

/** Options of {@link improve}. */
export interface ImproveOptions {
  /** What the variables can be. One with no range is any finite double. Narrow ranges give shorter code. */
  readonly ranges?: Ranges;
  /** Called many times a second while the work goes on. What it throws ends the work, and reaches the caller. */
  readonly onProgress?: (progress: ImproveProgress) => void;
  /** Whether the result also lists the points that `before` and `after` were measured on, as for a plot. */
  readonly keepPoints?: boolean;
}

/** How far {@link improve} has come. */
export interface ImproveProgress {
  readonly phase: "sampling" | "searching" | "checking";
  /** The share of all the work that is done, from 0 to 1. It never falls, and jumps if the search ends early. */
  readonly done: number;
}

/**
 * The error on a sample of inputs, in bits: log2(1 + the number of doubles between the computed result and the
 * correctly rounded one), or 64 for NaN. 0 is perfect, and from 53 on no digit is right. An input that was not
 * sampled may be worse.
 */
export interface SampledError {
  readonly meanBits: number;
  readonly worstBits: number;
}

/** Bounds that hold for every input in the ranges, as {@link errorBound} proves them. `Infinity` if none is proved. */
export interface ProvedError {
  readonly absolute: number;
  readonly relative: number;
}

/** One sampled input, and the error there before and after, in bits. */
export interface SampledPoint {
  readonly inputs: Record<string, number>;
  /** The exact result, rounded to a double. */
  readonly exact: number;
  readonly beforeBits: number;
  readonly afterBits: number;
}

/** What {@link improve} returns. It is plain data, which a worker can post. */
export interface ImproveResult {
  /** One JavaScript expression in the same variables, which may branch; the input itself if nothing helped. */
  readonly code: string;
  /** The rewrites that led to it. */
  readonly steps: Step[];
  /** The sampled error of the expression as given, on points that the search did not use. */
  readonly before: SampledError;
  /** The sampled error of `code`, on the same points. */
  readonly after: SampledError;
  /** The proved error of each. Code with a `series` step has none, since the terms left out are only estimated. */
  readonly proved: { readonly before: ProvedError; readonly after: ProvedError };
  /** With `keepPoints`: the sample, of up to 2,000 points. Every double in the ranges is as likely as any other. */
  readonly points?: SampledPoint[];
}
