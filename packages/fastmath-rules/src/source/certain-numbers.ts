import type { Node } from "@babel/types";
import { constantOf, mathMember } from "../expression/syntax.ts";
import type { DocumentedType } from "./jsdoc.ts";
import { applicationThroughAliases } from "./math-aliases.ts";
import type { Binding, Names } from "./scopes.ts";
import { nameOf, type Site } from "./sites.ts";

/** A proof that needs more steps than this is given up. */
const DEEPEST = 32;

/**
 * Returns a test for "this is a number, and a type checker agrees". The directive promises that only of what
 * reaches an operator: `k` need not be one outside `if (typeof k === "number") sum += v / k`.
 */
export function findCertainNumbers(
  sites: readonly Site[],
  names: Names,
  documented: readonly DocumentedType[],
): (node: Node) => boolean {
  const declaredTypes = new Map<Binding | undefined, Node>();
  for (const { type, of } of documented) declaredTypes.set(names.references.get(of as Node), type);
  for (const { node } of sites) {
    if (node.type === "Identifier" && node.typeAnnotation?.type === "TSTypeAnnotation")
      declaredTypes.set(
        names.references.get(node),
        node.optional ? node : node.typeAnnotation.typeAnnotation,
      );
  }
  const known = new Map<Binding, boolean>();

  function holdsNumber(binding: Binding, depth: number): boolean {
    const { node } = binding.declaration;
    const start = node.type === "VariableDeclarator" && node.id.type === "Identifier" ? node.init : undefined;
    const type = declaredTypes.get(binding)?.type;
    if (type) return type === "TSNumberKeyword" && (binding.kind === "parameter" || Boolean(start));
    return start ? binding.writes.length === 1 && isCertain(start, depth) : false;
  }

  function isCertain(node: Node, depth: number): boolean {
    if (depth > DEEPEST) return false;
    const binding = names.references.get(node);
    if (binding) {
      if (!known.has(binding)) known.set(binding, false).set(binding, holdsNumber(binding, depth + 1));
      return known.get(binding) as boolean;
    }
    if (node.type === "UnaryExpression" && node.operator === "+") return true;
    if (node.type === "MemberExpression" && !node.computed && nameOf(node) === "length") return true;
    if (constantOf(node) || (node.type === "CallExpression" && mathMember(node.callee))) return true;
    const { op, operands = [] } = applicationThroughAliases(node, names) ?? {};
    if (op && node.type === "CallExpression") return true;
    // `+` can join text. The other operators give a number or a bigint, and a bigint mixes with no number.
    const isCertainOperand = (operand: Node): boolean => isCertain(operand, depth + 1);
    return op === "+" ? operands.every(isCertainOperand) : operands.some(isCertainOperand);
  }

  return (node) => isCertain(node, 0);
}
