import { describe } from "./expression/print.ts";
import type { Move } from "./rewrite/rewrite.ts";

/** One change. In a huge expression, `…` stands for the larger operands. */
export interface Step {
  /** The name of the rule that fired. */
  readonly rule: string;
  /** The part of the expression that it matched. */
  readonly before: string;
  /** What that part became. */
  readonly after: string;
}

/** One change in a file. */
export interface SourceStep extends Step {
  /** Where the changed expression starts in the source. Both count from 1. */
  readonly line: number;
  readonly column: number;
}

/** What `optimize` returns. */
export interface OptimizeResult {
  /** One JavaScript expression in the same variables; the input itself if nothing helped. */
  readonly code: string;
  /** Every change, inner ones first. */
  readonly steps: Step[];
}

/** A move, as text. */
export function stepOf({ rule, before, after }: Move): Step {
  return { rule: rule.name, before: describe(before), after: describe(after) };
}
