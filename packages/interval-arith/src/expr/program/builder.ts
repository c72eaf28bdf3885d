import { parse } from "../../bare/text/parse.ts";
import { DEFINITIONS, type OperationName } from "../functions/index.ts";
import * as Q from "../functions/rational.ts";
import { type Program, type Step, stepsOf } from "./program.ts";

/** Numbers the uncertain constants: two with the same range are still two unknowns. */
let uncertainCount = 0;

/** The greatest numerator and denominator of a divisor that `mod` treats as a fraction. */
const MODEST_TERM = 2n ** 40n;

const keyOf = ({ operation, operands, text, integer }: Step): string =>
  `${operation} ${operands} ${text} ${integer}`;

/** Collects steps. A repeated subexpression is kept once, which saves work and lets contraction share it. */
export class ProgramBuilder {
  readonly steps: Step[] = [];
  readonly constants = new Set<string>();
  private readonly known = new Map<string, number>();
  private readonly variables: number[] = [];
  /** By step, its value if that is known to be a fraction. Worked out as far as has been asked. */
  private readonly fractions: (Q.Rational | undefined)[] = [];

  constructor(variables: readonly string[] = []) {
    for (const name of variables) this.variable(name);
  }

  /** A builder that starts with the steps of `program`, under the same numbers. */
  static from(program: Program): ProgramBuilder {
    const builder = new ProgramBuilder(program.variables);
    for (const step of program.steps) builder.add(step);
    for (const name of program.constants) builder.constants.add(name);
    return builder;
  }

  variable(name: string): number {
    const count = this.steps.length;
    const index = this.add({
      operation: "variable",
      operands: [],
      text: name,
      integer: undefined,
      varies: true,
    });
    if (index === count) this.variables.push(index);
    return index;
  }

  number(text: string): number {
    return this.add({ operation: "number", operands: [], text, integer: undefined, varies: false });
  }

  apply(operation: OperationName, operands: readonly number[], integer?: number): number {
    if (operation === "pow") {
      const exponent = this.integerAt(operands[1]);
      if (exponent !== undefined) return this.apply("pown", [operands[0]], exponent);
    }
    if (DEFINITIONS[operation].jumps) return this.applyJump(operation, operands);
    if (operation !== "between") return this.addOperation(operation, operands, integer);
    const ends = operands.map((step) => this.roundedOnce(step));
    return this.addOperation(operation, ends, integer ?? uncertainCount++);
  }

  /** Adds a step of another program. `replace` may give a step of this builder to stand for any step of that one. */
  copy(program: Program, root: number, replace?: (step: number) => number | undefined): number {
    const copies = new Map<number, number>();
    for (const index of stepsOf(program, [root])) {
      const { operation, operands, text, integer } = program.steps[index];
      const copied = operands.map((operand) => copies.get(operand) as number);
      const fresh = (): number =>
        operation === "variable" || operation === "number"
          ? this[operation](text)
          : this.apply(operation, copied, integer);
      copies.set(index, replace?.(index) ?? fresh());
    }
    return copies.get(root) as number;
  }

  /** The exact value of a step that is a constant fraction. */
  fractionAt(index: number): Q.Rational | undefined {
    if (this.steps[index].varies) return undefined;
    while (this.fractions.length <= index) {
      const value = this.nextFraction(this.steps[this.fractions.length]);
      this.fractions.push(value && Q.isModest(value) ? value : undefined);
    }
    return this.fractions[index];
  }

  /** The value of a step that is a constant safe integer, however it is written. */
  integerAt(index: number): number | undefined {
    const value = this.fractionAt(index);
    return value && Q.toSafeInteger(value);
  }

  /** The program of these outputs. The variables come first, and other steps that nothing needs are dropped. */
  finish(outputs: readonly number[]): Program {
    const needed = stepsOf(this, outputs).filter((index) => this.steps[index].operation !== "variable");
    const kept = [...this.variables, ...needed];
    const places = new Map(kept.map((index, place) => [index, place]));
    const placeOf = (index: number): number => places.get(index) as number;
    return {
      steps: kept.map((index) => ({
        ...this.steps[index],
        operands: this.steps[index].operands.map(placeOf),
      })),
      variables: this.variables.map((index) => this.steps[index].text),
      outputs: outputs.map(placeOf),
      constants: [...this.constants],
    };
  }

  private nextFraction({ operation, operands, text, integer, varies }: Step): Q.Rational | undefined {
    if (varies || operation === "variable") return undefined;
    if (operation === "number") return Q.fromText(text);
    const values = operands.map((index) => this.fractions[index]);
    if (values.includes(undefined)) return undefined;
    return DEFINITIONS[operation].exact?.(...(values as Q.Rational[]), Q.whole(integer ?? 0));
  }

  /** A constant fraction as one number, so that it is rounded only once. Any other step stays. */
  private roundedOnce(index: number): number {
    const value = this.steps[index].operation === "number" ? undefined : this.fractionAt(index);
    return value ? this.number(Q.toText(value)) : index;
  }

  private isBetweenDoubles(index: number): boolean {
    const { operation, text } = this.steps[index];
    if (operation !== "number") return false;
    const { lo, hi } = parse(text);
    return lo < hi;
  }

  private applyJump(operation: OperationName, written: readonly number[]): number {
    const operands = written.map((step) => this.roundedOnce(step));
    const isInexact = operands.some((step) => this.isBetweenDoubles(step));
    let integer: number | undefined;
    if (operation === "mod") integer = this.denominatorOf(operands[1]);
    else if (operands.length === 2) integer = +isInexact;
    const result = this.addOperation(operation, operands, integer);
    return isInexact ? this.roundedOnce(result) : result;
  }

  /** The denominator of a modest fraction that is no double, or else 0. */
  private denominatorOf(index: number): number {
    const value = this.isBetweenDoubles(index) && this.fractionAt(index);
    if (!value) return 0;
    const [p, q] = Q.lowestTerms(Q.abs(value));
    return p < MODEST_TERM && q < MODEST_TERM ? Number(q) : 0;
  }

  private addOperation(operation: OperationName, operands: readonly number[], integer?: number): number {
    const varies = operands.some((index) => this.steps[index].varies);
    return this.add({ operation, operands, text: "", integer, varies });
  }

  private add(step: Step): number {
    const key = keyOf(step);
    const index = this.known.get(key) ?? this.steps.push(step) - 1;
    this.known.set(key, index);
    return index;
  }
}
