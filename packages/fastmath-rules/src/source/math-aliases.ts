import type { Node } from "@babel/types";
import { mathOperation } from "../expression/operations.ts";
import { type Application, applicationOf } from "../expression/syntax.ts";
import type { Names } from "./scopes.ts";
import { nameOf } from "./sites.ts";
import { isNeverAssigned } from "./variables.ts";

/** Longer chains of aliases are not followed, which also ends `var a = b, b = a`. */
const LONGEST_CHAIN = 8;

/** What `node` stands for, such as "Math" or "Math.pow", through `const { pow } = Math` and the like. */
function meaningOf(node: Node, names: Names, depth = 0): string | undefined {
  if (depth > LONGEST_CHAIN) return undefined;
  const memberOf = (object: Node, key: Node): string | undefined =>
    meaningOf(object, names, depth + 1) === "Math" ? `Math.${nameOf(key)}` : undefined;
  if (node.type === "MemberExpression" && !node.computed) return memberOf(node.object, node.property);
  if (node.type !== "Identifier") return undefined;
  const binding = names.references.get(node);
  if (!binding) return node.name === "Math" ? "Math" : undefined;
  const { declaration } = binding;
  const { node: declarator } = declaration;
  if (declarator.type !== "VariableDeclarator" || !declarator.init || !isNeverAssigned(binding))
    return undefined;
  if (!names.hasMath(declaration) || !names.isStatic(declaration)) return undefined;
  if (declarator.id.type === "Identifier") return meaningOf(declarator.init, names, depth + 1);
  for (const property of declarator.id.type === "ObjectPattern" ? declarator.id.properties : []) {
    if (property.type !== "ObjectProperty" || property.computed) continue;
    if (names.references.get(property.value) === binding) return memberOf(declarator.init, property.key);
  }
  return undefined;
}

/** The arithmetic that `node` has the form of, where a function of `Math` may go by another name. */
export function applicationThroughAliases(node: Node, names: Names): Application | undefined {
  if (node.type !== "CallExpression") return applicationOf(node);
  if (node.arguments.some(({ type }) => type === "SpreadElement")) return undefined;
  const op = mathOperation(meaningOf(node.callee, names)?.slice("Math.".length) ?? "", node.arguments.length);
  return op && { op, operands: node.arguments };
}
