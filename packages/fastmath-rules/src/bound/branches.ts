import { addUp, nextDown, nextUp } from "@ulpwise/ieee-core";
import * as ia from "@ulpwise/interval-arith";
import { type Expr, Graph, postorder } from "../expression/graph.ts";
import {
  type Comparison,
  isComparison,
  MIRRORED,
  OPPOSITE,
  type Operation,
} from "../expression/operations.ts";
import { literalOf } from "./constants.ts";
import type { UlpsOf } from "./math-ulps.ts";
import { shareOf } from "./relative.ts";
import { type Box, type Errors, type Known, Tape, UNBOUNDED } from "./tape.ts";

/** A comparison, and what is left of the formula if it holds and if it fails. */
interface Fork {
  readonly comparison: Expr;
  readonly operands: readonly Tape[];
  readonly outcomes: readonly [Tree, Tree];
}

type Tree = Tape | Fork;

/** Each way through the conditions is analysed apart, so their number is limited. */
const MOST_PATHS = 256;

/** The comparison that JavaScript could evaluate first in `root`. */
function firstComparison(root: Expr): Expr | undefined {
  const evaluatedFirst = ({ op, args }: Expr): readonly Expr[] =>
    op === "?:" || op === "&&" || op === "||" ? [args[0]] : args;
  return postorder(root, evaluatedFirst).find(({ op }) => isComparison(op));
}

/** `root` copied into `graph`, with `comparison` decided, and what follows from that. */
function decide(graph: Graph, root: Expr, comparison?: Expr, truth = false): Expr {
  const results = new Map<Expr, Expr | boolean>();
  for (const node of postorder(root, ({ origin, args }) => (origin ? [origin] : args))) {
    const { op, text, value, origin } = node;
    const args = node.args.map((arg) => results.get(arg) as Expr | boolean);
    const [a, b, c] = args;
    let result: Expr | boolean;
    if (node === comparison) result = truth;
    else if (op === "variable") result = graph.variable(text);
    else if (op === "constant") result = origin ? (results.get(origin) as Expr) : graph.constant(value, text);
    else if (op === "!" && typeof a === "boolean") result = !a;
    else if (op === "?:" && typeof a === "boolean") result = a ? b : c;
    else if (typeof a === "boolean") result = a === (op === "&&") ? b : a;
    else if (typeof b === "boolean") result = b === (op === "&&") ? a : b;
    else result = graph.apply(op as Operation, ...(args as Expr[]));
    results.set(node, result);
  }
  return results.get(root) as Expr;
}

/** The part of `x` that can stand in `relation` to some number of `y`. A double is a whole step from what it is not. */
function satisfying(x: ia.Interval, relation: Comparison, y: ia.Interval, isDouble: boolean): ia.Interval {
  if (ia.isEmpty(x) || ia.isEmpty(y)) return ia.EMPTY;
  if (relation === "===") return ia.intersection(x, y);
  let { lo, hi } = x;
  if (relation === "!==") {
    if (ia.isSingleton(y) && ia.equal(x, y)) return ia.EMPTY;
    if (isDouble && ia.isSingleton(y))
      [lo, hi] = [lo === y.lo ? nextUp(lo) : lo, hi === y.lo ? nextDown(hi) : hi];
  } else if ((relation === "<" && lo >= y.hi) || (relation === ">" && hi <= y.lo)) return ia.EMPTY;
  else if (relation[0] === "<") hi = Math.min(hi, isDouble && relation === "<" ? nextDown(y.hi) : y.hi);
  else lo = Math.max(lo, isDouble && relation === ">" ? nextUp(y.lo) : y.lo);
  return lo <= hi ? ia.interval(lo, hi) : ia.EMPTY;
}

/** Notes that `node` lies in `part`, and what that says of an operand under `abs` or a sign. */
function learn(known: Map<Expr, ia.Interval>, node: Expr, part: ia.Interval): void {
  known.set(node, ia.intersection(part, known.get(node) ?? ia.ENTIRE));
  if (node.op === "neg") learn(known, node.args[0], ia.neg(part));
  if (node.op === "abs") learn(known, node.args[0], ia.convexHull(part, ia.neg(part)));
}

const worse = (a: Errors, b: Errors): Errors => ({
  absolute: Math.max(a.absolute, b.absolute),
  relative: Math.max(a.relative, b.relative),
});

const EXACT: Errors = { absolute: 0, relative: 0 };

/**
 * A formula laid out for analysis, with a tape for each way through its conditions.
 *
 * At an input, the computed and the exact evaluation either go the same way, and that way's tape bounds the error,
 * or they part at some comparison. They can only part where its operands are within their errors of each other, and
 * there the distance between the two outcomes counts too.
 */
export class Branches {
  readonly variables: readonly string[];
  /** The relative time of one pass. */
  effort = 0;
  readonly #graph = new Graph();
  readonly #tree: Tree;
  readonly #ulps: UlpsOf;
  readonly #realInputs: boolean;
  readonly #differences = new Map<Expr, Tape>();

  constructor(caller: string, root: Expr, ulps: UlpsOf, realInputs: boolean) {
    this.#ulps = ulps;
    this.#realInputs = realInputs;
    const nodes = postorder(root, ({ origin, args }) => (origin ? [origin] : args));
    this.variables = nodes.filter(({ op }) => op === "variable").map(({ text }) => text);
    let paths = 1;
    const grow = (node: Expr): Tree => {
      const comparison = firstComparison(node);
      if (!comparison) return this.#tapeOf(node);
      if (++paths > MOST_PATHS)
        throw new RangeError(
          `${caller}: the expression has over ${MOST_PATHS} ways through its conditions. Bound its parts one at a time`,
        );
      const outcome = (truth: boolean): Tree => grow(decide(this.#graph, node, comparison, truth));
      return {
        comparison,
        operands: comparison.args.map((arg) => this.#tapeOf(arg)),
        outcomes: [outcome(true), outcome(false)],
      };
    };
    this.#tree = grow(nodes.some(({ op }) => op === "?:") ? decide(this.#graph, root) : root);
  }

  /** Encloses the exact and the computed result, unless something on the way may be undefined or overflow. */
  range(box: Box): ia.Interval | undefined {
    return this.#range(this.#tree, box, new Map());
  }

  /** Encloses the exact result. */
  exactRange(box: Box): ia.Interval | undefined {
    return this.#tree instanceof Tape ? this.#tree.exactRange(box) : this.range(box);
  }

  /** Bounds the distance between the computed and the exact result. `relative` is infinite unless it is asked for. */
  errors(box: Box, relative: boolean): Errors {
    return this.#errors(this.#tree, box, new Map(), relative);
  }

  #tapeOf(node: Expr): Tape {
    const tape = new Tape(node, this.variables, this.#ulps, this.#realInputs);
    this.effort += tape.effort;
    return tape;
  }

  /** What is known once `fork` has gone one way; `undefined` if it cannot. */
  #after(
    { comparison }: Fork,
    truth: boolean,
    ranges: Box,
    known: Known,
    doubles: readonly boolean[],
  ): Known | undefined {
    const relation = truth ? (comparison.op as Comparison) : OPPOSITE[comparison.op as Comparison];
    const parts = [
      satisfying(ranges[0], relation, ranges[1], doubles[0]),
      satisfying(ranges[1], MIRRORED[relation], ranges[0], doubles[1]),
    ];
    if (parts.some((part) => ia.isEmpty(part))) return undefined;
    const next = new Map(known);
    for (const [i, part] of parts.entries()) learn(next, comparison.args[i], part);
    return next;
  }

  /** The outcomes that one evaluation, exact or computed, can reach, and what is then known of its values. */
  #reachable(tree: Tree, box: Box, known: Known): [Tape, Known][] | undefined {
    if (tree instanceof Tape) return [[tree, known]];
    const ranges = tree.operands.map((tape) => tape.range(box, known));
    if (ranges.includes(undefined)) return undefined;
    const isInput = ({ op, args }: Expr): boolean =>
      op === "variable" || ((op === "abs" || op === "neg") && isInput(args[0]));
    const doubles = tree.comparison.args.map((arg) => !this.#realInputs && isInput(arg));
    const reached = tree.outcomes.map((outcome, i) => {
      const next = this.#after(tree, i === 0, ranges as Box, known, doubles);
      return next ? this.#reachable(outcome, box, next) : [];
    });
    return reached[0] && reached[1] && [...reached[0], ...reached[1]];
  }

  #range(tree: Tree, box: Box, known: Known): ia.Interval | undefined {
    if (tree instanceof Tape) return tree.range(box, known);
    const ranges = this.#reachable(tree, box, known)?.map(([tape, facts]) => tape.range(box, facts));
    return !ranges || ranges.includes(undefined) ? undefined : ia.hull(ranges as Box);
  }

  /** `known` holds of both evaluations, since they have come the same way so far. */
  #errors(tree: Tree, box: Box, known: Known, relative: boolean): Errors {
    if (tree instanceof Tape) return tree.errors(box, known, relative);
    const found = tree.operands.map((tape) => tape.range(box, known));
    if (found.includes(undefined)) return UNBOUNDED;
    const ranges = found as Box;
    const slips = tree.operands.map((tape) => tape.errors(box, known, false).absolute);
    const doubles = slips.map((slip) => slip === 0);
    const ways = [true, false].map((truth) => this.#after(tree, truth, ranges, known, doubles));
    let errors = EXACT;
    for (const [i, way] of ways.entries())
      if (way) errors = worse(errors, this.#errors(tree.outcomes[i], box, way, relative));
    if (!ways[0] || !ways[1] || !this.#mayPart(tree.comparison, slips)) return errors;

    // Where the two part, each operand's two values lie within the sum of the errors of the other's.
    const slack = ia.interval(-addUp(slips[0], slips[1]), addUp(slips[0], slips[1]));
    const tie = new Map(known);
    for (const [i, arg] of tree.comparison.args.entries())
      learn(tie, arg, ia.intersection(ranges[i], ia.add(ranges[1 - i], slack)));
    const near = this.#differenceOf(tree.operands[0], tree.operands[1]).narrow(box, slack);
    return worse(errors, this.#jump(tree, box, near, tie));
  }

  #mayPart({ op, args }: Expr, slips: readonly number[]): boolean {
    if (slips[0] === 0 && slips[1] === 0) return false;
    const side = slips.indexOf(0);
    const constant = side >= 0 && args[1 - side].op === "constant" ? literalOf(args[1 - side]) : undefined;
    if (!constant || ia.hasZero(constant.error)) return true;
    // A double compares with a decimal as it does with that decimal's double, unless it is that double.
    const relation = side === 0 ? (op as Comparison) : MIRRORED[op as Comparison];
    const exactly = relation === "!==" || relation[0] === (constant.error.lo > 0 ? ">" : "<");
    return exactly !== (relation === "<=" || relation === ">=" || relation === "===");
  }

  /** The error if the two evaluations take different outcomes of `fork`, which needs exact inputs in `near`. */
  #jump(fork: Fork, box: Box, near: Box, tie: Known): Errors {
    const ranges = fork.operands.map((tape) => tape.range(box, tie));
    if (ranges.includes(undefined)) return UNBOUNDED;
    const [yes, no] = fork.outcomes.map((outcome, i) => {
      const next = this.#after(fork, i === 0, ranges as Box, tie, [false, false]);
      return next ? this.#reachable(outcome, box, next) : [];
    });
    if (!yes || !no) return UNBOUNDED;
    const narrowed = near.map((side, i) =>
      ia.intersection(side, tie.get(this.#graph.variable(this.variables[i])) ?? side),
    );
    if (narrowed.some((side) => ia.isEmpty(side))) return EXACT;
    let errors = EXACT;
    for (const [a, ofA] of yes) {
      for (const [b, ofB] of no) {
        const [x, y] = [a.range(box, ofA), b.range(box, ofB)];
        if (!x || !y) return UNBOUNDED;
        if (ia.isEmpty(x) || ia.isEmpty(y)) continue;
        const rounding = Math.max(...[a, b].map((tape) => tape.errors(box, tie, false).absolute));
        const gap = ia.mag(this.#differenceOf(a, b).exactRange(narrowed) ?? ia.ENTIRE);
        const absolute = Math.min(ia.mag(ia.sub(x, y)), addUp(rounding, gap));
        errors = worse(errors, { absolute, relative: shareOf(absolute, ia.convexHull(x, y)) });
      }
    }
    return errors;
  }

  #differenceOf(a: Tape, b: Tape): Tape {
    const node = this.#graph.apply("-", a.root, b.root);
    const tape = this.#differences.get(node) ?? new Tape(node, this.variables, this.#ulps, this.#realInputs);
    this.#differences.set(node, tape);
    return tape;
  }
}
