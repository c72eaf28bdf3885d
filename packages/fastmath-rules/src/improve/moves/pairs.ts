import type { Expr } from "../../expression/graph.ts";
import { factorsOf, isProduct, isSum, type Part, productOf, sumOf, termsOf } from "../algebra/parts.ts";
import { commonFactor, divideTerms } from "../algebra/sum.ts";
import { writeFlat, writeTerm } from "../algebra/write.ts";
import type { Rewriter } from "../rewriter.ts";

/** A node seen as `focus` in some surroundings: it has the value of `around(focus)`. */
export interface View {
  readonly focus: Expr;
  around(focus: Expr): Expr;
}

/** In a longer list, a part is paired only with those this near. */
const REACH = 5;

function pairsOf(parts: readonly Part[]): [Part, Part, Part[]][] {
  return parts.flatMap((first, i) =>
    parts
      .slice(i + 1, i + 1 + (parts.length > 2 * REACH ? 1 : REACH))
      .map((second): [Part, Part, Part[]] => [
        first,
        second,
        parts.filter((part) => part !== first && part !== second),
      ]),
  );
}

function viewsOfSum({ graph, forms }: Rewriter, node: Expr): View[] {
  return pairsOf(termsOf(node)).flatMap(([first, second, rest]) => {
    const inverted = first.inverted && second.inverted;
    const pair = [first, second].map((part) => (inverted ? { ...part, inverted: false } : part));
    const around = (focus: Expr): Expr => sumOf(graph, [{ node: focus, inverted }, ...rest]);
    const plain = { focus: sumOf(graph, pair), around };
    const terms = forms.read(plain.focus, "collect");
    if (terms.length !== 2) return [plain];
    const common = commonFactor(terms);
    if (writeTerm(graph, common).text === "1") return [plain];
    const focus = writeFlat(
      graph,
      terms.map((term) => divideTerms(term, common)),
    );
    const times = (inner: Expr): Expr =>
      writeTerm(graph, { ...common, factors: [...common.factors, [inner, 1]] });
    return [plain, { focus, around: (inner: Expr) => around(times(inner)) }];
  });
}

function viewsOfProduct({ graph }: Rewriter, node: Expr): View[] {
  const factors = factorsOf(graph, node).flatMap((part) => {
    const isSquare = part.node.op === "**" && part.node.args[1].text === "2";
    return isSquare ? [0, 1].map(() => ({ ...part, node: part.node.args[0] })) : [part];
  });
  return pairsOf(factors).flatMap(([first, second, rest]) => {
    const inverted = first.inverted && second.inverted;
    const focus = productOf(
      graph,
      [first, second].map((part) => (inverted ? { ...part, inverted: false } : part)),
    );
    const inTurn = (inner: Expr): Expr => productOf(graph, [{ node: inner, inverted }, ...rest]);
    const apart = (inner: Expr): Expr =>
      productOf(graph, [
        { node: inner, inverted },
        { node: productOf(graph, rest), inverted: false },
      ]);
    return (rest.length > 1 ? [inTurn, apart] : [inTurn]).map((around) => ({ focus, around }));
  });
}

/**
 * Each way to take two of a sum's terms, or of a product's factors, first. That alone can avoid a cancellation or
 * an overflow, and it lets an identity see two parts that are written apart.
 */
export function viewsOf(rewriter: Rewriter, node: Expr): View[] {
  if (isSum(node)) return viewsOfSum(rewriter, node);
  return isProduct(node) ? viewsOfProduct(rewriter, node) : [];
}
