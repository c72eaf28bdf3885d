import type { Node } from "@babel/types";
import { nameOf, type Site } from "./sites.ts";

const LOOKS_UP = /^(get|has|set|add|delete|includes|indexOf|lastIndexOf|hasOwnProperty)$/;

function isKey({ node, parent, key }: Site): boolean {
  const whole = parent?.node;
  if (whole?.type === "BinaryExpression") return whole.operator === "in" && key === "left";
  if (whole?.type === "CallExpression" || whole?.type === "OptionalCallExpression")
    return (
      whole.arguments[0] === node && whole.callee.type !== "Identifier" && LOOKS_UP.test(nameOf(whole.callee))
    );
  return key === "key" && whole !== undefined && "computed" in whole && whole.computed === true;
}

/** The values that name a property or are looked up in a collection, where a last bit makes another key. */
export function usedAsKeys(sites: readonly Site[]): Node[] {
  return sites.filter(isKey).map(({ node }) => node);
}
