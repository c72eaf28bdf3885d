import { type Expr, postorder } from "../expression/graph.ts";
import { isExponential } from "../rewrite/caution.ts";
import type { Settings } from "../rewrite/rewrite.ts";

/** A power of these is exact only at a whole exponent. Of other bases it can be elsewhere too: `9 ** 0.5` is 3. */
const LOGARITHMS = new Map([
  [2, "Math.LN2"],
  [10, "Math.LN10"],
]);

/** The name of the rule that turns the power `node` into `Math.exp`. */
export function exponentialRuleOf(node: Expr): string {
  return node.args[0].value === 2 ? "power-of-two" : "power-of-constant";
}

/** The powers of 2 and 10 in `root` that the rules in force would compute by `Math.exp`, which is faster. */
export function exponentialsIn(root: Expr, { families, math, temporaries, rulebook }: Settings): Expr[] {
  if (!math || !temporaries) return [];
  const inForce = rulebook("**")
    .filter(({ rule, builtIn }) => builtIn && isExponential(rule))
    .filter(({ rule }) => rule.needs.every((family) => families.has(family)))
    .map(({ rule }) => rule.name);
  return postorder(root).filter((node) => {
    const [base, exponent] = node.args;
    if (node.op !== "**" || !LOGARITHMS.has(base.value) || exponent.op === "constant") return false;
    return !node.invariant && inForce.includes(exponentialRuleOf(node));
  });
}

/** The power `node` by `Math.exp`, except where it is exact. `exponent` is a name. */
export function printExponential({ args: [base] }: Expr, exponent: string): string {
  const fast = `Math.exp(${exponent} * ${LOGARITHMS.get(base.value)})`;
  return `${exponent} > Math.floor(${exponent}) ? ${fast} : ${base.text} ** ${exponent}`;
}
