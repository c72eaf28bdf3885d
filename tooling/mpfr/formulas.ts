// JavaScript formulas evaluated by MPFR, and by the engine.
import { parseExpression } from "@babel/parser";
import type { Node } from "@babel/types";
import { type Allocate, MODE, mpfr, readText, withVariables } from "./binding.ts";

/** A double, or a double and a small real offset from it. */
export type Input = number | readonly [double: number, offset: number];

const OPERATORS: Record<string, string> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "%": "fmod",
  "**": "pow",
};
const COMPARISONS: Record<string, string> = {
  "<": "less",
  "<=": "lessequal",
  ">": "greater",
  ">=": "greaterequal",
  "===": "equal",
  "!==": "equal",
};
const CONSTANTS: Record<string, string> = {
  PI: "Math.acos(-1)",
  E: "Math.exp(1)",
  LN2: "Math.log(2)",
  LN10: "Math.log(10)",
  LOG2E: "1 / Math.log(2)",
  LOG10E: "1 / Math.log(10)",
  SQRT2: "Math.sqrt(2)",
  SQRT1_2: "Math.sqrt(0.5)",
};
const AWAY_FROM_ZERO = 4;
const functions = mpfr as unknown as Record<string, (...pointers: number[]) => number>;

function evaluate(root: Node, inputs: Record<string, Input>, allocate: () => number): number {
  const call = (name: string, ...operands: number[]): number => {
    const target = allocate();
    functions[`mpfr_${name}`](target, ...operands, 0);
    return target;
  };
  const holds = (node: Node): boolean => {
    if (node.type === "UnaryExpression") return !holds(node.argument);
    if (node.type === "LogicalExpression")
      return node.operator === "&&"
        ? holds(node.left) && holds(node.right)
        : holds(node.left) || holds(node.right);
    if (node.type !== "BinaryExpression") throw new SyntaxError(`cannot decide a ${node.type}`);
    const answer = functions[`mpfr_${COMPARISONS[node.operator]}_p`](visit(node.left), visit(node.right));
    return Boolean(answer) !== node.operator.startsWith("!");
  };
  const visit = (node: Node): number => {
    switch (node.type) {
      case "NumericLiteral": {
        const target = allocate();
        readText(target, String(node.extra?.raw), 0, 0);
        return target;
      }
      case "Identifier": {
        const input = node.name === "Infinity" ? Infinity : inputs[node.name];
        return typeof input === "number"
          ? call("set_d", input)
          : call("add_d", call("set_d", input[0]), input[1]);
      }
      case "UnaryExpression":
        return node.operator === "-" ? call("neg", visit(node.argument)) : visit(node.argument);
      case "BinaryExpression":
        return call(OPERATORS[node.operator], visit(node.left), visit(node.right));
      case "ConditionalExpression":
        return visit(holds(node.test) ? node.consequent : node.alternate);
      case "MemberExpression":
        return visit(parseExpression(CONSTANTS[(node.property as { name: string }).name]));
      case "CallExpression": {
        const { name } = (node.callee as { property: { name: string } }).property;
        const args = node.arguments.map(visit);
        if (name === "round") return call("rint_floor", call("add_d", args[0], 0.5));
        if (name === "sign") return call("set_d", mpfr.mpfr_sgn(args[0]));
        if (/^(floor|ceil|trunc)$/.test(name)) return call(`rint_${name}`, args[0]);
        return /^(hypot|min|max)$/.test(name) ? args.reduce((a, b) => call(name, a, b)) : call(name, ...args);
      }
      default:
        throw new SyntaxError(`cannot evaluate a ${node.type}`);
    }
  };
  return visit(root);
}

/** `expression` as a function that MPFR evaluates with `precision` bits, and then rounds to a double. */
export function exactly(
  expression: string,
  precision = 400,
  rounding: "away" | "nearest" = "away",
): (inputs: Record<string, Input>) => number {
  const root = parseExpression(expression);
  const mode = rounding === "away" ? AWAY_FROM_ZERO : MODE.nearest;
  return (inputs) =>
    withVariables((allocate: Allocate) =>
      mpfr.mpfr_get_d(
        evaluate(root, inputs, () => allocate(precision)),
        mode,
      ),
    );
}

/** `expression` as a function that the engine evaluates on doubles. */
export function inDoubles(
  expression: string,
  names: readonly string[],
): (inputs: Record<string, Input>) => number {
  const run = new Function(...names, `return ${expression};`);
  return (inputs) => run(...names.map((name) => [inputs[name]].flat()[0]));
}

/** The distance between what `code` computes and the exact value of `original`, which is `code` by default. */
export function observedError(
  code: string,
  names: readonly string[],
  original: string = code,
  precision = 400,
): (inputs: Record<string, Input>) => number {
  const computed = inDoubles(code, names);
  const difference = exactly(`$computed - (${original})`, precision);
  return (inputs) => Math.abs(difference({ ...inputs, $computed: computed(inputs) }));
}
