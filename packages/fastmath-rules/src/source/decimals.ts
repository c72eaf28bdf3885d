import type { Node } from "@babel/types";
import { Flows } from "./flows.ts";
import { nameOf } from "./sites.ts";
import type { Unit } from "./unit.ts";
import { isRounding } from "./whole-numbers.ts";

/** Arithmetic on a value that was rounded to a whole number. */
export const ROUNDED = 1;
/** Arithmetic on such a value once it is divided, as `Math.round(x * 100) / 100` is to reach a decimal. */
export const DECIMAL = 2;

const divided = (kind: number): number => kind && kind | DECIMAL;

/** Returns a function that tells which of `ROUNDED` and `DECIMAL` a value is, through variables. */
export function findDecimals(unit: Unit): (node: Node) => number {
  const flows = new Flows(unit.names);
  for (const { node, parent, key } of unit.sites) {
    if (isRounding(node, unit) || (node.type === "CallExpression" && nameOf(node.callee) === "toFixed"))
      flows.mark(node, ROUNDED);
    const whole = parent?.node;
    if (!whole) continue;
    const converts = whole.type === "CallExpression" && /^(Number|parseFloat)$/.test(nameOf(whole.callee));
    const divides = key === "left" && "operator" in whole && whole.operator.startsWith("/");
    if (whole.type === "VariableDeclarator") flows.flow(node, whole.id);
    else if (whole.type === "AssignmentExpression") {
      flows.flow(node, whole, divides ? divided : undefined);
      if (key === "left") flows.flow(whole, node);
    } else if (converts || unit.applicationAt(whole) || /^(TS|Conditional|Unary)/.test(whole.type))
      flows.flow(node, whole, divides ? divided : undefined);
  }
  return (node) => flows.kindOf(node);
}
