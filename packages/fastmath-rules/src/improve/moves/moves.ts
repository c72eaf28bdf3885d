import { type Expr, postorder } from "../../expression/graph.ts";
import { isRational } from "../algebra/forms.ts";
import { isProduct } from "../algebra/parts.ts";
import { writeFlat } from "../algebra/write.ts";
import type { Replacement, Rewriter } from "../rewriter.ts";
import type { Approximations } from "./approximations.ts";
import { inDifferences } from "./differences.ts";
import { viewsOf } from "./pairs.ts";
import { type Site, sitesOf } from "./sites.ts";

/** One part of a formula, and another way to compute it. */
export interface Move {
  readonly rule: string;
  readonly before: Expr;
  readonly after: Expr;
}

function rearrangements({ graph, forms }: Rewriter, node: Expr): Replacement[] {
  if (!isRational(node)) return [];
  return [
    { rule: "collect-terms", node: forms.write(node, "collect") },
    { rule: "multiply-out", node: writeFlat(graph, forms.read(node, "expand")) },
    { rule: "factor", node: forms.write(node, "expand") },
    { rule: "common-denominator", node: forms.write(node, "together") },
  ];
}

function moveOf({ graph }: Rewriter, before: Expr, { rule, node, guard }: Replacement): Move {
  return { rule, before, after: guard ? graph.apply("?:", guard, node, before) : node };
}

/** An identity's result as it stands, and after it has cancelled with each scope around it. */
function* inScopes(rewriter: Rewriter, { node, scopes }: Site, replacement: Replacement): Generator<Move> {
  yield moveOf(rewriter, node, replacement);
  for (const scope of scopes) {
    const changed = rewriter.substitute(scope, node, replacement.node);
    for (const form of rearrangements(rewriter, changed)) {
      if (form.node.size <= changed.size) yield moveOf(rewriter, scope, { ...replacement, node: form.node });
    }
  }
}

/** Everything that is worth trying on `root`, which is inaccurate where its parts have the values in `troubles`. */
export function* movesFrom(
  rewriter: Rewriter,
  approximations: Approximations,
  root: Expr,
  troubles: readonly ReadonlyMap<Expr, number>[],
  mayDropBranches: boolean,
): Generator<Move> {
  // What follows a guard's `:` is right everywhere, and later rewrites may have made it good enough.
  for (const node of mayDropBranches ? postorder(root) : [])
    if (node.op === "?:") yield { rule: "drop-branch", before: node, after: node.args[2] };
  const sites = sitesOf(root, troubles);
  for (const site of sites) {
    const { node } = site;
    for (const replacement of rewriter.replacementsOf(node)) yield* inScopes(rewriter, site, replacement);
    for (const replacement of [...rearrangements(rewriter, node), ...inDifferences(rewriter, node)])
      yield moveOf(rewriter, node, replacement);
    const reduced = isRational(node) ? node : rewriter.apply(node.op as "sin", ...node.args);
    yield { rule: "cancel-inverses", before: node, after: reduced };
  }
  for (const site of sites) {
    const { node } = site;
    const series = [
      ...approximations.of(node, troubles),
      ...(isProduct(node) ? approximations.ofFactors(node) : []),
    ];
    for (const replacement of series) yield moveOf(rewriter, node, replacement);
    for (const { focus, around } of viewsOf(rewriter, node)) {
      yield { rule: "regroup", before: node, after: around(focus) };
      for (const replacement of focus === node ? [] : rewriter.replacementsOf(focus))
        yield* inScopes(rewriter, site, { ...replacement, node: around(replacement.node) });
    }
  }
}
