import type { Node } from "@babel/types";
import { argumentLinks } from "./calls.ts";
import { Flows, type Holder, propertyOf } from "./flows.ts";
import { nameOf } from "./sites.ts";
import type { Unit } from "./unit.ts";

const INTEGER_ARRAY = /^(Int|Uint)\d+(Clamped)?Array$|^Buffer$/;

/** The values that an array of integers is made from or given, and would cut off at the point. */
export function storedAsIntegers({ sites, names }: Unit): Node[] {
  const flows = new Flows(names);
  const holderOf = (node: Node): Holder =>
    (node.type === "MemberExpression" && propertyOf(node.property, node.computed)) || node;
  for (const { node, parent, key } of sites) {
    const whole = parent?.node;
    if (INTEGER_ARRAY.test(nameOf(node))) flows.mark(node, 1);
    if (!whole) continue;
    if (/^(callee|typeName|typeAnnotation)$/.test(key) || (key === "object" && parent.key === "callee"))
      flows.flow(node, "key" in whole ? propertyOf(whole.key) : whole);
    else if (whole.type === "VariableDeclarator") flows.flow(holderOf(node), whole.id);
    else if (whole.type === "AssignmentExpression") flows.flow(holderOf(node), holderOf(whole.left));
    else if (key === "value" && "key" in whole) flows.flow(holderOf(node), propertyOf(whole.key));
  }
  for (const [from, to] of argumentLinks(sites, names))
    flows.flow(typeof from === "string" ? from : holderOf(from), to);
  const holdsIntegers = (node: Node): boolean => flows.kindOf(holderOf(node)) !== 0;
  return sites.flatMap(({ node }): Node[] => {
    if (node.type === "AssignmentExpression" && node.left.type === "MemberExpression")
      return holdsIntegers(node.left.object) ? [node] : [];
    if (node.type !== "CallExpression") return [];
    return holdsIntegers(node) || /^(set|write)(Int|Uint|UInt)\d/.test(nameOf(node.callee))
      ? node.arguments
      : [];
  });
}
