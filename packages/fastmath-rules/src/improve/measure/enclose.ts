// The real value of a formula in interval arithmetic, on doubles or at any precision.
import * as ia from "@ulpwise/interval-arith";
import type { BigInterval, BigIntervalArithmetic } from "@ulpwise/interval-arith/big";
import type { Expr } from "../../expression/graph.ts";
import { ratioOf } from "../../expression/literal.ts";
import { isComparison } from "../../expression/operations.ts";

/** `interval-arith`'s flavours share their names. This is the big one's type, with `T` for its intervals. */
export type Intervals<T> = {
  readonly [Name in keyof BigIntervalArithmetic]: BigIntervalArithmetic[Name] extends (
    ...args: never[]
  ) => infer Result
    ? (...args: (T | number | string)[]) => Result extends BigInterval ? T : Result
    : T;
};

export const DOUBLE_INTERVALS = ia as unknown as Intervals<ia.Interval>;

/** The operands that these functions take. The others' domains are open, and their values unbounded at its ends. */
const CLOSED_DOMAINS: Readonly<Record<string, readonly [number, number]>> = {
  sqrt: [0, Infinity],
  asin: [-1, 1],
  acos: [-1, 1],
  acosh: [1, Infinity],
};

const OPERATORS: Readonly<Record<string, string>> = { "+": "add", "-": "sub", "*": "mul", "/": "div" };

/**
 * Encloses the real values of nodes, for the variables' values that `given` supplies. Inputs at which a node has no
 * value are left out, so an empty result means that it has none at all. A condition is 1, 0 or both.
 */
export class Enclosure<T> {
  /** The nodes visited, operands first. Those of a branch that is not taken are missing. */
  readonly values = new Map<Expr, T>();
  /** Whether some operand may be outside its function's domain. */
  doubtful = false;
  readonly #arithmetic: Intervals<T>;
  readonly #given: (node: Expr) => T | undefined;

  /** `given` says what is known of a node: of a variable, at least, or it can be anything. */
  constructor(arithmetic: Intervals<T>, given: (node: Expr) => T | undefined) {
    this.#arithmetic = arithmetic;
    this.#given = given;
  }

  of(node: Expr): T {
    let value = this.values.get(node);
    if (value === undefined) {
      const given = this.#given(node);
      if (given !== undefined && node.args.length === 0) value = given;
      else
        value =
          given === undefined
            ? this.#compute(node)
            : this.#arithmetic.intersection(this.#compute(node), given);
      this.values.set(node, value);
    }
    return value;
  }

  /** Whether `condition` holds throughout or nowhere, if that is known. */
  truthOf(condition: Expr): boolean | undefined {
    const value = this.of(condition);
    return this.#arithmetic.isSingleton(value) ? !this.#arithmetic.isZero(value) : undefined;
  }

  #compute(node: Expr): T {
    const A = this.#arithmetic;
    const { op, args } = node;
    if (op === "constant") return encloseConstant(A, node);
    if (op === "variable") return A.ENTIRE;
    if (op === "?:") {
      if (A.isEmpty(this.of(args[0]))) return A.EMPTY;
      const truth = this.truthOf(args[0]);
      if (truth !== undefined) return this.of(args[truth ? 1 : 2]);
      this.doubtful = true;
      return A.convexHull(this.of(args[1]), this.of(args[2]));
    }
    if (op === "&&" || op === "||") {
      const [first, decisive] = [this.of(args[0]), op === "&&" ? A.ZERO : A.ONE];
      if (A.equal(first, decisive) || A.isEmpty(first)) return first;
      const second = this.of(args[1]);
      if (A.isEmpty(second)) return A.isSingleton(first) ? second : decisive;
      return op === "&&" ? A.min(first, second) : A.max(first, second);
    }
    const operands = args.map((arg) => this.of(arg));
    const [a, b] = operands;
    if (operands.some((operand) => A.isEmpty(operand))) return A.EMPTY;
    if (isComparison(op)) return this.#compare(op, a, b);
    const domain = CLOSED_DOMAINS[op];
    if (domain && !A.subset(a, A.interval(...domain))) this.doubtful = true;
    if (op === "!") return A.sub(A.ONE, a);
    if (op === "*" && args[0] === args[1]) return A.sqr(a);
    if (op === "**") return this.#power(a, b, args[1].value);
    if (op === "%") return A.sub(a, A.mul(b, A.trunc(A.div(a, b))));
    if (op === "round") return A.floor(A.add(a, A.point(0.5)));
    if (op === "atan2" && A.hasZero(a) && A.hasZero(b)) return A.convexHull(A.atan2(a, b), A.ZERO);
    if (op === "hypot") return operands.slice(1).reduce((x, y) => A.hypot(x, y), A.abs(a));
    if (op === "min" || op === "max") return operands.reduce((x, y) => A[op](x, y));
    return A[(OPERATORS[op] ?? op) as "add"](...operands);
  }

  #compare(op: string, a: T, b: T): T {
    const A = this.#arithmetic;
    const [x, y] = op[0] === ">" ? [b, a] : [a, b];
    let [always, never] = [A.strictPrecedes(x, y), A.precedes(y, x)];
    if (op.length === 2) [always, never] = [A.precedes(x, y), A.strictPrecedes(y, x)];
    if (op.length === 3) [always, never] = [A.isSingleton(x) && A.equal(x, y), A.disjoint(x, y)];
    if (op === "!==") [always, never] = [never, always];
    return always ? A.ONE : never ? A.ZERO : A.interval(0, 1);
  }

  /** JavaScript's power, which also takes a negative base to a whole exponent, and has 0 ** 0 = 1. */
  #power(base: T, exponent: T, written: number): T {
    const A = this.#arithmetic;
    if (Math.abs(written) < 2 ** 30 && Number.isInteger(written) && A.isSingleton(exponent))
      return A.pown(base, written);
    let value = A.pow(base, exponent);
    if (A.hasZero(base) && A.hasZero(exponent)) value = A.convexHull(value, A.ONE);
    if (A.precedes(A.ZERO, base)) return value;
    const isWhole = A.isSingleton(exponent) && A.equal(exponent, A.floor(exponent));
    if (!isWhole) this.doubtful = true;
    if (A.disjoint(exponent, A.floor(exponent))) return value;
    const size = A.pow(A.neg(base), exponent);
    if (!isWhole) return A.convexHull(value, A.convexHull(size, A.neg(size)));
    const half = A.div(exponent, 2);
    return A.convexHull(value, A.equal(half, A.floor(half)) ? size : A.neg(size));
  }
}

/** A literal is its exact decimal, and `Math.PI` is π. */
export function encloseConstant<T>(A: Intervals<T>, { text, value }: Expr): T {
  if (text === "NaN" || text.endsWith("Infinity")) return A.EMPTY;
  if (!text.startsWith("Math.")) {
    const digits = text.replaceAll("_", "");
    if (!/^-?0[\dbox]/i.test(digits)) return A.parse(digits);
    const [n, d] = ratioOf(text);
    return A.div(A.parse(`${value < 0 ? -n : n}`), A.parse(`${d}`));
  }
  const constants: Record<string, () => T> = {
    PI: () => A.PI,
    E: () => A.E,
    LN2: () => A.LN2,
    LN10: () => A.log(10),
    LOG2E: () => A.recip(A.LN2),
    LOG10E: () => A.recip(A.log(10)),
    SQRT2: () => A.sqrt(2),
    SQRT1_2: () => A.sqrt(A.point(0.5)),
  };
  return constants[text.slice("Math.".length)]();
}
