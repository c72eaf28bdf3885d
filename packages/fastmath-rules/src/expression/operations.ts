/** Rough times in V8's optimised code, in multiplications. They only have to rank two forms correctly. */
const COSTS = {
  "+": 1,
  "-": 1,
  "*": 1,
  "/": 4,
  "%": 25,
  "**": 80,
  neg: 0.5,
  abs: 0.5,
  floor: 1.5,
  ceil: 1.5,
  trunc: 1.5,
  round: 9,
  sign: 2,
  min: 2,
  max: 2,
  sqrt: 5,
  cbrt: 25,
  hypot: 90,
  exp: 20,
  expm1: 25,
  log: 20,
  log1p: 25,
  log2: 25,
  log10: 25,
  sin: 25,
  cos: 25,
  tan: 35,
  asin: 25,
  acos: 25,
  atan: 25,
  atan2: 40,
  sinh: 35,
  cosh: 35,
  tanh: 35,
  asinh: 35,
  acosh: 35,
  atanh: 35,
};

/** An arithmetic operator, negation, or a function of `Math`. `Math.pow` is `**`. */
export type Arithmetic = keyof typeof COSTS;

const COMPARISONS = ["<", "<=", ">", ">=", "===", "!=="] as const;

/** An operator that compares two numbers. */
export type Comparison = (typeof COMPARISONS)[number];

/** The comparison that holds of real numbers when this one fails. */
export const OPPOSITE: Readonly<Record<Comparison, Comparison>> = {
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
  "===": "!==",
  "!==": "===",
};

/** The same comparison with its operands swapped. */
export const MIRRORED: Readonly<Record<Comparison, Comparison>> = {
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
  "===": "===",
  "!==": "!==",
};

/** Arithmetic, or a part of `c ? a : b`, whose operands are c, a and b. Only `readFormula` reads those. */
export type Operation = Arithmetic | Comparison | "&&" | "||" | "!" | "?:";

const OPERATORS: readonly string[] = ["+", "-", "*", "/", "%", "**"];
const STEPS: readonly string[] = ["%", "floor", "ceil", "trunc", "round", "sign"];
const SPECIFIED: readonly string[] = ["+", "-", "*", "/", "neg", "abs", "min", "max", "sqrt"];

/** The constants of `Math`. */
export const MATH_CONSTANTS = ["E", "LN10", "LN2", "LOG10E", "LOG2E", "PI", "SQRT1_2", "SQRT2"] as const;

/** The time that an operation takes, in multiplications. */
export function costOfOperation(op: Operation): number {
  return isArithmetic(op) ? COSTS[op] : 1;
}

/** Whether `op` computes a number from numbers. */
export function isArithmetic(op: string): op is Arithmetic {
  return Object.hasOwn(COSTS, op);
}

/** Whether `op` compares two numbers. */
export function isComparison(op: string): op is Comparison {
  return (COMPARISONS as readonly string[]).includes(op);
}

/** Whether `op` is written between its operands. */
export function isOperator(op: string): op is Operation {
  return OPERATORS.includes(op);
}

/** Whether `op` jumps, so that the last bit of an operand can move its result by a whole unit. */
export function isStep(op: string): boolean {
  return STEPS.includes(op);
}

/** Whether ECMAScript leaves the accuracy of `op` to the engine. */
export function isApproximated(op: Operation): boolean {
  return isArithmetic(op) && !SPECIFIED.includes(op) && !isStep(op);
}

/** Whether `op` is written as a call of a function of `Math`. */
export function isMathCall(op: string): op is Operation {
  return isArithmetic(op) && op !== "neg" && !isOperator(op);
}

/** The operation behind `Math[name]` called with `count` arguments, if it is one that we model. */
export function mathOperation(name: string, count: number): Operation | undefined {
  if (name === "pow") return count === 2 ? "**" : undefined;
  if (!isMathCall(name)) return undefined;
  if (name === "hypot" || name === "min" || name === "max")
    return count >= 1 && count <= 64 ? name : undefined;
  return count === (name === "atan2" ? 2 : 1) ? name : undefined;
}
