// An unbounded enclosure proves nothing, since it may only be loose. This proves that a function really is
// unbounded on an interval, by following a denominator's zero through the expression.
import type { Interval } from "@ulpwise/interval-arith";
import * as decorated from "@ulpwise/interval-arith/decorated";
import type { Arithmetic, Expression } from "@ulpwise/interval-arith/expr";

type Decorated = decorated.DecoratedInterval;

/** What is known of a subexpression. */
interface Term {
  /** Its enclosures over the whole interval, at its lower end and at its upper end. */
  readonly values: readonly Decorated[];
  /** It is continuous, and takes values as near to zero as one likes without being zero throughout. */
  readonly vanishes: boolean;
  readonly isUnbounded: boolean;
}

const isContinuous = ({ values }: Pick<Term, "values">): boolean => values[0].decoration === "com";
const avoidsZero = (term: Term): boolean => isContinuous(term) && !decorated.hasZero(term.values[0]);

/** The intermediate value theorem, on the signs at the two ends. */
function crossesZero(values: readonly Decorated[]): boolean {
  const signs = values.slice(1).map(decorated.signClass);
  const areKnown = signs.every((sign) => sign === "positive" || sign === "negative" || sign === "zero");
  return isContinuous({ values }) && areKnown && signs[0] !== signs[1];
}

/** Whether an operation passes on its first operand's zero, and its being unbounded. */
function keepsMagnitude(name: string, other: Term | number): boolean {
  if (typeof other === "number") return name === "pown" && other > 0;
  return ["neg", "abs", "sqr"].includes(name) || (["mul", "div"].includes(name) && avoidsZero(other));
}

function makesPole(name: string, x: Term, other: Term | number): boolean {
  if (typeof other === "number") return name === "pown" && other < 0 && x.vanishes;
  switch (name) {
    case "add":
    case "sub":
      return (x.isUnbounded && isContinuous(other)) || (other.isUnbounded && isContinuous(x));
    case "div":
      return avoidsZero(x) && other.vanishes;
    case "recip":
    case "coth":
    case "csch":
      return x.vanishes;
    case "tan":
    case "sec":
      return crossesZero(x.values.map((value) => decorated.cos(value)));
    case "cot":
    case "csc":
      return crossesZero(x.values.map((value) => decorated.sin(value)));
    case "log":
    case "log2":
    case "log10":
      return x.vanishes && x.values.some(({ lo }) => lo > 0);
    default:
      return false;
  }
}

function apply(name: string, operation: (...args: unknown[]) => Decorated, args: (Term | number)[]): Term {
  const values = [0, 1, 2].map((i) =>
    operation(...args.map((arg) => (typeof arg === "number" ? arg : arg.values[i]))),
  );
  const [x, other = x] = args as [Term, (Term | number)?];
  const inherits = (fact: "vanishes" | "isUnbounded"): boolean =>
    (x[fact] && keepsMagnitude(name, other)) || (name === "mul" && (other as Term)[fact] && avoidsZero(x));
  return {
    values,
    vanishes: crossesZero(values) || (isContinuous({ values }) && inherits("vanishes")),
    isUnbounded: inherits("isUnbounded") || makesPole(name, x, other),
  };
}

const termOf = (values: Decorated[]): Term => ({ values, vanishes: crossesZero(values), isUnbounded: false });

/** Without the tests and the set operations, a formula that has a condition cannot be evaluated, and gets no proof. */
const IS_NOT_ARITHMETIC = /^is|precedes|intersection|hull|setDec/i;

const TERMS: Arithmetic<Term> = {
  ...Object.fromEntries(
    Object.entries(decorated)
      .filter(([name, member]) => typeof member === "function" && !IS_NOT_ARITHMETIC.test(name))
      .map(([name, member]) => [name, (...args: Term[]) => apply(name, member as () => Decorated, args)]),
  ),
  parse: (text) => termOf(new Array(3).fill(decorated.parse(text))),
};

/** Whether `f` is proved to be unbounded as `variable` runs over the bounded interval `x`. */
export function isProvedUnbounded(f: Expression, variable: string, { lo, hi }: Interval): boolean {
  const input = termOf([decorated.interval(lo, hi), decorated.point(lo), decorated.point(hi)]);
  try {
    return f.evaluateWith(TERMS, { [variable]: input }).isUnbounded;
  } catch (error) {
    if (/the arithmetic has no function/.test(String(error))) return false;
    throw error;
  }
}
