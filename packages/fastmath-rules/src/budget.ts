import type { Comment, Node } from "@babel/types";
import { addUp } from "@ulpwise/ieee-core";
import { checkNumber, outOfRange } from "@ulpwise/tooling/checks";
import { exactDistance, type Model, roughRangeOf, roundingError } from "./bound/search.ts";
import { Graph } from "./expression/graph.ts";
import { print } from "./expression/print.ts";
import { readArithmetic, readFormula } from "./expression/syntax.ts";
import { type Move, rewrite, type Settings } from "./rewrite/rewrite.ts";
import { rulebook } from "./rewrite/rulebook.ts";
import { rules as builtIn, isBuiltIn } from "./rules/built-in.ts";
import { FAMILIES, type Family } from "./rules/families.ts";
import type { Rule } from "./rules/rule.ts";
import { commentText } from "./source/editor.ts";
import { type OptimizeResult, type Step, stepOf } from "./step.ts";

/** An expression to rewrite within an error budget. */
export interface BudgetJob {
  readonly expression: string;
  readonly root: Node;
  readonly comments: readonly Comment[];
  readonly rules: readonly Rule[];
  readonly families: ReadonlySet<Family>;
  readonly model: Model;
  readonly maxError: number;
}

const LABEL = "optimize: with maxError, expression";

function settingsOf(rules: readonly Rule[], families: ReadonlySet<Family>, model: Model): Settings {
  return {
    rulebook: rulebook("optimize", rules),
    families,
    ranges: model.ranges,
    temporaries: false,
    math: true,
    realRange: (node) => roughRangeOf(node, model),
  };
}

/**
 * Rewrites with every rule. If the result's bound is too large, starts again with none, and admits each rule
 * that would fire if the bound then holds. That takes one bound per rule, however often each fires.
 */
export function optimizeWithin(job: BudgetJob): OptimizeResult {
  const { expression, families, model, maxError } = job;
  checkNumber("optimize", "maxError", maxError);
  if (!(maxError >= 0)) throw outOfRange("optimize", "maxError", "0 or more", maxError);
  const graph = new Graph({ keepsOrigins: true });
  const given = readArithmetic(LABEL, expression, graph, job.root);
  const errorAsGiven = roundingError(given, model);

  const attempt = (admits: (rule: Rule) => boolean): ReturnType<typeof rewrite> =>
    rewrite(graph, given, settingsOf(job.rules.filter(admits), families, model));
  const fits = ({ result, moves }: ReturnType<typeof rewrite>): boolean => {
    if (moves.length === 0) return errorAsGiven <= maxError;
    // The built-in rules are identities. Another may be an approximation, whose own error counts too.
    const drift = moves.every(({ rule }) => isBuiltIn(rule))
      ? 0
      : exactDistance(graph.apply("-", result, given), model);
    if (addUp(roundingError(result, model), drift) > maxError) return false;
    // Folded constants mean something else once printed, and `errorBound` of the text should agree.
    return roundingError(readArithmetic(LABEL, print(result), new Graph()), model) <= maxError;
  };

  let best = attempt(() => true);
  if (!fits(best)) {
    const admitted = new Set<Rule>();
    const refused = new Set<Rule>();
    const undecided = (moves: Move[]): Move | undefined => moves.find(({ rule }) => !admitted.has(rule));
    let found = errorAsGiven <= maxError ? attempt(() => false) : undefined;
    for (
      let move = undecided(best.moves);
      move;
      move = undecided(attempt((rule) => !refused.has(rule)).moves)
    ) {
      const { rule: candidate } = move;
      const trial = attempt((rule) => rule === candidate || admitted.has(rule));
      const passes = fits(trial);
      if (passes) found = trial;
      (passes ? admitted : refused).add(candidate);
    }
    if (!found)
      throw new RangeError(
        `optimize: maxError is ${maxError}, but the expression as given is only proved to ${errorAsGiven}`,
      );
    best = found;
  }
  if (best.moves.length === 0) return { code: expression, steps: [] };
  const comments = job.comments.map(commentText).join("");
  return {
    code: comments ? `(${print(best.result)} ${comments})` : print(best.result),
    steps: best.moves.map(stepOf),
  };
}

/**
 * A proved bound on the distance between what `code` computes and the exact value of `expression`, which
 * `steps` of the built-in rules made it from. The bound of `code` alone would miss what folded constants lost.
 */
export function errorAfterRewriting(
  expression: string,
  code: string,
  steps: readonly Step[],
  model: Model,
): number {
  const graph = new Graph({ keepsOrigins: true });
  const [given, written] = [expression, code].map((text) => readFormula(LABEL, text, graph));
  // The same steps again, on constants that remember what they were folded from.
  const fired = builtIn.filter(({ name }) => steps.some(({ rule }) => rule === name));
  const { result } = rewrite(graph, given, settingsOf(fired, new Set(FAMILIES), model));
  if (print(result) === print(written)) return roundingError(result, model);
  return addUp(roundingError(written, model), exactDistance(graph.apply("-", written, given), model));
}
