import { type Expr, postorder } from "../../expression/graph.ts";
import { isSum } from "../algebra/parts.ts";
import type { Replacement, Rewriter } from "../rewriter.ts";

/** With more, the sum is too long to multiply out. */
const MOST_VARIABLES = 8;

/**
 * A sum in terms of the differences between its variables, if it depends on nothing else, as a variance or the area
 * of a polygon does. What the variables have in common then cancels first, and exactly.
 */
export function inDifferences(rewriter: Rewriter, node: Expr): Replacement[] {
  const { graph, forms, facts } = rewriter;
  const variables = isSum(node) ? postorder(node).filter(({ op }) => op === "variable") : [];
  if (variables.length < 2 || variables.length > MOST_VARIABLES) return [];
  const mayMeet = (a: Expr, b: Expr): boolean => facts.truthOf(graph.apply("===", a, b)) !== false;
  const origins: Expr[] = [];
  const offsets: { name: Expr; origin: Expr; variable: Expr }[] = [];
  let shifted = node;
  for (const variable of variables) {
    const origin = origins.find((other) => mayMeet(other, variable));
    if (!origin) {
      origins.push(variable);
      continue;
    }
    // No variable of a formula can have this name.
    const name = graph.variable(`${variable.text} - ${origin.text}`);
    offsets.push({ name, origin, variable });
    shifted = rewriter.substitute(shifted, variable, graph.apply("+", origin, name));
  }
  if (offsets.length === 0) return [];
  let result = forms.write(shifted, "expand");
  const left = postorder(result);
  if (offsets.some(({ origin }) => left.includes(origin))) return [];
  for (const { name, origin, variable } of offsets)
    result = rewriter.substitute(result, name, graph.apply("-", variable, origin));
  return [{ rule: "differences", node: result }];
}
