import type { Node } from "@babel/types";
import { isStep } from "../expression/operations.ts";
import { Flows, type Holder } from "./flows.ts";
import { isTypeWrapper, nameOf, type Site } from "./sites.ts";
import type { Unit } from "./unit.ts";

/** A value that must be whole, as must the variables that it is computed from. */
const WHOLE = 1;
/** A value that may have to be whole. It stops at variables, or one `new Vector(x, y)` would stop every rule. */
const DOUBTFUL = 2;

const BITWISE = /^([&|^~]|<<|>>>?)=?$|^%=$/;
const TAKES_INTEGERS =
  /^(\w*Array(Buffer)?|DataView|BigInt|alloc|imul|clz32|at|slice|subarray|splice|repeat|padStart|padEnd|substring|charAt|charCodeAt)$/;

/** Functions that round, whichever module they come from, and those that tell whether a number is whole. */
const ROUNDS = /^(floor|ceil|round|trunc|parseInt)$/;
const TESTS_WHOLENESS = /^is(Safe)?Integer$/;

/** Whether `node` rounds to a whole number. */
export function isRounding(node: Node, unit: Unit): boolean {
  if ("operator" in node) return BITWISE.test(node.operator);
  return node.type === "CallExpression" && ROUNDS.test(unit.applicationAt(node)?.op ?? nameOf(node.callee));
}

/** Whether the call around `site` needs it whole, going by a name, which means nothing in a lone expression. */
function roundsByName({ node, key, parent }: Site, unit: Unit): boolean {
  const call = (key === "object" ? parent?.parent : parent)?.node;
  if (!unit.isFile || call?.type !== "CallExpression") return false;
  // As in `values.map(Math.floor)`.
  if (key === "object")
    return call.callee === parent?.node && call.arguments.some((argument) => ROUNDS.test(nameOf(argument)));
  return node !== call.callee && (isRounding(call, unit) || TESTS_WHOLENESS.test(nameOf(call.callee)));
}

/** What the parent of a site asks of its value. */
function demandOn(site: Site, parent: Node, isCounter: (node: Node) => boolean, unit: Unit): number {
  const { node, key } = site;
  if (roundsByName(site, unit)) return WHOLE;
  const operator = "operator" in parent ? parent.operator : "";
  if (key === "property" || BITWISE.test(operator) || isStep(unit.applicationAt(parent)?.op ?? ""))
    return WHOLE;
  if (key === "arguments" && "callee" in parent) {
    if (TAKES_INTEGERS.test(nameOf(parent.callee))) return WHOLE;
    return parent.type === "NewExpression" ? DOUBTFUL : 0;
  }
  if (parent.type === "AssignmentExpression")
    return parent.left.type === "MemberExpression" && nameOf(parent.left) === "length" ? WHOLE : 0;
  if (parent.type === "ObjectProperty")
    return key === "value" && nameOf(parent.key) === "length" ? DOUBTFUL : 0;
  if (parent.type === "BinaryExpression" && /^([<>]=?|[=!]==?)$/.test(operator)) {
    if (isCounter(node === parent.left ? parent.right : parent.left)) return WHOLE;
    return /^[=!]/.test(operator) ? DOUBTFUL : 0;
  }
  return key === "discriminant" || (parent.type === "SwitchCase" && key === "test") ? DOUBTFUL : 0;
}

/** Whether the value of a site's parent is computed from its own. */
function passesOn({ key }: Site, parent: Node, unit: Unit): boolean {
  if (key === "test" || key === "callee") return false;
  return (
    unit.applicationAt(parent) !== undefined ||
    isTypeWrapper(parent) ||
    /^(Conditional|Logical|Sequence|Unary|Update|Assignment)Expression$/.test(parent.type)
  );
}

/**
 * Returns a test for "this value ends up as an index, a length, an integer or a loop's number of turns", where
 * a last bit can cost a whole unit. It follows values through variables, but not through properties or calls.
 */
export function findWholeNumbers(unit: Unit): (node: Node) => boolean {
  const { sites, names } = unit;
  const flows = new Flows(names);
  const counters = new Set<Holder | undefined>(
    sites.map(({ node }) =>
      node.type === "UpdateExpression" ? names.references.get(node.argument) : undefined,
    ),
  );
  counters.delete(undefined);
  const isCounter = (node: Node): boolean => counters.has(names.references.get(node));
  const wholeOnly = (demand: number): number => demand & WHOLE;
  for (const site of sites) {
    const { node } = site;
    const parent = site.parent?.node;
    if (!parent) continue;
    flows.mark(node, demandOn(site, parent, isCounter, unit));
    if (passesOn(site, parent, unit)) flows.flow(parent, node);
    if (isCounter(node)) flows.mark(node, WHOLE);
    if (node.type === "VariableDeclarator") flows.flow(node.id, node.init, wholeOnly);
    else if (node.type === "AssignmentPattern") flows.flow(node.left, node.right, wholeOnly);
    else if (node.type === "AssignmentExpression") flows.flow(node.left, node, wholeOnly);
  }
  return (node) => flows.kindOf(node) !== 0;
}
