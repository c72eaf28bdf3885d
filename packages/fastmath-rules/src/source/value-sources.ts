import type { Node } from "@babel/types";
import { argumentLinks, labelOf, returnedAt } from "./calls.ts";
import { Flows, type Holder, propertyOf } from "./flows.ts";
import type { Names } from "./scopes.ts";
import { isFunction, nameOf, type Site } from "./sites.ts";

const PATTERN = /Pattern$|^(RestElement|VariableDeclaration|TSParameterProperty)$/;

/** The holder that a member shares with others: the properties of its name, or else the whole of its object. */
function storeOf(node: Node): Holder | undefined {
  if (node.type !== "MemberExpression" && node.type !== "OptionalMemberExpression") return undefined;
  return propertyOf(node.property, node.computed) ?? node.object;
}

/** Records where the value at `site` may come from. Containers and functions stand for all that they give. */
function readSources(site: Site, flows: Flows): void {
  const { node, parent, key, owner } = site;
  if (!parent) return;
  const whole = parent.node;
  const store = storeOf(node);
  flows.flow(node, store);
  flows.flow(store, node);
  flows.flow(owner?.node, returnedAt(site));
  const label = isFunction(node) ? labelOf(site) : undefined;
  if (label) flows.flow("key" in node ? propertyOf(label) : label, node);

  if (key === "value" && "key" in whole) {
    const property = propertyOf(whole.key, "computed" in whole && whole.computed);
    const isPattern = parent.parent?.node.type === "ObjectPattern";
    for (const holder of [property, parent.parent?.node]) {
      if (isPattern) flows.flow(node, holder);
      else flows.flow(holder, node);
    }
  } else if (key === "init" && whole.type === "VariableDeclarator") flows.flow(whole.id, node);
  else if (key === "right" && /^(Assignment|ForOf)/.test(whole.type) && "left" in whole) {
    // The assignment itself, since `i /= 49` computes its value there.
    flows.flow(whole.left, whole);
    flows.flow(whole, node);
  } else if (key === "id" && whole.type === "VariableDeclarator") flows.flow(node, whole);
  else if (PATTERN.test(whole.type)) flows.flow(node, whole);
  else if (/^(Spread|TS|\w*Expression$)/.test(whole.type) && !isFunction(whole) && !storeOf(whole)) {
    if (key !== "test") flows.flow(whole, node);
  }

  if (!("callee" in whole && "object" in whole.callee)) return;
  // A method can give back what its object holds, as `map` does, or add to it, as `push` does.
  const { object } = whole.callee;
  if (key === "callee") flows.flow(whole, object);
  else if (/^(push|unshift|set|add|fill)$/.test(nameOf(whole.callee))) flows.flow(object, node);
}

/**
 * Returns a test for "this value may reach one of `targets`", through variables, patterns, properties, arrays
 * and the functions of the file. Where it cannot tell, it says yes.
 */
export function findSourcesOf(
  targets: readonly Node[],
  sites: readonly Site[],
  names: Names,
): (node: Node) => boolean {
  const flows = new Flows(names);
  for (const site of sites) readSources(site, flows);
  for (const [from, to] of argumentLinks(sites, names)) flows.flow(to, from);
  for (const target of targets) flows.mark(target, 1);
  return (node) => flows.kindOf(node) !== 0;
}
