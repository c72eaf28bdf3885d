import { nextUp } from "@ulpwise/ieee-core";
import * as ia from "@ulpwise/interval-arith";
import { type BigInterval, withPrecision } from "@ulpwise/interval-arith/big";
import type { Expr } from "../../expression/graph.ts";
import { isApproximated, type Operation } from "../../expression/operations.ts";
import { DOUBLE_INTERVALS, Enclosure, encloseConstant, type Intervals } from "./enclose.ts";

/** A value for each variable, in the oracle's order. */
export type Point = readonly number[];

/** 1 + x must keep an x of 2^-1074, and its square and cube must be seen beside 1. */
const PRECISIONS = [96, 320, 1200, 2400, 4800];

/** `BigFloat`'s exponents end at 2^30. No precision brings back what passed that. */
const LOST_EXPONENT = 2 ** 29;

/** Roughly the microseconds that one node takes. */
function workOf({ op, args }: Expr, precision: number): number {
  if (args.length === 0) return 1;
  const isPlain = !isApproximated(op as Operation) || Number.isInteger(args[1]?.value);
  return isPlain ? 4 + precision / 200 : 30 + precision / 4;
}

/** The double nearest to all of `x`, if there is one. */
function nearest({ lo, hi }: BigInterval): number | undefined {
  const value = lo.toNumber();
  return value === hi.toNumber() ? value + 0 : undefined;
}

/** Whether an operand has left those exponents for good. A sum has no need of a term that underflows. */
function hasLostOperand(values: ReadonlyMap<Expr, BigInterval>): boolean {
  return [...values.keys()].some(({ op, args }) =>
    args.some((arg) => {
      const value = values.get(arg);
      const ends = value ? [value.lo, value.hi].filter((end) => end.isFinite() && !end.isZero()) : [];
      const least = op === "+" || op === "-" ? -Infinity : -LOST_EXPONENT;
      return ends.some((end) => end.logB() > LOST_EXPONENT || end.logB() < least);
    }),
  );
}

/** Finds exact values, correctly rounded, by interval arithmetic at rising precision. */
export class Oracle {
  /** The work done so far. It stands in for a clock, so that results are the same everywhere. */
  work = 0;
  readonly variables: readonly Expr[];
  readonly #levels = PRECISIONS.map((bits) => withPrecision(bits) as unknown as Intervals<BigInterval>);
  readonly #constants = new Map<object, Map<Expr, unknown>>();

  constructor(variables: readonly Expr[]) {
    this.variables = variables;
  }

  /** A quick enclosure in doubles. It is empty if `root` has no value, and entire if it may have none. */
  enclose(root: Expr, point: Point): ia.Interval {
    const enclosure = this.#enclosure(DOUBLE_INTERVALS, point);
    const value = enclosure.of(root);
    this.work += enclosure.values.size / 2;
    return enclosure.doubtful && !ia.isEmpty(value) ? ia.ENTIRE : value;
  }

  /** The exact value, rounded. It is infinite if it overflows, and NaN if there is none or it cannot be found. */
  exact(root: Expr, point: Point): number {
    const quick = this.enclose(root, point);
    if (ia.isEmpty(quick)) return NaN;
    if (quick.lo === quick.hi) return quick.lo + 0;
    return this.#refine(root, point, false).get(root) ?? NaN;
  }

  /** The same for each node that `root` evaluates. Those that cannot be found are missing. */
  exactParts(root: Expr, point: Point): Map<Expr, number> {
    return this.#refine(root, point, true);
  }

  #refine(root: Expr, point: Point, everyNode: boolean): Map<Expr, number> {
    const found = new Map<Expr, number>();
    for (const [level, arithmetic] of this.#levels.entries()) {
      const enclosure = this.#enclosure(arithmetic, point);
      const result = enclosure.of(root);
      for (const node of enclosure.values.keys()) this.work += workOf(node, PRECISIONS[level]);
      if (arithmetic.isEmpty(result)) break;
      const wanted = everyNode ? enclosure.values : new Map([[root, result]]);
      for (const [node, value] of enclosure.doubtful ? [] : wanted) {
        const rounded = nearest(value);
        if (rounded !== undefined) found.set(node, rounded);
        // What stays between two neighbours this long is as good as a tie.
        else if (level >= 3 && nextUp(value.lo.toNumber()) === value.hi.toNumber())
          found.set(node, value.lo.toNumber());
      }
      if (found.size >= wanted.size) break;
      if (!arithmetic.isCommonInterval(result) && hasLostOperand(enclosure.values)) break;
    }
    return found;
  }

  #enclosure<T>(arithmetic: Intervals<T>, point: Point): Enclosure<T> {
    const constants = (this.#constants.get(arithmetic) ?? new Map()) as Map<Expr, T>;
    this.#constants.set(arithmetic, constants);
    return new Enclosure(arithmetic, (node) => {
      if (node.op === "variable") return arithmetic.point(point[this.variables.indexOf(node)]);
      if (node.op === "constant" && !constants.has(node))
        constants.set(node, encloseConstant(arithmetic, node));
      return constants.get(node);
    });
  }
}
