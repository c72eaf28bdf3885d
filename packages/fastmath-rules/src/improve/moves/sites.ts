import { evaluatorOf } from "../../expression/fold.ts";
import { type Expr, postorder } from "../../expression/graph.ts";
import { isArithmetic } from "../../expression/operations.ts";
import { isRational } from "../algebra/forms.ts";
import { isProduct, isSum } from "../algebra/parts.ts";
import { bitsOfError } from "../measure/bits.ts";

/** A node to rewrite, and the larger parts of the formula in which what it becomes may cancel, innermost first. */
export interface Site {
  readonly node: Expr;
  readonly scopes: readonly Expr[];
}

const MOST_CULPRITS = 3;
const LAST_NODES = 8;

/** The error that `node` adds by itself: what it computes from exact operands, against its exact value. */
function localError(node: Expr, exact: ReadonlyMap<Expr, number>): number {
  const [result, ...operands] = [node, ...node.args].map((part) => exact.get(part));
  if (!isArithmetic(node.op) || result === undefined || operands.includes(undefined)) return 0;
  return bitsOfError(evaluatorOf(node.op)(...(operands as number[])), result);
}

/**
 * Where to rewrite `root`: at the operations with most local error, at their operands, and at what encloses them.
 * `troubles` holds the exact values of its parts at inputs where it is inaccurate.
 */
export function sitesOf(root: Expr, troubles: readonly ReadonlyMap<Expr, number>[]): Site[] {
  const nodes = postorder(root, ({ op, args }) => (op === "?:" ? args.slice(1) : args));
  const parents = new Map<Expr, Expr>();
  for (const node of nodes) for (const arg of node.args) if (!parents.has(arg)) parents.set(arg, node);
  const climb = (start: Expr, within: (node: Expr) => boolean): Expr => {
    const parent = parents.get(start);
    return parent && within(parent) ? climb(parent, within) : start;
  };
  const scopesOf = (node: Expr): Expr[] => {
    const product = climb(node, (parent) => isRational(parent) && !isSum(parent));
    return [...new Set([node, climb(product, isSum), climb(node, isRational)])];
  };

  const culprits = nodes
    .map((node) => ({ node, error: troubles.reduce((total, exact) => total + localError(node, exact), 0) }))
    .filter(({ error }) => error > 0)
    .sort((a, b) => b.error - a.error)
    .slice(0, MOST_CULPRITS);
  const chosen = culprits.flatMap(({ node }) => {
    const region = climb(node, isRational);
    const chain = climb(node, isSum(node) ? isSum : isProduct);
    const below = node.args.flatMap((arg) => [arg, ...arg.args]);
    return [node, chain, ...below, parents.get(chain), ...scopesOf(node), parents.get(region), root];
  });
  // A form that is accurate already may yet be shortened.
  return [...new Set(chosen.length > 0 ? chosen : nodes.slice(-LAST_NODES))].flatMap((node) =>
    node && isArithmetic(node.op) ? [{ node, scopes: scopesOf(node) }] : [],
  );
}
