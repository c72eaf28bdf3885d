import { isExactConstant } from "../bound/constants.ts";
import { type Expr, type Graph, postorder } from "../expression/graph.ts";
import { isMathCall, isStep, type Operation } from "../expression/operations.ts";
import type { RangeMap } from "../ranges.ts";
import { changesRounding, type Family } from "../rules/families.ts";
import type { Rule } from "../rules/rule.ts";
import { isSafeUnseen } from "./caution.ts";
import type { Context } from "./context.ts";
import { prover } from "./facts.ts";
import { isPermitted } from "./permission.ts";
import type { Rulebook } from "./rulebook.ts";
import { isSum } from "./terms.ts";
import { Usage } from "./usage.ts";

/** What a rewrite may do. */
export interface Settings {
  readonly rulebook: Rulebook;
  readonly families: ReadonlySet<Family>;
  readonly ranges: RangeMap;
  /** Whether the result can keep values in temporaries, and so reorder, repeat or drop operands with effects. */
  readonly temporaries: boolean;
  /** Whether `Math` is the global one, so that the result may call it. */
  readonly math: boolean;
  readonly realRange?: Context["realRange"];
  /** Given for a file, where an operand may be text and the rules are more careful. */
  readonly mayBeText?: (operand: Expr) => boolean;
}

/** One application of a rule. */
export interface Move {
  readonly rule: Rule;
  readonly before: Expr;
  readonly after: Expr;
}

// Every move lowers the cost, so rules that undo each other cannot loop. These limits keep the work linear too.
const ROUNDS = 12;
const MOVES_PER_NODE = 8;
/** What a longer chain of dependent operations costs, beside their number. Estrin's form wins from degree 7. */
const LATENCY_WEIGHT = 0.4;
/** The price of needing temporaries, so that the slightest savings do not clutter the output. */
const CLUTTER = 0.5;
const LEAST_SAVING = 1 / 1024;

/** The nodes whose value reaches `floor`, `%` or the like: `Math.floor(49 * (1 / 49))` is 0. */
function feedingSteps(order: readonly Expr[]): Set<Expr> {
  const fragile = new Set<Expr>();
  for (let i = order.length - 1; i >= 0; i--) {
    if (isStep(order[i].op) || fragile.has(order[i])) for (const arg of order[i].args) fragile.add(arg);
  }
  return fragile;
}

/** The sums and products that are only part of a longer one. */
function partialChains(order: readonly Expr[], usage: Usage): Set<Expr> {
  const continues = (node: Expr, arg: Expr): boolean =>
    isSum(node) ? isSum(arg) : node.op === "*" && arg.op === "*";
  return new Set(
    order.flatMap((node) => node.args.filter((arg) => usage.of(arg) === 1 && continues(node, arg))),
  );
}

function isWritable(before: Expr, after: Expr, settings: Settings, usage: Usage): boolean {
  if (!settings.math) {
    const added = postorder(after, (node) => node.args.filter((arg) => usage.of(arg) === 0));
    if (added.some((node) => isMathCall(node.op) || (node.op === "constant" && /^Math\./.test(node.text))))
      return false;
  }
  if (settings.temporaries) return true;
  // A repeated operand is then written twice. V8 often merges the two, but the move must pay even if it does not.
  return after.ordered && after.effects === before.effects && after.fullCost <= before.fullCost;
}

function bestMove(
  before: Expr,
  fragile: boolean,
  partial: boolean,
  settings: Settings,
  context: Context,
): Move | undefined {
  let best: Move | undefined;
  let most = LEAST_SAVING;
  for (const rewriter of settings.rulebook(before.op)) {
    const { rule, whole, apply } = rewriter;
    if (whole && partial) continue;
    if (rule.needs.some((family) => changesRounding(family) && (fragile || !context.families.has(family))))
      continue;
    const after = apply(before, context);
    if (!after || after === before || !isWritable(before, after, settings, context.usage)) continue;
    if (settings.mayBeText && !isSafeUnseen(rewriter, before, context, settings.mayBeText)) continue;
    // What cannot be folded, such as 2 ** 1024, is better left as it is.
    if (after.op !== "constant" && before.args.every(({ op }) => op === "constant")) continue;
    if (!isPermitted(rule.needs, before, after, context)) continue;
    let saving = context.usage.saving(before, after);
    if (whole) saving += LATENCY_WEIGHT * (before.latency - after.latency);
    if (before.ordered && !after.ordered) saving -= CLUTTER;
    if (saving > most) [best, most] = [{ rule, before, after }, saving];
  }
  return best;
}

/** Rewrites `root` from the leaves up, taking at each node the move that saves most, until none helps. */
export function rewrite(graph: Graph, root: Expr, settings: Settings): { result: Expr; moves: Move[] } {
  const { families, realRange } = settings;
  const moves: Move[] = [];
  const facts = prover(settings.ranges);
  const equals = (node: Expr, value: number): boolean =>
    node.op === "constant" && Object.is(node.value, value) && (!graph.keepsOrigins || isExactConstant(node));
  let result = root;
  for (let round = 0, made = -1; round < ROUNDS && made < moves.length; round++) {
    made = moves.length;
    const order = postorder(result);
    const usage = new Usage(result);
    const context: Context = { graph, families, usage, facts, realRange, equals };
    const fragile = feedingSteps(order);
    const partial = partialChains(order, usage);
    const replaced = new Map<Expr, Expr>();
    for (const old of order) {
      if (old.args.length === 0) continue;
      let node = graph.apply(old.op as Operation, ...old.args.map((arg) => replaced.get(arg) ?? arg));
      if (node !== old) usage.rename(old, node);
      for (let count = 0; count < MOVES_PER_NODE && node.args.length > 0; count++) {
        const move = bestMove(node, fragile.has(old), partial.has(old), settings, context);
        if (!move) break;
        moves.push(move);
        usage.replace(node, move.after);
        node = move.after;
      }
      replaced.set(old, node);
    }
    result = replaced.get(result) ?? result;
  }
  return { result, moves };
}
