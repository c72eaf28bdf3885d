import { addUp, mulUp, sqrtUp, subUp } from "@ulpwise/ieee-core";
import * as ia from "@ulpwise/interval-arith";
import { type Expr, postorder } from "../expression/graph.ts";
import { isApproximated, type Operation } from "../expression/operations.ts";
import { CALCULUS, encloseComputed, straddlesCut } from "./calculus.ts";
import { type Literal, literalOf } from "./constants.ts";
import type { UlpsOf } from "./math-ulps.ts";
import { carriedShare, compound, ownShare, shareOf } from "./relative.ts";
import { halfUlp, ownError } from "./rounding.ts";

/** An interval for each variable of a tape. */
export type Box = readonly ia.Interval[];

/** Where the conditions that were passed confine some nodes. */
export type Known = ReadonlyMap<Expr, ia.Interval>;

/** Bounds on the distance between the computed and the exact result, and on that as a share of the exact one. */
export interface Errors {
  readonly absolute: number;
  readonly relative: number;
}

export const UNBOUNDED: Errors = { absolute: Infinity, relative: Infinity };

interface Instruction {
  readonly node: Expr;
  readonly op: Expr["op"];
  /** The positions of its operands on the tape, or of its variable in a box. */
  readonly args: readonly number[];
  readonly literal?: Literal;
}

interface MeanValueForm {
  readonly centre: Box;
  readonly atCentre: ia.Interval;
  readonly gradient: Box;
  /** For each variable, its derivative times its distance from the centre. */
  readonly terms: Box;
}

/** Each step doubles the digits that are known. */
const NEWTON_STEPS = 6;

/** An interval evaluation costs about this many times more for an elementary function than for a product. */
const ELEMENTARY_EFFORT = 4;

/** What is left of an error however steep the function is: a root is Hölder, and a step is one unit high. */
function errorAtWorst(op: Operation, operandError: number): number {
  if (op === "sqrt") return sqrtUp(operandError);
  return op === "floor" || op === "ceil" || op === "trunc" || op === "round"
    ? Math.ceil(operandError)
    : Infinity;
}

/**
 * An expression without conditions, laid out for analysis over boxes.
 *
 * Each node's computed value is its operation on computed operands, plus an error δ of its own. By the mean
 * value theorem, the error of the result is exactly Σ δᵢ aᵢ, where aᵢ is the derivative of the result by node
 * i with each factor taken somewhere between exact and computed operands. At the exact operands these are the
 * first-order terms of Solovyev et al.'s FPTaylor (2015). Here the aᵢ are enclosed over intervals that hold
 * both values of every node, which takes in the whole remainder.
 */
export class Tape {
  readonly root: Expr;
  /** The relative time of one pass. */
  readonly effort: number;
  readonly #code: Instruction[] = [];
  readonly #ulps: UlpsOf;
  readonly #realInputs: boolean;

  /** `variables` names the sides of a box. */
  constructor(root: Expr, variables: readonly string[], ulps: UlpsOf, realInputs: boolean) {
    this.root = root;
    this.#ulps = ulps;
    this.#realInputs = realInputs;
    const positions = new Map<Expr, number>();
    const at = (node: Expr): number => positions.get(node) as number;
    // A folded constant is the double that its origin computes, and stands for its origin's exact value.
    for (const node of postorder(root, ({ origin, args }) => (origin ? [origin] : args))) {
      const { op, origin } = node;
      positions.set(node, origin ? at(origin) : this.#code.length);
      if (op === "variable") this.#code.push({ node, op, args: [variables.indexOf(node.text)] });
      else if (op !== "constant") this.#code.push({ node, op, args: node.args.map(at) });
      else if (!origin) this.#code.push({ node, op, args: [], literal: literalOf(node) });
    }
    const isElementary = ({ op }: Instruction): boolean =>
      op !== "constant" && op !== "variable" && isApproximated(op);
    this.effort = this.#code.length + ELEMENTARY_EFFORT * this.#code.filter(isElementary).length;
  }

  /**
   * Encloses the exact and the computed result, unless something on the way may be undefined or overflow. It is
   * empty if no input in `box` fits what is `known`.
   */
  range(box: Box, known?: Known): ia.Interval | undefined {
    return this.#values(box, known)?.at(-1);
  }

  /** Encloses the exact result by the mean-value form, which is the tighter on small boxes. */
  exactRange(box: Box): ia.Interval | undefined {
    const values = this.#values(box);
    if (!values) return undefined;
    const plain = values[values.length - 1];
    const form = this.#meanValueForm(box, values);
    if (!form) return plain;
    return ia.intersection(
      plain,
      form.terms.reduce((sum, term) => ia.add(sum, term), form.atCentre),
    );
  }

  /** A part of `box` that holds every input whose exact result lies in `target`, by interval Newton steps. */
  narrow(box: Box, target: ia.Interval): Box {
    let current = box;
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const values = this.#values(current);
      const form = values && this.#meanValueForm(current, values);
      if (!form) break;
      const { centre, atCentre, gradient, terms } = form;
      const next = current.map((side, i) => {
        if (ia.hasZero(gradient[i])) return side;
        const rest = terms.reduce((sum, term, k) => (k === i ? sum : ia.add(sum, term)), atCentre);
        return ia.intersection(side, ia.add(centre[i], ia.div(ia.sub(target, rest), gradient[i])));
      });
      const hasHalved = next.some((side, i) => ia.wid(side) < ia.wid(current[i]) / 2);
      current = next;
      if (!hasHalved || next.some((side) => ia.isEmpty(side))) break;
    }
    return current;
  }

  /** The errors for the inputs in `box` whose exact and computed values both fit what is `known`. */
  errors(box: Box, known: Known, wantsRelative: boolean): Errors {
    const values = this.#values(box, known);
    if (!values) return UNBOUNDED;
    const result = values[values.length - 1];
    if (ia.isEmpty(result)) return { absolute: 0, relative: 0 };
    const shares: number[] = [];
    const own: number[] = [];
    const total: number[] = [];
    const slopes: (Box | undefined)[] = [];
    this.#code.forEach(({ op, args, literal }, i) => {
      const value = values[i];
      if (op === "constant" || op === "variable") {
        own[i] = total[i] = literal ? ia.mag(literal.error) : this.#realInputs ? halfUlp(value) : 0;
        if (wantsRelative) shares[i] = ownShare("*", own[i], value, this.#ulps);
        return;
      }
      const operands = args.map((arg) => values[arg]);
      const inexact = args.some((arg) => total[arg] > 0) || (op === "atan2" && straddlesCut(operands));
      slopes[i] = inexact ? CALCULUS[op].slopes(operands, value) : undefined;
      let carried = inexact && !slopes[i] ? Infinity : 0;
      slopes[i]?.forEach((slope, k) => {
        if (total[args[k]] > 0) carried = addUp(carried, mulUp(ia.mag(slope), total[args[k]]));
      });
      own[i] = ownError(op, operands, value, this.#ulps);
      total[i] = addUp(carried, own[i]);
      if (wantsRelative) {
        const carriedPart = carriedShare(
          op,
          operands,
          args.map((arg) => shares[arg]),
        );
        shares[i] = Math.min(
          shareOf(total[i], value),
          compound(carriedPart, ownShare(op, own[i], value, this.#ulps)),
        );
      }
      const cruder = Math.min(subUp(value.hi, value.lo), addUp(errorAtWorst(op, total[args[0]]), own[i]));
      if (cruder >= total[i]) return;
      // Derivatives say too little here, so all that has gone wrong up to this node counts as its own error.
      own[i] = total[i] = cruder;
      slopes[i] = undefined;
    });

    // The width of a node's range can overflow, and then nothing above has kept its error finite.
    if (total.includes(Infinity)) return UNBOUNDED;

    // The errors of literals are known with their signs, and can cancel.
    let ofLiterals = ia.ZERO;
    let ofRounding = 0;
    this.#adjoints(slopes).forEach((adjoint, i) => {
      const { literal } = this.#code[i];
      if (own[i] === 0) return;
      if (literal) ofLiterals = ia.add(ofLiterals, ia.mul(adjoint, literal.error));
      else ofRounding = addUp(ofRounding, mulUp(ia.mag(adjoint), own[i]));
    });
    const absolute = Math.min(addUp(ofRounding, ia.mag(ofLiterals)), total[total.length - 1]);
    return {
      absolute,
      relative: wantsRelative ? Math.min(shareOf(absolute, result), shares[shares.length - 1]) : Infinity,
    };
  }

  /** The exact result anywhere in `box` lies in `atCentre` plus the `terms`. `undefined` if it may jump. */
  #meanValueForm(box: Box, values: Box): MeanValueForm | undefined {
    const centre = box.map((side) => ia.point(ia.mid(side)));
    const slopes = this.#code.map(({ op, args }, i) =>
      op === "constant" || op === "variable"
        ? []
        : CALCULUS[op].slopes(
            args.map((arg) => values[arg]),
            values[i],
          ),
    );
    const atCentre = this.range(centre);
    if (!atCentre || slopes.includes(undefined)) return undefined;
    const adjoints = this.#adjoints(slopes);
    const gradient = box.map(() => ia.ZERO);
    for (const [i, { op, args }] of this.#code.entries())
      if (op === "variable") gradient[args[0]] = adjoints[i];
    const terms = gradient.map((slope, i) => ia.mul(slope, ia.sub(box[i], centre[i])));
    return { centre, atCentre, gradient, terms };
  }

  #values(box: Box, known?: Known): ia.Interval[] | undefined {
    const values: ia.Interval[] = [];
    for (const { node, op, args, literal } of this.#code) {
      let value: ia.Interval | undefined;
      if (op === "constant") value = literal?.range;
      else if (op === "variable") value = box[args[0]];
      else if (args[0] === args[1] && op === "*") value = ia.sqr(values[args[0]]);
      else if (args[0] === args[1] && op === "-") value = ia.ZERO;
      else
        value = encloseComputed(
          op,
          args.map((arg) => values[arg]),
          this.#ulps,
        );
      if (!value || !ia.isCommonInterval(value)) return undefined;
      const confined = op === "constant" ? undefined : known?.get(node);
      if (confined) value = ia.intersection(value, confined);
      if (confined && ia.isEmpty(value)) return [value];
      values.push(value);
    }
    return values;
  }

  /** The derivative of the result by each node, in one backward pass. */
  #adjoints(slopes: readonly (Box | undefined)[]): ia.Interval[] {
    const adjoints = this.#code.map(() => ia.ZERO);
    adjoints[adjoints.length - 1] = ia.ONE;
    for (let i = adjoints.length - 1; i >= 0; i--) {
      const { args } = this.#code[i];
      slopes[i]?.forEach((slope, k) => {
        const part = slope === ia.ONE ? adjoints[i] : ia.mul(adjoints[i], slope);
        adjoints[args[k]] = adjoints[args[k]] === ia.ZERO ? part : ia.add(adjoints[args[k]], part);
      });
    }
    return adjoints;
  }
}
