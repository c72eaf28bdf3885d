import type { Node } from "@babel/types";
import { wrongType } from "@ulpwise/tooling/checks";
import { type Expr, Graph, postorder } from "../expression/graph.ts";
import { parseSyntax, readArithmetic, spanOf } from "../expression/syntax.ts";
import { checkOptions } from "../options.ts";
import { readFamilies } from "./families.ts";
import type { Rule } from "./rule.ts";

const PREDICATES = ["isConstant", "isInvariant", "isInteger", "isPowerOfTwo", "isNormal"] as const;

/** One part of a rule's `when`. A comparison is held with its smaller side first. */
export interface Condition {
  readonly test: (typeof PREDICATES)[number] | "<" | "<=";
  readonly args: readonly Expr[];
}

/** A rule with its texts parsed. */
export interface ParsedRule {
  readonly rule: Rule;
  readonly from: Expr;
  readonly to: Expr;
  readonly conditions: readonly Condition[];
}

/** The most nodes in a pattern. Matching tries both orders of each `+` and `*`, so it has to stay small. */
const LARGEST_PATTERN = 100;

function readConditions(label: string, text: string, graph: Graph): Condition[] {
  const conditions: Condition[] = [];
  const read = (node: Node): Expr => readArithmetic(label, text, graph, node);
  const pending: Node[] = [parseSyntax(label, text)];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const callee = node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name;
    const test = PREDICATES.find((name) => name === callee);
    if (node.type === "LogicalExpression" && node.operator === "&&") pending.push(node.right, node.left);
    else if (node.type === "BinaryExpression" && /^[<>]=?$/.test(node.operator)) {
      const args = [read(node.left), read(node.right)];
      if (node.operator.startsWith(">")) args.reverse();
      conditions.push({ test: node.operator.endsWith("=") ? "<=" : "<", args });
    } else if (test && node.type === "CallExpression" && node.arguments.length === 1) {
      conditions.push({ test, args: [read(node.arguments[0])] });
    } else {
      const part = text.slice(...spanOf(node));
      throw new SyntaxError(`${label}: ${part} is not a comparison or one of ${PREDICATES.join(", ")}`);
    }
  }
  return conditions;
}

const parsedRules = /* @__PURE__ */ new WeakMap<Rule, ParsedRule>();

/** Checks and parses a rule. `caller` names the function in errors. */
export function parseRule(caller: string, rule: Rule): ParsedRule {
  const known = parsedRules.get(rule);
  if (known) return known;
  if (typeof rule?.name !== "string" || rule.name === "")
    throw wrongType(caller, "a rule", "an object with a name", rule);
  const label = (field: string): string => `${caller}: "${field}" of the rule ${rule.name}`;
  checkOptions(`${caller}: the rule ${rule.name}`, rule, ["name", "from", "to", "needs", "when"]);
  readFamilies(caller, `"needs" of the rule ${rule.name}`, rule.needs);
  const graph = new Graph();
  const from = readArithmetic(label("from"), rule.from, graph);
  const to = readArithmetic(label("to"), rule.to, graph);
  const conditions = rule.when === undefined ? [] : readConditions(label("when"), rule.when, graph);
  if (from.args.length === 0) throw new RangeError(`${label("from")} must be an operation, got ${rule.from}`);
  if (from.size > LARGEST_PATTERN) {
    throw new RangeError(`${label("from")} has ${from.size} parts; the limit is ${LARGEST_PATTERN}`);
  }
  const bound = new Set(postorder(from));
  for (const side of [to, ...conditions.flatMap(({ args }) => args)]) {
    const unbound = postorder(side).find((node) => node.op === "variable" && !bound.has(node));
    if (unbound)
      throw new RangeError(`${label(side === to ? "to" : "when")} uses ${unbound.text}, which "from" lacks`);
  }
  const parsed = { rule, from, to, conditions };
  if (Object.isFrozen(rule) && Object.isFrozen(rule.needs)) parsedRules.set(rule, parsed);
  return parsed;
}

/**
 * Checks a rule of your own and returns a frozen copy. That its two sides are equal, and that `needs` is
 * complete, is your claim.
 *
 * @throws SyntaxError if `from`, `to` or `when` cannot be read.
 * @throws RangeError for an unknown family, or a name in `to` or `when` that `from` lacks.
 * @throws TypeError for a missing or unknown field.
 * @example
 * ```ts
 * const smallAngle = defineRule({
 *   name: "small-angle",
 *   from: "Math.sin(x)",
 *   to: "x",
 *   needs: ["approximate"],
 *   when: "Math.abs(x) < 1e-8",
 * });
 * optimize("Math.sin(t) ** 3", { rules: [...rules, smallAngle], ranges: { t: [0, 1e-9] } }).code; // => "t * t * t"
 * ```
 */
export function defineRule(rule: Rule): Rule {
  parseRule("defineRule", rule);
  return Object.freeze({ ...rule, needs: Object.freeze([...rule.needs]) });
}
