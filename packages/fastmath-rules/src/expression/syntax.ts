import { parseExpression } from "@babel/parser";
import type { Node } from "@babel/types";
import { adviceOnPart, explainFailure, type ParserFailure } from "./advice.ts";
import type { Expr, Graph } from "./graph.ts";
import { isComparison, isOperator, MATH_CONSTANTS, mathOperation, type Operation } from "./operations.ts";

/** The longest expression that is parsed, in characters. */
const LONGEST = 1_000_000;

/** Runs the parser, and turns its failures into errors that start with `where`, and go on as `explain` says. */
export function parsing<T>(
  where: (line?: number, column?: number) => string,
  run: () => T,
  explain: (failure: ParserFailure) => string,
): T {
  try {
    return run();
  } catch (cause) {
    // The parser recurses, so the engine's stack is its limit on nesting.
    if (!(cause instanceof SyntaxError))
      throw new RangeError(`${where()}: nested too deeply to parse`, { cause });
    const { loc } = cause as ParserFailure;
    const reason = explain(cause);
    throw new SyntaxError(`${where(loc?.line, loc && loc.column + 1)}: ${reason}`, { cause });
  }
}

/** The syntax tree of one JavaScript expression. `label` names the function and argument in errors. */
export function parseSyntax(label: string, text: string): ReturnType<typeof parseExpression> {
  if (typeof text !== "string") throw new TypeError(`${label} must be a string, got ${typeof text}`);
  if (text.length > LONGEST)
    throw new RangeError(`${label} has ${text.length} characters; the limit is ${LONGEST}`);
  return parsing(
    (line, column) => (line === undefined ? label : `${label} at ${line}:${column}`),
    () => parseExpression(text, { attachComment: false, allowAwaitOutsideFunction: true }),
    (failure) => explainFailure(text, failure),
  );
}

/** Where a node starts and ends in its source. */
export function spanOf(node: { start?: number | null; end?: number | null }): [number, number] {
  return [node.start ?? 0, node.end ?? 0];
}

/** `name`, if `node` is `Math.name`. */
export function mathMember(node: Node): string | undefined {
  if (node.type !== "MemberExpression" || node.computed || node.property.type !== "Identifier")
    return undefined;
  return node.object.type === "Identifier" && node.object.name === "Math" ? node.property.name : undefined;
}

/** An operation and the syntax of its operands. */
export interface Application {
  readonly op: Operation;
  readonly operands: readonly Node[];
}

/** The arithmetic that `node` has the form of, if its operands are numbers and `Math` is the global. */
export function applicationOf(node: Node): Application | undefined {
  if (node.type === "BinaryExpression") {
    return isOperator(node.operator) ? { op: node.operator, operands: [node.left, node.right] } : undefined;
  }
  if (node.type === "UnaryExpression" && node.operator === "-")
    return { op: "neg", operands: [node.argument] };
  if (node.type !== "CallExpression" || node.arguments.some(({ type }) => type === "SpreadElement"))
    return undefined;
  const op = mathOperation(mathMember(node.callee) ?? "", node.arguments.length);
  return op && { op, operands: node.arguments };
}

/** The value and text of a number literal, its negation, or a constant of `Math`. */
export function constantOf(node: Node): { value: number; text: string } | undefined {
  if (node.type === "NumericLiteral") return { value: node.value, text: String(node.extra?.raw) };
  if (node.type === "UnaryExpression" && node.operator === "-" && node.argument.type === "NumericLiteral") {
    return { value: -node.argument.value, text: `-${node.argument.extra?.raw}` };
  }
  const name = MATH_CONSTANTS.find((known) => known === mathMember(node));
  return name && { value: Math[name], text: `Math.${name}` };
}

/** Builds the expression for `root`, reading its leaves from left to right. It does not recurse. */
export function build(graph: Graph, root: Node, read: (node: Node) => Expr | Application): Expr {
  const values: Expr[] = [];
  const stack: (Node | Application)[] = [root];
  for (let item = stack.pop(); item; item = stack.pop()) {
    if ("operands" in item) {
      values.push(graph.apply(item.op, ...values.splice(-item.operands.length)));
      continue;
    }
    const result = read(item);
    if ("operands" in result) stack.push(result, ...[...result.operands].reverse());
    else values.push(result);
  }
  return values[0];
}

function refusal(label: string, text: string, node: Node, problem: string): SyntaxError {
  const { line, column } = node.loc?.start ?? { line: 1, column: 0 };
  const part = text.slice(...spanOf(node)).slice(0, 60);
  return new SyntaxError(`${label} at ${line}:${column + 1}: ${part} ${problem}`);
}

function readNumeric(label: string, text: string, graph: Graph, written: Node): Expr | Application {
  let node = written;
  while (node.type === "UnaryExpression" && node.operator === "+") node = node.argument;
  const constant = constantOf(node);
  if (constant) return graph.constant(constant.value, constant.text);
  if (node.type === "Identifier") {
    const { name } = node;
    return name === "NaN" || name === "Infinity" ? graph.constant(Number(name)) : graph.variable(name);
  }
  const application = applicationOf(node);
  if (application) return application;
  throw refusal(label, text, node, `is not arithmetic on numbers and variables${adviceOnPart(node)}`);
}

/** Reads `root`, a part of `text`, as arithmetic on variables, and refuses anything else. */
export function readArithmetic(
  label: string,
  text: string,
  graph: Graph,
  root: Node = parseSyntax(label, text),
): Expr {
  return build(graph, root, (node) => readNumeric(label, text, graph, node));
}

function conditionOf(node: Node): Application | undefined {
  if (node.type === "LogicalExpression" && node.operator !== "??")
    return { op: node.operator, operands: [node.left, node.right] };
  if (node.type === "UnaryExpression" && node.operator === "!") return { op: "!", operands: [node.argument] };
  if (node.type !== "BinaryExpression") return undefined;
  const op = node.operator === "==" || node.operator === "!=" ? `${node.operator}=` : node.operator;
  return isComparison(op) ? { op, operands: [node.left, node.right] } : undefined;
}

/** Like {@link readArithmetic}, but also reads `c ? a : b`, where c joins comparisons with `&&`, `||` and `!`. */
export function readFormula(label: string, text: string, graph: Graph): Expr {
  const conditions = new Set<Node>();
  return build(graph, parseSyntax(label, text), (node) => {
    if (conditions.has(node)) {
      const condition = conditionOf(node);
      if (!condition) throw refusal(label, text, node, "is not a comparison. Write one, such as x !== 0");
      if (!isComparison(condition.op)) for (const operand of condition.operands) conditions.add(operand);
      return condition;
    }
    if (node.type !== "ConditionalExpression") return readNumeric(label, text, graph, node);
    conditions.add(node.test);
    return { op: "?:", operands: [node.test, node.consequent, node.alternate] };
  });
}
