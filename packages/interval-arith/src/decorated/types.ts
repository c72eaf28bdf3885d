/**
 * What is known of the formula that gave an interval, over all of its inputs (IEEE 1788, clause 11.2). From the
 * strongest: "com" (common) is defined and continuous at every point, and bounded; "dac" is defined, and continuous
 * when restricted to those inputs; "def" is defined; "trv" (trivial) promises nothing; "ill" marks NaI, "not an
 * interval".
 */
export type Decoration = "com" | "dac" | "def" | "trv" | "ill";

/**
 * An interval and its decoration. "com" needs a nonempty, bounded interval, and the empty one is "trv".
 * The only "ill" value is NaI, whose bounds are NaN.
 */
export interface DecoratedInterval {
  readonly lo: number;
  readonly hi: number;
  readonly decoration: Decoration;
}

/** A decorated interval, or a safe integer that stands for its point, decorated "com". */
export type DecoratedIntervalLike = DecoratedInterval | number;
