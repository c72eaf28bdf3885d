// Derivatives as further steps of a program, from the formulas in each function's definition.
import { DEFINITIONS, type OperationName, slopeFormulasOf } from "../functions/index.ts";
import { expandFormula } from "../syntax/read.ts";
import type { ProgramBuilder } from "./builder.ts";
import { type Step, stepsOf } from "./program.ts";

/** A step, or undefined for what is 0 everywhere. */
type Term = number | undefined;

function expandAt(builder: ProgramBuilder, index: number, formula: string): number {
  const [x, y] = builder.steps[index].operands;
  return expandFormula(builder, formula, { x, y, v: index });
}

/** Whether a step equals one or the other of its last two operands: `min`, `max` and `select`. */
export function isChoice({ operation }: Step): boolean {
  return operation !== "number" && operation !== "variable" && "choosesFirstIf" in DEFINITIONS[operation];
}

/** For a choice, the condition under which it equals the first of the two. */
export function conditionOf(builder: ProgramBuilder, index: number): number {
  const { choosesFirstIf } = DEFINITIONS[builder.steps[index].operation as OperationName];
  return expandAt(builder, index, choosesFirstIf as string);
}

/** The partial derivatives of one step, for each operand that varies. An empty one means that nothing is known. */
export function slopesOf(builder: ProgramBuilder, index: number): Term[] {
  const { operation, operands, integer } = builder.steps[index];
  if (operation === "number" || operation === "variable") return [];
  return slopeFormulasOf(operation, integer).map((formula, position) =>
    formula !== "0" && builder.steps[operands[position]].varies
      ? expandAt(builder, index, formula)
      : undefined,
  );
}

/**
 * Differentiates steps in the forward mode. That takes a pass per variable, but on intervals it beats the
 * reverse mode: u × (v + w) is often narrower than u × v + u × w.
 */
export class Differentiator {
  private readonly order: readonly number[];
  private readonly slopes = new Map<number, Term[]>();
  private readonly one: number;
  private readonly minusOne: number;

  constructor(
    private readonly builder: ProgramBuilder,
    private readonly roots: readonly number[],
  ) {
    this.order = stepsOf(builder, roots).filter((index) => builder.steps[index].varies);
    this.one = builder.number("1");
    this.minusOne = builder.apply("neg", [this.one]);
  }

  /** The derivative of each root by the variable that is step `axis`. */
  by(axis: number): Term[] {
    const derivatives = new Map<number, Term>([[axis, this.one]]);
    const hasOne = (index: number): boolean => derivatives.get(index) !== undefined;
    for (const index of this.order) {
      const { operands } = this.builder.steps[index];
      if (operands.some(hasOne))
        derivatives.set(
          index,
          this.of(
            index,
            operands.map((i) => derivatives.get(i)),
          ),
        );
    }
    return this.roots.map((root) => derivatives.get(root));
  }

  private of(index: number, inner: readonly Term[]): Term {
    const { builder } = this;
    if (isChoice(builder.steps[index])) {
      // The weights of the two operands add up to 1, which a sum of two interval products would not know.
      const branches = inner.slice(-2).map((term) => term ?? builder.number("0"));
      return builder.apply("select", [conditionOf(builder, index), ...branches]);
    }
    const slopes = this.slopes.get(index) ?? slopesOf(builder, index);
    this.slopes.set(index, slopes);
    let total: Term;
    for (const [position, slope] of slopes.entries()) {
      const rate = inner[position];
      if (slope === undefined || rate === undefined) continue;
      if (slope === this.minusOne)
        total = total === undefined ? builder.apply("neg", [rate]) : builder.apply("sub", [total, rate]);
      else {
        const term = this.chain(index, slope, rate);
        total = total === undefined ? term : builder.apply("add", [total, term]);
      }
    }
    return total;
  }

  private chain(index: number, slope: number, rate: number): number {
    if (slope === this.one) return rate;
    // These are never empty where the step has a value.
    const isKnown = slope === index || this.builder.steps[index].operands.includes(slope);
    return rate === this.one && isKnown ? slope : this.builder.apply("chain", [slope, rate]);
  }
}

/**
 * The derivative of each of `roots` by the variable that is step `axis`. It encloses the slopes on a box where the
 * root is `CONTINUOUS`. A derivative of it does so where it is `CONTINUOUS` too.
 */
export function differentiate(builder: ProgramBuilder, roots: readonly number[], axis: number): Term[] {
  return new Differentiator(builder, roots).by(axis);
}
