import { wrongType } from "@ulpwise/tooling/checks";
import { fold } from "../expression/fold.ts";
import type { Expr } from "../expression/graph.ts";
import { isApproximated, type Operation } from "../expression/operations.ts";
import { isBuiltIn } from "../rules/built-in.ts";
import { parseRule } from "../rules/define.ts";
import type { Rule } from "../rules/rule.ts";
import type { Context } from "./context.ts";
import { applyPattern } from "./match.ts";
import { collectTerms, estrin, horner, regroupProduct } from "./regroup.ts";

/** A rule, ready to run. */
export interface Rewriter {
  readonly rule: Rule;
  readonly builtIn: boolean;
  /** Whether it takes a whole sum or product at once, and so is not tried on each partial one. */
  readonly whole?: boolean;
  /** The operations that it starts from; all if absent. */
  readonly ops?: readonly string[];
  apply(node: Expr, context: Context): Expr | undefined;
}

/** The rules to try at each operation. */
export type Rulebook = (op: string) => readonly Rewriter[];

function folder(approximated: boolean): Rewriter["apply"] {
  return (node, { graph }) =>
    isApproximated(node.op as Operation) === approximated ? fold(graph, node) : undefined;
}

/** The built-in rules that no single pattern can state. */
function procedureOf(name: string): Omit<Rewriter, "rule" | "builtIn"> | undefined {
  if (name === "fold-constants") return { apply: folder(false) };
  if (name === "fold-functions") return { apply: folder(true) };
  if (name === "regroup-product") return { whole: true, ops: ["*"], apply: regroupProduct };
  const apply = { "collect-terms": collectTerms, horner, estrin }[name];
  return apply && { whole: true, ops: ["+", "-"], apply };
}

/** Checks `rules` and files them by operation. `caller` names the function in errors. */
export function rulebook(caller: string, rules: readonly Rule[]): Rulebook {
  if (!Array.isArray(rules)) throw wrongType(caller, "rules", "an array", rules);
  const rewriters = rules.map((rule): Rewriter => {
    const parsed = parseRule(caller, rule);
    const builtIn = isBuiltIn(rule);
    const procedure = builtIn ? procedureOf(rule.name) : undefined;
    return {
      rule,
      builtIn,
      ...(procedure ?? {
        ops: [parsed.from.op],
        apply: (node, context) => applyPattern(parsed, node, context),
      }),
    };
  });
  const byOperation = new Map<string, Rewriter[]>();
  return (op) => {
    const found = byOperation.get(op) ?? rewriters.filter(({ ops }) => ops?.includes(op) ?? true);
    byOperation.set(op, found);
    return found;
  };
}
