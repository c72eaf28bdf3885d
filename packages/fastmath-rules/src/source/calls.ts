import type { Node } from "@babel/types";
import { type Holder, propertyOf } from "./flows.ts";
import type { Names } from "./scopes.ts";
import { isFunction, type Site } from "./sites.ts";

/** A function, or a call of one, and what stands at each position between its brackets. */
interface Signature {
  readonly callee: Holder | undefined;
  readonly slots: readonly Node[];
}

type Link = [from: Node | string, to: Node | string];

/** The name that a function is declared or stored under. A constructor goes by the name of its class. */
export function labelOf({ node, parent }: Site): Node | undefined {
  if (node.type === "ClassMethod" && node.kind === "constructor" && parent?.parent)
    return labelOf(parent.parent);
  if ("key" in node) return node.key;
  const holder = parent?.node;
  if (holder?.type === "VariableDeclarator") return holder.id;
  if (holder?.type === "AssignmentExpression") return holder.left;
  if (holder && "key" in holder && "value" in holder) return holder.key;
  return ("id" in node && node.id) || undefined;
}

/** The value that `site` hands back to the callers of its function, if it is one. */
export function returnedAt({ node, parent }: Site): Node | undefined {
  if (node.type === "ReturnStatement") return node.argument ?? undefined;
  return parent?.node.type === "ArrowFunctionExpression" && parent.node.body === node ? node : undefined;
}

function signatureAt(site: Site, names: Names): Signature | undefined {
  const { node, key } = site;
  const holderOf = (name: Node | undefined): Holder | undefined => {
    if (!name || isFunction(name)) return name;
    if (name.type === "MemberExpression" || name.type === "OptionalMemberExpression")
      return propertyOf(name.property, name.computed);
    return names.references.has(name) ? names.references.get(name) : propertyOf(name);
  };
  if (isFunction(node))
    return { callee: key === "callee" ? node : holderOf(labelOf(site)), slots: node.params };
  return "callee" in node && "arguments" in node
    ? { callee: holderOf(node.callee), slots: node.arguments }
    : undefined;
}

/**
 * Links each argument to the parameters that may receive it, as `[from, to]`. The links pass through one holder
 * per function and position, so their number is linear. Methods of one name count as one.
 */
export function argumentLinks(sites: readonly Site[], names: Names): Link[] {
  const numbers = new Map<Holder, number>();
  return sites.flatMap((site) => {
    const { callee, slots = [] } = signatureAt(site, names) ?? {};
    if (!callee) return [];
    if (!numbers.has(callee)) numbers.set(callee, numbers.size);
    return slots.flatMap((slot, position): Link[] => {
      const between = `argument ${position} of ${numbers.get(callee)}`;
      if (slot.type === "SpreadElement" || slot.type === "RestElement") return [];
      return [isFunction(site.node) ? [between, slot] : [slot, between]];
    });
  });
}
