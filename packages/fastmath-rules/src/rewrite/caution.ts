import type { Expr } from "../expression/graph.ts";
import type { Context } from "./context.ts";
import type { Rewriter } from "./rulebook.ts";
import { indeterminateOf, isSum, type Term, writtenTermsOf } from "./terms.ts";

/** Whether `terms` are a polynomial as people write one: each power once, in ascending or descending order. */
function isOrderlyPolynomial(terms: readonly Term[]): boolean {
  const x = indeterminateOf(terms);
  if (!x) return false;
  const degrees = terms.map(({ factors }) => factors.get(x) ?? 0);
  const steps = degrees.slice(1).map((degree, i) => degree - degrees[i]);
  return steps.every((step) => step > 0) || steps.every((step) => step < 0);
}

/**
 * A subtraction cancels leading digits, so the order around it is often the whole point: `(a + b) - a - b` is a
 * rounding error, and `(t - t0) + (u - u0)` keeps the digits that `(t + u) - (t0 + u0)` loses. And a sum of
 * operands that nothing shows to be numbers, such as `name + gap + value + gap`, may be joining text.
 */
function canRegroup(sum: Expr, context: Context, mayBeText: (operand: Expr) => boolean): boolean {
  const terms = writtenTermsOf(sum, context);
  if (isOrderlyPolynomial(terms)) return true;
  // `a / 2 + b / 2` is how a midpoint is kept from overflowing.
  if (terms.every(({ coefficient }) => coefficient.value === 0.5)) return false;
  if (terms.some(({ coefficient }) => coefficient.value < 0)) return false;
  const varying = terms.filter(({ factors, divisor }) => factors.size > 0 || divisor);
  return varying.length < 2 || !varying.some(({ written }) => mayBeText(written));
}

/** Whether `rule` computes a power through `Math.exp`, which makes `2 ** 3` 7.999999999999998. */
export function isExponential({ name }: Rewriter["rule"]): boolean {
  return name === "power-of-two" || name === "power-of-constant";
}

/**
 * Whether a rule may be tried at `node` of a file. The author of one expression reads the result; the author of
 * a file does not, so there the built-in rules keep away from what they could spoil by more than rounding.
 */
export function isSafeUnseen(
  { rule, builtIn }: Rewriter,
  node: Expr,
  context: Context,
  mayBeText: (operand: Expr) => boolean,
): boolean {
  if (!builtIn) return true;
  if (isExponential(rule)) return false;
  return !rule.needs.includes("associative") || !isSum(node) || canRegroup(node, context, mayBeText);
}
